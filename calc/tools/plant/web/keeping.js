// Keeps the open job on the device as it changes, and says so plainly when that fails.
import { forgetJob, newId, rememberJob } from "@site/job-inbox.js";
import { storedJobs, storeJob } from "./store.js";

export class Keeper {
  // The open job's { id, revision }, with `isUnsaved` while the device lacks its last change.
  job;
  #saving = Promise.resolve();
  #timer;

  constructor(tasks, { onSaved, onRenamed }) {
    Object.assign(this, { tasks, onSaved, onRenamed, find: tasks.find });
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

  hold(id, revision = 0) {
    this.job = id && { id, revision };
    this.find("#conflict").hidden = true;
    if (revision) this.#say("saved");
    history.replaceState(history.state, "", id ? `#job=${id}` : location.href.split("#")[0]);
  }

  // Saves once the page has shown the change.
  changed(delay = 0) {
    Object.assign(this.job, {
      isUnsaved: true,
      isInFile: false,
      changes: (this.job.changes ?? 0) + 1,
    });
    if (this.find("#not-kept").hidden) this.#say("saving");
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), delay);
  }

  // Resolves once every change so far is saved, or has failed to be.
  flush() {
    if (this.#timer) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      const [job, { changes }, facts] = [this.job, this.job, this.tasks.ask("write_job")];
      const bytes = this.tasks.download();
      this.#saving = this.#saving.then(() => this.#save(job, changes, facts, bytes));
    }
    return this.#saving;
  }

  async #save(job, changes, facts, bytes) {
    const store = () =>
      storeJob({ ...facts, id: job.id, revision: job.revision + 1, saved: Date.now() }, bytes);
    try {
      if (!(await store())) {
        // Neither tab's work is lost: this one's goes on as a job of its own.
        Object.assign(job, { id: newId(), revision: 0 });
        await store();
        if (job === this.job) this.#part(facts.name);
      }
      job.revision++;
      job.isUnsaved = job.changes !== changes;
      rememberJob(job.id, facts.name);
      if (!job.isUnsaved) this.#say("saved");
      this.onSaved();
    } catch {
      if (!job.revision) forgetJob(job.id);
      this.#say("refused");
    }
  }

  #part(name) {
    history.replaceState(history.state, "", `#job=${this.job.id}`);
    this.find("#conflict").hidden = false;
    this.onRenamed(`${name} ${this.find("#conflict").dataset.copy}`);
  }

  #say(state) {
    const status = this.find("#kept");
    status.dataset.state = state;
    status.textContent = status.dataset[state];
    this.find("#not-kept").hidden = state !== "refused";
  }
}
