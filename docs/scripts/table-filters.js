// Filtering a series' sizes, in the units that the table shows.
import { asKind, find, findAll } from "./dom.js";
import { usUnits } from "./units.js";

/** @typedef {(figure: string | number | undefined) => number} Shown A figure as the table has it. */
/** @typedef {{ text: string, us: boolean }} Typed What a box holds, and in which units. */

/**
 * Whether each filter keeps a size. A figure that its source lacks is NaN, and rules nothing out.
 * @type {Record<string, (size: DOMStringMap, wanted: number, shown: Shown) => boolean>}
 */
const KEEPS = {
  torque: (size, wanted, shown) => !(shown(size.torque) < wanted),
  bore: (size, wanted, shown) =>
    !(shown(largestBore(size)) < wanted || shown(size.boreMin) > wanted),
  speed: (size, wanted, shown) => !(shown(size.speedMax) < wanted),
  diameter: (size, wanted, shown) => !(shown(size.diameter) > wanted),
};

/**
 * As in the calculator, an indicative bore rules out only what the catalogue does not prove.
 * @param {DOMStringMap} size
 */
const largestBore = (size) =>
  size.boreMax ?? Math.max(Number(size.boreIndicative), Number(size.boreProved ?? 0));

/**
 * @param {HTMLElement} filters
 * @param {HTMLElement[]} rows
 */
export function setUpFilters(filters, rows) {
  const boxes = findAll(filters, "[data-filter]", HTMLInputElement);
  const status = find(filters, "[role=status]");
  /** @type {Map<HTMLInputElement, Typed>} Kept, so that a change of units loses nothing. */
  const typed = new Map();
  for (const box of boxes) {
    asKind(box.parentNode).hidden = false;
    box.addEventListener("input", () => {
      typed.set(box, { text: box.value, us: usUnits() });
      filter(boxes, rows, status);
    });
  }
  document.addEventListener("units", () => {
    for (const [box, entry] of typed) box.value = inShownUnits(box, entry);
    if (typed.size) filter(boxes, rows, status);
  });
}

/**
 * As the tables round a converted figure, so that typing the figure that is shown keeps its row.
 * @param {number} value
 */
const rounded = (value) => (value < 1000 ? Number(value.toPrecision(4)) : Math.round(value));

/**
 * @param {HTMLInputElement} box
 * @param {Typed} typed
 */
function inShownUnits(box, { text, us }) {
  const value = read(box, text, us);
  if (us === usUnits() || Number.isNaN(value)) return text;
  const factor = Number(box.dataset.usFactor);
  const converted = rounded(us ? value / factor : value * factor);
  const written = converted.toLocaleString(document.documentElement.lang, {
    useGrouping: false,
    maximumFractionDigits: 6,
  });
  return Number.isNaN(read(box, written, usUnits())) ? `${written}0` : written;
}

/**
 * The number in a text, or NaN. Python is not loaded here, so only plain numbers are read.
 * 1.500 could be two, so it is refused; but not in inches, where no shaft has thousands and
 * 2 3/8 is usual.
 * @param {HTMLInputElement} box
 * @param {string} text
 * @param {boolean} us
 */
function read(box, text, us) {
  const inches = us && ["bore", "diameter"].includes(box.dataset.filter ?? "");
  const fraction = inches && text.trim().match(/^(?:(\d+)[\s-]+)?(\d+)\/([1-9]\d*)$/);
  if (fraction) {
    const [, whole = 0, numerator, denominator] = fraction;
    return rounded(Number(whole) + Number(numerator) / Number(denominator));
  }
  const digits = text.replace(/\s/g, "");
  const plain = /^(\d+([.,]\d*)?|[.,]\d+)$/.test(digits);
  const ambiguous = !inches && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  return plain && !ambiguous ? Number(digits.replace(",", ".")) : NaN;
}

/**
 * @param {HTMLInputElement[]} boxes
 * @param {HTMLElement[]} rows
 * @param {HTMLElement} status
 */
function filter(boxes, rows, status) {
  /** @type {((size: DOMStringMap) => boolean)[]} */
  const tests = [];
  let anyUnreadable = false;
  for (const box of boxes) {
    const { filter: name = "", usFactor } = box.dataset;
    const wanted = read(box, box.value, usUnits());
    const unreadable = box.value.trim() !== "" && Number.isNaN(wanted);
    box.ariaInvalid = String(unreadable);
    anyUnreadable ||= unreadable;
    /** @type {Shown} */
    const shown = (figure) =>
      usUnits() ? rounded(Number(figure) * Number(usFactor)) : Number(figure);
    if (!Number.isNaN(wanted)) tests.push((size) => KEEPS[name](size, wanted, shown));
  }
  for (const row of rows) row.hidden = !tests.every((keeps) => keeps(row.dataset));
  const { text = "", invalid = "" } = status.dataset;
  const kept = rows.filter((row) => !row.hidden).length;
  const count = text.replace("{shown}", String(kept)).replace("{count}", String(rows.length));
  status.textContent = anyUnreadable ? invalid : count;
}
