// The entry point. It runs in the page's head, before the theme's scripts.
import { showFailure } from "./failure.js";
import { keepForOffline, setUpPage } from "./page.js";
import { loadPart, startPython } from "./python.js";
import { settings } from "./settings.js";
import { setUpStart } from "./start.js";
import { guardStorage } from "./storage.js";
import { setUpTable } from "./tables.js";
import { setUpUnits } from "./units.js";

window.couplingsScript = true;
guardStorage();
const python = settings.tool ? startPython() : null;
// The page reports a failure once it is parsed.
python?.catch(() => {});

document.addEventListener("DOMContentLoaded", () => {
  setUpPage();
  document.querySelectorAll(".catalogue-table").forEach(setUpTable);
  document.querySelectorAll("#start").forEach(setUpStart);
  setUpUnits();
  // A tool has a script of its own, which no other page loads.
  const app = document.querySelector(".app[data-tool]");
  if (app && window.couplingsTool) window.couplingsTool(app, python, loadPart);
  else if (app) showFailure(app, { reason: "download" });
  Promise.resolve(python).then(keepForOffline, () => {});
});
