// The list page's own script: where a job comes from. Files are read by Python in this page and go nowhere else.
import { showFailure } from "@site/failure.js";
import { dropDrives, newId, recentJobs, rememberJob, waitingDrives } from "@site/job-inbox.js";
import { settings } from "@site/settings.js";
import { Keeper } from "./keeping.js";
import { onChange } from "./redraw.js";
import { setUpSavedJobs } from "./saved-jobs.js";
import { loadJob, storedJobs } from "./store.js";
import { Refusal, refuseWith, Tasks } from "./tasks.js";
import { setUpWorkbench } from "./workbench.js";

const TYPING_MS = 400;
// How a workbook starts: XLSX or ODS, XLS, markup, or a page's table in any encoding.
const WORKBOOK = /^(PK[^ -~]{2}|\xd0\xcf|[^!-~]*<)|<[^ -~]*t[^ -~]*a[^ -~]*b/i;
// The theme turns to the next or the previous page on these.
const PAGE_KEYS = ["n", "p", ".", ","];

window.couplingsTool = (app, python, loadPart) => {
  const tasks = new Tasks(app, python, showFailure);
  const { find } = tasks;
  const [picker, pasted, sources] = ["#list-file", "#list-text", "#sources"].map(find);
  const texts = picker.dataset;
  const loadLibrary = (part) => loadPart(part).catch(refuseWith(texts.noLibrary));
  const files = {
    loadWriter: () => loadLibrary("workbook-writer"),
    withWorkbooks: (bytes) =>
      WORKBOOK.test(String.fromCharCode(...bytes.subarray(0, 1024))) &&
      loadLibrary("workbook-readers"),
    async bytesOf(blob) {
      if (blob.size > (/\.json$/i.test(blob.name) ? texts.mostJob : texts.most))
        throw new Refusal(texts.tooLarge);
      return new Uint8Array(await blob.arrayBuffer().catch(refuseWith(texts.unreadable)));
    },
  };
  const keeper = new Keeper(tasks, {
    onSaved: () => showSavedJobs(),
    onRenamed: (name) => bench.rename(name),
  });
  // A folder on this computer means nothing to whoever gets a data sheet.
  const calculator =
    location.protocol === "file:"
      ? `${settings.url}calculator.html`
      : new URL("calculator.html", location.href).href;
  const bench = setUpWorkbench(tasks, keeper, { files, calculator });
  const showSavedJobs = setUpSavedJobs(find("#saved-jobs"), {
    currentId: () => keeper.job?.id,
    onDeleted: (id) => id === keeper.job?.id && keeper.flush().then(close),
  });
  const newName = () =>
    `${texts.name} ${new Date().toLocaleDateString(document.documentElement.lang, { dateStyle: "medium" })}`;
  // The file or pasted text that the open job came from, and one that waits for good defaults.
  let source, unread, typing;

  function close() {
    keeper.hold();
    source = undefined;
    for (const part of ["#job", "#outcome", "#columns"]) find(part).hidden = true;
    sources.open = true;
  }

  // Puts another job in the open one's place, unless that would lose work. `read` gives Python's reply.
  function replaceJob(read, isSameJob) {
    tasks.cancel("open");
    const work = async (task) => {
      await keeper.flush();
      if (keeper.wouldLoseWork && !isSameJob && !confirm(texts.unsaved)) return;
      const reply = await read(task);
      bench.showNew(reply);
      // Another sheet can be chosen only while the workbook is at hand.
      find("[data-sheet]")?.toggleAttribute("disabled", !source);
      sources.open = Boolean(source?.isPasted);
      showSavedJobs();
    };
    return tasks.run(work, { kind: "open" }).then(takeWaitingDrives);
  }

  // Pasting again, or choosing a sheet, redoes the same job as long as no drive of it was changed.
  function take(from, isAgain) {
    clearTimeout(typing);
    const isSameJob = Boolean(isAgain && keeper.job && tasks.ask("is_untouched"));
    const defaults = keeper.job && !isAgain ? "" : bench.defaults.link();
    unread = from;
    replaceJob(async (task) => {
      const bytes = await files.bytesOf(from.blob);
      await files.withWorkbooks(bytes);
      const name = isSameJob
        ? find("#job-name").value
        : (from.blob.name?.replace(/\.\w+$/, "") ?? newName());
      const reply = await task("open_file", [from.sheet ?? "", name, defaults], bytes);
      [source, unread] = [from];
      if (!isSameJob) keeper.hold(newId());
      keeper.changed();
      return reply;
    }, isSameJob);
  }

  function startEmpty(id = newId(), name = newName()) {
    return async (task) => {
      const reply = await task("open_empty", [name, keeper.job ? "" : bench.defaults.link()]);
      source = undefined;
      keeper.hold(id);
      keeper.changed();
      return reply;
    };
  }

  function openSaved(id, mayBeNew) {
    return replaceJob(async (task) => {
      const stored = await loadJob(id).catch(() => {});
      if (
        !stored &&
        (mayBeNew || waitingDrives().some((drive) => drive.job === id && !drive.row))
      ) {
        return startEmpty(id, recentJobs().find((job) => job.id === id)?.name)(task);
      }
      if (!stored) throw new Refusal(texts.notHere);
      const reply = await task("open_file", ["", stored.name, ""], stored.bytes);
      source = undefined;
      keeper.hold(id, stored.revision);
      rememberJob(id, reply.name);
      return reply;
    });
  }

  const takeDrive = ({ row, link, touched }) =>
    row
      ? bench.change("take_link", [Number(row), link, touched ?? null])
      : bench.change("add_drive", [link]);
  const taken = new Set();

  // A drive leaves the inbox only once the job that holds it is saved.
  async function takeWaitingDrives() {
    const job = keeper.job;
    const drives = waitingDrives().filter((drive) => drive.job === job?.id && !taken.has(drive.id));
    if (document.hidden || !drives.length) return;
    for (const drive of drives) taken.add(drive.id);
    await Promise.all(drives.map(takeDrive));
    await keeper.flush();
    if (!job.isUnsaved || !job.revision) dropDrives(drives);
  }

  // On coming back to this tab, show what another has saved meanwhile.
  async function catchUp() {
    showSavedJobs();
    const job = keeper.job;
    const stored = job && (await storedJobs().catch(() => [])).find(({ id }) => id === job.id);
    if (job === keeper.job && stored?.revision > job?.revision && !job.isUnsaved && !tasks.isBusy)
      openSaved(job.id);
    else takeWaitingDrives();
  }

  async function followAddress() {
    const { job, row, link } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    const id = job ?? (keeper.job ? undefined : waitingDrives().at(-1)?.job);
    if (id && id !== keeper.job?.id) await openSaved(id, link && !row);
    // Where the browser stores nothing, a drive comes in the address.
    if (link && keeper.job?.id === id) await takeDrive({ row, link });
    if (keeper.job) history.replaceState(history.state, "", `#job=${keeper.job.id}`);
  }

  // A default that was refused is not in the saved job, but is not to be lost in a reload either.
  function retypeDefaults() {
    if (!typed.isRefused || !keeper.job || typed.job !== keeper.job.id) return;
    bench.defaults.fill(typed.defaults);
    bench.sendDefaults();
  }

  const takePasted = () =>
    pasted.value.trim() &&
    take({ blob: new Blob([pasted.value]), isPasted: true }, source?.isPasted);

  function whenTypingStops(action) {
    clearTimeout(typing);
    typing = setTimeout(() => {
      // Kept in this tab's history, so that a retry or a reload loses nothing typed.
      history.replaceState(
        { text: pasted.value, defaults: bench.defaults.link(), job: keeper.job?.id },
        "",
      );
      action();
    }, TYPING_MS);
  }

  pasted.addEventListener("input", () => {
    picker.value = "";
    whenTypingStops(takePasted);
  });
  find("#defaults").addEventListener("input", () =>
    whenTypingStops(() =>
      keeper.job ? bench.sendDefaults() : unread ? take(unread) : takePasted(),
    ),
  );
  // Otherwise choosing the same file again, once it is corrected, would go unnoticed.
  picker.addEventListener("click", () => (picker.value = ""));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    const [blob] = event.dataTransfer.files;
    if (!blob) return;
    event.preventDefault();
    if (event.target.closest?.("#panel-quotation") && !blob.name.endsWith(".json"))
      bench.quoting.takePrices(blob);
    else take({ blob });
  });
  onChange(app, (target) => {
    if (target === picker && picker.files.length) take({ blob: picker.files[0] });
    else if (target.dataset.sheet !== undefined) take({ ...source, sheet: target.value }, true);
  });
  find("[data-action=new-job]").addEventListener("click", () => replaceJob(startEmpty()));
  // A row's link names its job only now, since a job that is parted from another tab's gets a new id.
  for (const type of ["pointerdown", "focusin", "click"]) {
    app.addEventListener(type, ({ target }) => {
      if (!target.matches("a[href*='calculator.html?']")) return;
      const query = new URLSearchParams(target.search);
      query.set("job", keeper.job.id);
      // Tells the calculator that its address still holds the row's own values.
      query.set("fresh", "1");
      target.search = query;
    });
  }
  document.addEventListener(
    "keydown",
    (event) => keeper.job && PAGE_KEYS.includes(event.key) && event.stopPropagation(),
  );
  addEventListener("hashchange", followAddress);
  addEventListener("storage", takeWaitingDrives);
  addEventListener("focus", catchUp);
  document.addEventListener("visibilitychange", () => document.hidden || catchUp());
  // A row's calculator hands its changes straight to this tab where nothing can be stored.
  addEventListener("message", ({ data, origin, source: sender }) => {
    const isOurs =
      origin === location.origin || (location.protocol === "file:" && sender?.opener === window);
    if (isOurs && data?.link && data.row && data.job === keeper.job?.id) takeDrive(data);
  });

  python.then(
    () => (app.dataset.state = "ready"),
    () => {},
  );
  const typed = history.state ?? {};
  bench.defaults.fill(typed.defaults ?? "", { keepTyped: true });
  pasted.value ||= typed.text ?? "";
  if (location.hash.includes("job=") || !(picker.files.length || pasted.value.trim()))
    followAddress().then(retypeDefaults);
  else if (picker.files.length) take({ blob: picker.files[0] });
  else takePasted();
  bench.quoting.loadKeptPrices();
};
