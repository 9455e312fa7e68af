// One field, and an input with the other ways to give it.
import { AREA, concerns } from "../form/fields.js";
import { typeAt } from "../form/draft.js";
import { byId, h } from "../lib/dom.js";
import { capitalised, figure, uncapitalised } from "../lib/format.js";
import { described, linkButton, select } from "./controls.js";
/** @import { Child } from "../lib/dom.js" */
/** @import { Options } from "./controls.js" */
/** @import { Actions, Field, Item, View } from "../form/types.js" */

/** @type {Record<string, string>} */
export const HOW_TO_TYPE = {
  hourly:
    "В почасовое поле вставьте столбец из Excel, по числу на каждый час месяца, или напишите одно число: оно повторится в каждом часе.",
  peak_hours: "В каждой строке — дата и номер часа, например «09.01.2023 7».",
};
const READING_TITLES = { from: "прежнее показание", to: "новое показание" };
const READINGS_HINT = "Если счётчик включён через трансформатор тока, введите не показания, а киловатт-часы.";

/** @param {Field} field */
export const titleOf = ({ symbol, reading }) =>
  reading ? `${symbol.title}, ${READING_TITLES[reading]}` : symbol.title;

/**
 * @param {View} view
 * @param {Field} field
 */
export const refusalOf = ({ refusals }, field) => refusals.find((refusal) => concerns(refusal, field));

/**
 * @param {View} view
 * @param {Field} field
 * @param {Actions} actions
 * @param {boolean} [explained] False where the field above says the same.
 */
export function fieldView(view, field, actions, explained = true) {
  const { id, symbol, text, example, inFile, reading } = field;
  const refusal = refusalOf(view, field);
  const withoutTitle = (/** @type {string} */ message) => capitalised(message.replace(`${symbol.title}: `, ""));
  const error = refusal && !refusal.lacking && reading !== "from" ? withoutTitle(refusal.message) : "";
  const hint = explained && !(inFile && !text) && hintOf(view, field);
  const { attributes, notes } = described(id, hint, error);
  const shared = { id, "data-meaning": field.meaning, "data-scope": field.scope, ...attributes };
  const doubt = text && view.result?.warnings.find((warning) => warning.startsWith(`${symbol.title}: `));
  const unfilled =
    inFile && (refusal?.lacking ? refusal : view.result?.needs.find(({ input }) => input === symbol.input));
  const useFile = () => (actions.edit((draft) => typeAt(draft, field, "")), byId(id).focus());
  return h(
    "div",
    {
      id: `${id}-field`,
      class: `calc-field${example ? " -example" : ""}${inFile && !text && !unfilled ? " -filed" : ""}`,
    },
    h(
      "label",
      { for: id },
      titleOf(field),
      symbol.unit && [", ", h("span", { class: "calc-unit" }, symbol.unit)],
      symbol.shape === "hourly" &&
        !symbol.title.includes("час") && [" ", h("span", { class: "calc-unit" }, "(по часам)")],
      field.optional && [" ", h("span", { class: "calc-unit" }, "(необязательно)")],
    ),
    field.options ? selectOf(field, field.options, shared) : textControl(field, shared, inFile && !unfilled),
    doubt && h("p", { id: `${id}-doubt`, class: "calc-doubt" }, withoutTitle(doubt)),
    unfilled && h("p", { id: `${id}-unfilled`, class: "calc-doubt" }, unfilled.message),
    inFile &&
      text &&
      h(
        "p",
        { class: "calc-doubt" },
        "Считаем по введённому, а не по файлу. ",
        linkButton("Стереть и взять из файла", useFile),
      ),
    notes,
  );
}

/**
 * @param {View} view
 * @param {Field} field
 */
function hintOf(view, { symbol, reading, meaning, text }) {
  if (reading) return reading === "to" && view.page.audience === "business" && READINGS_HINT;
  if (meaning.endsWith(AREA)) {
    const [year, month] = view.layout.choices.month.split("-").map(Number);
    const table = view.sheet.document.facts.peak_windows.find(
      ({ area, years }) => area === text && years.includes(year),
    );
    return table
      ? `В этом месяце — часы ${table.months[month - 1]}. ${table.standing}.`
      : "Они зависят от ценовой зоны и месяца.";
  }
  const [about, publisher] = [symbol.about, symbol.publisher && uncapitalised(symbol.publisher)];
  // How to type prices is said once, above them all.
  const pieces =
    symbol.role === "price"
      ? [about, publisher && `Откуда взять: ${publisher}`]
      : [about, symbol.publisher, HOW_TO_TYPE[symbol.shape]];
  return pieces.filter(Boolean).join(" ");
}

/**
 * A value that is not on offer, as from an opened request, stays: the core will say what is wrong with it.
 * @param {Field} field
 * @param {Options} options
 * @param {Record<string, any>} attributes
 */
function selectOf({ text, example, optional }, options, attributes) {
  const titles = new Map(options);
  const empty = example ? `пример: ${titles.get(example) ?? example}` : optional ? "Не указано" : "Выберите…";
  if (text && !titles.has(text)) titles.set(text, text);
  return select(attributes, [["", empty], ...titles], text);
}

/**
 * An example is only a placeholder, so the visitor types over it, and it can never pass for something typed.
 * @param {Field} field
 * @param {Record<string, any>} attributes
 * @param {boolean} filed
 */
function textControl({ symbol, text, example }, attributes, filed) {
  const isNumeric = ["number", "hourly"].includes(symbol.shape) && !symbol.signed;
  const placeholder = example
    ? `пример: ${figure(example)}`
    : filed
      ? "из файла"
      : symbol.guess
        ? `принято ${symbol.guess}`
        : null;
  const shared = { ...attributes, value: text, placeholder, inputmode: isNumeric && "decimal", spellcheck: "false" };
  const isLong = text.includes("\n");
  if (!isLong && !(symbol.shape in HOW_TO_TYPE)) return h("input", { type: "text", ...shared });
  return h("textarea", { ...shared, rows: isLong ? 5 : 1 });
}

/**
 * @param {View} view
 * @param {Item} item
 * @param {Actions} actions
 * @returns {Child}
 */
export function itemView(view, item, actions) {
  const id = `item-${item.key.replace(":", "-")}`;
  const { fields, items, symbols } = item;
  /** @param {string} way */
  const choose = (way) => {
    actions.edit((draft) => (draft.ways[item.key] = way));
    /** @type {HTMLElement | null} */ (byId(id).querySelector("input, textarea, select, button"))?.focus();
  };
  const others = item.ways.filter((way) => way.id !== item.way);
  const links = others.map((way, index) => [index > 0 && "; ", linkButton(way.title, () => choose(way.id))]);
  const switcher = others.length > 0 && h("p", { class: "calc-ways" }, "Или иначе: ", links);
  const derived = symbols.length > 1 ? "Потребление по зонам суток" : symbols[0].title;
  const repeats = (/** @type {number} */ index) =>
    !fields[index].reading && fields[index + 1]?.symbol.about === fields[index].symbol.about;
  return h(
    "div",
    { id, class: "calc-item", "data-item": item.key, "data-way": item.way },
    fields.length > 0 &&
      h(
        "div",
        { class: fields[0].reading ? "calc-pair" : "calc-stack" },
        fields.map((it, index) => fieldView(view, it, actions, !repeats(index))),
      ),
    !fields.length && [
      h("p", { class: "calc-derived" }, `${derived}: рассчитаем`, items.length ? " по этим данным" : " по данным выше"),
      items.length > 0 &&
        h(
          "div",
          { class: "calc-stack calc-nested" },
          items.map((it) => itemView(view, it, actions)),
        ),
    ],
    switcher,
  );
}
