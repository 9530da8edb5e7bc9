// What every page needs beyond the theme.
import { findAll } from "./dom.js";
import { storeDownloads } from "./download.js";
import { loadPart } from "./python.js";
import { settings } from "./settings.js";
import { hideTranslationsBriefly, startThemeAfter } from "./theme.js";

const IDLE_MS = 1500;

export function setUpPage() {
  // Material's , . n p keys turn the page even while a button has focus.
  for (const area of document.querySelectorAll(".app, .catalogue-table")) {
    area.addEventListener("keydown", (event) => event.stopPropagation());
  }
  for (const link of findAll(document, ".languages a", HTMLAnchorElement)) {
    for (const type of ["pointerdown", "focus", "click"]) {
      link.addEventListener(type, () => (link.hash = location.hash));
    }
  }
  if (settings.tool) startThemeAfter(loadPart(settings.tool));
  else hideTranslationsBriefly();
  // The theme leaves its search dialog and the controls in it without names.
  const name = document.querySelector(".md-search__input")?.getAttribute("aria-label");
  if (name) document.querySelector(".md-search")?.setAttribute("aria-label", name);
}

/** Once the page is idle, the service worker stores the whole site, the runtime included. */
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
