// The panel that prints a calculation, saves it as a workbook, and drafts a letter.
import { download, h } from "../lib/dom.js";
import { uncapitalised } from "../lib/format.js";
import { root } from "../runtime/site.js";
import { answerTo } from "./asking.js";
import { button, copied, problem, textField } from "./parts.js";

/** @import { ComparePanel } from "./compare.js" */
/** @import { InvoicePanel } from "./invoice.js" */
/** @import { Desk } from "./types.js" */

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export class SendPanel {
  id = "send";
  subtitle = "Расчёт на бумаге, таблица для бухгалтера, черновик письма";
  /** @type {{message: string} | null} */
  #error = null;
  #status = "";

  /**
   * @param {Desk} desk
   * @param {InvoicePanel} invoice
   * @param {ComparePanel} compare
   */
  constructor(desk, invoice, compare) {
    this.desk = desk;
    this.invoice = invoice;
    this.compare = compare;
  }

  title = () => "Распечатать или написать поставщику";
  isOffered = () => Boolean(this.desk.result?.total || this.#kept().letter);

  /** @returns {string} The visitor's name for the premises. */
  subject() {
    return this.#kept().subject ?? "";
  }

  view() {
    const { letter } = this.#kept();
    const comparison = this.compare.comparison.answer;
    const better = comparison?.options.find((row) => row.rank && row.option !== comparison.present);
    const name = (/** @type {string} */ subject) => this.#keep({ subject });
    const recalculate = () => this.#draft({ request: this.invoice.request() });
    const move = () => this.#draft({ request: this.compare.request(), switch_to: better?.option });
    return [
      textField("send-subject", "Название объекта для заголовка (необязательно)", this.subject(), name),
      h(
        "div",
        { id: "send-actions", class: "actions" },
        button("Распечатать или сохранить в PDF", () => print(), { id: "send-print", class: "button" }),
        button("Скачать XLSX с формулами", () => this.#saveWorkbook(), { id: "send-workbook" }),
      ),
      h("h3", null, "Черновик письма"),
      h(
        "div",
        { id: "send-letters", class: "actions" },
        button("О перерасчёте", recalculate, { id: "send-recalculate" }),
        better && button(`О переходе: ${uncapitalised(better.title)}`, move, { id: "send-switch" }),
      ),
      !better &&
        this.compare.isOffered() &&
        h("p", { id: "send-hint", class: "small muted" }, "Письмо о переходе появится, когда в сравнении будет посчитан другой вариант."),
      problem(this.#error),
      h("p", { id: "send-status", class: "small", role: "status" }, this.#status),
      letter !== undefined && this.#letterView(letter),
    ];
  }

  /** @param {string} letter */
  #letterView(letter) {
    const oninput = (/** @type {any} */ event) => this.#keep({ letter: event.target.value, edited: true });
    const copy = async () => this.#report((await copied(letter, "send-letter")) ? "Письмо скопировано." : "");
    return h(
      "div",
      { id: "send-draft" },
      h(
        "label",
        { class: "field" },
        h("span", null, "Заполните всё в квадратных скобках. Числа в черновике сами не обновляются."),
        h("textarea", { id: "send-letter", rows: 18, value: letter, oninput }),
      ),
      h(
        "div",
        { class: "actions" },
        button("Скопировать", copy),
        button("Скачать текст", () => download("письмо.txt", `\ufeff${letter}`, "text/plain")),
      ),
    );
  }

  /** @param {Record<string, unknown>} about */
  async #draft(about) {
    if (this.#kept().edited && !confirm("Заменить исправленный вами черновик новым?")) return;
    const { result, error } = await answerTo(this.desk, { action: "letter", site: root.href, ...about });
    if (result) this.#keep({ letter: result, edited: false });
    this.#report("", error);
  }

  async #saveWorkbook() {
    const request = this.desk.calculator.request();
    this.#report("Готовим таблицу…");
    const message = { action: "workbook", request, site: root.href, subject: this.subject() };
    const { result, error } = await answerTo(this.desk, message);
    if (result) {
      const bytes = Uint8Array.from(atob(result), (character) => character.charCodeAt(0));
      download(`расчёт-${request.month}.xlsx`, bytes, XLSX);
    }
    this.#report(result ? "Если ячейки с формулами пусты, разрешите в Excel редактирование: он их вычислит." : "", error);
  }

  /**
   * @param {string} status
   * @param {{message: string}} [error]
   */
  #report(status, error) {
    this.#status = status;
    this.#error = error ?? null;
    this.desk.redraw();
  }

  #kept() {
    return this.desk.calculator.kept() ?? {};
  }

  /** @param {Record<string, unknown>} changes */
  #keep(changes) {
    this.desk.calculator.keep({ ...this.#kept(), ...changes });
    this.desk.redraw();
  }
}
