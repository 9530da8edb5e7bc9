// Handing the user a file that was made in the page.
import { create } from "./dom.js";

const KEEP_MS = 60000;

/**
 * @param {string} name
 * @param {Bytes} bytes
 */
export function saveFile(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
