// Sorting a catalogue table. Without this script the table is simply static.
import { setUpFilters } from "./table-filters.js";

const collator = new Intl.Collator(undefined, { numeric: true });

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
  if (area.querySelector("[data-filter]")) setUpFilters(area.querySelector(".filters"), rows);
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
