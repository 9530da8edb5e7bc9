// Sorting a catalogue table. Without this script the table is simply static.
import { asKind, create, find, findAll } from "./dom.js";
import { setUpFilters } from "./table-filters.js";

const collator = new Intl.Collator(undefined, { numeric: true });

/** @param {HTMLElement} area */
export function setUpTable(area) {
  const table = find(area, "table", HTMLTableElement);
  const rows = [...table.tBodies[0].rows];
  for (const heading of findAll(table, "thead th:not([data-plain])", HTMLTableCellElement)) {
    const button = create("button", { type: "button" });
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => sortBy(heading, table, rows));
  }
  keepHeadingsInView(asKind(table.parentNode));
  if (area.querySelector("[data-filter]")) setUpFilters(find(area, ".filters"), rows);
}

/**
 * The headings stick to their scrolling box; this also keeps them clear of the page's header.
 * @param {HTMLElement} box
 */
function keepHeadingsInView(box) {
  const header = find(document, ".md-header");
  const follow = () => {
    const covered = header.getBoundingClientRect().bottom - box.getBoundingClientRect().top - 1;
    box.style.setProperty("--covered", `${Math.min(Math.max(covered, 0), box.clientHeight)}px`);
  };
  addEventListener("scroll", follow, { passive: true });
  follow();
}

/**
 * @param {HTMLTableCellElement} heading
 * @param {HTMLTableElement} table
 * @param {HTMLTableRowElement[]} rows
 */
function sortBy(heading, table, rows) {
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of asKind(heading.parentNode).children) other.removeAttribute("aria-sort");
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  /** @type {(a: HTMLTableRowElement, b: HTMLTableRowElement) => number} */
  const compare = (a, b) => {
    const [x, y] = [a, b].map((row) => row.cells[heading.cellIndex]);
    const [first, second] = [x.dataset.value, y.dataset.value];
    if (first && second) return sign * (Number(first) - Number(second));
    // A cell with no figure comes last, whichever way the column is sorted.
    if (first || second) return first ? -1 : 1;
    return sign * collator.compare(x.textContent, y.textContent);
  };
  table.tBodies[0].append(...[...rows].sort(compare));
}
