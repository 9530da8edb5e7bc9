// The calculator's form, whose fields depend on the need.
import { find } from "@site/dom.js";
import { LinkedForm } from "@site/form.js";

// For these the peak is a main field. For a coupling it is folded away.
const SIZED_BY_PEAK = ["limiter", "clamp"];
// Characters that the notice of a link's unknown names shows.
const LONGEST_IGNORED = 200;

export class DutyForm extends LinkedForm {
  #peak;
  #beforePeak;
  #ignored;

  /** @param {HTMLElement} app */
  constructor(app) {
    super(app);
    this.#peak = find(app, "[data-field=peak_ratio]");
    this.#beforePeak = {
      main: find(app, "[data-field=shaft2]"),
      folded: find(app, "[data-field=temperature]"),
    };
    this.#ignored = find(app, "#ignored");
  }

  /**
   * Fills the form from a link, and says which of its names are no fields.
   * @param {string} link
   * @param {{ keepTyped?: boolean }} [options]
   */
  load(link, options) {
    // First, or the peak would open a fold that it then leaves.
    this.#placePeak(new URLSearchParams(link).get("need") ?? "");
    const names = this.fill(link, options);
    const notice = this.#ignored;
    notice.hidden = !names.length;
    notice.textContent = `${notice.dataset.text} ${names.join(", ").slice(0, LONGEST_IGNORED)}`;
    this.arrange(this.#need);
  }

  /** Follows the user's choice of a need, and sets aside the fields of the others. */
  changeNeed() {
    this.arrange(this.#need, { setAside: true });
  }

  /** @param {string} need */
  arrange(need, { setAside = false } = {}) {
    this.#placePeak(need);
    this.showFieldsFor(need, setAside);
  }

  get #need() {
    const { value } = this.control("need");
    return SIZED_BY_PEAK.includes(value) ? value : "coupling";
  }

  /** @param {string} need */
  #placePeak(need) {
    const before = this.#beforePeak[SIZED_BY_PEAK.includes(need) ? "main" : "folded"];
    if (before.nextElementSibling !== this.#peak) before.after(this.#peak);
  }
}
