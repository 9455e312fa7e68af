// The calculation as it is printed, to go with a letter: nothing folded away, and every address spelled out.
import { h } from "../lib/dom.js";
import { figure, money } from "../lib/format.js";
import { root } from "../runtime/site.js";
import { invoiceVerdict } from "./invoice.js";
import { loadView } from "./load.js";
import { bullets, table } from "./parts.js";
import { ranking } from "./ranking.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Line, Result, Term } from "../types.js" */
/** @import { Comparison, InvoiceCheck } from "./types.js" */

/**
 * @param {Result} result
 * @param {{subject: string, link: string, linkIsWhole: boolean, check: InvoiceCheck | null, comparison: Comparison | null}} extras
 */
export function paper(result, { subject, link, linkIsWhole, check, comparison }) {
  const page = `${root}documents/${result.document}/`;
  const terms = new Map(result.lines.flatMap((line) => line.explanation.terms).map((it) => [it.name + it.anchor, it]));
  const choices = [...(subject ? [{ title: "Объект", shown: subject }] : []), ...result.choices];
  return [
    h("h1", null, "Расчёт стоимости электроэнергии", result.examples.length > 0 && " (пример)"),
    h(
      "dl",
      null,
      choices.map(({ title, shown }) => [h("dt", null, title), h("dd", null, shown)]),
    ),
    h("p", null, result.binds),
    section("Счёт", billTable(result)),
    section("Предупреждения", bullets(result.warnings)),
    section("Сверка со счётом поставщика", check && check.verdict !== "empty" && invoiceView(check)),
    section("Как получена каждая строка", result.lines.map(working)),
    section("Исходные данные и их источники", sourceTable([...terms.values()], page)),
    section("Допущения", bullets(result.assumptions)),
    section("Нагрузка по часам", result.load && loadView(result, true)),
    section("Сравнение вариантов", comparison && ranking(comparison, null)),
    section("Где проверить", [
      h("p", null, `Расчёт сделан ${new Date().toLocaleDateString("ru")} на сайте «Тарифник». Это не официальная публикация.`),
      h("p", null, "Документ: ", address(page), ` (редакция данных ${result.revision}).`),
      link && h("p", null, linkIsWhole ? "Этот расчёт: " : "Этот расчёт, но без почасовых данных: ", address(link)),
    ]),
  ];
}

/**
 * @param {string} title
 * @param {Child} content
 */
const section = (title, content) => content && [h("h2", null, title), content];

/** @param {string} href */
const address = (href) => h("a", { href, class: "paper-address" }, href);

/**
 * @param {string | null} value
 * @param {string} unit
 */
const amount = (value, unit) => (value === null ? "—" : `${figure(value)}\u00a0${unit}`);

/** @param {Result} result */
function billTable(result) {
  const rows = result.lines.map((line) => [
    line.title,
    amount(line.volume, line.volume_unit),
    (line.mean_rate ? "в среднем " : "") + amount(line.rate ?? line.mean_rate, line.rate_unit),
    amount(line.amount, "руб."),
  ]);
  const taxes = [
    ["Без НДС", "", "", amount(result.net, "руб.")],
    [`НДС ${result.vat_percent} %`, "", "", amount(result.vat, "руб.")],
  ];
  const title = `Итого${result.vat_included ? " (НДС входит в тариф)" : " с НДС"}${result.estimate ? ", оценка" : ""}`;
  const total = [h("strong", null, title), "", "", result.total && h("strong", null, money(result.total))];
  return table("Счёт", ["Строка", "Объём", "Ставка", "Сумма"], [...rows, ...(result.vat_included ? [] : taxes), total]);
}

/** @param {Line} line */
function working({ title, explanation: { rate, volume, amount: product } }) {
  const steps = Object.entries({ Ставка: rate, Объём: volume }).map(([name, { mathml, with_numbers: numbers }]) =>
    h("p", null, `${name}: `, h("span", { mathml }), numbers && (numbers.includes("=") ? [h("br"), numbers] : `, ${numbers}`)),
  );
  return h("section", { class: "paper-line" }, h("h3", null, title), steps, product && h("p", null, product));
}

/**
 * @param {Term[]} terms
 * @param {string} page
 */
function sourceTable(terms, page) {
  const rows = terms.map((term) => [
    [h("span", { mathml: term.mathml }), ` — ${term.title}`],
    term.shown,
    [term.source, term.with_numbers && `: ${term.with_numbers}`, term.anchor && [h("br"), address(`${page}#${term.anchor}`)]],
  ]);
  return h("div", { class: "paper-sources" }, table("Исходные данные", ["Величина", "Значение", "Откуда"], rows, Infinity));
}

/** @param {InvoiceCheck} check */
function invoiceView(check) {
  const rows = check.figures
    .filter((it) => it.invoice !== null)
    .map((it) => [`${it.title}, ${it.unit}`, ...[it.invoice, it.ours, it.difference].map((value) => figure(value ?? ""))]);
  return [invoiceVerdict(check), table("Сверка", ["", "В счёте", "По расчёту", "Разница"], rows)];
}
