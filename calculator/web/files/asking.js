// Asks the visitor what a file leaves open: which of two readings is right, or which column is which.
import { byId, h } from "../lib/dom.js";
import { linkButton, select } from "../views/controls.js";
import { labelled } from "./settings.js";
/** @import { Options } from "../views/controls.js" */
/** @import { Card, Preview, Question } from "./types.js" */

/**
 * @param {Card} card
 * @param {Question} question
 */
export function questionView({ id, settings, set }, question) {
  const name = `file-${id}-${question.id}-answer`;
  const radios = question.choices.map((choice) => {
    const onchange = () => set({ answers: { ...settings.answers, [question.id]: choice.id } });
    const radio = h("input", { type: "radio", name, checked: settings.answers?.[question.id] === choice.id, onchange });
    return h("label", null, radio, h("span", null, choice.title, h("small", null, choice.reading)));
  });
  return h(
    "fieldset",
    { id: name, class: "calc-field" },
    h("legend", null, question.text),
    h("div", { class: "calc-radios" }, radios),
  );
}

/**
 * @param {Card} card
 * @param {Preview | null} preview Null once the columns have been pointed at.
 */
export function pointingView({ id, settings, set }, preview) {
  if (!preview)
    return h(
      "p",
      { class: "calc-hint" },
      "Столбцы указали вы. ",
      linkButton("Указать заново", () => set({ columns: undefined })),
    );
  const numbers = Array.from({ length: Math.max(0, ...preview.rows.map((row) => row.length)) }, (_, index) =>
    String(index + 1),
  );
  const idOf = (/** @type {string} */ field) => `file-${id}-column-${field}`;
  const valueOf = (/** @type {string} */ field) =>
    /** @type {HTMLInputElement | null} */ (byId(idOf(field)))?.value ?? settings.columns?.[field] ?? "";
  const controls = preview.fields.map(({ id: field, title, choices }) => {
    const offered =
      choices?.map((choice) => [choice.id, choice.title]) ?? numbers.map((number) => [number, `столбец ${number}`]);
    const value = valueOf(field);
    return labelled(idOf(field), title, (attributes) =>
      field === "start"
        ? h("input", { type: "text", placeholder: "например, 2024-02", value, ...attributes })
        : select(attributes, /** @type {Options} */ ([["", "—"], ...offered]), value),
    );
  });
  const onclick = () =>
    set({ columns: Object.fromEntries(preview.fields.map((field) => [field.id, valueOf(field.id)])) });
  const head = h(
    "tr",
    null,
    h("th", { scope: "col" }, "Строка"),
    numbers.map((number) => h("th", { scope: "col" }, `Столбец ${number}`)),
  );
  const rows = preview.rows.map((row, index) =>
    h(
      "tr",
      null,
      h("th", { scope: "row" }, preview.numbers[index]),
      numbers.map((_, column) => h("td", null, row[column])),
    ),
  );
  return h(
    "div",
    { id: `file-${id}-pointing`, class: "calc-stack" },
    h(
      "div",
      { class: "calc-preview", tabindex: "0", role: "group", "aria-label": "Первые строки файла" },
      h("table", { class: "calc-table" }, h("thead", null, head), h("tbody", null, rows)),
    ),
    h("div", { class: "calc-pair -wraps" }, controls),
    h("p", null, h("button", { type: "button", class: "button small", onclick }, "Прочитать по этим столбцам")),
  );
}
