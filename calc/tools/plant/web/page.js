// The list page's script. Files are read by Python in this page and go nowhere else.
import { find, on } from "@site/dom.js";
import { Arrivals } from "./arrivals.js";
import { Files } from "./files.js";
import { setUpJobControls } from "./job-controls.js";
import { Keeper } from "./keeping.js";
import { Opener } from "./opening.js";
import { setUpSavedJobs } from "./saved-jobs.js";
import { Sources } from "./sources.js";
import { TaskQueue } from "./tasks.js";
import { Workbench } from "./workbench.js";

// The theme turns to the next or the previous page on these.
const PAGE_KEYS = ["n", "p", ".", ","];

/**
 * Names the job in a row's link only as it is followed, since a job that is parted from another
 * tab's gets a new id.
 * @param {HTMLElement} app
 * @param {Keeper} keeper
 */
function completeRowLinks(app, keeper) {
  for (const type of /** @type {const} */ (["pointerdown", "focusin", "click"])) {
    on(app, type, (link) => {
      if (!(link instanceof HTMLAnchorElement && keeper.job)) return;
      if (!link.matches("[href*='calculator.html?']")) return;
      const query = new URLSearchParams(link.search);
      query.set("job", keeper.job.id);
      // Tells the calculator that its address still holds the row's own values.
      query.set("fresh", "1");
      link.search = String(query);
    });
  }
}

window.couplingsTool = (app, python) => {
  const tasks = new TaskQueue(app, python);
  const files = new Files(app, python);
  const keeper = new Keeper(tasks, {
    onSaved: () => showSavedJobs(),
    onRenamed: (name) => bench.rename(name),
  });
  const bench = new Workbench(tasks, keeper, files);
  setUpJobControls(bench);
  const showSavedJobs = setUpSavedJobs(find(app, "#saved-jobs"), {
    currentId: () => keeper.job?.id,
    onDeleted: async (id) => {
      if (id === keeper.job?.id) await opener.close();
    },
  });
  /** @type {Opener} */
  const opener = new Opener(bench, new Arrivals(bench), showSavedJobs);
  const sources = new Sources(bench, opener);
  completeRowLinks(app, keeper);
  document.addEventListener("keydown", (event) => {
    if (keeper.job && PAGE_KEYS.includes(event.key)) event.stopPropagation();
  });

  python.started.then(
    () => (app.dataset.state = "ready"),
    // The queue reports it.
    () => {},
  );
  sources.resume();
  bench.prices.loadKept();
};
