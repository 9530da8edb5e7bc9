// Keeps the open job on the device as it changes, and says so plainly when that fails.
import { find } from "@site/dom.js";
import { forgetJob, newId, rememberJob } from "@site/job-inbox.js";
import { Timer } from "@site/timer.js";
import { storedJobs, storeJob } from "./store.js";

/** @import { Written } from "@generated/bridge" */
/** @import { TaskQueue } from "./tasks.js" */
/**
 * @typedef {object} HeldJob
 * @property {string} id
 * @property {number} revision How often it has been stored.
 * @property {number} changes How often it has been changed here.
 * @property {boolean} [isUnsaved] Whether the device lacks its last change.
 * @property {boolean} [isInFile] Whether the user has since saved it as a file.
 */

export class Keeper {
  /** @type {HeldJob | undefined} The open job. */
  job;
  #app;
  #plant;
  #listeners;
  #saving = Promise.resolve();
  #timer = new Timer();

  /**
   * @param {TaskQueue} tasks
   * @param {{ onSaved: () => void, onRenamed: (name: string) => void }} listeners
   */
  constructor({ app, plant }, listeners) {
    this.#app = app;
    this.#plant = plant;
    this.#listeners = listeners;
    storedJobs().catch(() => this.#say("refused"));
    addEventListener("beforeunload", (event) => {
      this.flush();
      if (this.wouldLoseWork) event.preventDefault();
    });
    document.addEventListener("visibilitychange", () => this.flush());
  }

  get wouldLoseWork() {
    return Boolean(this.job?.isUnsaved && !this.job.isInFile);
  }

  /**
   * Makes a job the open one.
   * @param {string} id
   */
  hold(id, revision = 0) {
    this.job = { id, revision, changes: 0 };
    find(this.#app, "#conflict").hidden = true;
    if (revision) this.#say("saved");
    history.replaceState(history.state, "", `#job=${id}`);
  }

  /** Leaves no job open. */
  release() {
    this.job = undefined;
    find(this.#app, "#conflict").hidden = true;
    history.replaceState(history.state, "", location.href.split("#")[0]);
  }

  /** Saves the job once the page has shown the change. */
  changed() {
    const { job } = this;
    if (!job) throw new Error("No job is open");
    job.isUnsaved = true;
    job.isInFile = false;
    job.changes++;
    if (find(this.#app, "#not-kept").hidden) this.#say("saving");
    this.#timer.start(() => this.#queueSaving(), 0);
  }

  /** Resolves once every change so far is saved, or has failed to be. */
  flush() {
    this.#timer.flush();
    return this.#saving;
  }

  #queueSaving() {
    const { job } = this;
    if (!job) return;
    const { changes } = job;
    const written = this.#plant.write_job();
    const bytes = this.#plant.download();
    this.#saving = this.#saving.then(() => this.#save(job, { changes, written, bytes }));
  }

  /**
   * @param {HeldJob} job
   * @param {{ changes: number, written: Written, bytes: Bytes }} snapshot The job as it was.
   */
  async #save(job, { changes, written, bytes }) {
    const store = () =>
      storeJob({ ...written, id: job.id, revision: job.revision + 1, saved: Date.now() }, bytes);
    try {
      if (!(await store())) {
        // Neither tab's work is lost: this one's goes on as a job of its own.
        job.id = newId();
        job.revision = 0;
        await store();
        if (job === this.job) this.#showAsCopy(job.id, written.name);
      }
      job.revision++;
      job.isUnsaved = job.changes !== changes;
      rememberJob(job.id, written.name);
      if (!job.isUnsaved) this.#say("saved");
      this.#listeners.onSaved();
    } catch {
      if (!job.revision) forgetJob(job.id);
      this.#say("refused");
    }
  }

  /**
   * @param {string} id
   * @param {string} name
   */
  #showAsCopy(id, name) {
    history.replaceState(history.state, "", `#job=${id}`);
    const conflict = find(this.#app, "#conflict");
    conflict.hidden = false;
    this.#listeners.onRenamed(`${name} ${conflict.dataset.copy}`);
  }

  /** @param {"saving" | "saved" | "refused"} state */
  #say(state) {
    const status = find(this.#app, "#kept");
    status.dataset.state = state;
    status.textContent = status.dataset[state] ?? "";
    find(this.#app, "#not-kept").hidden = state !== "refused";
  }
}
