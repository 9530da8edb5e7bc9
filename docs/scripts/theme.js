// Starting the theme's script, and keeping it from work that the pages do not need.
import { create, find } from "./dom.js";

const LATEST_MS = 3000;

/** The theme would ask each of these public addresses for a sitemap, even from the offline bundle. */
export function hideTranslationsBriefly() {
  const links = document.querySelectorAll("link[rel=alternate]");
  for (const link of links) link.remove();
  setTimeout(() => document.head.append(...links));
}

/**
 * On a page that runs Python, the theme waits for the first answer, unless that is slow to come
 * or the header is wanted.
 * @param {Promise<void>} python
 */
export async function startThemeAfter(python) {
  document.documentElement.classList.replace("no-js", "js");
  // The theme would take the results for its own content, and open every card for printing.
  find(document, "[data-md-component=content]").removeAttribute("data-md-component");
  // It would also measure the page whenever the results' height changes, for sidebars that are hidden
  // and to fade the tabs.
  const measuring = ".md-sidebar[hidden], [data-md-component=toc], [data-md-component=tabs]";
  for (const part of document.querySelectorAll(measuring))
    part.removeAttribute("data-md-component");
  const main = find(document, "[data-md-component=main]");
  main.removeAttribute("data-md-component");
  main.insertAdjacentHTML("beforebegin", '<div data-md-component="main"></div>');
  await new Promise((resolve) => {
    python.catch(() => {}).then(() => setTimeout(resolve));
    setTimeout(resolve, LATEST_MS);
    for (const type of ["pointerover", "focusin"])
      find(document, ".md-header").addEventListener(type, resolve);
  });
  const onload = () => {
    hideTranslationsBriefly();
    // It has missed the event that tells it the page is there.
    window.document$.next(document);
  };
  const { src } = find(document, "#theme-script").dataset;
  document.body.append(create("script", { src, onload }));
}
