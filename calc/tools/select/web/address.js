// Keeps the duty in the browser's address, and the open rows in its history.
import { Timer } from "@site/timer.js";

/** @import { Answer } from "./answer.js" */
/** @import { DutyForm } from "./duty-form.js" */

const SETTLE_MS = 300;
const RETRY_MS = 1000;

export class Address {
  #form;
  #answer;
  #timer = new Timer();
  // Holds until the browser has taken the new entry.
  #isNewEntry = false;
  /** @type {Event | undefined} */
  #lastInput;

  /**
   * @param {DutyForm} form
   * @param {Answer} answer
   */
  constructor(form, answer) {
    this.#form = form;
    this.#answer = answer;
  }

  write() {
    const link = this.#form.link();
    this.cancel();
    this.#answer.nameTab();
    const method = this.#isNewEntry ? "pushState" : "replaceState";
    const url = link ? `#${link}` : location.href.split("#")[0];
    try {
      history[method]({ opened: this.#answer.rows.state }, "", url);
    } catch {
      // Browsers limit how often the address may change.
    }
    if (location.hash.slice(1) === link) this.#isNewEntry = false;
    else this.#timer.start(() => this.write(), RETRY_MS);
  }

  /** Writes it as a new entry of the history. */
  push() {
    this.#isNewEntry = true;
    this.write();
  }

  /**
   * Writes it after an input. That is slow, so a run of keystrokes waits for its last.
   * @param {Event} input
   */
  follow(input) {
    const last = this.#lastInput;
    this.#lastInput = input;
    const isKeystroke = input instanceof InputEvent && input.inputType;
    const isInRun = input.target === last?.target && input.timeStamp - last.timeStamp < SETTLE_MS;
    if (isKeystroke && isInRun) this.#timer.start(() => this.write(), SETTLE_MS);
    else this.write();
  }

  /** Does now any writing that waits. */
  flush() {
    this.#timer.flush();
  }

  cancel() {
    this.#timer.cancel();
  }
}
