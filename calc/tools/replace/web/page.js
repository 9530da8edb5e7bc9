// The page "Replace a coupling": keeps the form, the address and Python's answer in step.
import { setUpAddToJob } from "@site/add-to-job.js";
import { showFailure } from "@site/failure.js";
import { LinkedForm } from "@site/form.js";

window.couplingsTool = (app, python) => {
  const find = (id) => app.querySelector(`#${id}`);
  const form = new LinkedForm(app);
  const box = (name) => form.controls.get(name);
  let call, wasMarked;

  function render() {
    for (const kind of app.querySelectorAll(".kinds button"))
      kind.ariaPressed = kind.value === box("construction").value;
    if (!call) return;
    try {
      const view = call("replace", "view", [form.link()]);
      for (const id of ["found", "candidates"]) find(id).innerHTML = view[id];
      form.annotate(view.fields);
      find("motor").hidden = find("to-job").hidden = !view.identified;
      box("peak_ratio").parentNode.hidden = view.need === "coupling" && !box("peak_ratio").value;
      find("verdict-bar").hidden = !view.summary;
      find("verdict-bar").textContent = find("announcer").textContent = view.summary;
      // A marking needs no tape, and its answer moves up into view.
      if (view.marked !== Boolean(wasMarked))
        find("measure").open = !view.marked || Boolean(box("diameter").value);
      wasMarked = view.marked;
      app.dataset.state = "ready";
    } catch (error) {
      // An old answer must never stand beside new input.
      for (const id of ["found", "candidates", "verdict-bar"]) find(id).replaceChildren();
      showFailure(app, error);
    }
  }

  function changed(method = "replaceState") {
    try {
      history[method](null, "", `#${form.link()}`);
    } catch {
      // Browsers limit how often the address may change.
    }
    render();
  }

  function show(id, focused = find(id)) {
    focused.focus({ preventScroll: true });
    find(id).scrollIntoView();
  }

  const actions = {
    show: () => show("results"),
    motor: () => {
      find("motor").open = true;
      show("motor", box("power"));
    },
    clear: () => {
      form.fill("");
      changed("pushState");
      box("installed").focus();
    },
    copy: async (button) => {
      const text = button.parentNode.querySelector(".to-order");
      try {
        await navigator.clipboard.writeText(text.textContent);
        button.textContent = button.dataset.done;
      } catch {
        getSelection().selectAllChildren(text);
      }
    },
  };

  app.addEventListener("click", ({ target }) => {
    const button = target.closest("button");
    const { sets, action } = button?.dataset ?? {};
    if (!sets) return actions[action]?.(button);
    box("match").value = "";
    // A kind that is pressed again is let go.
    box(sets).value = box(sets).value === button.value ? "" : button.value;
    changed();
    if (sets === "match") app.querySelector(".matches [aria-pressed=true]")?.focus();
  });
  app.addEventListener("input", ({ target }) => {
    if (target.closest("#measure") || target.name === "installed") box("match").value = "";
    if (target.name) changed();
  });
  app.addEventListener("submit", actions.show);
  // The bar shows only while the form has the focus, so pressing it must not take that away.
  find("verdict-bar").addEventListener("mousedown", (event) => event.preventDefault());
  setUpAddToJob(app, (button) => button.dataset.link);

  function readAddress(options) {
    // A plain anchor, such as the theme's skip link, is no enquiry.
    if (/^#[^=]+$/.test(location.hash)) return changed();
    form.fill(location.hash.slice(1), options);
    render();
  }
  addEventListener("hashchange", () => readAddress());
  readAddress({ keepTyped: true });
  python.then(
    (started) => {
      call = started;
      render();
    },
    (error) => showFailure(app, error),
  );
};
