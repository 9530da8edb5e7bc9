// Filtering a series' sizes, in the units that the table shows.
import { usUnits } from "./units.js";

// A size whose source lacks the figure stays in view: nothing rules it out.
const KEEPS = {
  torque: (size, wanted, shown) => !(shown(size.torque) < wanted),
  bore: (size, wanted, shown) =>
    !(shown(largestBore(size)) < wanted || shown(size.boreMin) > wanted),
  speed: (size, wanted, shown) => !(shown(size.speedMax) < wanted),
  diameter: (size, wanted, shown) => !(shown(size.diameter) > wanted),
};

// As in the calculator, an indicative bore rules out only what the catalogue does not prove.
const largestBore = (size) => size.boreMax ?? Math.max(size.boreIndicative, size.boreProved ?? 0);

export function setUpFilters(filters, rows) {
  const boxes = [...filters.querySelectorAll("[data-filter]")];
  // What was typed in each box, and in which units, so that a change of units loses nothing.
  const typed = new Map();
  for (const box of boxes) {
    box.parentNode.hidden = false;
    box.addEventListener("input", () => {
      typed.set(box, { text: box.value, us: usUnits() });
      filter(filters, boxes, rows);
    });
  }
  document.addEventListener("units", () => {
    for (const [box, entry] of typed) box.value = inShownUnits(box, entry);
    if (typed.size) filter(filters, boxes, rows);
  });
}

// As the tables round a converted figure, so that typing the figure that is shown keeps its row.
const rounded = (value) => (value < 1000 ? Number(value.toPrecision(4)) : Math.round(value));

function inShownUnits(box, { text, us }) {
  const value = read(box, text, us);
  if (us === usUnits() || Number.isNaN(value)) return text;
  const converted = rounded(us ? value / box.dataset.usFactor : value * box.dataset.usFactor);
  const written = converted.toLocaleString(document.documentElement.lang, {
    useGrouping: false,
    maximumFractionDigits: 6,
  });
  return Number.isNaN(read(box, written, usUnits())) ? `${written}0` : written;
}

// Python is not loaded here, so only plain numbers are read. 1.500 could be two, so it is
// refused; but not in inches, where no shaft has thousands and 2 3/8 is usual.
function read(box, text, us) {
  const inches = us && ["bore", "diameter"].includes(box.dataset.filter);
  const fraction = inches && text.trim().match(/^(?:(\d+)[\s-]+)?(\d+)\/([1-9]\d*)$/);
  if (fraction) return rounded(Number(fraction[1] ?? 0) + fraction[2] / fraction[3]);
  const digits = text.replace(/\s/g, "");
  const ambiguous = !inches && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  return /^(\d+([.,]\d*)?|[.,]\d+)$/.test(digits) && !ambiguous
    ? Number(digits.replace(",", "."))
    : NaN;
}

function filter(filters, boxes, rows) {
  const tests = [];
  let invalid = false;
  for (const box of boxes) {
    const wanted = read(box, box.value, usUnits());
    const unreadable = box.value.trim() !== "" && Number.isNaN(wanted);
    box.ariaInvalid = unreadable;
    invalid ||= unreadable;
    const shown = (figure) => (usUnits() ? rounded(figure * box.dataset.usFactor) : Number(figure));
    if (!Number.isNaN(wanted)) tests.push((size) => KEEPS[box.dataset.filter](size, wanted, shown));
  }
  for (const row of rows) row.hidden = !tests.every((keeps) => keeps(row.dataset));
  const status = filters.querySelector("[role=status]");
  const kept = rows.filter((row) => !row.hidden).length;
  const count = status.dataset.text.replace("{shown}", kept).replace("{count}", rows.length);
  status.textContent = invalid ? status.dataset.invalid : count;
}
