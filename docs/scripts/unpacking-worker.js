// Unpacking one large file in a worker, while the page gets on with its own start.
import { unpackAndVerify } from "./unpacking.js";

const SOURCE = `onmessage = async ({ data }) => {
  const bytes = await (${unpackAndVerify})(...data).catch(() => {});
  postMessage(bytes, bytes ? [bytes.buffer] : []);
}`;

// Starts the worker, and returns a function like `unpackAndVerify`, to be called once.
// Where workers are refused, the page does the work itself.
export function startUnpacker() {
  let worker;
  const reply = new Promise((resolve) => {
    worker = new Worker(URL.createObjectURL(new Blob([SOURCE], { type: "text/javascript" })));
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve();
  }).catch(() => {});
  return async (bytes, ...expected) => {
    const copy = bytes.slice();
    worker?.postMessage([copy, ...expected], [copy.buffer]);
    const content = await reply;
    worker?.terminate();
    return content ?? unpackAndVerify(bytes, ...expected);
  };
}
