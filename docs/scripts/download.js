// Getting a runtime file's bytes: from the browser's cache, the server or the bundle, always verified.
import { settings } from "./settings.js";

const STALL_MS = 15000;
// A script reports no progress, so it gets one long wait.
const SCRIPT_MS = 120000;
const deliveries = new Map();
window.couplingsFile = (path, packed) => deliveries.set(path, packed);

async function isSound(bytes, size, sha256) {
  if (bytes.length !== size) return false;
  // Plain http has no hashing; there the wasm and zip formats' own checks remain.
  if (!crypto.subtle) return true;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") === sha256;
}

async function fromServer(url, size, cache, onProgress) {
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
    const bytes = new Uint8Array(size);
    const reader = response.body.getReader();
    for (let length = 0; ; ) {
      const { done, value } = await reader.read();
      if (done) return bytes.subarray(0, length);
      if (length + value.length > size) return new Uint8Array();
      bytes.set(value, length);
      length += value.length;
      onProgress(length);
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
  const packed = deliveries.get(path);
  deliveries.delete(path);
  const gzipped = Uint8Array.fromBase64?.(packed) ?? decodeBase64(packed);
  const stream = new Response(gzipped).body.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function decodeBase64(packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

// Storage may be turned off or full; the page then simply downloads again.
async function withCache(use) {
  try {
    return await use(await caches.open(`couplings-runtime ${settings.root}`));
  } catch {
    return undefined;
  }
}

const unstored = new Map();

// Left until Python is up, since copying the wasm would slow the start.
export async function storeDownloads() {
  for (const [url, bytes] of unstored) await withCache((cache) => cache.put(url, new Response(bytes)));
  unstored.clear();
}

export async function download(name, onProgress = () => {}) {
  const [path, size, sha256] = settings.files[name];
  const url = settings.root + path;
  const stored = async () => {
    const buffer = await withCache(async (cache) => (await cache.match(url))?.arrayBuffer());
    return new Uint8Array(buffer ?? 0);
  };
  const attempts =
    settings.carrier === "script"
      ? [() => fromScript(url, path)]
      : // The last attempt passes over a bad copy in the HTTP cache.
        [stored, ...["default", "reload"].map((mode) => () => fromServer(url, size, mode, onProgress))];
  for (const attempt of attempts) {
    const bytes = await attempt();
    if (!(await isSound(bytes, size, sha256))) continue;
    if (settings.carrier === "fetch" && attempt !== stored) unstored.set(url, bytes);
    onProgress(size);
    return bytes;
  }
  throw new Error(`${url}: damaged`);
}
