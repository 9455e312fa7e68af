// Picks the document. It searches rather than lists, so it works the same with thousands of them.
import { covers } from "../form/choices.js";
import { h } from "../lib/dom.js";
import { monthTitle } from "../lib/format.js";
import { errorAt } from "./controls.js";
/** @import { Child } from "../lib/dom.js" */
/** @import { Actions, Listed, View } from "../form/types.js" */

const MOST_SHOWN = 8;

/** @param {string} text */
const folded = (text) => text.toLowerCase().replaceAll("ё", "е");

/**
 * @param {View} view
 * @param {Actions} actions
 * @param {Child} contract The choice of contract, which few visitors need to change.
 */
export function chooserView(view, actions, contract) {
  const error = errorAt(view, "document");
  /** @param {{target: HTMLInputElement}} event */
  const oninput = ({ target }) => actions.redraw((state) => (state.search = target.value));
  return h(
    "details",
    { id: "chooser", class: "calc-chooser", ontoggle: actions.loadListing },
    h(
      "summary",
      null,
      h("span", null, view.sheet.document.name, " ", contract && h("small", null, view.layout.part.title)),
      " ",
      h("span", { class: "calc-link" }, "Изменить"),
    ),
    h(
      "div",
      { class: "calc-field" },
      h("label", { for: "choice-document" }, "Найти документ по региону, поставщику или номеру"),
      h("input", { type: "search", id: "choice-document", value: view.search, oninput }),
      error && h("p", { class: "calc-error" }, error),
    ),
    view.listing
      ? matchesView(view, view.listing, actions)
      : h("p", { class: "calc-hint" }, "Список документов ещё не загрузился."),
    contract,
  );
}

/**
 * @param {View} view
 * @param {Listed[]} listing
 * @param {Actions} actions
 */
function matchesView({ search, draft, sheet, layout }, listing, actions) {
  const found = matching(listing, search);
  const shown = found.length
    ? found.slice(0, MOST_SHOWN)
    : matching(listing, "").filter(({ regions }) => !regions.length);
  const chosen = draft.choices.document ?? sheet.document.id;
  /** @param {Listed} listed */
  const choose = (listed) =>
    actions.edit(({ choices }) => {
      choices.document = listed.id;
      if (!covers(listed, choices.month ?? layout.choices.month)) delete choices.month;
    });
  const radios = shown.map((listed) =>
    h(
      "label",
      { id: `document-${listed.id}` },
      h("input", {
        type: "radio",
        name: "document",
        value: listed.id,
        checked: listed.id === chosen,
        onchange: () => choose(listed),
      }),
      h(
        "span",
        null,
        listed.name,
        h(
          "small",
          null,
          [...listed.regions, [...new Set(listed.months)].map(monthTitle).join(" — ")].filter(Boolean).join(", "),
        ),
      ),
    ),
  );
  const more = found.length - MOST_SHOWN;
  const said = !found.length
    ? "Такого документа у нас нет. Эти подходят для любого региона:"
    : more > 0 && `Показаны первые ${MOST_SHOWN} из ${found.length}. Уточните запрос, чтобы увидеть остальные.`;
  return [
    h("p", { id: "chooser-said", class: "calc-hint", role: "status" }, said),
    h("div", { id: "chooser-found", class: "calc-radios", role: "radiogroup", "aria-label": "Документ" }, radios),
  ];
}

/**
 * Those for any region come first, then the newest; households' come last.
 * @param {Listed[]} listing
 * @param {string} search
 */
function matching(listing, search) {
  // «Приморье» must find «Приморский», so a long word loses its ending.
  const stems = folded(search)
    .split(/[\s«»"№]+/)
    .map((word) => (/^[а-я]{6,}$/.test(word) ? word.slice(0, -2) : word));
  const rank = (/** @type {Listed} */ it) => (it.audience === "household" ? 2 : 0) + Number(it.regions.length > 0);
  return listing
    .filter((it) => {
      const text = folded([it.name, it.words, ...it.regions, ...it.months].join(" "));
      return stems.every((stem) => text.includes(stem));
    })
    .sort((a, b) => rank(a) - rank(b) || parseInt(b.months[1] ?? "0") - parseInt(a.months[1] ?? "0"));
}
