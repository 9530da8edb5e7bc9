// The list of the jobs that this device holds.
import { dropDrives, forgetJob, recentJobs, waitingDrives } from "@site/job-inbox.js";
import { deleteJob, storedJobs } from "./store.js";

export function setUpSavedJobs(area, { currentId, onDeleted }) {
  const when = new Intl.DateTimeFormat(document.documentElement.lang, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const drivesFor = (id) => waitingDrives().filter((drive) => drive.job === id);

  function rowOf({ id, name, saved, count = 0 }) {
    const row = area.querySelector("template").content.firstElementChild.cloneNode(true);
    const [link, remove] = [row.querySelector("a"), row.querySelector("button")];
    Object.assign(link, {
      href: `#job=${id}`,
      textContent: name,
      ariaCurrent: id === currentId() || null,
    });
    row.cells[1].textContent = saved ? when.format(saved) : "";
    row.cells[2].textContent = count + drivesFor(id).filter((drive) => !drive.row).length;
    remove.ariaLabel = `${remove.textContent} ${name}`;
    remove.addEventListener("click", async () => {
      if (!confirm(`${name}\n${area.dataset.confirm}`)) return;
      await onDeleted(id);
      await deleteJob(id).catch(() => {});
      dropDrives(drivesFor(id));
      forgetJob(id);
      show();
    });
    return row;
  }

  async function show() {
    const stored = (await storedJobs().catch(() => [])).sort((a, b) => b.saved - a.saved);
    // A job that another page has started is stored only once it is opened here.
    const started = recentJobs().filter(
      ({ id }) => drivesFor(id).length && !stored.some((job) => job.id === id),
    );
    area.querySelector("tbody").replaceChildren(...[...started, ...stored].map(rowOf));
    area.hidden = !(started.length + stored.length);
  }

  show();
  return show;
}
