// A document's page: the notice of expiry, printing, and citing a cell.
import { CitationPanel } from "./citation.js";
import { element, isoDay, target } from "./dom.js";

function showExpiry() {
  const notice = document.querySelector("[data-expires]");
  if (!(notice instanceof HTMLElement) || isoDay(new Date()) <= (notice.dataset.expires ?? "")) return;
  notice.hidden = false;
  document.querySelector("[data-until-expiry]")?.remove();
}

/** A link that was cut short must not look as if it had opened on its figure. */
function reportUnknownAnchor() {
  document.getElementById("unknown-anchor")?.remove();
  if (!/^#[^=:]+$/.test(location.hash) || target()) return;
  const text = "Места, на которое ведёт ссылка, на этой странице нет. Проверьте, целиком ли скопирован адрес.";
  document.querySelector("h1")?.after(element("p", { class: "notice danger no-print", id: "unknown-anchor", role: "alert" }, text));
}

const panel = new CitationPanel();
function showTarget() {
  const place = target();
  if (place?.matches("td[data-what]")) panel.open(place);
  else panel.close();
  reportUnknownAnchor();
}

// A plain link would scroll the figure away from under the pointer.
document.addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("td[data-what]")?.querySelector("a") : null;
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const { scrollX, scrollY } = window;
  location.replace(link.href);
  scrollTo(scrollX, scrollY);
  showTarget();
  panel.takeFocus();
});
addEventListener("hashchange", showTarget);
document.querySelector("[data-print]")?.addEventListener("click", () => print());
showExpiry();
showTarget();
