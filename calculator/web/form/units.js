// A price may be typed per kilowatt-hour, as invoices give it. The form only names the unit: the core converts.
import { typedAt } from "./draft.js";
/** @import { Draft, Field } from "./types.js" */

/** @type {Record<string, string>} */
const ON_INVOICES = { "руб/МВт·ч": "руб/кВт·ч", "руб/МВт·мес": "руб/кВт·мес" };

/** @param {Pick<Field, "meaning" | "scope">} field Where its chosen unit is kept. */
export const unitPlace = ({ meaning, scope }) => ({ meaning: `${meaning}|unit`, scope });

/**
 * @param {Draft} draft
 * @param {Pick<Field, "meaning" | "scope" | "symbol" | "text">} field
 * @param {boolean} isFinal
 * @returns {Pick<Field, "unit" | "units">} No `units` where there is no choice, or the text names its own.
 */
export function unitsOf(draft, field, isFinal) {
  const { unit, shape, signed } = field.symbol;
  const other = shape === "number" && !/[а-я₽]/i.test(field.text) && ON_INVOICES[unit];
  if (!other) return { unit };
  // No final price of energy is «7,45» a megawatt-hour. The select shows this reading, and can undo it.
  const isPerKwh = isFinal && !signed && unit === "руб/МВт·ч" && /^\s*\d\d?[.,]/.test(field.text);
  return { unit: typedAt(draft, unitPlace(field)) || (isPerKwh ? other : unit), units: [unit, other] };
}

/** @param {Field} field Its text as the core must read it. */
export const withUnit = ({ text, unit, symbol }) => (unit === symbol.unit ? text : `${text.trim()} ${unit}`);
