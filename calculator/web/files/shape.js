// A profile's average day. A clock that is hours off shows here at a glance.
import { h } from "../lib/dom.js";
import { figure } from "../lib/format.js";

const [BAR, HEIGHT, LABELS] = [13, 64, 16];

/** @param {(string | null)[]} hours */
export function shapeView(hours) {
  const highest = Math.max(...hours.map(Number));
  const peak = hours.findIndex((kwh) => Number(kwh) === highest);
  const span = (/** @type {number} */ hour) => `с ${hour} до ${hour + 1}\u00a0ч`;
  const said = hours.map((kwh, hour) => `${span(hour)}: ${kwh === null ? "нет данных" : `${figure(kwh)} кВт·ч`}`);
  const bars = hours.map((kwh, hour) => {
    const height = highest ? Math.round((Number(kwh) / highest) * HEIGHT) : 0;
    return h("rect", { x: hour * BAR, y: HEIGHT - height, width: BAR - 2, height }, h("title", null, said[hour]));
  });
  const labels = [0, 6, 12, 18].map((hour) => h("text", { x: hour * BAR, y: HEIGHT + LABELS - 3 }, `${hour}:00`));
  return h(
    "div",
    { class: "calc-shape" },
    h("p", { class: "calc-hint" }, `Средние сутки. Больше всего — ${said[peak]}.`),
    h(
      "svg",
      { viewBox: `0 0 ${24 * BAR} ${HEIGHT + LABELS}`, role: "img", "aria-label": `Средние сутки: ${said.join("; ")}` },
      bars,
      labels,
    ),
  );
}
