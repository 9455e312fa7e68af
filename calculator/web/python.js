// Starts Python. The page loads this first, so that the download does not wait for the form's own code.
import { Engine } from "./runtime/engine.js";
/** @import { Status } from "./runtime/engine.js" */

/** @type {Status | undefined} */
let latest;
/** @type {((status: Status) => void) | undefined} */
let watcher;

export const engine = new Engine({
  onStatus(status) {
    latest = status;
    watcher?.(status);
  },
});

/** @param {(status: Status) => void} listener */
export function watchPython(listener) {
  watcher = listener;
  if (latest) listener(latest);
}
