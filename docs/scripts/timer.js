/** An action that waits, and gives way to any later one. */
export class Timer {
  #id = 0;
  /** @type {(() => unknown) | undefined} */
  #action;

  get isWaiting() {
    return Boolean(this.#action);
  }

  /**
   * @param {() => unknown} action
   * @param {number} milliseconds
   */
  start(action, milliseconds) {
    this.cancel();
    this.#action = action;
    this.#id = setTimeout(() => this.flush(), milliseconds);
  }

  cancel() {
    clearTimeout(this.#id);
    this.#action = undefined;
  }

  /** Runs the waiting action now, if there is one. */
  flush() {
    const action = this.#action;
    this.cancel();
    action?.();
  }
}
