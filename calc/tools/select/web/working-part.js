// The part of the runtime that an open working and its data sheet need. It follows the first answer.
import { showFailure } from "@site/failure.js";

// Returns a function that tells whether the part is there, and asks for it again if it is not.
// `onArrival` runs once it has come.
export function followWithWorkingPart(app, loadPart, onArrival) {
  let isThere = false;
  const load = async () => {
    await loadPart("working");
    if (isThere) return;
    isThere = true;
    onArrival();
  };
  const fail = (error) => showFailure(app, error);
  // Printing cannot wait for a download, so the shortcut does.
  const printOnArrival = (event) => {
    if (isThere || event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    load().then(() => print(), fail);
  };
  addEventListener("keydown", printOnArrival, true);
  // A failure matters only once a working is asked for.
  load().catch(() => {});
  return () => {
    if (!isThere) load().catch(fail);
    return isThere;
  };
}
