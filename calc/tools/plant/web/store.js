// Jobs and the price list in the browser's database. Each call rejects if the browser refuses.
const OPEN_MS = 4000;
const PRICES = "price list";
let opened;

function database() {
  opened ??= new Promise((resolve, reject) => {
    // With storage turned off, some browsers never answer.
    setTimeout(() => reject(new Error("no answer")), OPEN_MS);
    const request = indexedDB.open("couplings-jobs", 1);
    request.onupgradeneeded = () => {
      // Apart, so that listing the jobs does not load them.
      request.result.createObjectStore("jobs", { keyPath: "id" });
      request.result.createObjectStore("files");
    };
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  }).catch((error) => {
    opened = undefined;
    throw error;
  });
  return opened;
}

// `work` gives a function, which is asked for the outcome once all is on the disk.
async function transact(mode, work) {
  const transaction = (await database()).transaction(["jobs", "files"], mode);
  const outcome = work(transaction.objectStore("jobs"), transaction.objectStore("files"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(outcome?.());
    transaction.onabort = () => reject(transaction.error);
  });
}

const resultOf = (request) => () => request.result;

// Each is { id, name, count, saved, revision }.
export const storedJobs = () => transact("readonly", (jobs) => resultOf(jobs.getAll()));

export const loadJob = (id) =>
  transact("readonly", (jobs, files) => {
    const [job, file] = [jobs.get(id), files.get(id)];
    return () => job.result && { ...job.result, bytes: file.result };
  });

// Resolves to false, and writes nothing, if another tab has saved since the revision before this.
export const storeJob = (job, bytes) =>
  transact("readwrite", (jobs, files) => {
    const stored = jobs.get(job.id);
    const isNext = () => !stored.result || stored.result.revision === job.revision - 1;
    stored.onsuccess = () => {
      try {
        if (isNext()) jobs.put(job) && files.put(bytes, job.id);
      } catch {
        jobs.transaction.abort();
      }
    };
    return isNext;
  });

export const deleteJob = (id) =>
  transact("readwrite", (jobs, files) => {
    jobs.delete(id);
    files.delete(id);
  });

// It is { name, bytes }, or nothing.
export const loadPrices = () => transact("readonly", (_, files) => resultOf(files.get(PRICES)));
export const storePrices = (file) =>
  transact("readwrite", (_, files) =>
    resultOf(file ? files.put(file, PRICES) : files.delete(PRICES)),
  );
