// The form with the quotation's terms.
import { asControl, find, findAll, findIfAny, isCheckbox } from "@site/dom.js";
import { Timer } from "@site/timer.js";
import { markRefusal } from "./redraw.js";

/** @import { Opened } from "@generated/bridge" */
/** @import { Workbench } from "./workbench.js" */

const TYPING_MS = 250;

export class Terms {
  #bench;
  #form;
  #quotation;
  #typing = new Timer();

  /** @param {Workbench} bench */
  constructor(bench) {
    this.#bench = bench;
    this.#quotation = find(bench.app, "#quotation");
    this.#form = find(bench.app, "#terms", HTMLFormElement);
    this.#form.addEventListener("submit", (event) => event.preventDefault());
    this.#form.addEventListener("input", () => this.#typing.start(() => this.#send(), TYPING_MS));
    this.#form.addEventListener("change", () => this.#typing.flush());
  }

  /** @param {Opened["terms"]} values */
  fill(values) {
    for (const [name, value] of Object.entries(values)) {
      const control = this.#control(name);
      if (isCheckbox(control)) control.checked = Boolean(value);
      else control.value = String(value);
      markRefusal(control);
    }
    this.#quotation.hidden = false;
  }

  /** Resolves to whether Python has the terms in view. If not, the bad one gets the focus. */
  async areGood() {
    const isInDoubt = this.#typing.isWaiting || this.#quotation.hidden;
    const isGood = !isInDoubt || (await this.#send());
    if (!isGood) findIfAny(this.#form, "[aria-invalid=true]")?.focus();
    return isGood;
  }

  /** @param {string} name */
  #control(name) {
    return asControl(this.#form.elements.namedItem(name));
  }

  async #send() {
    this.#typing.cancel();
    /** @type {Opened["terms"]} */
    const typed = {};
    for (const control of findAll(this.#form, "[name]").map(asControl)) {
      typed[control.name] = isCheckbox(control) ? control.checked : control.value;
      markRefusal(control);
    }
    const isTaken = await this.#bench.change(["set_terms", typed], {
      onRefusal: ({ field, message }) => {
        markRefusal(this.#control(field), message);
        // A quotation on other terms than those in view must not be printed.
        this.#quotation.hidden = true;
      },
    });
    if (isTaken) this.#quotation.hidden = false;
    return isTaken;
  }
}
