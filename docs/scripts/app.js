// The entry point. It runs in the page's head, before the theme's scripts.
import { setUpAddToJob } from "./add-to-job.js";
import { setUpCalculator } from "./calculator.js";
import { LinkedForm } from "./form.js";
import { keepForOffline, setUpPage } from "./page.js";
import { loadWorkbookLibrary, showFailure, startPython } from "./python.js";
import { settings } from "./settings.js";
import { setUpStart } from "./start.js";
import { guardStorage } from "./storage.js";
import { holdSearchIndexing } from "./theme.js";
import { setUpTable } from "./tables.js";
import { setUpUnits } from "./units.js";

window.couplingsScript = true;
guardStorage();
const python = settings.python ? startPython() : null;
// The page reports a failure once it is parsed.
python?.catch(() => {});

document.addEventListener("DOMContentLoaded", () => {
  setUpPage();
  if (python) holdSearchIndexing();
  document.querySelectorAll(".catalogue-table").forEach(setUpTable);
  document.querySelectorAll("#start").forEach(setUpStart);
  setUpUnits();
  const calculator = document.getElementById("calculator");
  const driveList = document.getElementById("drive-list");
  if (calculator) setUpCalculator(calculator, python);
  // The list page has a script of its own, which no other page needs to load.
  if (driveList && window.couplingsListPage) couplingsListPage(driveList, python, { loadWorkbookLibrary, showFailure, settings });
  else if (driveList) showFailure(driveList, { reason: "download" });
  const replace = document.getElementById("replace");
  if (replace && window.couplingsReplace) couplingsReplace(replace, python, { LinkedForm, setUpAddToJob, showFailure });
  else if (replace) showFailure(replace, { reason: "download" });
  Promise.resolve(python).then(keepForOffline, () => {});
});
