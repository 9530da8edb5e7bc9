// "Add to job", for any page that has the `add_to_job` controls.
import { newId, recentJobs, rememberJob, sendDrive } from "./job-inbox.js";

// Hands a drive to a job, and gives the job's address.
// Where the browser stores nothing, the drive goes to the list page in that address instead.
export function handOver(drive) {
  if (sendDrive(drive)) return `lists.html#job=${drive.job}`;
  open(`lists.html#${new URLSearchParams(drive)}`);
  return "";
}

// `linkOf` gets the button that was pressed, and gives the drive as a calculator link's fields.
// Any button in `app` with data-action="add-to-job" adds one.
export function setUpAddToJob(app, linkOf) {
  const [menu, status] = ["select", "[role=status]"].map((part) =>
    app.querySelector(`.add-to-job ${part}`),
  );
  const newJob = menu.options[0];

  function listJobs(chosen) {
    menu.replaceChildren(
      ...recentJobs().map(({ id, name }) => new Option(name, id, false, id === chosen)),
      newJob,
    );
    newJob.selected = chosen === "" || menu.length === 1;
    menu.hidden = menu.length === 1;
  }

  app.addEventListener("click", ({ target }) => {
    const link = target.dataset.action === "add-to-job" && linkOf(target);
    if (!link) return;
    const job = menu.value || newId();
    const today = new Date().toLocaleDateString(document.documentElement.lang, {
      dateStyle: "medium",
    });
    const name = menu.value ? menu.selectedOptions[0].text : `${menu.dataset.name} ${today}`;
    rememberJob(job, name);
    const href = handOver({ job, link });
    listJobs(job);
    const opener = Object.assign(document.createElement("a"), { href, textContent: name });
    status.replaceChildren(...(href ? [`${status.dataset.added} `, opener] : []));
  });
  app.addEventListener("input", () => status.replaceChildren());
  addEventListener("focus", () => listJobs(menu.hidden ? undefined : menu.value));
  listJobs();
}
