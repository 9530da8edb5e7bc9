// Metric or US units on the catalogue's pages. The build has written every figure both ways.
const STORED = "couplings-units";

export const usUnits = () => document.documentElement.dataset.units === "us";

export function setUpUnits() {
  const menus = document.querySelectorAll(".units select");
  if (!menus.length && !document.querySelector("[data-us]")) return;
  for (const menu of menus) {
    menu.parentNode.hidden = false;
    menu.addEventListener("change", () => {
      show(menu.value, menus);
      localStorage.setItem(STORED, menu.value);
    });
  }
  if (localStorage.getItem(STORED) === "us") show("us", menus);
}

function show(units, menus) {
  document.documentElement.dataset.units = units;
  for (const menu of menus) menu.value = units;
  for (const figure of document.querySelectorAll("[data-us]")) {
    figure.dataset.metric ??= figure.textContent;
    figure.textContent = figure.dataset[units];
  }
  for (const link of document.querySelectorAll(
    ":is(.catalogue-table, .glance) a[href*='calculator.html#']",
  )) {
    link.hash = link.hash.replace("&units=us", "") + (usUnits() ? "&units=us" : "");
  }
  document.dispatchEvent(new Event("units"));
}
