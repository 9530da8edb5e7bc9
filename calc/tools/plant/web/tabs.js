// A row of tabs, each of which shows its panel.
export function setUpTabs(list, onChosen) {
  const tabs = [...list.children];

  function choose(chosen) {
    for (const tab of tabs) {
      Object.assign(tab, { ariaSelected: tab === chosen, tabIndex: tab === chosen ? 0 : -1 });
      document.getElementById(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
    }
  }

  list.addEventListener("click", ({ target }) => {
    if (!tabs.includes(target)) return;
    choose(target);
    onChosen();
  });
  list.addEventListener("keydown", ({ target, key }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const next = step && tabs.at((tabs.indexOf(target) + step) % tabs.length);
    next?.focus();
    next?.click();
  });

  return {
    chosen: () => tabs.find((tab) => tab.ariaSelected === "true").dataset.tab,
    chooseFirst: () => choose(tabs[0]),
  };
}
