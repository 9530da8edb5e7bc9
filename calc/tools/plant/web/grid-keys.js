// One stop for Tab in the whole table, and arrow keys within it.
const PAGE_STEP = 10;

// A cell's checkbox, link or button takes the focus for it.
const stopIn = (cell) => cell.querySelector("a, button, [type=checkbox]") ?? cell;

export class GridKeys {
  // The place is kept by the row's key too, since sorting may move it.
  #place = { row: 1, column: 2 };

  constructor(area) {
    this.area = area;
    area.addEventListener("focusin", ({ target }) => this.#settleOn(target.closest("td, th")));
    area.addEventListener("keydown", (event) => {
      const cell = event.target.closest("td, th");
      if (!cell || event.target.matches(".editor") || event.altKey) return;
      const [row, column] = [cell.parentNode.rowIndex, cell.cellIndex];
      const far = event.ctrlKey || event.metaKey;
      const to = {
        ArrowUp: [row - 1, column],
        ArrowDown: [row + 1, column],
        ArrowLeft: [row, column - 1],
        ArrowRight: [row, column + 1],
        PageUp: [row - PAGE_STEP, column],
        PageDown: [row + PAGE_STEP, column],
        Home: [far ? 1 : row, 0],
        End: [far ? Infinity : row, Infinity],
      }[event.key];
      if (!to) return;
      event.preventDefault();
      this.focus(...to);
    });
  }

  #cellAt(row, column) {
    const within = (items, at) => items[Math.max(0, Math.min(at, items.length - 1))];
    const table = this.area.querySelector("table");
    return table && within(within(table.rows, row).cells, column);
  }

  #settleOn(cell) {
    if (!cell) return;
    this.#place = {
      row: cell.parentNode.rowIndex,
      column: cell.cellIndex,
      key: cell.parentNode.dataset.key,
    };
    for (const stop of this.area.querySelectorAll("[tabindex='0']")) stop.tabIndex = -1;
    stopIn(cell).tabIndex = 0;
  }

  focus(row, column) {
    const cell = this.#cellAt(row, column);
    if (cell) stopIn(cell).focus();
  }

  // After the table is drawn anew.
  restore(withFocus) {
    for (const cell of this.area.querySelectorAll(":is(td, th):not([tabindex], :has([tabindex]))"))
      stopIn(cell).tabIndex = -1;
    const { row, column, key } = this.#place;
    const cell = this.#cellAt(
      this.area.querySelector(`[data-key="${key}"]`)?.rowIndex ?? row,
      column,
    );
    this.#settleOn(cell);
    if (withFocus && cell) stopIn(cell).focus({ preventScroll: true });
  }
}
