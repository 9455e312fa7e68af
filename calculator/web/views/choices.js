// The choices that both pages offer: the month, the group, the option and its zones.
import { h } from "../lib/dom.js";
import { MONTHS, monthTitle } from "../lib/format.js";
import { described, errorAt, radioChoice, select, selectChoice } from "./controls.js";
/** @import { Options } from "./controls.js" */
/** @import { View } from "../form/types.js" */

const MOST_RADIOS = 3;

/**
 * Plain selects, since Firefox has no month input.
 * @param {View} view
 * @param {string[]} months The only ones to offer; empty for any.
 */
export function monthChoice(view, months) {
  const value = view.layout.choices.month;
  if (months.length) {
    /** @type {Options} */
    const options = [...new Set([...months, value])].sort().map((month) => [month, monthTitle(month)]);
    return selectChoice(view, { name: "month", title: "Месяц", options, value });
  }
  const [year, number] = value.split("-");
  const { attributes, notes } = described("choice-month", null, errorAt(view, "month"));
  const shared = { "data-choice": "month", ...attributes };
  return h(
    "div",
    { id: "choice-month-field", class: "calc-field" },
    h("label", { for: "choice-month" }, "Месяц"),
    h(
      "div",
      { class: "calc-month" },
      select(
        { id: "choice-month", ...shared },
        MONTHS.map((name, index) => [`${year}-${String(index + 1).padStart(2, "0")}`, name]),
        value,
      ),
      select(
        { id: "choice-year", "aria-label": "Год", ...shared },
        yearsOf(view).map((it) => [`${it}-${number}`, String(it)]),
        value,
      ),
    ),
    notes,
  );
}

/** @param {View} view Newest first, from the first year with a known VAT rate. */
function yearsOf({ sheet, layout, thisYear }) {
  const { vat, vat_confirmed_until } = sheet.document.facts;
  const years = [vat[0].since, vat_confirmed_until, layout.choices.month].map((date) => parseInt(date));
  const [first, last] = [Math.min(...years), Math.max(...years, thisYear)];
  return Array.from({ length: last - first + 1 }, (_, back) => last - back);
}

/**
 * @param {View} view
 * @param {string} title
 */
export function groupChoice(view, title) {
  const { document, form } = view.sheet;
  /** @type {Options} */
  const options = form.groups.map((id) => [id, document.groups[id].title]);
  const hint = "Названия групп — наш пересказ. Точные слова смотрите в самом документе.";
  return (
    options.length > 1 && radioChoice(view, { name: "group", title, options, value: view.layout.choices.group, hint })
  );
}

/**
 * @param {View} view
 * @param {string} title
 */
export function optionChoice(view, title) {
  const { offered, part, option, formOption, choices } = view.layout;
  /** @type {Options} */
  const options = offered.map(({ id }) => [id, part.options[id].title]);
  /** @type {Options} */
  const zones = formOption.variants.map(({ zones: { length } }) => [
    String(length),
    length === 2 ? "Две: день и ночь" : "Три: пик, полупик и ночь",
  ]);
  const control = options.length > MOST_RADIOS ? selectChoice : radioChoice;
  return [
    control(view, {
      name: "option",
      title,
      options,
      value: choices.option,
      hint: `${option.about} ${option.requires}`.trim(),
    }),
    zones.length > 1 && radioChoice(view, { name: "zones", title: "Зоны суток", options: zones, value: choices.zones }),
  ];
}
