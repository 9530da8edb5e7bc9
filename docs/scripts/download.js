// Getting a runtime file's bytes from the browser's cache, the server or the bundle, verified.
import { create } from "./dom.js";
import { settings } from "./settings.js";
import { Timer } from "./timer.js";
import { isGzip, unpackAndVerify } from "./unpacking.js";
import { startUnpacker } from "./unpacking-worker.js";

/** @import { RuntimeFile } from "./settings.js" */
/** @typedef {(share: number) => void} OnProgress Gets the share of a file that has come. */

const STALL_MS = 15000;
// A script reports no progress, so it gets one long wait.
const SCRIPT_MS = 120000;
// Packed bytes from which a worker is worth its own start.
const LARGE = 1e6;
/** @type {Map<string, string>} What the offline bundle's scripts have brought, by path. */
const deliveries = new Map();
window.couplingsFile = (path, encoded) => deliveries.set(path, encoded);

/**
 * @param {RuntimeFile} file
 * @param {RequestCache} cache
 * @param {OnProgress} onProgress
 */
async function fromServer([path, , size, packedSize], cache, onProgress) {
  const url = settings.root + path;
  const controller = new AbortController();
  const stall = new Timer();
  const watch = () => stall.start(() => controller.abort(), STALL_MS);
  try {
    watch();
    const response = await fetch(url, { cache, signal: controller.signal });
    if (!response.ok || !response.body) throw new Error(`${url}: ${response.status}`);
    // Room for the file unpacked, or packed once more.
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
    stall.cancel();
  }
}

/** @param {string} path */
async function fromScript(path) {
  const url = settings.root + path;
  await new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`${url}: missing`));
    setTimeout(onerror, SCRIPT_MS);
    document.head.append(create("script", { src: `${url}.js`, onload, onerror }));
  });
  const encoded = deliveries.get(path) ?? "";
  deliveries.delete(path);
  return Uint8Array.fromBase64?.(encoded) ?? decodeBase64(encoded);
}

/** @param {string} encoded */
function decodeBase64(encoded) {
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

const cacheName = `couplings-runtime ${settings.root}`;

/**
 * Storage may be turned off or full; the page then simply downloads again.
 * @template Outcome
 * @param {() => Promise<Outcome>} useCache
 */
async function quietly(useCache) {
  try {
    return await useCache();
  } catch {
    return undefined;
  }
}

/** @type {Map<string, Bytes>} */
const unstored = new Map();
let storing = Promise.resolve();

/**
 * Puts the downloads so far in the browser's cache, unpacked.
 * It is left until Python is up, since copying the wasm would slow the start.
 */
export function storeDownloads() {
  const waiting = [...unstored];
  unstored.clear();
  storing = storing.then(async () => {
    for (const [url, bytes] of waiting) {
      await quietly(async () => (await caches.open(cacheName)).put(url, new Response(bytes)));
    }
  });
  return storing;
}

/**
 * @param {RuntimeFile} file
 * @param {OnProgress} onProgress
 */
export async function download(file, onProgress) {
  const [path, sha256, size, packedSize] = file;
  const url = settings.root + path;
  const stored = async () => {
    const read = async () => (await caches.match(url, { cacheName }))?.arrayBuffer();
    return new Uint8Array((await quietly(read)) ?? new ArrayBuffer(0));
  };
  const served = [
    stored,
    () => fromServer(file, "default", onProgress),
    // Passes over a bad copy in the HTTP cache.
    () => fromServer(file, "reload", onProgress),
  ];
  for (const attempt of settings.carrier === "script" ? [() => fromScript(path)] : served) {
    const unpack = attempt !== stored && packedSize > LARGE ? startUnpacker() : unpackAndVerify;
    const bytes = await unpack(await attempt(), sha256, size);
    if (!bytes) continue;
    if (settings.carrier === "fetch" && attempt !== stored) unstored.set(url, bytes);
    onProgress(1);
    return bytes;
  }
  throw new Error(`${url}: damaged`);
}
