// Which kind of meter would be cheapest for a household, on the consumption that its present meter shows.
import { DIRECT, fieldsOf } from "../form/fields.js";
import { contextOf, layoutOf } from "../form/layout.js";
import { h } from "../lib/dom.js";
import { figure, money } from "../lib/format.js";
import { fieldView } from "./field.js";
/** @import { Actions, Field, View } from "../form/types.js" */
/** @import { Comparison, Rival } from "../types.js" */

/**
 * The other meters' rates, where the visitor types rates, and the shares that stand in for zones the meter lacks.
 * @param {View} view
 * @returns {Field[]}
 */
function extraFields({ draft: own, sheet, attached, layout, request }) {
  // A real bill is never ranked against made-up rates.
  const draft = { ...own, example: own.example && Boolean(request.examples?.length) };
  const others = layout.offered.filter((it) => it !== layout.formOption);
  const rates = others.flatMap(
    ({ id }) => layoutOf({ ...draft, choices: { ...draft.choices, option: id } }, sheet, attached).prices,
  );
  const context = contextOf(draft, sheet, attached);
  const shares = Object.values(layout.part.symbols)
    .filter(({ guess }) => guess)
    .sort((a, b) => a.title.localeCompare(b.title));
  const fields = [
    ...shares.map((symbol) => ({
      ...fieldsOf(context, symbol, DIRECT, false)[0],
      placeholder: `принято ${symbol.guess}`,
    })),
    ...rates.flatMap(({ fields }) => fields),
  ];
  return fields.filter(({ id }) => !layout.fields.some((shown) => shown.id === id));
}

/** @param {View} view */
export function metersRequest(view) {
  const { inputs, examples = [] } = view.request;
  const given = extraFields(view).filter(({ text, example }) => text.trim() || example);
  return {
    ...view.request,
    inputs: {
      ...inputs,
      ...Object.fromEntries(given.map(({ symbol, text, example }) => [symbol.input, example || text])),
    },
    examples: [...examples, ...given.filter(({ example }) => example).map(({ symbol }) => symbol.input)],
  };
}

/**
 * @param {View} view
 * @param {Actions} actions
 */
export function metersView(view, actions) {
  if (!view.comparison || view.layout.offered.length < 2) return null;
  const { result, error } = view.comparison;
  const refusals = [error, ...(result?.options.map((row) => row.error) ?? [])].filter((it) => it != null);
  const guessed = (/** @type {Field} */ { symbol }) => result?.guesses.some(({ input }) => input === symbol.input);
  const fields = extraFields(view).filter((it) => !it.symbol.guess || it.text || guessed(it));
  const [shares, rates] = [true, false].map((isShare) =>
    fields.filter(({ symbol }) => Boolean(symbol.guess) === isShare),
  );
  /** @param {Field[]} some */
  const stack = (some) =>
    h(
      "div",
      { class: "calc-stack" },
      some.map((it) => fieldView({ ...view, refusals }, it, actions)),
    );
  return h(
    "div",
    { id: "meters", class: "calc-meters" },
    h("h2", { id: "meters-title" }, "Какой счётчик выгоднее"),
    result
      ? [h("p", { id: "verdict" }, verdict(result)), table(result)]
      : h("p", { class: "calc-error" }, error?.message),
    result?.warnings.map((text) => h("p", { class: "calc-hint" }, text)),
    rates.length > 0 &&
      h(
        "details",
        { id: "other-rates", class: "calc-more" },
        h("summary", null, "Вписать тарифы других счётчиков"),
        stack(rates),
      ),
    shares.length > 0 &&
      h(
        "div",
        { id: "shares" },
        h("p", null, "Ваш счётчик различает не все зоны суток, поэтому суммы со знаком ≈ — оценка. Её можно уточнить:"),
        stack(shares),
      ),
  );
}

/** @param {Comparison} comparison */
function verdict({ options, recommended, present }) {
  const best = options.find(({ option }) => option === recommended);
  const priced = options.filter(({ total }) => total);
  if (!best || priced.length < 2) return "Чтобы сравнить, нужны тарифы других счётчиков.";
  const marks = priced.some((row) => row.has_examples) && [
    " ",
    h("span", { class: "badge warning" }, "по числам из примера"),
  ];
  if (best.option === present) return [h("strong", null, "Ваш счётчик уже самый выгодный"), " из посчитанных.", marks];
  const saving = `${best.estimate ? "примерно " : ""}на ${money(String(best.saving))}`;
  return [
    "Выгоднее всего счётчик ",
    h("strong", null, `«${best.title}»`),
    `: ${saving} в месяц дешевле вашего. Цену замены счётчика мы не учитываем.`,
    marks,
  ];
}

/** @param {Comparison} comparison */
function table({ options, present }) {
  /** @param {Rival} row */
  const drawn = ({ option, title, total, estimate }) =>
    h(
      "tr",
      null,
      h("th", { scope: "row" }, title, " ", option === present && h("span", { class: "badge" }, "ваш")),
      h("td", null, total ? `${estimate ? "≈\u00a0" : ""}${figure(total)}` : "нет данных"),
    );
  const columns = ["Счётчик", "За месяц, руб."].map((title) => h("th", { scope: "col" }, title));
  return h(
    "table",
    { class: "calc-table", "aria-labelledby": "meters-title" },
    h("thead", null, h("tr", null, columns)),
    h("tbody", null, options.map(drawn)),
  );
}
