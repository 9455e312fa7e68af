// What the summary and the details both need to know about the result.
/** @import { View } from "../form/types.js" */
/** @import { Result } from "../types.js" */

/** @param {View} view An overtaken result stays for the moment that the next one takes, but not while Python loads. */
export function shownResult({ stage, python, result, attached }) {
  return stage === "waiting" && (python.state !== "ready" || attached.reading) ? null : result;
}

/**
 * @param {View} view
 * @param {Result} result
 */
export function warningsOf({ attached }, result) {
  return [...attached.skipped.map((name) => `Файл «${name}» не прочитан и в расчёт не вошёл.`), ...result.warnings];
}
