// An input in the way that it is being given, with links to its other ways.
import { READINGS } from "../form/fields.js";
import { byId, h } from "../lib/dom.js";
import { linkButton } from "./controls.js";
import { fieldView, readingsView } from "./field.js";
/** @import { Child } from "../lib/dom.js" */
/** @import { Actions, Item, View } from "../form/types.js" */

/**
 * @param {View} view
 * @param {Item} item
 * @param {Actions} actions
 * @returns {Child}
 */
export function itemView(view, item, actions) {
  const id = `item-${item.key.replace(":", "-")}`;
  /** @param {string} way */
  const choose = (way) => {
    actions.edit((draft) => (draft.ways[item.key] = way));
    /** @type {HTMLElement | null} */ (byId(id).querySelector("input, textarea, select, button"))?.focus();
  };
  const others = item.ways.filter((way) => way.id !== item.way);
  const links = others.map((way, index) => [index > 0 && "; ", linkButton(way.title, () => choose(way.id))]);
  return h(
    "div",
    { id, class: "calc-item", "data-item": item.key, "data-way": item.way },
    item.fields.length
      ? h("div", { class: "calc-stack" }, ownFields(view, item, actions))
      : standIns(view, item, actions),
    others.length > 0 && h("p", { class: "calc-ways" }, "Или иначе: ", links),
  );
}

/**
 * @param {View} view
 * @param {Item} item
 * @param {Actions} actions
 */
function ownFields(view, { way, symbols, fields }, actions) {
  if (way === READINGS) return symbols.map((_, index) => readingsView(view, fields.slice(2 * index, 2 * index + 2)));
  return fields.map((it, index) => fieldView(view, it, actions, it.symbol.about !== symbols[index + 1]?.about));
}

/**
 * @param {View} view
 * @param {Item} item
 * @param {Actions} actions
 */
function standIns(view, { symbols, items }, actions) {
  const title = symbols.length > 1 ? "Потребление по зонам суток" : symbols[0].title;
  const drawn = items.map((it) => itemView(view, it, actions));
  return [
    h("p", { class: "calc-derived" }, `${title}: рассчитаем по ${items.length ? "этим данным" : "данным выше"}`),
    items.length > 0 && h("div", { class: "calc-stack calc-nested" }, drawn),
  ];
}
