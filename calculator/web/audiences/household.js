// The household's short path: the region and the month pick the document.
import { covers, isMonth } from "../form/choices.js";
import { h } from "../lib/dom.js";
import { monthTitle } from "../lib/format.js";
import { groupChoice, monthChoice, optionChoice } from "../views/choices.js";
import { linkButton, radioChoice, selectChoice } from "../views/controls.js";
import { metersRequest, metersView } from "../views/meters.js";
/** @import { Options } from "../views/controls.js" */
/** @import { Actions, Audience, State, View } from "../form/types.js" */

/** @type {Audience} */
export const audience = {
  takesFiles: false,
  comparison: { request: metersRequest, view: metersView },

  steer(state) {
    const { choices, opened } = state.draft;
    const named = state.listing?.find(({ id }) => id === choices.document);
    if (!state.listing || (choices.document && !named)) return;
    // A link names a document, and the region and the month follow from it.
    if (named && choices.region === undefined) {
      choices.region = named.regions[0] ?? "";
      if (named.months.length) choices.month ??= named.months[1];
    }
    if (opened) return;
    if (!isMonth(choices.month)) choices.month = state.lastMonth;
    const fitting = fittingDocuments(state);
    choices.document = (fitting.find((it) => it === named) ?? fitting[0])?.id ?? state.page.example.document;
  },

  choices(view, actions) {
    const { region = "" } = view.draft.choices;
    /** @type {Options} */
    const regions = [
      ["", "Любой, тариф из квитанции"],
      ...view.page.regions.map((it) => /** @type {Options[0]} */ ([it, it])),
    ];
    /** @type {Options} */
    const documents = fittingDocuments(view).map(({ id, name }) => [id, name]);
    return [
      selectChoice(view, {
        name: "region",
        title: "Регион",
        options: regions,
        value: view.page.regions.includes(region) ? region : "",
        hint: !region && "Вашего нет в списке? Впишите тариф из квитанции ниже.",
      }),
      monthChoice(view, []),
      !documents.length && lackNotice(view, actions),
      documents.length > 1 &&
        radioChoice(view, { name: "document", title: "Документ", options: documents, value: view.sheet.document.id }),
      groupChoice(view, "Какой у вас дом"),
      optionChoice(view, "Счётчик"),
    ];
  },
};

/** @param {State} state */
const ofRegion = ({ listing, draft }) =>
  (listing ?? []).filter(
    ({ audience, regions }) => audience === "household" && regions.includes(draft.choices.region ?? ""),
  );

/** @param {State} state */
const fittingDocuments = (state) => ofRegion(state).filter((it) => covers(it, state.draft.choices.month ?? ""));

/**
 * @param {View} view
 * @param {Actions} actions
 */
function lackNotice(view, actions) {
  const held = ofRegion(view)
    .flatMap(({ months }) => months)
    .sort();
  const latest = held.at(-1);
  if (!latest) return null;
  const showLatest = () => {
    actions.edit(({ choices }) => (choices.month = latest));
    actions.focusInput("month");
  };
  return h(
    "p",
    { id: "lack", class: "calc-carry" },
    `Тарифов этого региона за ${monthTitle(view.layout.choices.month)} года у нас нет. Впишите их ниже из своей квитанции. `,
    `Есть тарифы за ${[...new Set(held.map((month) => month.slice(0, 4)))].join(", ")} г. `,
    linkButton(`Показать ${monthTitle(latest)}`, showLatest),
  );
}
