// The quotation's price list: choosing one, and keeping it on the device.
import { find } from "@site/dom.js";
import { markRefusal } from "./redraw.js";
import { loadPrices, storePrices } from "./store.js";
import { refuseWith } from "./tasks.js";

/** @import { Tasks } from "@generated/bridge" */
/** @import { PriceFile } from "./store.js" */
/** @import { OnRefusal } from "./tasks.js" */
/** @import { Workbench } from "./workbench.js" */

/** @returns {PriceFile | undefined} The distributor's own, which the offline bundle may carry. */
function builtIn() {
  if (!window.couplingsPrices) return undefined;
  const { name, encoded } = window.couplingsPrices;
  return { name, bytes: Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0)) };
}

export class Prices {
  #bench;
  #picker;
  #remove;
  /** @type {OnRefusal} */
  #onRefusal = ({ message }) => markRefusal(this.#picker, message);

  /** @param {Workbench} bench */
  constructor(bench) {
    const picker = find(bench.app, "#price-file", HTMLInputElement);
    this.#bench = bench;
    this.#picker = picker;
    this.#remove = find(bench.app, "[data-action=no-prices]");
    this.#remove.addEventListener("click", () => this.take());
    picker.addEventListener("click", () => (picker.value = ""));
    picker.addEventListener("change", () => picker.files?.length && this.take(picker.files[0]));
  }

  /** @param {File} [file] Without one, the user's own price list is dropped. */
  take(file) {
    const { tasks, files } = this.#bench;
    /** @param {Tasks["plant"]} task */
    const work = async (task) => {
      const own = file && { name: file.name, bytes: await files.bytesOf(file) };
      await this.#use(task, own);
      await storePrices(own).catch(refuseWith(this.#picker.dataset.notKept));
    };
    tasks.run(work, { onRefusal: this.#onRefusal });
  }

  async loadKept() {
    const own = await loadPrices().catch(() => undefined);
    if (!own && !window.couplingsPrices) return;
    const options = { onRefusal: this.#onRefusal, isQuiet: true };
    this.#bench.tasks.run((task) => this.#use(task, own), options);
  }

  /**
   * Has Python read the user's own price list, or else the built-in one, if any.
   * @param {Tasks["plant"]} task
   * @param {PriceFile | undefined} own
   */
  async #use(task, own) {
    const { app, files } = this.#bench;
    const file = own ?? builtIn();
    if (file) await files.loadReadersFor(file.bytes);
    const reading = await task.read_prices(file?.bytes ?? new Uint8Array());
    find(app, "#prices-read").innerHTML = reading;
    find(app, "#price-name").textContent = file?.name ?? "";
    this.#remove.hidden = !own;
    markRefusal(this.#picker);
    this.#bench.showPanel();
  }
}
