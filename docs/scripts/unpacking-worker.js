// Unpacking one large file in a worker, while the page gets on with its own start.
import { unpackAndVerify } from "./unpacking.js";

const SOURCE = `onmessage = async ({ data }) => {
  const bytes = await (${unpackAndVerify})(...data).catch(() => {});
  postMessage(bytes, bytes ? [bytes.buffer] : []);
}`;

/**
 * Starts the worker. Where workers are refused, the page does the work itself.
 * @returns {typeof unpackAndVerify} To be called once.
 */
export function startUnpacker() {
  /** @type {Worker | undefined} */
  let worker;
  /** @type {Promise<Bytes | undefined>} */
  const reply = new Promise((resolve) => {
    worker = new Worker(URL.createObjectURL(new Blob([SOURCE], { type: "text/javascript" })));
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve(undefined);
  });
  const unpacked = reply.catch(() => undefined);
  return async (bytes, ...expected) => {
    const copy = bytes.slice();
    worker?.postMessage([copy, ...expected], [copy.buffer]);
    const content = await unpacked;
    worker?.terminate();
    return content ?? unpackAndVerify(bytes, ...expected);
  };
}
