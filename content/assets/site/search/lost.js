// On the 404 page: offers the document whose address this one is a damaged copy of.
import { address, element } from "../dom.js";

/** @param {HTMLElement} before */
export async function suggestPage(before) {
  const wanted = location.pathname.toLowerCase().match(/\/documents\/([a-z0-9-]{4,})/)?.[1];
  if (!wanted) return;
  const response = await fetch(address("api/v1/index.json")).catch(() => null);
  /** @type {{id: string, name: string, page: string}[]} */
  const documents = response?.ok ? (await response.json()).documents : [];
  const alike = documents.filter(({ id }) => id.startsWith(wanted) || wanted.startsWith(id)).slice(0, 5);
  if (!alike.length) return;
  const links = alike.map(({ name, page }) => element("li", {}, element("a", { href: address(page) + location.hash }, name)));
  before.before(element("div", { class: "notice" }, element("strong", {}, "Возможно, вы искали"), element("ul", {}, ...links)));
}
