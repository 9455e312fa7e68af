// The panel that shows the month's load as a heat map, and the hours that set each capacity.
import { h } from "../lib/dom.js";
import { figure, money, uncapitalised } from "../lib/format.js";
import { folded, table } from "./parts.js";

/** @import { Result } from "../types.js" */
/** @import { Capacity, Desk, Load } from "./types.js" */

const [CELL_WIDTH, CELL_HEIGHT, LEFT, TOP] = [14, 11, 34, 14];
const SHADES = 6;
const WEEKDAYS = ["вс", "пн", "вт", "ср", "чт", "пт", "сб"];
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

export class LoadPanel {
  id = "load";
  subtitle = "Когда вы потребляете больше всего и какие часы задают мощность";

  /** @param {Desk} desk */
  constructor(desk) {
    this.desk = desk;
  }

  title = () => "Нагрузка по часам";
  isOffered = () => Boolean(this.desk.result?.load);

  view() {
    const result = /** @type {Result} */ (this.desk.result);
    // Its 744 cells are drawn only for those who ask.
    const everyHour = this.desk.isOpen("load-table") && hoursTable(result);
    return [loadView(result, false), folded("load-table", "Все часы таблицей", everyHour)];
  }
}

/**
 * @param {Result} result
 * @param {boolean} onPaper
 */
export function loadView(result, onPaper) {
  /** @type {Load} */
  const load = result.load;
  const about = load.capacities.map((capacity, index) => capacityView(capacity, index, onPaper));
  const unmarked = "Часы пика появятся на карте, когда мощность будет рассчитываться по ним, а не вводиться числом.";
  const hasCapacity = result.lines.some((line) => line.volume_unit === "кВт");
  return h(
    "div",
    { class: "load" },
    h("figure", null, heatMap(load, result.month), scale(load, result)),
    h("div", null, about.length ? about : hasCapacity && h("p", { class: "muted" }, unmarked)),
  );
}

/** @param {string[]} values Only colours are worked out from these floats. */
function extremes(values) {
  const sorted = values.toSorted((a, b) => Number(a) - Number(b));
  return [sorted[0], sorted[sorted.length - 1]];
}

/**
 * @param {string} month
 * @param {number} day From 0.
 */
const dayTitle = (month, day) =>
  `${day + 1} ${WEEKDAYS[new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)) - 1, day + 1)).getUTCDay()]}`;

/** @param {number} index */
const corner = (index) => ({ x: LEFT + (index % 24) * CELL_WIDTH, y: TOP + Math.floor(index / 24) * CELL_HEIGHT });

/**
 * @param {Load} load
 * @param {string} month
 */
function heatMap({ hourly_kwh: values, capacities }, month) {
  const [low, high] = extremes(values).map(Number);
  const days = Array.from({ length: values.length / 24 }, (_, day) => day);
  const cells = values.map((kwh, index) => {
    const shade = Math.min(SHADES - 1, Math.floor((SHADES * (Number(kwh) - low)) / (high - low || 1)));
    const name = `${dayTitle(month, Math.floor(index / 24))}, с ${index % 24}:00 — ${figure(kwh)} кВт·ч`;
    const size = { width: CELL_WIDTH - 1, height: CELL_HEIGHT - 1 };
    return h("rect", { ...corner(index), ...size, class: `heat-${shade}` }, h("title", null, name));
  });
  const label = "Потребление по дням и часам. Те же числа есть в таблице «Все часы».";
  const viewBox = `0 0 ${LEFT + 24 * CELL_WIDTH + 1} ${TOP + days.length * CELL_HEIGHT + 1}`;
  return h(
    "svg",
    { class: "heat-map", viewBox, role: "img", "aria-label": label },
    HOURS.filter((hour) => hour % 3 === 0).map((hour) => h("text", { x: corner(hour).x, y: TOP - 4 }, `${hour}:00`)),
    days.map((day) => h("text", { x: LEFT - 4, y: corner(day * 24).y + 8, "text-anchor": "end" }, dayTitle(month, day))),
    cells,
    capacities.map((capacity, kind) => capacity.hours.map(({ index }) => mark(kind, corner(index)))),
  );
}

/**
 * A dot for the first capacity and a frame for the second: shapes survive a black-and-white printer.
 * @param {number} kind
 * @param {{x: number, y: number}} corner
 */
const mark = (kind, { x, y }) =>
  kind === 0
    ? h("circle", { class: "heat-dot", cx: x + (CELL_WIDTH - 1) / 2, cy: y + (CELL_HEIGHT - 1) / 2, r: 3 })
    : h("rect", { class: "heat-frame", x, y, width: CELL_WIDTH - 1, height: CELL_HEIGHT - 1 });

/**
 * @param {Load} load
 * @param {Result} result
 */
function scale(load, result) {
  const [low, high] = extremes(load.hourly_kwh);
  const shades = Array.from({ length: SHADES }, (_, x) => h("rect", { x, width: 1, height: 1, class: `heat-${x}` }));
  const isTypical = result.lines.some((line) =>
    line.explanation.terms.some((term) => term.name === "hourly_kwh" && term.origin === "derived"),
  );
  return h(
    "figcaption",
    { class: "small" },
    `${figure(low)} `,
    h("svg", { class: "heat-scale", viewBox: `0 0 ${SHADES} 1`, "aria-hidden": "true" }, shades),
    ` ${figure(high)} кВт·ч за час.`,
    isTypical && " Это типовой график, а не измерения.",
  );
}

/**
 * @param {Capacity} capacity
 * @param {number} kind
 * @param {boolean} onPaper
 */
function capacityView({ name, title, how, kw, one_kw_net: net, one_kw_total: total, hours }, kind, onPaper) {
  const rows = hours.map((hour) => [hour.when, figure(hour.kwh)]);
  const list = table(`Часы, по которым определена ${uncapitalised(title)}`, ["Час", "кВт·ч"], rows);
  const key = h("svg", { class: "heat-key", viewBox: "-1 -1 15 12", "aria-hidden": "true" }, mark(kind, { x: 0, y: 0 }));
  return h(
    "section",
    { class: "capacity" },
    h("p", null, key, " ", h("strong", null, `${title}: ${figure(kw)} кВт.`), ` Это ${how}.`),
    net &&
      total &&
      h(
        "p",
        null,
        `Каждый киловатт, снятый во все эти часы, экономит ${money(net)} в месяц, с НДС — ${money(total)}`,
        kind > 0 && " Но лишь до тех пор, пока наибольшим за день не станет другой час.",
      ),
    onPaper ? list : folded(`hours-${name}`, `Эти часы (${hours.length})`, list),
  );
}

/** @param {Result} result */
function hoursTable({ load, month }) {
  const rows = Array.from({ length: load.hourly_kwh.length / 24 }, (_, day) => [
    dayTitle(month, day),
    ...load.hourly_kwh.slice(day * 24, day * 24 + 24).map(figure),
  ]);
  return table("Потребление по часам, кВт·ч", ["День", ...HOURS.map((hour) => `${hour}–${hour + 1}`)], rows);
}
