// What the panels below the result may do with the form.
import { fieldOf, isEmpty } from "../form/fields.js";
import { layoutOf } from "../form/layout.js";
import { requestOf } from "../form/request.js";
import { engine } from "../python.js";
/** @import { View } from "../form/types.js" */
/** @import { Calculator } from "../types.js" */
/** @import { Session } from "./session.js" */

/**
 * @param {Session} session One whose first document has loaded.
 * @returns {Calculator}
 */
export function calculatorOf(session) {
  const view = () => /** @type {View} */ (session.view);
  return {
    call: (message, onProgress) => engine.call(message, onProgress),
    request: () => JSON.parse(JSON.stringify(view().request)),
    requestFor(option, month = view().layout.choices.month) {
      const { draft, sheet, attached } = view();
      const other = { ...draft, choices: { ...draft.choices, option, month }, opened: null };
      return requestOf(layoutOf(other, sheet, attached), attached);
    },
    choose(option) {
      session.edit(({ choices }) => (choices.option = option));
      focusInput(
        session,
        view().layout.fields.find((field) => isEmpty(field) && !field.inFile)?.symbol.input ?? "option",
      );
    },
    kept: () => session.state.draft.kept,
    keep(value) {
      session.state.draft.kept = value;
      session.store();
    },
    document: () => view().sheet.document,
    onResult(listener) {
      session.listeners.push(listener);
      listener(session.liveResult);
    },
    open: (request) => session.open(request),
    focusInput: (name) => focusInput(session, name),
  };
}

/**
 * Moves to an input, a choice or the files. An input that the chosen option lacks is shown by choosing one that has it.
 * @param {Session} session
 * @param {string} name
 */
export function focusInput(session, name) {
  const find = () => {
    const fields =
      session.view?.layout.fields.filter(({ symbol }) => [symbol.input, fieldOf(symbol.input)].includes(name)) ?? [];
    const field = fields.find(({ text }) => !text) ?? fields[0];
    const choice = document.getElementById(`choice-${name}`);
    const fault = name === "files" ? document.querySelector("#files-error, .calc-file.-troubled") : null;
    return fault ?? document.getElementById(field?.id ?? "") ?? choice?.querySelector("input:checked") ?? choice;
  };
  const { view } = session;
  const change = !find() && view && revealing(view, name);
  if (change) session.edit((draft) => Object.assign(draft, change));
  const control = find();
  if (!(control instanceof HTMLElement)) return;
  control.closest("details")?.setAttribute("open", "");
  control.focus({ preventScroll: true });
  control.scrollIntoView({ block: "center" });
}

/**
 * The least change of option and ways that shows the input.
 * @param {View} view
 * @param {string} name
 */
function revealing({ draft, sheet, attached, layout }, name) {
  for (const { id } of [layout.formOption, ...layout.offered]) {
    const tries = [{ ...draft, choices: { ...draft.choices, option: id } }];
    for (const tried of tries) {
      const { fields, volumes, prices } = layoutOf(tried, sheet, attached);
      if (fields.some(({ symbol }) => fieldOf(symbol.input) === fieldOf(name)))
        return { choices: tried.choices, ways: tried.ways };
      if (tried !== tries[0]) continue;
      for (const item of [...volumes, ...prices].flatMap((it) => [it, ...it.items])) {
        tries.push(...item.ways.map((way) => ({ ...tried, ways: { ...tried.ways, [item.key]: way.id } })));
      }
    }
  }
  return null;
}
