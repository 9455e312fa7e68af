const MESSAGES = {
  download: "Не удалось загрузить часть калькулятора. Проверьте связь и повторите: введённое сохранится.",
  timeout: "Калькулятор слишком долго не отвечает. Проверьте связь и повторите: введённое сохранится.",
  unsupported: "В этом браузере калькулятор не запускается. Обновите браузер или откройте страницу в другом.",
  crashed: "Расчёт прервался: возможно, не хватило памяти. Уберите самый большой файл и повторите.",
  cancelled: "Расчёт отменён.",
  outdated: "Сайт обновился. Перезагрузите страницу: введённое сохранится.",
  internal: "В калькуляторе произошла ошибка. Это наша вина, а не ваших данных; введённое сохранится.",
};

/** @typedef {keyof typeof MESSAGES} Kind */

/** A failure of the machinery, as opposed to a refusal of the input. Its message is ready to show. */
export class EngineError extends Error {
  /**
   * @param {Kind} kind
   * @param {unknown} [cause]
   */
  constructor(kind, cause) {
    super(MESSAGES[kind], { cause });
    this.name = "EngineError";
    this.kind = kind;
  }
}
