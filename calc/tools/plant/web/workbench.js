// The open job: shows what Python says of it, and sends it the user's changes.
import { LinkedForm } from "@site/form.js";
import { saveFile } from "@site/save-file.js";
import { setUpDetails } from "./details.js";
import { setUpQuoting } from "./quoting.js";
import { markRefusal, onChange, redraw } from "./redraw.js";
import { setUpTable } from "./table.js";
import { setUpTabs } from "./tabs.js";

const DOWNLOADS = { xlsx: "couplings.xlsx", csv: "couplings.csv", bill: "bill-of-materials.csv" };
// More pages than any job has.
const LAST_PAGE = 1e6;

export function setUpWorkbench(tasks, keeper, { files, calculator }) {
  const { app, find, ask } = tasks;
  const defaults = new LinkedForm(find("#defaults"));
  const [name, series, fewest, rule] = [
    "#job-name",
    "[name=series]",
    "#fewest",
    "#spares-rule",
  ].map(find);
  const tabs = setUpTabs(find("[role=tablist]"), showPanel);
  const table = setUpTable(tasks, change, {
    openDetails: (key) => details.open(key),
    showDrives: tabs.chooseFirst,
  });
  const details = setUpDetails(tasks, change, table.focus);
  const quoting = setUpQuoting(tasks, change, {
    ...files,
    calculator,
    selectedKeys: table.selectedKeys,
    refresh: showPanel,
  });

  // Resolves to whether Python took the change. `prepare` runs before the page shows it.
  function change(method, values, { prepare, ...options } = {}) {
    return tasks.run(async (task) => {
      const reply = await task("change", [method, ...values]);
      prepare?.(reply);
      keeper.changed();
      show(reply);
    }, options);
  }

  function showPanel() {
    if (!keeper.job) return;
    quoting.forgetPaper();
    if (tabs.chosen() === "quotation") quoting.show();
    else if (tabs.chosen() === "bill") {
      const { bill, spares, saving } = ask("bill");
      find("#bill").innerHTML = bill;
      find("#spares").innerHTML = spares;
      find("#saving").textContent = saving;
    }
  }

  function showPart(selector, html) {
    redraw(find(`${selector} > div`), html, find("#tally"));
    find(selector).hidden = !html;
  }

  function show(reply) {
    if (reply.reading) {
      showPart("#columns", reply.reading.columns);
      find("#columns small").textContent = reply.reading.line;
      if (!reply.reading.complete) find("#columns").open = true;
    }
    find("#tally").textContent = reply.tally;
    find("#remarks").textContent = reply.remarks;
    showPart("#questions", reply.questions);
    find("#questions summary output").value = reply.open_questions;
    showPart("#skipped", reply.skipped);
    showPart("#changed", reply.changed);
    showPart("#usual", reply.usual);
    for (const step of ["undo", "redo"]) find(`[data-action=${step}]`).ariaDisabled = !reply[step];
    series.value = reply.series;
    fewest.checked = reply.fewest_sizes;
    find("#job").hidden = find("#outcome").hidden = false;
    table.show();
    details.show();
    showPanel();
  }

  function showNew(reply) {
    name.value = reply.name;
    defaults.fill(reply.defaults);
    quoting.fill(reply.terms);
    for (const [field, value] of Object.entries(reply.spares)) rule.elements[field].value = value;
    find("#questions").open = reply.open_questions > 0;
    table.reset();
    tabs.chooseFirst();
    show(reply);
  }

  function sendDefaults() {
    const onRefusal = ({ message }) => {
      // An old answer must never stand beside new input.
      find("#outcome").hidden = true;
      tasks.complain(message);
      history.replaceState({ ...history.state, isRefused: true }, "");
    };
    change("set_defaults", [defaults.link()], { kind: "defaults", onRefusal });
  }

  function answer(control) {
    const isTyped = control.matches("input");
    const { value } = control;
    const prepare = () => isTyped && control.setAttribute("value", value);
    const onRefusal = ({ message }) => markRefusal(control, message);
    markRefusal(control);
    change("answer", [control.dataset.question, control.value, isTyped], { prepare, onRefusal });
  }

  const fileName = (ending) =>
    `${name.value.replace(/[^\p{L}\p{N} ._-]+/gu, "-").slice(0, 80) || "job"}${ending}`;

  async function download(kind) {
    if (kind === "quotation" && !(await quoting.areTermsGood())) return;
    tasks.run(async (task) => {
      if (kind === "xlsx" || kind === "quotation") await files.loadWriter();
      await task("export", [kind]);
      saveFile(DOWNLOADS[kind] ?? fileName(".xlsx"), tasks.download());
    });
  }

  const step = (method) => () =>
    change(method, [], { prepare: (reply) => defaults.fill(reply.defaults) });
  const actions = {
    undo: step("undo"),
    redo: step("redo"),
    "accept-changes": () => change("accept_changes", []),
    "add-drive": async () => {
      let key;
      const prepare = (reply) => {
        key = reply.last_key;
        table.reset(LAST_PAGE);
      };
      if (await change("add_drive", [""], { prepare })) details.open(key, "tag");
    },
    usual: () => {
      find("#field-frame").value = "none";
      find("#field-frame").closest("details").open = true;
      sendDefaults();
    },
    "save-file": () =>
      tasks.run(() => {
        ask("write_job");
        saveFile(fileName(".job.json"), tasks.download());
        keeper.job.isInFile = true;
      }),
  };

  app.addEventListener("click", ({ target }) => {
    if (!target.matches("button") || target.ariaDisabled === "true") return;
    const { action, question, withdraw, export: kind } = target.dataset;
    if (kind) download(kind);
    else if (question) answer(target);
    else if (withdraw) change("withdraw", [withdraw]);
    else actions[action]?.();
  });
  onChange(app, (target) => {
    const { table: number, column, part, question } = target.dataset;
    if (target === series) change("set_series", [series.value]);
    else if (target === fewest) change("set_fewest_sizes", [fewest.checked]);
    else if (target === name) change("rename", [name.value]);
    else if (question) answer(target);
    else if (column) change("set_column", [Number(number), Number(column), part, target.value]);
  });
  rule.addEventListener("submit", (event) => event.preventDefault());
  rule.addEventListener("input", ({ target }) => {
    markRefusal(target);
    const onRefusal = ({ field, message }) =>
      markRefusal(rule.elements[field.replace("spares_", "")], message);
    change("set_spares", [rule.elements.per.value, rule.elements.least.value], { onRefusal });
  });
  addEventListener(
    "keydown",
    (event) => {
      const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
      const isTyping = event.target.matches("textarea, input:not([type=checkbox])");
      if (!keeper.job || isTyping || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      actions[key === "y" || event.shiftKey ? "redo" : "undo"]();
    },
    true,
  );

  function rename(text) {
    name.value = text;
    change("rename", [text]);
  }

  return { change, show, showNew, rename, defaults, sendDefaults, quoting };
}
