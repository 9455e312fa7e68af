// What the form says under a field: what the value is, where to get it, and how to type it.
import { AREA } from "../form/fields.js";
import { uncapitalised } from "../lib/format.js";
/** @import { Field, View } from "../form/types.js" */

const PER_MWH = "Цены — без НДС и за мегаватт-час: 5,60 руб. за кВт·ч — это 5\u00a0600 руб/МВт·ч.";
/** @type {Record<string, string>} */
const HOW_TO_TYPE = {
  hourly:
    "В почасовое поле вставьте столбец из Excel, по числу на каждый час месяца, " +
    "или напишите одно число: оно повторится в каждом часе.",
  peak_hours: "В каждой строке — дата и номер часа, например «09.01.2023 7».",
};

/**
 * @param {View} view
 * @param {Field} field
 */
export function hintOf(view, { symbol, meaning, text }) {
  if (meaning.endsWith(AREA)) return windowHint(view, text);
  const { role, about, publisher, shape } = symbol;
  const isPublished = role === "price" && publisher && view.sheet.document.audience !== "household";
  const source = isPublished ? `Откуда взять: ${uncapitalised(publisher)}` : publisher;
  return [about, source, role !== "price" && HOW_TO_TYPE[shape]].filter(Boolean).join(" ");
}

/** @param {Field[]} prices How to type them is said once, above them all. */
export function priceAdvice(prices) {
  const toType = prices.filter(({ inFile }) => !inFile).map(({ symbol }) => symbol);
  const perMwh = toType.some(({ unit }) => unit === "руб/МВт·ч") && PER_MWH;
  return [perMwh, toType.some(({ shape }) => shape === "hourly") && HOW_TO_TYPE.hourly].filter(Boolean).join(" ");
}

/**
 * @param {View} view
 * @param {string} area
 */
function windowHint({ layout, sheet }, area) {
  const [year, month] = layout.choices.month.split("-").map(Number);
  const table = sheet.document.facts.peak_windows.find((it) => it.area === area && it.years.includes(year));
  if (!table) return "Они зависят от ценовой зоны и месяца.";
  return `В этом месяце — часы ${table.months[month - 1]}. ${table.standing}.`;
}
