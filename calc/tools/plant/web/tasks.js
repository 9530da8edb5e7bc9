// Runs Python's long tasks one after another, in slices, with progress and a way to cancel.

// Unlike a timer, a message is not slowed down in a background tab.
const breathe = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

// Bad input, with the text to show and the field at fault.
export class Refusal extends Error {
  constructor(text, field = "") {
    super(text);
    this.field = field;
  }
}
class Cancelled extends Error {}

export const refuseWith = (text) => () => Promise.reject(new Refusal(text));

export class Tasks {
  #call;
  #last;
  #waiting = new Set();
  #cancelled;

  constructor(app, python, showFailure) {
    this.app = app;
    this.fail = (error) => showFailure(app, error);
    this.#last = python.then((call) => (this.#call = call));
    this.#last.catch(this.fail);
    this.find("[data-action=cancel]").addEventListener("click", () => {
      [this.#cancelled] = this.#waiting;
      this.cancel();
      this.find("#cancelled").hidden = false;
      this.find("[data-action=again]").focus();
    });
    this.find("[data-action=again]").addEventListener("click", () =>
      this.run(this.#cancelled.work, this.#cancelled.options),
    );
  }

  find = (selector) => this.app.querySelector(selector);
  ask = (method, values, bytes) => this.#call("plant", method, values, bytes);

  get isBusy() {
    return this.#waiting.size > 0;
  }

  // The file that Python has just made.
  download = () => this.ask("download");

  complain = (text) =>
    Object.assign(this.find("#list-error"), { textContent: text, hidden: !text });

  cancel(kind) {
    for (const turn of this.#waiting)
      if (!kind || turn.options.kind === kind) this.#waiting.delete(turn);
    this.#showWork();
  }

  // Resolves to whether `work` ran to its end. It gets a function that awaits a Python task.
  // Work of a `kind` cancels any earlier of that kind. `onRefusal` shows bad input in its place.
  run(work, options = {}) {
    const { kind, onRefusal = ({ message }) => this.complain(message) } = options;
    const turn = { work, options };
    if (kind) this.cancel(kind);
    this.#waiting.add(turn);
    this.find("#cancelled").hidden = true;
    this.#showWork();
    const stayAlive = () => {
      if (!this.#waiting.has(turn)) throw new Cancelled();
    };
    const task = async (method, values, bytes) => {
      stayAlive();
      this.ask(method, values, bytes);
      for (;;) {
        const { done, error, field, progress, total } = this.#call("runtime", "advance");
        if (error) throw new Refusal(error, field);
        if (done !== undefined) return done;
        if (total) Object.assign(this.find("#working progress"), { max: total, value: progress });
        await breathe();
        stayAlive();
      }
    };
    const attempt = async () => {
      try {
        stayAlive();
        this.find("#working progress").removeAttribute("value");
        if (!options.isQuiet) this.complain("");
        await work(task);
        return true;
      } catch (error) {
        if (error instanceof Refusal) onRefusal(error);
        else if (!(error instanceof Cancelled)) this.fail(error);
        return false;
      } finally {
        this.#waiting.delete(turn);
        this.#showWork();
      }
    };
    this.#last = this.#last.then(attempt);
    return this.#last.catch(() => false);
  }

  #showWork() {
    this.find("#working").hidden = !this.isBusy;
    this.find("#outcome").ariaBusy = this.isBusy;
  }
}
