// Editing a cell of the table in place. Python reads what is typed.
import { asControl, closest, on } from "@site/dom.js";
import { keyOf, rowOf } from "./grid-keys.js";
import { markRefusal } from "./redraw.js";

/** @import { Control } from "@site/dom.js" */
/** @import { GridKeys } from "./grid-keys.js" */
/** @import { OnRefusal } from "./tasks.js" */
/**
 * @typedef {object} Edit
 * @property {HTMLTableCellElement} cell
 * @property {Control} control
 * @property {number} key The drive's.
 * @property {string} field
 * @property {string} before The value as the editor opened.
 * @property {boolean} [isByKeys] Whether the keyboard was used last, rather than the pointer.
 * @property {boolean} [isSent] Whether Python has yet to answer.
 */
/**
 * @typedef {object} Table What the editor needs of its table.
 * @property {(key: number) => string} pickMenu
 * @property {(key: number, field: string, text: string, onRefusal: OnRefusal) => Promise<boolean>} commit
 *   Resolves to whether the text was taken.
 * @property {() => void} onClosed
 */

const TEXT_BOX = '<input type="text" autocomplete="off">';

/** @param {Element} element */
const editableCell = (element) => closest(element, "td[data-field]", HTMLTableCellElement);

export class CellEditor {
  #keys;
  #table;
  /** @type {Edit | undefined} */
  #open;

  /**
   * @param {HTMLElement} area
   * @param {GridKeys} keys
   * @param {Table} table
   */
  constructor(area, keys, table) {
    this.#keys = keys;
    this.#table = table;
    on(area, "click", (target) => {
      const cell = editableCell(target);
      if (cell && !target.matches(".editor, option, .refusal")) this.#start(cell);
    });
    on(area, "keydown", (target, event) => {
      const cell = editableCell(target);
      const { key, ctrlKey, metaKey, altKey } = event;
      if (cell !== target || ctrlKey || metaKey || altKey) return;
      if (key === "Enter" || key === "F2") this.#start(cell);
      else if (key === "Delete" || key === "Backspace") this.#start(cell, "");
      else if (key.length === 1 && key !== " ") this.#start(cell, key);
      else return;
      event.preventDefault();
    });
  }

  get isOpen() {
    return Boolean(this.#open);
  }

  /**
   * @param {HTMLTableCellElement} cell
   * @param {string} [typed] What takes the place of its text.
   */
  #start(cell, typed) {
    if (this.#open?.cell === cell) return;
    this.#close();
    const { field = "", value = "", label } = cell.dataset;
    const key = keyOf(cell);
    const isMenu = field === "pick";
    cell.insertAdjacentHTML("beforeend", isMenu ? this.#table.pickMenu(key) : TEXT_BOX);
    const control = asControl(cell.lastElementChild);
    Object.assign(control, { className: "editor", ariaLabel: label });
    if (field === "machine") control.setAttribute("list", "machine-names");
    const edit = { cell, control, key, field, before: isMenu ? control.value : value };
    this.#open = edit;
    if (!isMenu) control.value = typed ?? value;
    control.focus();
    if (typed === undefined && control instanceof HTMLInputElement) control.select();
    this.#listen(edit);
  }

  /** @param {Edit} edit */
  #listen(edit) {
    const { control } = edit;
    on(control, "keydown", (_, event) => {
      edit.isByKeys = true;
      const step = { Enter: [1, 0], Tab: [0, event.shiftKey ? -1 : 1], Escape: [0, 0] }[event.key];
      if (!step || event.isComposing) return;
      event.preventDefault();
      if (event.key === "Escape") control.value = edit.before;
      this.#finish(edit, step);
    });
    control.addEventListener("pointerdown", () => (edit.isByKeys = false));
    control.addEventListener("change", () => {
      // Arrow keys change a closed menu at each press, so from the keyboard it waits for Enter.
      if (edit.field === "pick" && !edit.isByKeys) this.#finish(edit, [0, 0]);
    });
    control.addEventListener("blur", () => {
      if (document.hasFocus() && control.ariaInvalid !== "true") this.#finish(edit);
    });
  }

  /**
   * @param {Edit} edit
   * @param {number[]} [step] The rows and columns by which the focus moves, if it is still here.
   */
  async #finish(edit, step) {
    const { cell, control, key, field, before } = edit;
    if (this.#open !== edit || edit.isSent) return;
    edit.isSent = true;
    /** @type {OnRefusal} */
    const onRefusal = ({ message }) => markRefusal(control, message);
    const isTaken =
      control.value === before || (await this.#table.commit(key, field, control.value, onRefusal));
    edit.isSent = false;
    if (this.#open !== edit && isTaken) control.remove();
    else if (isTaken) {
      this.#close();
      if (step) this.#keys.focus(rowOf(cell).rowIndex + step[0], cell.cellIndex + step[1]);
      this.#table.onClosed();
    } else {
      // What was typed stays, even if another cell has been opened meanwhile.
      if (this.#open !== edit) this.#close();
      this.#open = edit;
      control.focus();
    }
  }

  #close() {
    const edit = this.#open;
    this.#open = undefined;
    if (!edit || edit.isSent) return;
    markRefusal(edit.control);
    edit.control.remove();
  }
}
