// The rows of results: which are open, with which folds of their working, from one answer to the next.
import { patchContent } from "./patch.js";

// Behind a gearbox each series has a second row, and an installed coupling has one of its own.
export function nameOf({ dataset }) {
  const kind = "lowSpeed" in dataset ? "low-speed " : "installed" in dataset ? "installed " : "";
  return kind + dataset.series;
}

export class Rows {
  // `workingOf(name, folds)` gives an open row's HTML, or nothing while its code is on the way.
  constructor(area, state, workingOf) {
    this.area = area;
    this.workingOf = workingOf;
    // Each open row's name, with the names of its open folds.
    this.opened = new Map([...(state ?? [])].map(([name, folds]) => [name, [...folds]]));
    // Rows that open by themselves do so once, and may then be closed.
    this.seen = new Set();
  }

  get state() {
    return [...this.opened];
  }

  // Whether the series with no size are in view.
  get isUnfolded() {
    return Boolean(this.area.querySelector(".unsized[open]"));
  }

  find(name) {
    return [...this.area.querySelectorAll(".result")].find((row) => nameOf(row) === name);
  }

  closeAll() {
    this.opened.clear();
    this.seen.clear();
  }

  show(html) {
    const { content } = Object.assign(document.createElement("template"), { innerHTML: html });
    if (this.isUnfolded) content.querySelector(".unsized")?.setAttribute("open", "");
    for (const row of content.querySelectorAll(".result")) {
      const name = nameOf(row);
      if (row.matches("[data-chosen], [data-installed]") && !this.seen.has(name)) {
        this.seen.add(name);
        this.opened.set(name, this.opened.get(name) ?? []);
      }
      if (this.opened.has(name)) this.fill(row);
    }
    patchContent(this.area, content);
  }

  fill(row) {
    row.querySelector(".working").innerHTML =
      this.workingOf(nameOf(row), this.opened.get(nameOf(row))) || "";
    row.open = true;
  }

  // Follows a row or a fold that was opened or closed. Returns whether that is news.
  toggled(details) {
    const row = details.closest(".result");
    if (!row?.isConnected) return false;
    const name = nameOf(row);
    const { fold } = details.dataset;
    const folds = this.opened.get(name);
    if (
      details === row
        ? row.open === Boolean(folds)
        : !fold || !folds || details.open === folds.includes(fold)
    )
      return false;
    if (details !== row)
      this.opened.set(
        name,
        details.open ? [...folds, fold] : folds.filter((other) => other !== fold),
      );
    else if (row.open) this.opened.set(name, []);
    else this.opened.delete(name);
    if (!details.open) return true;
    this.fill(row);
    if (fold) row.querySelector(`[data-fold=${fold}] > summary`)?.focus({ preventScroll: true });
    return true;
  }
}
