// The drive-list page. The file is read by Python in this page and goes nowhere else.
import { LinkedForm } from "./form.js";
import { loadWorkbookLibrary, showFailure } from "./python.js";

const TYPING_MS = 400;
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
  let call, source, isRead, typing;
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

  function showColumns() {
    const { html, line, complete } = ask("columns");
    const { column, part } = document.activeElement.dataset;
    find("#columns > div").innerHTML = html;
    find("#columns small").textContent = line;
    find("#columns").hidden = false;
    if (!complete) find("#columns").open = true;
    find(`[data-column="${column}"][data-part="${part}"]`)?.focus();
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
        find("#columns").hidden = true;
        if (source.blob.size > picker.dataset.most) throw new Stopped(picker.dataset.tooLarge);
        const buffer = await alive(source.blob.arrayBuffer().catch(stopWith(picker.dataset.unreadable)));
        const bytes = new Uint8Array(buffer);
        if (String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04") await alive(workbookLibrary());
        await task("start_reading", [source.sheet], bytes);
        isRead = true;
        showColumns();
      }
      const { tally, machines, bill } = await task("start_sizing", [defaults.link(), series.value]);
      view.page = 0;
      showRows();
      find("#tally").textContent = tally;
      find("#unknown-machines").innerHTML = machines;
      find("#bill").innerHTML = bill;
      find("#outcome").hidden = false;
      if (focused === series) series.focus();
    });
  }

  function take(blob, sheet = "") {
    clearTimeout(typing);
    source = blob && { blob, sheet };
    isRead = false;
    view.sort = "row";
    find("#columns").hidden = true;
    complain("");
    size();
  }

  function download(kind) {
    job(async (task, alive) => {
      if (kind === "xlsx") await alive(workbookLibrary());
      await task("start_export", [kind]);
      const bytes = new Uint8Array(ask("download_size"));
      ask("download", [], bytes);
      const href = URL.createObjectURL(new Blob([bytes]));
      Object.assign(document.createElement("a"), { href, download: DOWNLOADS[kind] }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
    });
  }

  function alias(name, machine) {
    const error = ask("set_alias", [name, machine]);
    if (error) complain(error);
    else size();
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
    const { column, part, sheet, alias: name } = target.dataset;
    if (target === picker && picker.files.length) take(picker.files[0]);
    else if (target === series) size();
    else if (sheet !== undefined) take(source.blob, target.value);
    else if (name !== undefined) alias(name, target.value);
    else if (column) {
      ask("set_column", [Number(column), part, target.value]);
      showColumns();
      size();
    }
  });
  app.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    const { action, sort, page, turn: direction, alias: name } = target.dataset;
    if (target.dataset.export) download(target.dataset.export);
    else if (name !== undefined) alias(name, target.value);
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
