// Sorting and filtering a catalogue table. Without this script the table is simply static.
const collator = new Intl.Collator(undefined, { numeric: true });

// A size whose source lacks the figure stays in view: nothing rules it out.
const KEEPS = {
  torque: (size, wanted) => !(size.torque < wanted),
  bore: (size, wanted) => !(size.boreMax < wanted || size.boreMin > wanted),
  speed: (size, wanted) => !(size.speedMax < wanted),
};

export function setUpTable(area) {
  const table = area.querySelector("table");
  const rows = [...table.tBodies[0].rows];
  for (const heading of table.querySelectorAll("thead th:not([data-plain])")) {
    const button = Object.assign(document.createElement("button"), { type: "button" });
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => sortBy(heading, table, rows));
  }
  keepHeadingsInView(table.parentNode);
  const filters = area.querySelector(".filters");
  if (!filters) return;
  filters.hidden = false;
  filters.addEventListener("input", () => filter(filters, rows));
}

// The headings stick to their scrolling box; this also keeps them clear of the page's header.
function keepHeadingsInView(box) {
  const header = document.querySelector(".md-header");
  const follow = () => {
    const covered = header.getBoundingClientRect().bottom - box.getBoundingClientRect().top - 1;
    box.style.setProperty("--covered", `${Math.min(Math.max(covered, 0), box.clientHeight)}px`);
  };
  addEventListener("scroll", follow, { passive: true });
  follow();
}

function sortBy(heading, table, rows) {
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  const compare = (a, b) => {
    const [x, y] = [a, b].map((row) => row.cells[heading.cellIndex]);
    if (x.dataset.value && y.dataset.value) return sign * (x.dataset.value - y.dataset.value);
    if (x.dataset.value || y.dataset.value) return x.dataset.value ? -1 : 1;
    return sign * collator.compare(x.textContent, y.textContent);
  };
  table.tBodies[0].append(...[...rows].sort(compare));
}

// Python is not loaded here, so only plain numbers are read. 1.500 could be two, so it is refused.
function plainNumber(text) {
  const digits = text.replace(/\s/g, "");
  const ambiguous = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  return /^\d+([.,]\d*)?$/.test(digits) && !ambiguous ? Number(digits.replace(",", ".")) : NaN;
}

function filter(filters, rows) {
  const wanted = [];
  let invalid = false;
  for (const box of filters.querySelectorAll("input")) {
    const value = plainNumber(box.value);
    const unreadable = box.value.trim() !== "" && Number.isNaN(value);
    box.ariaInvalid = unreadable;
    invalid ||= unreadable;
    if (!Number.isNaN(value)) wanted.push([KEEPS[box.dataset.filter], value]);
  }
  for (const row of rows) row.hidden = !wanted.every(([keeps, value]) => keeps(row.dataset, value));
  const status = filters.querySelector("[role=status]");
  const shown = rows.filter((row) => !row.hidden).length;
  const count = status.dataset.text.replace("{shown}", shown).replace("{count}", rows.length);
  status.textContent = invalid ? status.dataset.invalid : count;
}
