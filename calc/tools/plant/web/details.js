// The dialog that shows one drive in full, with every field to edit.
import { asControl, find, on } from "@site/dom.js";
import { markRefusal, onChange, redraw } from "./redraw.js";

/** @import { Control } from "@site/dom.js" */
/** @import { Workbench } from "./workbench.js" */

export class Details {
  #bench;
  #dialog;
  #body;
  /** @type {number | undefined} The drive that is shown. */
  #key;
  /**
   * What was typed and refused, by field. It must outlast a redrawing for another field.
   * @type {Map<string, { text: string, message: string }>}
   */
  #refused = new Map();

  /** @param {Workbench} bench */
  constructor(bench) {
    this.#bench = bench;
    this.#dialog = find(bench.app, "#details", HTMLDialogElement);
    this.#body = find(this.#dialog, "div");
    onChange(this.#body, (control) => this.#edit(control));
    on(this.#body, "click", ({ dataset: { rows, restore, pick } }) => {
      if (rows) bench.change(["treat_rows", this.#keys, rows]);
      else if (pick) bench.change(["set_value", this.#keys, "pick", pick]);
      else if (restore) bench.change(["set_value", this.#keys, restore, null]);
    });
    this.#dialog.addEventListener("close", () => {
      this.#key = undefined;
      bench.table.focus();
    });
  }

  /**
   * @param {number} key
   * @param {string} [field] The one to get the focus.
   */
  open(key, field) {
    this.#key = key;
    this.#refused.clear();
    redraw(this.#body, "");
    this.show();
    this.#dialog.showModal();
    if (field) this.#control(field).focus();
  }

  /** Draws the drive anew, if the dialog is open. It closes if the drive has gone. */
  show() {
    if (this.#key === undefined) return;
    const html = this.#bench.tasks.plant.details(this.#key);
    if (!html) return this.#dialog.close();
    const isUnfolded = this.#body.querySelector("details")?.open;
    redraw(this.#body, html);
    if (isUnfolded) this.#body.querySelector("details")?.setAttribute("open", "");
    for (const [field, refusal] of this.#refused) this.#mark(field, refusal);
  }

  get #keys() {
    return this.#key === undefined ? [] : [this.#key];
  }

  /** @param {string} field */
  #control(field) {
    return asControl(find(this.#body, `[data-edit=${field}]`));
  }

  /** @param {Control} control */
  #edit(control) {
    const [field, text] = [control.dataset.edit ?? "", control.value];
    this.#refused.delete(field);
    markRefusal(control);
    // So that the redrawing shows how it was read, and not the same text as still being typed.
    if (control instanceof HTMLInputElement) control.defaultValue = text;
    this.#bench.change(["set_value", this.#keys, field, text], {
      onRefusal: ({ message }) => {
        this.#refused.set(field, { text, message });
        this.#mark(field, { text, message });
      },
    });
  }

  /**
   * @param {string} field
   * @param {{ text: string, message: string }} refusal
   */
  #mark(field, { text, message }) {
    const control = this.#control(field);
    if (control !== document.activeElement) control.value = text;
    markRefusal(control, message);
  }
}
