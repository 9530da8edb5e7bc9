// The drive-list page. The file is read by Python in this page and goes nowhere else.
import { LinkedForm } from "./form.js";
import { loadWorkbookLibrary, showFailure } from "./python.js";
import { saveFile } from "./save-file.js";

const TYPING_MS = 400;
// How a workbook starts: XLSX or ODS, XLS, markup, or a page's table in any encoding.
const WORKBOOK = /^(PK[^ -~]{2}|\xd0\xcf|[^!-~]*<)|<[^ -~]*t[^ -~]*a[^ -~]*b/i;
// The theme turns to the next or the previous page on these, which would lose the list.
const PAGE_KEYS = ["n", "p", ".", ","];
const DOWNLOADS = { xlsx: "couplings.xlsx", csv: "couplings.csv", bill: "bill-of-materials.csv" };

// Unlike a timer, a message is not slowed down in a background tab.
const breathe = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

class Stopped extends Error {}

export function setUpDriveList(app, python) {
  const find = (selector) => app.querySelector(selector);
  const defaults = new LinkedForm(find("#defaults"));
  const [picker, pasted, series] = ["#list-file", "#list-text", "[name=series]"].map(find);
  const view = { sort: "row", descending: false, page: 0 };
  let call, source, isRead, isRedrawing, typing;
  let turn = 0;

  const ask = (method, values, bytes) => call("list", method, values, bytes);

  function complain(text) {
    Object.assign(find("#list-error"), { textContent: text, hidden: !text });
  }

  function clearOutcome() {
    turn++;
    find("#outcome").hidden = find("#working").hidden = true;
    find("#tally").textContent = "";
  }

  // Runs one job, and stops any earlier one. `work` gets a function that awaits a Python task.
  async function job(work) {
    const mine = ++turn;
    const alive = async (promise) => {
      const outcome = await promise;
      if (mine !== turn) throw new Stopped();
      return outcome;
    };
    const task = async (method, values, bytes) => {
      ask(method, values, bytes);
      for (;;) {
        await alive(breathe());
        const { done, error, progress, total } = ask("advance");
        if (error) throw new Stopped(error);
        if (done) return done;
        if (total) Object.assign(find("#working progress"), { max: total, value: progress });
      }
    };
    complain("");
    find("#cancelled").hidden = true;
    find("#working").hidden = false;
    find("#working progress").removeAttribute("value");
    try {
      await alive(python);
      await work(task, alive);
      app.dataset.state = "ready";
    } catch (error) {
      if (mine !== turn) return;
      if (error instanceof Stopped) complain(error.message);
      else {
        clearOutcome();
        showFailure(app, error);
      }
    }
    if (mine === turn) find("#working").hidden = true;
  }

  const stopWith = (text) => () => Promise.reject(new Stopped(text));
  const workbookLibrary = () => loadWorkbookLibrary().catch(stopWith(picker.dataset.noLibrary));

  // Redraws an area, and gives the focus back to the control that had it, with what was typed there.
  function redraw(area, html) {
    const old = document.activeElement;
    const isTwin = (control) =>
      control.tagName === old.tagName &&
      JSON.stringify(control.dataset) === JSON.stringify(old.dataset) &&
      (!old.matches("button") || control.value === old.value);
    const hadFocus = area.contains(old);
    isRedrawing = true;
    area.innerHTML = html;
    isRedrawing = false;
    if (!hadFocus) return;
    const controls = [...area.querySelectorAll("button, input, select")];
    const twin = controls.find(isTwin);
    if (twin?.matches("input") && old.value !== old.defaultValue) {
      twin.value = old.value;
    }
    (twin ?? controls[0] ?? find("#tally")).focus();
  }

  function showColumns({ html, line, complete }) {
    redraw(find("#columns > div"), html);
    find("#columns small").textContent = line;
    find("#columns").hidden = false;
    if (!complete) find("#columns").open = true;
  }

  function showRows() {
    find("#rows").innerHTML = ask("rows", [view.sort, view.descending, view.page]);
  }

  function size() {
    const focused = document.activeElement;
    clearOutcome();
    if (!source) return;
    job(async (task, alive) => {
      if (!isRead) {
        if (source.blob.size > picker.dataset.most) throw new Stopped(picker.dataset.tooLarge);
        const buffer = await alive(source.blob.arrayBuffer().catch(stopWith(picker.dataset.unreadable)));
        const bytes = new Uint8Array(buffer);
        if (WORKBOOK.test(String.fromCharCode(...bytes.subarray(0, 1024)))) await alive(workbookLibrary());
        await task("start_reading", [source.sheet], bytes);
        isRead = true;
      }
      showColumns(await task("start_understanding", [defaults.link()]));
      const { tally, questions, skipped, bill, usual } = await task("start_sizing", [series.value]);
      view.page = 0;
      showRows();
      find("#tally").textContent = tally;
      redraw(find("#questions > div"), questions);
      find("#questions").hidden = !questions;
      find("#skipped > div").innerHTML = skipped;
      find("#skipped").hidden = !skipped;
      find("#usual span").textContent = usual;
      find("#usual").hidden = !usual;
      find("#bill").innerHTML = bill;
      find("#outcome").hidden = false;
      // The outcome is hidden while the list is sized, which takes the focus from its controls.
      if (document.activeElement === document.body && find("#outcome").contains(focused)) {
        (focused === series ? series : find("#rows .scroller")).focus();
      }
    });
  }

  function take(blob, sheet) {
    clearTimeout(typing);
    source = blob && { blob, sheet: sheet ?? "" };
    isRead = false;
    Object.assign(view, { sort: "row", descending: false });
    find("#questions").hidden = true;
    // Choosing a sheet is done in the columns' own fold, which keeps the focus.
    find("#columns").hidden = sheet === undefined;
    complain("");
    size();
  }

  function download(kind) {
    job(async (task, alive) => {
      if (kind === "xlsx") await alive(workbookLibrary());
      await task("start_export", [kind]);
      const bytes = new Uint8Array(ask("download_size"));
      ask("download", [], bytes);
      saveFile(DOWNLOADS[kind], bytes);
    });
  }

  function answer(control) {
    const error = ask("answer", [control.dataset.question, control.value, control.matches("input")]);
    control.ariaInvalid = Boolean(error);
    if (error) return complain(error);
    if (control.matches("input")) control.defaultValue = control.value;
    size();
  }

  function assumeNoFrames() {
    const frame = find("#field-frame");
    frame.value = "none";
    frame.closest("details").open = true;
    size();
  }

  const takePasted = () => take(pasted.value.trim() ? new Blob([pasted.value]) : undefined);

  function whenTypingStops(action) {
    clearOutcome();
    clearTimeout(typing);
    typing = setTimeout(() => {
      // Kept in this tab's history, so that a retry or a reload loses nothing typed.
      history.replaceState({ text: pasted.value, defaults: defaults.link() }, "");
      action();
    }, TYPING_MS);
  }

  pasted.addEventListener("input", () => {
    picker.value = "";
    source = undefined;
    find("#questions").hidden = find("#columns").hidden = true;
    whenTypingStops(takePasted);
  });
  find("#defaults").addEventListener("input", () => whenTypingStops(source ? size : takePasted));
  // Otherwise choosing the same file again, once it is corrected, would go unnoticed.
  picker.addEventListener("click", () => (picker.value = ""));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    picker.files = event.dataTransfer.files;
    take(picker.files[0]);
  });
  app.addEventListener("change", ({ target }) => {
    const { table, column, part, sheet, question } = target.dataset;
    // A box that is replaced while it is typed in reports a change.
    if (isRedrawing) return;
    if (target === picker && picker.files.length) take(picker.files[0]);
    else if (target === series) size();
    else if (sheet !== undefined) take(source.blob, target.value);
    else if (question) answer(target);
    else if (column && isRead) {
      ask("set_column", [Number(table), Number(column), part, target.value]);
      size();
    }
  });
  document.addEventListener("keydown", (event) => source && PAGE_KEYS.includes(event.key) && event.stopPropagation());
  app.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    const { action, sort, page, turn: direction, question } = target.dataset;
    if (target.dataset.export) download(target.dataset.export);
    else if (question) answer(target);
    else if (action === "usual") assumeNoFrames();
    else if (action === "again") size();
    else if (action === "cancel") {
      turn++;
      find("#working").hidden = true;
      find("#cancelled").hidden = false;
      find("[data-action=again]").focus();
    } else if (sort || page) {
      if (sort) Object.assign(view, { sort, descending: view.sort === sort && !view.descending });
      view.page = Number(page ?? 0);
      showRows();
      (find(`[data-sort="${sort}"], [data-turn="${direction}"]:enabled`) ?? find("#rows .scroller")).focus();
    }
  });

  python.then(
    (started) => {
      call = started;
      app.dataset.state = "ready";
    },
    (error) => showFailure(app, error),
  );
  defaults.fill(history.state?.defaults ?? "", { keepTyped: true });
  pasted.value ||= history.state?.text ?? "";
  if (picker.files.length) take(picker.files[0]);
  else takePasted();
}
