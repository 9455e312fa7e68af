// Views describe elements with `h`; `render` makes the page match. Strings always stay text.

/**
 * @typedef {{tag: string, attributes: Record<string, any>, children: (Described | string)[]}} Described
 * @typedef {Described | string | number | false | null | undefined | Children} Child
 * @typedef {Child[]} Children
 */

const SVG = "http://www.w3.org/2000/svg";
/** @type {WeakMap<Element, Record<string, any>>} */
const drawn = new WeakMap();

/**
 * Besides plain attributes it takes handlers (`onclick`), `value`, `checked`, and `mathml`, the core's typeset formula.
 * @param {string} tag
 * @param {Record<string, any> | null} [attributes] One that is false or null is left out.
 * @param {Children} children
 * @returns {Described}
 */
export function h(tag, attributes, ...children) {
  const given = Object.entries(attributes ?? {}).filter(([, value]) => value !== false && value != null);
  return { tag, attributes: Object.fromEntries(given), children: flattened(children) };
}

/**
 * @param {Children} children
 * @returns {(Described | string)[]}
 */
export function flattened(children) {
  return children.flatMap((child) => {
    if (Array.isArray(child)) return flattened(child);
    return typeof child === "number" ? [String(child)] : child ? [child] : [];
  });
}

/**
 * Changes only what differs, so that focus, the caret and an open `details` survive. Elements match by id, else by order.
 * @param {Element} host
 * @param {Children} children
 */
export function render(host, ...children) {
  const spare = [...host.childNodes];
  const pairs = flattened(children).map((child) => {
    const index = spare.findIndex((node) => matches(node, child));
    return { child, node: index < 0 ? created(child, host) : spare.splice(index, 1)[0] };
  });
  for (const node of spare) node.remove();
  pairs.forEach(({ child, node }, index) => {
    if (typeof child !== "string") update(/** @type {Element} */ (node), child);
    else if (node.nodeValue !== child) node.nodeValue = child;
    if (host.childNodes[index] !== node) host.insertBefore(node, host.childNodes[index] ?? null);
  });
}

/**
 * @param {Node} node
 * @param {Described | string} child
 */
function matches(node, child) {
  if (typeof child === "string") return node instanceof Text;
  return node instanceof Element && node.localName === child.tag && node.id === (child.attributes.id ?? "");
}

/**
 * @param {Described | string} child
 * @param {Element} host
 * @returns {ChildNode}
 */
function created(child, host) {
  if (typeof child === "string") return new Text(child);
  const isSvg = child.tag === "svg" || host.namespaceURI === SVG;
  return isSvg ? document.createElementNS(SVG, child.tag) : document.createElement(child.tag);
}

/**
 * @param {Element} element
 * @param {Described} described
 */
function update(element, { tag, attributes, children }) {
  const before = drawn.get(element) ?? {};
  const live = /** @type {any} */ (element);
  const isControl = ["input", "select", "textarea"].includes(tag) && !["radio", "checkbox"].includes(attributes.type);
  drawn.set(element, attributes);
  for (const name of element.getAttributeNames()) {
    if (!(name in attributes) && name !== "open") element.removeAttribute(name);
  }
  for (const name of Object.keys(before)) if (name.startsWith("on")) live[name] = null;
  for (const [name, value] of Object.entries(attributes)) {
    const text = value === true ? "" : String(value);
    if (name.startsWith("on")) live[name] = value;
    else if (name === "mathml" || name === "checked" || (name === "value" && isControl)) continue;
    else if (name === "open" && before.open)
      continue; // The visitor may have closed it since.
    else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
  }
  if (!attributes.mathml) render(element, children);
  else if (before.mathml !== attributes.mathml) element.innerHTML = attributes.mathml;
  if (isControl && "value" in attributes && live.value !== String(attributes.value)) live.value = attributes.value;
  if (tag === "input") live.checked = Boolean(attributes.checked);
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @param {string} name
 * @param {BlobPart} content
 * @param {string} type
 */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
