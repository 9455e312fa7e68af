// Building elements. Text always goes in as text.

export const root = new URL("../../", import.meta.url);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** @param {string} path From the site's root. */
export const address = (path) => new URL(path, root).href;

/** The page's permanent address: where the site is published, even if it was opened from a mirror. */
export function ownAddress() {
  return document.querySelector('link[rel="canonical"]')?.getAttribute("href") ?? location.origin + location.pathname;
}

/** The element that the address's anchor names. */
export function target() {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

/** @param {Date} day As «2019-03-05», by the visitor's clock. */
export const isoDay = (day) => new Date(day.getTime() - day.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** @param {string} iso «2019-03-05» as «05.03.2019». */
export const shortDay = (iso) => iso.split("-").reverse().join(".");
