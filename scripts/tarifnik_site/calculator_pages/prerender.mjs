// Reads {web, page, sheet} as JSON and prints the HTML of each region of the calculator.
import { json } from "node:stream/consumers";

const { web, page, sheet } = await json(process.stdin);
const load = (path) => import(new URL(path, web));
const { flattened } = await load("lib/dom.js");
const { blankState, viewOf } = await load("form/state.js");
const { regionsOf } = await load("views/regions.js");
const { audience } = await load(`audiences/${page.audience}.js`);

const escaped = (text) => String(text).replace(/[&<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);

function html(child) {
  if (typeof child === "string") return escaped(child);
  const { mathml, ...attributes } = child.attributes;
  const written = Object.entries(attributes)
    .filter(([name]) => !name.startsWith("on") && (name !== "value" || ["input", "option"].includes(child.tag)))
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escaped(value)}"`));
  const opening = `<${child.tag}${written.join("")}>`;
  return child.tag === "input" ? opening : `${opening}${mathml ?? child.children.map(html).join("")}</${child.tag}>`;
}

const regions = regionsOf(viewOf({ ...blankState(page), sheet }), audience, {});
const drawn = Object.entries(regions).map(([id, children]) => [id, flattened([children]).map(html).join("")]);
process.stdout.write(JSON.stringify(Object.fromEntries(drawn)));
