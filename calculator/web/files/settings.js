// What a file cannot say about itself, and we never assume: its ratio, its clock, its role, its points and its gaps.
import { h } from "../lib/dom.js";
import { figure } from "../lib/format.js";
import { described, select } from "../views/controls.js";
/** @import { Child } from "../lib/dom.js" */
/** @import { Options } from "../views/controls.js" */
/** @import { Card, Description } from "./types.js" */

const WIDEST_SHIFT = 11;
/** @type {Options} */
const SHIFTS = Array.from({ length: 2 * WIDEST_SHIFT + 1 }, (_, index) => index - WIDEST_SHIFT).map((hours) =>
  hours ? [String(hours), `на ${Math.abs(hours)} ч ${hours < 0 ? "раньше" : "позже"}`] : ["", "не сдвигать"],
);

/**
 * @param {string} id
 * @param {string} title
 * @param {(attributes: Record<string, any>) => Child} control
 * @param {string} [hint]
 */
export function labelled(id, title, control, hint) {
  const { attributes, notes } = described(id, hint);
  return h(
    "div",
    { id: `${id}-field`, class: "calc-field" },
    h("label", { for: id }, title),
    control({ id, ...attributes }),
    notes,
  );
}

/**
 * @param {Card} card
 * @param {{key: string, title: string, hint?: string, options?: Options}} setting
 */
function settingView({ id, settings, set }, { key, title, hint, options }) {
  const value = settings[key] ?? "";
  /** @param {{target: HTMLInputElement}} event */
  const oninput = ({ target }) => set({ [key]: target.value });
  /** @param {Record<string, any>} attributes */
  const control = (attributes) =>
    options
      ? select({ ...attributes, oninput }, options, value)
      : h("input", { type: "text", inputmode: "decimal", placeholder: "1", value, oninput, ...attributes });
  return labelled(`file-${id}-${key}`, title, control, hint);
}

/**
 * @param {Card} card
 * @param {Description} description
 */
export function fillView(card, { options, missing = [], fill_methods = [] }) {
  const methods = /** @type {Options} */ ([["", "Не заполнять"], ...fill_methods.map(({ id, title }) => [id, title])]);
  const gaps = missing.length ? `Нет данных: ${missing.join("; ")}. ` : "";
  const hint = `${gaps}Месяц с пропусками посчитать нельзя. Если их заполнить, в расчёте будет об этом сказано.`;
  return (
    options.includes("fill") && settingView(card, { key: "fill", title: "Недостающие часы", options: methods, hint })
  );
}

/** @param {Card} card A setting that made the file unreadable stays on show, so that it can be put right. */
export function settingsView(card) {
  const offers = (/** @type {string} */ key) => card.description?.options.includes(key) || key in card.settings;
  const ratio = "Если в файле значения до трансформатора. Для трансформатора 200/5 это 40.";
  const shift = "Цены и часы пика даны по Москве. Если счётчик идёт по местному времени, сдвиньте на разницу раньше.";
  const drawn = [
    offers("ratio") && settingView(card, { key: "ratio", title: "Коэффициент трансформации", hint: ratio }),
    offers("shift_hours") &&
      settingView(card, { key: "shift_hours", title: "Сдвиг часов", options: SHIFTS, hint: shift }),
    offers("role") &&
      settingView(card, {
        key: "role",
        title: "Что в файле",
        options: [
          ["", "Фактическое потребление"],
          ["plan", "План"],
        ],
      }),
    offers("points") && pointsView(card),
  ].filter(Boolean);
  const summary = h("summary", null, "Настроить: коэффициент, часы, план", offers("points") && ", точки учёта");
  return (
    drawn.length > 0 &&
    h(
      "details",
      { id: `file-${card.id}-settings`, class: "calc-more" },
      summary,
      h("div", { class: "calc-stack" }, drawn),
    )
  );
}

/** @param {Card} card */
function pointsView({ description, settings, set }) {
  const points = description?.points ?? [];
  /** @type {string[]} */
  const counted = settings.points ?? points.filter((point) => point.counted).map(({ id }) => id);
  const boxes = points.map(({ id, name, total_kwh }) => {
    const checked = counted.includes(id);
    const onchange = () => set({ points: checked ? counted.filter((other) => other !== id) : [...counted, id] });
    const box = h("input", { type: "checkbox", checked, disabled: checked && counted.length === 1, onchange });
    return h("label", null, box, h("span", null, name || id, h("small", null, `${figure(total_kwh)} кВт·ч`)));
  });
  return h(
    "fieldset",
    { class: "calc-field" },
    h("legend", null, "Какие точки учёта считать"),
    h("div", { class: "calc-radios" }, boxes),
  );
}
