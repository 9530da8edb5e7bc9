// Editing a cell of the table in place. Python reads what is typed.
import { markRefusal } from "./redraw.js";

export class CellEditor {
  #open;

  // `commit(key, field, text, onRefusal)` resolves to whether the text was taken.
  constructor(area, keys, { pickMenu, commit, onClosed }) {
    Object.assign(this, { keys, pickMenu, commit, onClosed });
    area.addEventListener("click", ({ target }) => {
      if (!target.matches(".editor, option, .refusal"))
        this.start(target.closest("td[data-field]"));
    });
    area.addEventListener("keydown", (event) => {
      const { target, key } = event;
      if (!target.matches("td[data-field]") || event.ctrlKey || event.metaKey || event.altKey)
        return;
      const isErasing = key === "Delete" || key === "Backspace";
      if (!(isErasing || key === "Enter" || key === "F2" || (key.length === 1 && key !== " ")))
        return;
      event.preventDefault();
      this.start(target, isErasing ? "" : key.length === 1 ? key : undefined);
    });
  }

  get isOpen() {
    return Boolean(this.#open);
  }

  start(cell, typed) {
    if (!cell || this.#open?.cell === cell) return;
    this.#close();
    const { field, value = "", label } = cell.dataset;
    const key = Number(cell.parentNode.dataset.key);
    cell.insertAdjacentHTML(
      "beforeend",
      field === "pick" ? this.pickMenu(key) : '<input type="text" autocomplete="off">',
    );
    const control = cell.lastElementChild;
    Object.assign(control, { className: "editor", ariaLabel: label });
    if (field === "machine") control.setAttribute("list", "machine-names");
    const before = field === "pick" ? control.value : value;
    const open = { cell, control, key, field, before };
    this.#open = open;
    if (field !== "pick") control.value = typed ?? value;
    control.focus();
    if (typed === undefined) control.select?.();
    control.addEventListener("keydown", (event) => {
      open.isByKeys = true;
      const step = { Enter: [1, 0], Tab: [0, event.shiftKey ? -1 : 1], Escape: [0, 0] }[event.key];
      if (!step || event.isComposing) return;
      event.preventDefault();
      if (event.key === "Escape") control.value = before;
      this.#finish(open, step);
    });
    // Arrow keys change a closed menu at each press, so from the keyboard it waits for Enter.
    control.addEventListener("pointerdown", () => (open.isByKeys = false));
    control.addEventListener(
      "change",
      () => field === "pick" && !open.isByKeys && this.#finish(open, [0, 0]),
    );
    control.addEventListener(
      "blur",
      () => document.hasFocus() && control.ariaInvalid !== "true" && this.#finish(open),
    );
  }

  // `step` is the rows and columns by which the focus then moves, if it is still here.
  async #finish(open, step) {
    const { cell, control, key, field, before } = open;
    if (this.#open !== open || open.isSent) return;
    open.isSent = true;
    const isTaken =
      control.value === before ||
      (await this.commit(key, field, control.value, ({ message }) =>
        markRefusal(control, message),
      ));
    open.isSent = false;
    if (this.#open !== open && isTaken) control.remove();
    else if (isTaken) {
      this.#close();
      if (step) this.keys.focus(cell.parentNode.rowIndex + step[0], cell.cellIndex + step[1]);
      this.onClosed();
    } else {
      // What was typed stays, even if another cell has been opened meanwhile.
      if (this.#open !== open) this.#close();
      this.#open = open;
      control.focus();
    }
  }

  #close() {
    const open = this.#open;
    this.#open = undefined;
    if (!open || open.isSent) return;
    markRefusal(open.control);
    open.control.remove();
  }
}
