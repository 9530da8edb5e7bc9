// The table of drives: its search, filters, order and pages, and the changes to its ticked rows.
import { closest, find, findAll, findIfAny, on } from "@site/dom.js";
import { Timer } from "@site/timer.js";
import { CellEditor } from "./cell-editor.js";
import { GridKeys, keyOf } from "./grid-keys.js";
import { markRefusal, redraw } from "./redraw.js";
import { RowSelection } from "./selection.js";

/** @import { Calls, TableReply } from "@generated/bridge" */
/** @import { Workbench } from "./workbench.js" */
/** @typedef {Required<Parameters<Calls["plant"]["table"]>[0]>} View */

const SEARCH_MS = 120;
/** @type {View} */
const FIRST_VIEW = {
  search: "",
  state: "",
  point: "",
  sort: "row",
  descending: false,
  page: 0,
  is_wide: false,
};

export class DriveTable {
  #bench;
  #area;
  #search;
  #point;
  #wide;
  #keys;
  #editor;
  #view = FIRST_VIEW;
  /** @type {Pick<TableReply, "frame" | "rows"> | undefined} */
  #drawn;
  // Whether a drawing waits for a cell's editor to close.
  #isStale = false;

  /** @param {Workbench} bench */
  constructor(bench) {
    const { app } = bench;
    this.#bench = bench;
    this.#area = find(app, "#rows");
    this.#search = find(app, "#search", HTMLInputElement);
    this.#point = find(app, "#point", HTMLSelectElement);
    this.#wide = find(app, "#wide", HTMLInputElement);
    this.#keys = new GridKeys(this.#area);
    this.#editor = new CellEditor(this.#area, this.#keys, {
      pickMenu: (key) => bench.tasks.plant.pick_menu(key),
      commit: (key, field, text, onRefusal) =>
        bench.change(["set_value", [key], field, text], { onRefusal }),
      onClosed: () => this.#isStale && this.show(),
    });
    this.selection = new RowSelection(this.#area, find(app, "#bulk"));
    this.#listenForView();
    setUpBulkChanges(bench, this.selection);
  }

  show() {
    const reply = this.#bench.tasks.plant.table(this.#view);
    redraw(find(this.#bench.app, "#totals"), reply.totals);
    this.#listPoints(reply.points);
    // Drawing now would take away what is being typed in a cell.
    this.#isStale = this.#editor.isOpen;
    if (this.#isStale) return;
    const hadFocus = this.#area.contains(document.activeElement);
    this.#draw(reply);
    this.#keys.restore(hadFocus);
    if (hadFocus && !reply.keys.length) this.#search.focus();
    this.selection.limitTo(reply.keys);
  }

  focus() {
    this.#keys.restore(true);
  }

  /** Drops the search, the filters and the ticks: for another job, or to show a new row. */
  reset(page = 0) {
    this.#view = { ...FIRST_VIEW, page };
    this.#search.value = "";
    this.#wide.checked = false;
    this.selection.clear();
  }

  /**
   * Changes the view, and goes to its first page unless another is given.
   * @param {Partial<View>} changes
   */
  #changeView(changes) {
    this.#view = { ...this.#view, page: 0, ...changes };
    this.show();
  }

  #listenForView() {
    const [bench, search, point, wide] = [this.#bench, this.#search, this.#point, this.#wide];
    on(this.#area, "click", (target) => {
      const { sort, page, turn = "" } = target.dataset;
      if (target.closest("[data-details]")) bench.details.open(keyOf(target));
      else if (page) this.#turnPage(Number(page), turn);
      else if (sort) {
        this.#changeView({ sort, descending: this.#view.sort === sort && !this.#view.descending });
      }
    });
    on(find(bench.app, "#totals"), "click", (target) => {
      const state = closest(target, "button")?.dataset.show;
      if (state === undefined) return;
      bench.tabs.chooseFirst();
      this.#changeView({ state: state === this.#view.state ? "" : state });
    });
    const typing = new Timer();
    search.addEventListener("input", () => {
      typing.start(() => this.#changeView({ search: search.value }), SEARCH_MS);
    });
    point.addEventListener("change", () => this.#changeView({ point: point.value }));
    wide.addEventListener("change", () => {
      this.#changeView({ is_wide: wide.checked, page: this.#view.page });
    });
  }

  /**
   * @param {number} page
   * @param {string} turn The pressed button's name. It keeps the focus, unless it is now disabled.
   */
  #turnPage(page, turn) {
    this.#changeView({ page });
    const same = findIfAny(this.#area, `[data-turn="${turn}"]:enabled`);
    (same ?? find(this.#area, "[data-turn]:enabled")).focus({ preventScroll: true });
    this.#area.scrollIntoView();
  }

  /** @param {TableReply["points"]} points */
  #listPoints(points) {
    const [menu, chosen] = [this.#point, this.#view.point];
    menu.replaceChildren(menu.options[0], ...points.map(([name, text]) => new Option(text, name)));
    if (chosen && !points.some(([name]) => name === chosen)) menu.add(new Option(chosen));
    menu.value = chosen;
  }

  /**
   * After an edit, only the rows that it changed are replaced.
   * @param {TableReply} reply
   */
  #draw({ frame, rows }) {
    const [area, drawn] = [this.#area, this.#drawn];
    if (frame === drawn?.frame && rows.length === drawn.rows.length) {
      const old = findAll(area, "tbody tr");
      for (const [at, html] of rows.entries()) {
        if (html !== drawn.rows[at]) old[at].outerHTML = html;
      }
    } else {
      const left = area.firstElementChild?.scrollLeft;
      area.innerHTML = frame;
      area.querySelector("tbody")?.insertAdjacentHTML("beforeend", rows.join(""));
      if (left && area.firstElementChild) area.firstElementChild.scrollLeft = left;
    }
    this.#drawn = { frame, rows };
  }
}

/**
 * @param {Workbench} bench
 * @param {RowSelection} selection
 */
function setUpBulkChanges(bench, selection) {
  const form = find(bench.app, "#bulk");
  const field = find(form, "#bulk-field", HTMLSelectElement);
  const box = find(form, "#bulk-value", HTMLInputElement);
  field.addEventListener("change", () => {
    box.setAttribute("list", field.selectedOptions[0].dataset.list ?? "");
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const isTaken = await bench.change(["set_value", selection.keys, field.value, box.value], {
      onRefusal: ({ message }) => markRefusal(box, message),
    });
    if (isTaken) markRefusal(box);
  });
  on(form, "click", ({ dataset }) => {
    if (dataset.rows) bench.change(["treat_rows", selection.keys, dataset.rows]);
  });
}
