// Everything that the page is drawn from.
import { blankDraft } from "./draft.js";
import { layoutOf } from "./layout.js";
import { requestOf } from "./request.js";
/** @import { Attached, Page, Sheet, State, View } from "./types.js" */

/** @type {Attached} */
export const NO_FILES = { entries: [], fields: [], prices: [], skipped: [], reading: false, view: () => null };

/**
 * @param {Page} page
 * @returns {State}
 */
export const blankState = (page) => ({
  page,
  draft: blankDraft(),
  sheet: null,
  listing: null,
  attached: NO_FILES,
  stage: "example",
  result: page.example,
  refusals: [],
  failure: null,
  python: { state: "loading", loaded: 0, total: 1 },
  thisYear: 0, // The build has no clock, so that it gives the same bytes on any day.
  lastMonth: "",
  notice: "",
  search: "",
  expanded: new Set(),
  comparison: null,
});

/**
 * @param {State & {sheet: Sheet}} state
 * @returns {View}
 */
export function viewOf(state) {
  const layout = layoutOf(state.draft, state.sheet, state.attached);
  return { ...state, layout, request: state.draft.opened ?? requestOf(layout, state.attached) };
}
