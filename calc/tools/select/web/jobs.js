// The calculator's side of a job: adding a drive, a row's doubts, and the way back to that row.
import { setUpAddToJob } from "@site/add-to-job.js";
import { sendDrive } from "@site/job-inbox.js";

const BETWEEN_DOUBTS = " | ";

export function setUpJobsOfCalculator(app, form) {
  setUpAddToJob(app, (button) => {
    const row = button.closest(".result");
    const link = new URLSearchParams(form.link());
    // A product's own button adds that very size.
    const size = row?.querySelector("[data-action=size]");
    if (size) link.set(size.dataset.set, size.value || row.dataset.series);
    return link.has("power") || link.has("torque") ? String(link) : "";
  });
  setUpRow(app, form);
}

function setUpRow(app, form) {
  const { job, row, about = "", fresh } = Object.fromEntries(new URLSearchParams(location.search));
  const bar = app.querySelector("#row-of-job");
  const status = bar.querySelector("[role=status]");
  const doubts = form.controls.get("doubts");
  // The field that each doubt is about, where there is one.
  let fields = about.split(",");
  // The row as it was opened. After a reload, the address no longer tells what has been changed.
  const opened = fresh && new URLSearchParams(location.hash.slice(1));
  const touched = new Set();

  // The fields that differ from the opened row's, or did at an earlier sending.
  function touchedIn(link) {
    const now = new URLSearchParams(link);
    for (const name of [...opened.keys(), ...now.keys()])
      if (opened.get(name) !== now.get(name)) touched.add(name);
    return [...touched];
  }

  const rowQuery = () => `?${new URLSearchParams({ job, row, about: fields })}`;

  function rewriteQuery(query) {
    history.replaceState(history.state, "", location.pathname + query + location.hash);
  }

  // Before the calculator reads the form: correcting a field settles the list's doubt about it.
  function settle({ target }) {
    status.replaceChildren();
    if (!target.name || !fields.includes(target.name)) return;
    const isOpen = (_, at) => fields[at] !== target.name;
    doubts.value = doubts.value.split(BETWEEN_DOUBTS).filter(isOpen).join(BETWEEN_DOUBTS);
    fields = fields.filter(isOpen);
    rewriteQuery(rowQuery());
  }

  if (!job || !row) return;
  bar.hidden = false;
  rewriteQuery(rowQuery());
  app.addEventListener("input", settle, true);
  app.addEventListener("click", ({ target }) => {
    if (target.dataset.action === "clear") {
      bar.hidden = true;
      rewriteQuery("");
    } else if (target.dataset.action === "send-to-row") {
      const link = form.link();
      const drive = { job, row, link, touched: opened && touchedIn(link) };
      const isSent = sendDrive(drive);
      if (!isSent)
        opener?.postMessage(drive, location.protocol === "file:" ? "*" : location.origin);
      status.textContent = status.dataset[isSent || opener ? "sent" : "lost"];
    }
  });
}
