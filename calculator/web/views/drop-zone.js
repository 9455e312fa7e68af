// Where files are chosen. session/dropping.js takes them, and those dropped or pasted anywhere on the page.
import { h } from "../lib/dom.js";
import { linkButton } from "./controls.js";
/** @import { Actions } from "../form/types.js" */

/** @param {Actions} actions */
export function dropZone(actions) {
  return h(
    "div",
    { id: "drop-zone", class: "calc-drop" },
    h("input", {
      type: "file",
      id: "choice-files",
      class: "visually-hidden",
      multiple: true,
      "aria-describedby": "files-hint",
    }),
    h("label", { for: "choice-files", class: "button secondary small" }, "Выбрать файлы"),
    h(
      "p",
      { id: "files-hint", class: "calc-hint" },
      "Выгрузка счётчика, цены, часы пика. ",
      h("span", { class: "calc-wide" }, "Можно перетащить сюда или вставить из Excel. "),
      "Файлы не покидают браузер. ",
      linkButton("Шаблон", actions.downloadTemplate, { id: "template", "aria-label": "Скачать шаблон" }),
    ),
  );
}
