// Taking into the open job the drives that other pages send to it.
import { dropDrives, waitingDrives } from "@site/job-inbox.js";

/** @import { Drive } from "@site/job-inbox.js" */
/** @import { Workbench } from "./workbench.js" */

export class Arrivals {
  #bench;
  /** @type {Set<string>} The ids of the inbox's drives that this tab has taken. */
  #taken = new Set();

  /** @param {Workbench} bench */
  constructor(bench) {
    this.#bench = bench;
    addEventListener("storage", () => this.takeWaiting());
    // A row's calculator hands its changes straight to this tab where nothing can be stored.
    addEventListener("message", ({ data, origin, source }) => {
      const sender = /** @type {Window | null} */ (source);
      const isOurs =
        origin === location.origin || (location.protocol === "file:" && sender?.opener === window);
      if (isOurs && data?.link && data.row && data.job === bench.keeper.job?.id) this.take(data);
    });
  }

  /** @param {Omit<Drive, "job">} drive */
  take({ row, link, touched }) {
    if (!row) return this.#bench.change(["add_drive", link]);
    return this.#bench.change(["take_link", Number(row), link, touched ?? null]);
  }

  /** Takes the inbox's drives. One leaves it only once the job that holds it is saved. */
  async takeWaiting() {
    const { keeper } = this.#bench;
    const { job } = keeper;
    if (!job || document.hidden) return;
    const drives = waitingDrives().filter((one) => one.job === job.id && !this.#taken.has(one.id));
    if (!drives.length) return;
    for (const drive of drives) this.#taken.add(drive.id);
    await Promise.all(drives.map((drive) => this.take(drive)));
    await keeper.flush();
    if (!job.isUnsaved || !job.revision) dropDrives(drives);
  }
}
