// The entry point. It runs in the page's head, before the theme's scripts.
import { findAll, findIfAny } from "./dom.js";
import { Failure, showFailure } from "./failure.js";
import { keepForOffline, setUpPage } from "./page.js";
import { startPython } from "./python.js";
import { settings } from "./settings.js";
import { setUpStart } from "./start.js";
import { guardStorage } from "./storage.js";
import { setUpTable } from "./tables.js";
import { setUpUnits } from "./units.js";

window.couplingsScript = true;
guardStorage();
const python = settings.tool && startPython(settings.tool);
// The page reports a failure once it is parsed.
python?.started.catch(() => {});

document.addEventListener("DOMContentLoaded", () => {
  setUpPage();
  findAll(document, ".catalogue-table").forEach(setUpTable);
  findAll(document, "#start", HTMLFormElement).forEach(setUpStart);
  setUpUnits();
  // A tool has a script of its own, which no other page loads.
  const app = findIfAny(document, ".app[data-tool]");
  if (app && python && window.couplingsTool) window.couplingsTool(app, python);
  else if (app) showFailure(app, new Failure("download"));
  Promise.resolve(python?.started).then(keepForOffline, () => {});
});
