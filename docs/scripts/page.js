// What every page needs beyond the theme.
import { storeDownloads } from "./download.js";
import { settings } from "./settings.js";

const IDLE_MS = 1500;

// The theme's scripts, search included, stop at the first refusal of storage.
export function guardStorage() {
  for (const name of ["localStorage", "sessionStorage"]) {
    try {
      window[name].getItem("");
    } catch {
      const value = { getItem: () => null, setItem() {}, removeItem() {} };
      Object.defineProperty(window, name, { value, configurable: true });
    }
  }
}

export function setUpPage() {
  // Material's , . n p keys turn the page even while a button has focus.
  for (const area of document.querySelectorAll(".app, .catalogue-table")) {
    area.addEventListener("keydown", (event) => event.stopPropagation());
  }
  for (const link of document.querySelectorAll(".languages a")) {
    for (const type of ["pointerdown", "focus", "click"]) {
      link.addEventListener(type, () => (link.hash = location.hash));
    }
  }
  // The theme would ask each of these public addresses for a sitemap, even from the offline bundle.
  const translations = document.querySelectorAll("link[rel=alternate]");
  for (const link of translations) link.remove();
  setTimeout(() => document.head.append(...translations));
  // The theme leaves its search dialog and the controls in it without names.
  const name = document.querySelector(".md-search__input")?.getAttribute("aria-label");
  document.querySelector(".md-search")?.setAttribute("aria-label", name);
}

// The theme downloads and indexes the whole site's text at load, which would slow Python's start
// and the first keystrokes. Here both wait until the search box is entered.
const searchEntered = new Promise((resolve) =>
  addEventListener("focusin", ({ target }) => target.closest?.(".md-search") && resolve()),
);

function holdUntilSearch(prototype, method) {
  const send = prototype[method];
  prototype[method] = function (...values) {
    searchEntered.then(() => send.apply(this, values));
  };
}

// At once, since the theme asks for its index before the page is parsed.
if (settings.python) holdUntilSearch(XMLHttpRequest.prototype, "send");
export const holdSearchIndexing = () => holdUntilSearch(Worker.prototype, "postMessage");

// Once the page is idle, the service worker stores the whole site, the runtime included.
export function keepForOffline() {
  const stored = storeDownloads();
  if (settings.carrier !== "fetch" || navigator.connection?.saveData) return;
  setTimeout(async () => {
    await stored;
    try {
      const worker = await navigator.serviceWorker.register(`${settings.root}service-worker.js`);
      await worker.update();
    } catch {
      // Plain http, or storage turned off: the site still works online.
    }
  }, IDLE_MS);
}
