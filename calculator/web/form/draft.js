// What the visitor has entered, and its copy in the browser's storage.
import { root } from "../runtime/site.js";
/** @import { Draft } from "./types.js" */

const FORMAT = 1;

/** @returns {Draft} */
export const blankDraft = () => ({
  format: FORMAT,
  choices: {},
  values: {},
  ways: {},
  example: true,
  files: [],
  opened: null,
});

/** @param {Draft} draft Whether it still stands for the example that the build drew. */
export const isUntouched = (draft) => JSON.stringify({ ...draft, kept: undefined }) === JSON.stringify(blankDraft());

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
// Several copies of the site may share one origin.
export const STORAGE_NAME = `tarifnik ${root.pathname} form`;

/** @param {string} page A guest lives only in its tab, beside the visitor's own form. */
export const guestKey = (page) => `${STORAGE_NAME} ${page} guest`;

/** @param {string} page */
export function hasOwnDraft(page) {
  let found = false;
  inStores((store) => (found ||= `${STORAGE_NAME} ${page}` in store));
  return found;
}

/** @param {string} page */
export function storedDraft(page) {
  try {
    const own = STORES.map((store) => window[store].getItem(`${STORAGE_NAME} ${page}`)).find(Boolean);
    const draft = JSON.parse(sessionStorage.getItem(guestKey(page)) ?? own ?? "null");
    const isWhole =
      draft?.format === FORMAT && draft.choices && draft.values && draft.ways && Array.isArray(draft.files);
    return isWhole ? /** @type {Draft} */ (draft) : null;
  } catch {
    return null;
  }
}

/**
 * @param {string} page
 * @param {Draft} draft
 * @returns {boolean} False if the browser's storage is full or switched off.
 */
export const storeDraft = (page, draft) =>
  inStores((store) => {
    if (!draft.guest) {
      store.setItem(`${STORAGE_NAME} ${page}`, JSON.stringify(draft));
      store.removeItem(guestKey(page));
    } else if (store === sessionStorage) store.setItem(guestKey(page), JSON.stringify(draft));
  });

/** Of both pages: whoever asks to forget does not mean half. */
export function forgetDrafts() {
  inStores((store) => Object.keys(store).forEach((key) => key.startsWith(STORAGE_NAME) && store.removeItem(key)));
}

/** @param {(store: Storage) => void} change */
function inStores(change) {
  try {
    for (const store of STORES) change(window[store]);
    return true;
  } catch {
    return false;
  }
}
