// What other pages hand to a job. It waits in the browser's storage until the list page takes it.
const INBOX = "couplings-job-inbox";
const RECENT = "couplings-recent-jobs";
// From file:// these may travel in a cookie, which is small.
const MOST_RECENT = 8;

export const newId = () =>
  crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), "");

function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key)).filter((item) => item.id);
  } catch {
    return [];
  }
}

// Tells whether the browser kept it.
function write(key, items) {
  const text = JSON.stringify(items);
  try {
    localStorage.setItem(key, text);
    return localStorage.getItem(key) === text;
  } catch {
    return false;
  }
}

// Each is { id, name }, the last used first.
export const recentJobs = () => read(RECENT);
const otherJobs = (id) => recentJobs().filter((job) => job.id !== id);
export const rememberJob = (id, name) =>
  write(RECENT, [{ id, name: name.slice(0, 40) }, ...otherJobs(id)].slice(0, MOST_RECENT));
export const forgetJob = (id) => write(RECENT, otherJobs(id));

// Each is { id, job, link }, with a `row` and the fields `touched` if it changes a drive instead of adding one.
export const waitingDrives = () => read(INBOX);
export const sendDrive = (drive) => write(INBOX, [...waitingDrives(), { id: newId(), ...drive }]);
export const dropDrives = (drives) =>
  write(
    INBOX,
    waitingDrives().filter(({ id }) => !drives.some((drive) => drive.id === id)),
  );
