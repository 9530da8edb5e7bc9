// The dialog that shows one drive in full, with every field to edit.
import { markRefusal, onChange, redraw } from "./redraw.js";

export function setUpDetails({ find, ask }, change, onClosed) {
  const dialog = find("#details");
  const body = dialog.querySelector("div");
  // What was typed and refused, by field. It must outlast a redrawing for another field.
  const refused = new Map();
  let key;

  function show() {
    if (key === undefined) return;
    const html = ask("details", [key]);
    if (!html) return dialog.close();
    const isUnfolded = body.querySelector("details")?.open;
    redraw(body, html);
    if (isUnfolded) body.querySelector("details").open = true;
    for (const field of refused.keys()) mark(field);
  }

  function mark(field) {
    const control = body.querySelector(`[data-edit=${field}]`);
    const { text, message } = refused.get(field);
    if (control !== document.activeElement) control.value = text;
    markRefusal(control, message);
  }

  onChange(body, (control) => {
    const [field, text] = [control.dataset.edit, control.value];
    refused.delete(field);
    markRefusal(control);
    // So that the redrawing shows how it was read, and not the same text as still being typed.
    if (control.matches("input")) control.defaultValue = text;
    const onRefusal = ({ message }) => refused.set(field, { text, message }) && mark(field);
    change("set_value", [[key], field, text], { onRefusal });
  });
  body.addEventListener("click", ({ target }) => {
    const { rows, restore, pick } = target.dataset;
    if (rows) change("treat_rows", [[key], rows]);
    else if (pick) change("set_value", [[key], "pick", pick]);
    else if (restore) change("set_value", [[key], restore, null]);
  });
  dialog.addEventListener("close", () => {
    key = undefined;
    onClosed();
  });

  return {
    show,
    open(chosen, field) {
      key = chosen;
      refused.clear();
      redraw(body, "");
      show();
      dialog.showModal();
      if (field) body.querySelector(`[data-edit=${field}]`).focus();
    },
  };
}
