// Keeps one whole release for use without a network. The build puts RELEASE above this code.
// Pages come from the network when there is one, and name their scripts and runtime by hash,
// so a visitor never gets a mix of two releases.
import { unpackAndVerify } from "./unpacking.js";

const worker = /** @type {ServiceWorkerGlobalScope & typeof globalThis} */ (self);
const { version, id, pages, runtime } = worker.RELEASE;
const root = worker.registration.scope;
const PAGES_PREFIX = `couplings-pages ${root} `;
const PAGES = PAGES_PREFIX + id;
// The page's own loader reads and writes this cache too.
const RUNTIME = `couplings-runtime ${root}`;
// How many pages are fetched at a time.
const LANES = 4;
const PATIENCE_MS = 3000;

/**
 * @param {Cache} cache
 * @param {string} path
 */
async function storePage(cache, path) {
  const response = await fetch(root + path, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  const body = await response.blob();
  const text = path.endsWith(".html") ? await body.text() : "";
  if (text.includes("couplings-settings") && !text.includes(version)) {
    throw new Error(`${path} belongs to another release`);
  }
  // A fresh response, since a redirected one may not answer a navigation.
  await cache.put(root + path, new Response(body, { headers: { "Content-Type": body.type } }));
}

/**
 * @param {Cache} cache
 * @param {(typeof runtime)[number]} file
 */
async function storeRuntimeFile(cache, { path, sha256, size }) {
  const response = await fetch(root + path, { cache: "no-cache" });
  const content = await unpackAndVerify(new Uint8Array(await response.arrayBuffer()), sha256, size);
  if (!content) throw new Error(`${path}: damaged`);
  await cache.put(root + path, new Response(content));
}

async function install() {
  const shared = await caches.open(RUNTIME);
  for (const file of runtime) {
    if (!file.onDemand && !(await shared.match(root + file.path)))
      await storeRuntimeFile(shared, file);
  }
  const cache = await caches.open(PAGES);
  const queue = [...pages];
  const lane = async () => {
    for (let path = queue.pop(); path; path = queue.pop()) await storePage(cache, path);
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  await worker.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(PAGES_PREFIX) && name !== PAGES) await caches.delete(name);
  }
  const shared = await caches.open(RUNTIME);
  for (const request of await shared.keys()) {
    if (!runtime.some(({ path }) => request.url === root + path)) await shared.delete(request);
  }
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} path
 */
async function answer(request, path) {
  const stored = await caches.match(root + path, { cacheName: PAGES });
  if (!stored) return fetch(request);
  if (/(^|\/)assets\//.test(path)) return stored;
  // A server may accept and never answer, or stop halfway through a page.
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), PATIENCE_MS);
  try {
    const response = await fetch(request, { cache: "no-cache", signal: controller.signal });
    await response.clone().arrayBuffer();
    return response.status < 500 ? response : stored;
  } catch {
    return stored;
  } finally {
    clearTimeout(timer);
  }
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  if (method !== "GET" || !url.startsWith(root)) return;
  // Hosts drop ".html" or "index.html" from addresses, and add or drop a last slash.
  const asked = url.slice(root.length).replace(/\/?([?#].*)?$/, "");
  const names = [asked, `${asked}.html`, asked ? `${asked}/index.html` : "index.html"];
  const path = names.find((name) => pages.includes(name));
  if (path) event.respondWith(answer(event.request, path));
});
