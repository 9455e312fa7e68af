// A number as people type it.

const GROUPED = /^([1-9]\d{0,2}([ .,'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

/**
 * «1 862,420» and «1,862.42» as «1862.42»; null if it is no number. A lone comma or point is the decimal mark.
 * @param {string} typed
 */
export function plainFigure(typed) {
  const [, minus, text] = /** @type {string[]} */ (typed.replace(/\s+/g, " ").trim().match(/^([-−]?)(.*)$/));
  const ungrouped = text.match(/^(\d+)(?:[.,](\d*))?$/);
  const grouped = text.match(GROUPED);
  const [whole, fraction = ""] = ungrouped?.slice(1) ?? (grouped ? [grouped[1].replace(/\D/g, ""), grouped[3]] : []);
  if (whole === undefined) return null;
  const digits = `${whole.replace(/^0+(?=\d)/, "")}.${fraction}`.replace(/\.?0*$/, "");
  return minus ? `-${digits}` : digits;
}
