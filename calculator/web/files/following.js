// Sets the form to what newly read files hold, so that the visitor need not know which document or month they mean.
import { covers } from "../form/choices.js";
/** @import { Draft, Listed, View } from "../form/types.js" */
/** @import { Description, Descriptions } from "./types.js" */

/**
 * @param {Draft} draft
 * @param {View} view
 * @param {Listed[]} listing
 * @param {Descriptions} all
 * @param {Description[]} fresh
 */
export function follow(draft, { layout, sheet }, listing, all, fresh) {
  // An example would win over a file, as anything typed does, and so would a value typed another way.
  Object.assign(draft, { example: false, ways: {} });
  const { choices } = draft;
  const dated = all.files.filter(({ error, months }) => !error && months.length);
  const isInAll = choices.month && dated.every(({ months }) => months.includes(String(choices.month)));
  choices.month = (!isInAll && all.month) || layout.choices.month;

  const { prices, categories = [] } = fresh.findLast((file) => file.prices) ?? {};
  if (!prices) return;
  const present = listing.find(({ id }) => id === sheet.document.id);
  const fits = layout.part.prices === prices && (!present || covers(present, choices.month));
  const general = listing.find((it) => !it.regions.length && it.prices.includes(prices));
  if (!fits && general) choices.document = general.id;
  const priced = all.files.flatMap((file) => file.categories ?? []);
  choices.option = priced.includes(layout.choices.option)
    ? layout.choices.option
    : (categories[0] ?? layout.choices.option);
}
