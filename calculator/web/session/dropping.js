// Catches files that are chosen, or dropped or pasted anywhere on the page. The code that handles them loads with the first one.
import { byId } from "../lib/dom.js";
/** @import { Attachments } from "../files/attachments.js" */
/** @import { Session } from "./session.js" */

const NOT_LOADED =
  "Не удалось загрузить часть калькулятора, которая читает файлы. Проверьте связь и перезагрузите страницу.";

export class Dropping {
  /** @type {Promise<Attachments> | undefined} */
  #attachments;
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"]))
      addEventListener(type, (event) => this.#drag(event));
    addEventListener("paste", (event) => this.#paste(event));
    byId("choice-files").addEventListener("change", () => this.takeChosen());
  }

  /** @param {(attachments: Attachments) => unknown} use */
  async with(use) {
    this.#attachments ??= import("../files/attachments.js").then(({ Attachments }) => new Attachments(this.#session));
    await this.#attachments.then(use, () => {
      this.#attachments = undefined;
      this.#session.state.notice = NOT_LOADED;
      this.#session.draw();
    });
  }

  /** The file chooser works before this code arrives, so it is also asked at the start. */
  takeChosen() {
    const chooser = /** @type {HTMLInputElement} */ (byId("choice-files"));
    const files = [...(chooser.files ?? [])];
    chooser.value = "";
    if (files.length) this.with((attachments) => attachments.add(files));
  }

  forget() {
    if (this.#attachments) this.with((attachments) => attachments.forget());
  }

  /** Reads the files that the draft names, as after a reload. Nothing is priced without them meanwhile. */
  restore() {
    const { state } = this.#session;
    if (!state.draft.files.length) return;
    state.attached = { ...state.attached, reading: true };
    this.with((attachments) => attachments.read());
  }

  /** @param {DragEvent} event */
  #drag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    byId("calculator").classList.toggle("-dragging", event.type === "dragover");
    const files = [...event.dataTransfer.files];
    if (event.type === "drop") this.with((attachments) => attachments.add(files));
  }

  /** @param {ClipboardEvent} event Excel puts a picture beside the cells, so text comes first. */
  #paste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const target = /** @type {Element} */ (event.target);
    const isTable = /[\t\n]/.test(text.trim());
    const isTyping = target.closest("textarea") || (target.closest("input") && !target.closest("#form"));
    const files = isTable
      ? [new File([text], "Вставленные ячейки.txt")]
      : text
        ? []
        : [...(event.clipboardData?.files ?? [])];
    if (isTyping || !files.length) return;
    event.preventDefault();
    this.with((attachments) => attachments.add(files));
  }
}
