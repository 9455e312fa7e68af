// Keeps the visitor's files in their own browser, so that a reload does not lose them.
import { STORAGE_NAME } from "../form/draft.js";

const STORE = "files";

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const answer = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/**
 * Storage may be full or switched off. The file then lasts until the reload, after which its card asks for it again.
 * @param {(store: IDBObjectStore) => IDBRequest} use
 */
async function withStore(use) {
  try {
    const opening = indexedDB.open(STORAGE_NAME, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await answer(opening);
    const transaction = database.transaction(STORE, "readwrite");
    const request = use(transaction.objectStore(STORE));
    // A request succeeds before it is written, and a reload in between would undo it.
    await new Promise((ended) => (transaction.oncomplete = transaction.onabort = ended));
    database.close();
    return request.result;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} id
 * @param {Blob} file
 */
export const keepFile = (id, file) => withStore((store) => store.put(file, id));

/**
 * @param {string} id
 * @returns {Promise<Blob | undefined>}
 */
export const keptFile = (id) => withStore((store) => store.get(id));

/** @param {string} id */
export const forgetFile = (id) => withStore((store) => store.delete(id));

export const forgetFiles = () => withStore((store) => store.clear());
