// What the visitor has entered, and its copy in the browser's storage.
/** @import { Draft } from "./types.js" */

const FORMAT = 1;

/** @returns {Draft} */
export const blankDraft = () => ({ format: FORMAT, choices: {}, values: {}, ways: {}, example: true, files: [], opened: null });

/**
 * @param {Draft} draft
 * @param {{meaning: string, scope: string}} place
 */
export const typedAt = (draft, { meaning, scope }) => draft.values[meaning]?.[scope] ?? "";

/**
 * The newest scope goes last, where the offer to carry a value over looks for it.
 * @param {Draft} draft
 * @param {{meaning: string, scope: string}} place
 * @param {string} text
 */
export function typeAt(draft, { meaning, scope }, text) {
  const others = Object.entries(draft.values[meaning] ?? {}).filter(([other]) => other !== scope);
  draft.values[meaning] = Object.fromEntries(text ? [...others, [scope, text]] : others);
}

// A tab's own copy comes first, so that a reload never brings in another tab's form.
const STORES = /** @type {const} */ (["sessionStorage", "localStorage"]);
const key = () => `tarifnik form ${location.pathname.replace(/index\.html$/, "")}`;

export function storedDraft() {
  try {
    const draft = JSON.parse(STORES.map((store) => window[store].getItem(key())).find(Boolean) ?? "null");
    const isWhole = draft?.format === FORMAT && draft.choices && draft.values && draft.ways && Array.isArray(draft.files);
    return isWhole ? /** @type {Draft} */ (draft) : null;
  } catch {
    return null;
  }
}

/**
 * @param {Draft | null} draft Null forgets it.
 * @returns {boolean} False if the browser's storage is full or switched off.
 */
export function storeDraft(draft) {
  try {
    for (const store of STORES) {
      if (draft) window[store].setItem(key(), JSON.stringify(draft));
      else window[store].removeItem(key());
    }
    return true;
  } catch {
    return false;
  }
}
