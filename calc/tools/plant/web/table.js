// The table of drives: what it shows, which rows are selected, and the changes to those.
import { CellEditor } from "./cell-editor.js";
import { GridKeys } from "./grid-keys.js";
import { markRefusal, redraw } from "./redraw.js";

const SEARCH_MS = 120;
const FIRST_VIEW = {
  search: "",
  state: "",
  point: "",
  sort: "row",
  descending: false,
  page: 0,
  is_wide: false,
};

export function setUpTable({ find, ask }, change, { openDetails, showDrives }) {
  const area = find("#rows");
  const [search, point, wide, field, value] = [
    "#search",
    "#point",
    "#wide",
    "#bulk-field",
    "#bulk-value",
  ].map(find);
  const view = { ...FIRST_VIEW };
  const selected = new Set();
  const keys = new GridKeys(area);
  // The keys of all the rows that the search and the filters let through.
  let found = [];
  let drawn = {};
  let typing, lastTicked, isStale;

  const setValue = (rows, name, text, onRefusal) =>
    change("set_value", [rows, name, text], { onRefusal });
  const editor = new CellEditor(area, keys, {
    pickMenu: (key) => ask("pick_menu", [key]),
    commit: (key, name, text, onRefusal) => setValue([key], name, text, onRefusal),
    onClosed: () => isStale && show(),
  });
  const keyOf = (element) => Number(element.closest("tr").dataset.key);

  function show() {
    const reply = ask("table", [view]);
    redraw(find("#totals"), reply.totals);
    point.replaceChildren(
      point.options[0],
      ...reply.points.map(([name, text]) => new Option(text, name)),
    );
    if (view.point && !reply.points.some(([name]) => name === view.point))
      point.add(new Option(view.point));
    point.value = view.point;
    // Drawing now would take away what is being typed in a cell.
    isStale = editor.isOpen;
    if (isStale) return;
    const hadFocus = area.contains(document.activeElement);
    found = reply.keys;
    draw(reply);
    keys.restore(hadFocus);
    if (hadFocus && !found.length) search.focus();
    // A row that is no longer in view must not be changed with the others.
    const shown = new Set(found);
    for (const key of selected) if (!shown.has(key)) selected.delete(key);
    showSelection();
  }

  // After an edit, only the rows that it changed are replaced.
  function draw({ frame, rows }) {
    if (frame === drawn.frame && rows.length === drawn.rows.length) {
      const old = [...area.querySelectorAll("tbody tr")];
      for (const [at, html] of rows.entries())
        if (html !== drawn.rows[at]) old[at].outerHTML = html;
    } else {
      const left = area.firstChild?.scrollLeft;
      area.innerHTML = frame;
      area.querySelector("tbody")?.insertAdjacentHTML("beforeend", rows.join(""));
      if (left) area.firstChild.scrollLeft = left;
    }
    drawn = { frame, rows };
  }

  function showSelection() {
    for (const row of area.querySelectorAll("tbody tr")) {
      const isSelected = selected.has(keyOf(row));
      row.querySelector("[data-select]").checked = isSelected;
      if (row.ariaSelected !== String(isSelected)) row.ariaSelected = isSelected;
    }
    const isAll = selected.size === found.length;
    Object.assign(area.querySelector("[data-select=all]") ?? {}, {
      checked: isAll,
      indeterminate: !isAll && selected.size > 0,
    });
    find("#bulk").hidden = !selected.size;
    find("#bulk output").value = selected.size;
  }

  function select(key, isRange) {
    const isOn = !selected.has(key);
    const ends = [key, isRange && found.includes(lastTicked) ? lastTicked : key].map((end) =>
      found.indexOf(end),
    );
    for (const one of found.slice(Math.min(...ends), Math.max(...ends) + 1))
      selected[isOn ? "add" : "delete"](one);
    lastTicked = key;
    showSelection();
  }

  function selectAll(isOn) {
    selected.clear();
    for (const key of isOn ? found : []) selected.add(key);
    showSelection();
  }

  function look(changes) {
    Object.assign(view, { page: 0 }, changes);
    show();
  }

  area.addEventListener("click", ({ target, shiftKey }) => {
    const { sort, page, turn, select: which } = target.dataset;
    if (which === "all") selectAll(target.checked);
    else if (which === "") select(keyOf(target), shiftKey);
    else if (target.closest("[data-details]")) openDetails(keyOf(target));
    else if (sort) look({ sort, descending: view.sort === sort && !view.descending });
    else if (page) {
      look({ page: Number(page) });
      (
        area.querySelector(`[data-turn="${turn}"]:enabled`) ??
        area.querySelector("[data-turn]:enabled")
      ).focus({ preventScroll: true });
      area.scrollIntoView();
    }
  });
  area.addEventListener("keydown", (event) => {
    if (event.target.matches(".editor")) return;
    if (event.key === " " && event.target.matches("tbody :is(td, a)"))
      select(keyOf(event.target), event.shiftKey);
    else if (event.key === "a" && (event.ctrlKey || event.metaKey)) selectAll(true);
    else if (event.key === "Escape") selectAll(false);
    else return;
    event.preventDefault();
  });
  find("#totals").addEventListener("click", ({ target }) => {
    const state = target.closest("button")?.dataset.show;
    if (state === undefined) return;
    showDrives();
    look({ state: state === view.state ? "" : state });
  });
  search.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(() => look({ search: search.value }), SEARCH_MS);
  });
  point.addEventListener("change", () => look({ point: point.value }));
  wide.addEventListener("change", () => look({ is_wide: wide.checked, page: view.page }));
  field.addEventListener("change", () =>
    value.setAttribute("list", field.selectedOptions[0].dataset.list ?? ""),
  );
  find("#bulk").addEventListener("submit", async (event) => {
    event.preventDefault();
    if (
      await setValue([...selected], field.value, value.value, ({ message }) =>
        markRefusal(value, message),
      )
    )
      markRefusal(value);
  });
  find("#bulk").addEventListener("click", ({ target }) => {
    if (target.dataset.rows) change("treat_rows", [[...selected], target.dataset.rows]);
  });

  return {
    show,
    selectedKeys: () => found.filter((key) => selected.has(key)),
    focus: () => keys.restore(true),
    // For another job, or to bring a new row into view on the last page.
    reset(page = 0) {
      Object.assign(view, FIRST_VIEW, { page });
      search.value = "";
      wide.checked = false;
      selected.clear();
    },
  };
}
