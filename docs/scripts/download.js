// Getting a runtime file's bytes: from the browser's cache, the server or the bundle, always verified.
import { settings } from "./settings.js";
import { isGzip, unpackAndVerify } from "./unpacking.js";
import { startUnpacker } from "./unpacking-worker.js";

const STALL_MS = 15000;
// A script reports no progress, so it gets one long wait.
const SCRIPT_MS = 120000;
// Packed bytes from which a worker is worth its own start.
const LARGE = 1e6;
const deliveries = new Map();
window.couplingsFile = (path, encoded) => deliveries.set(path, encoded);

async function fromServer(url, [size, packedSize], cache, onProgress) {
  const controller = new AbortController();
  let timer;
  const watch = () => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(), STALL_MS);
  };
  try {
    watch();
    const response = await fetch(url, { cache, signal: controller.signal });
    if (!response.ok) throw new Error(`${url}: ${response.status}`);
    const bytes = new Uint8Array(Math.max(size, 2 * packedSize));
    const reader = response.body.getReader();
    for (let length = 0; ; ) {
      const { done, value } = await reader.read();
      if (done) return bytes.subarray(0, length);
      if (length + value.length > bytes.length) return new Uint8Array();
      bytes.set(value, length);
      length += value.length;
      onProgress(length / (isGzip(bytes) ? packedSize : size));
      watch();
    }
  } finally {
    clearTimeout(timer);
  }
}

async function fromScript(url, path) {
  const script = Object.assign(document.createElement("script"), { src: `${url}.js` });
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(`${url}: missing`));
    setTimeout(script.onerror, SCRIPT_MS);
    document.head.append(script);
  });
  const encoded = deliveries.get(path);
  deliveries.delete(path);
  return Uint8Array.fromBase64?.(encoded) ?? decodeBase64(encoded);
}

function decodeBase64(encoded) {
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

const cacheName = `couplings-runtime ${settings.root}`;

// Storage may be turned off or full; the page then simply downloads again.
async function quietly(useCache) {
  try {
    return await useCache();
  } catch {
    return undefined;
  }
}

const unstored = new Map();
let storing = Promise.resolve();

// Left until Python is up, since copying the wasm would slow the start. They are kept unpacked.
export function storeDownloads() {
  const waiting = [...unstored];
  unstored.clear();
  storing = storing.then(async () => {
    for (const [url, bytes] of waiting)
      await quietly(async () => (await caches.open(cacheName)).put(url, new Response(bytes)));
  });
  return storing;
}

// `onProgress` gets the share that has come.
export async function download([path, sha256, ...sizes], onProgress) {
  const url = settings.root + path;
  const stored = async () => {
    const buffer = await quietly(async () =>
      (await caches.match(url, { cacheName }))?.arrayBuffer(),
    );
    return new Uint8Array(buffer ?? 0);
  };
  const attempts =
    settings.carrier === "script"
      ? [() => fromScript(url, path)]
      : // The last attempt passes over a bad copy in the HTTP cache.
        [
          stored,
          ...["default", "reload"].map((mode) => () => fromServer(url, sizes, mode, onProgress)),
        ];
  for (const attempt of attempts) {
    const unpack = attempt !== stored && sizes[1] > LARGE ? startUnpacker() : unpackAndVerify;
    const bytes = await unpack(await attempt(), sha256, sizes[0]);
    if (!bytes) continue;
    if (settings.carrier === "fetch" && attempt !== stored) unstored.set(url, bytes);
    onProgress(1);
    return bytes;
  }
  throw new Error(`${url}: damaged`);
}
