// A row of tabs, each of which shows its panel.
import { find, findAll } from "@site/dom.js";

/**
 * @param {HTMLElement} list
 * @param {() => void} onChosen Runs when the user has chosen a tab.
 */
export function setUpTabs(list, onChosen) {
  const tabs = findAll(list, "[role=tab]");

  /** @param {HTMLElement} chosen */
  function choose(chosen) {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      find(document, `#${tab.getAttribute("aria-controls")}`).hidden = tab !== chosen;
    }
  }

  for (const [at, tab] of tabs.entries()) {
    tab.addEventListener("click", () => {
      choose(tab);
      onChosen();
    });
    tab.addEventListener("keydown", ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const next = step ? tabs.at((at + step) % tabs.length) : undefined;
      next?.focus();
      next?.click();
    });
  }

  return {
    chosen: () => find(list, "[aria-selected=true]").dataset.tab,
    chooseFirst: () => choose(tabs[0]),
  };
}
