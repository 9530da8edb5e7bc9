// The calculator page: keeps the form, the address and Python's answer in step.

import { showFailure } from "@site/failure.js";
import { LinkedForm } from "@site/form.js";
import { saveFile } from "@site/save-file.js";
import { settings } from "@site/settings.js";
import { setUpJobsOfCalculator } from "./jobs.js";
import { nameOf, Rows } from "./result-rows.js";
import { followWithWorkingPart } from "./working-part.js";

const SETTLE_MS = 300;
const ANNOUNCE_MS = 700;
const RETRY_ADDRESS_MS = 1000;

const sorted = (link) => String(new URLSearchParams([...new URLSearchParams(link)].sort()));

// Text that has not changed is left alone, which spares a layout.
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

window.couplingsTool = setUpCalculator;

function setUpCalculator(app, python, loadPart) {
  const find = (selector) => app.querySelector(selector);
  const form = new LinkedForm(app);
  const results = find("#results");
  const prompt = results.innerHTML;
  const addToJob = find(".add-to-job");
  const peak = find("[data-field=peak_ratio]");
  const peakPlaces = {
    folded: find("[data-field=temperature]"),
    main: find("[data-field=shaft2]"),
  };
  const sheet = document.body.appendChild(
    Object.assign(document.createElement("div"), { id: "data-sheet", className: "md-typeset" }),
  );
  const rows = new Rows(
    results,
    history.state?.opened,
    (name, folds) => hasWorking?.() && ask("working", name, addressToSend(), folds),
  );
  const siteTitle = document.title;
  let title = "";
  let call, hasWorking, announcement, addressTimer, chosenForPrint, lastInput;
  // Clear leaves the duty one step back in the history.
  let isNewEntry = false;

  function ask(method, ...values) {
    return call(method === "view" ? "select" : "working", method, [form.link(), ...values]);
  }

  // An old answer must never stand beside new input.
  function guarded(action) {
    try {
      action();
    } catch (error) {
      results.replaceChildren();
      form.annotate({});
      summarise("");
      offerJob();
      showFailure(app, error);
    }
  }

  function address() {
    const offline = location.protocol === "file:" && settings.url;
    return `${offline ? `${settings.url}calculator.html` : location.href.split(/[?#]/)[0]}#${form.link()}`;
  }

  // A folder on this computer means nothing to whoever gets a mail or a sheet.
  const addressToSend = () => address().replace(/^file:[^#]*\//, "");

  function nameTab() {
    document.title = [title, siteTitle].filter(Boolean).join(" – ");
  }

  function writeAddress() {
    const link = form.link();
    clearTimeout(addressTimer);
    addressTimer = undefined;
    nameTab();
    try {
      history[isNewEntry ? "pushState" : "replaceState"](
        { opened: rows.state },
        "",
        link ? `#${link}` : location.href.split("#")[0],
      );
    } catch {
      // Browsers limit how often the address may change.
    }
    if (location.hash.slice(1) !== link) addressTimer = setTimeout(writeAddress, RETRY_ADDRESS_MS);
    else isNewEntry = false;
  }

  function placePeak(need) {
    const place = peakPlaces[["limiter", "clamp"].includes(need) ? "main" : "folded"];
    if (place.nextElementSibling !== peak) place.after(peak);
  }

  function arrange(need, setAside) {
    placePeak(need);
    form.showFieldsFor(need, setAside);
  }

  function summarise(text) {
    setText(find("#best"), text);
    find("#best").toggleAttribute("hidden", !text);
    clearTimeout(announcement);
    announcement = setTimeout(() => (find("#announcer").textContent = text), ANNOUNCE_MS);
  }

  // Not with :has() in a style, which the browser would check again at each change to a row.
  function offerJob() {
    addToJob.toggleAttribute("hidden", !results.querySelector(".result"));
  }

  function render() {
    if (!call) {
      const link = sorted(form.link());
      const example = [...app.querySelectorAll("template")].find(
        (item) => sorted(item.dataset.link) === link,
      );
      results.innerHTML = example?.innerHTML ?? (link ? "" : prompt);
      return offerJob();
    }
    guarded(() => {
      const view = ask("view", rows.isUnfolded);
      rows.show(view.html);
      setText(find("#assumed"), view.assumed);
      setText(find("#duty-line"), view.title);
      title = view.title && `${view.title} · ${view.summary}`;
      form.annotate(view.fields);
      arrange(view.need);
      summarise(view.summary);
      offerJob();
      if (app.dataset.state !== "ready") app.dataset.state = "ready";
    });
  }

  function need() {
    const { value } = form.controls.get("need");
    return ["limiter", "clamp"].includes(value) ? value : "coupling";
  }

  function readAddress(options, link = location.hash.slice(1)) {
    chosenForPrint = undefined;
    // A plain anchor, such as the theme's skip link, is no duty.
    if (link && !link.includes("=")) return writeAddress();
    // First, or the peak would open a fold that it then leaves.
    placePeak(new URLSearchParams(link).get("need"));
    const ignored = form.fill(link, options);
    const notice = find("#ignored");
    notice.hidden = !ignored.length;
    notice.textContent = `${notice.dataset.text} ${ignored.join(", ").slice(0, 200)}`;
    arrange(need());
    render();
    nameTab();
  }

  async function copy(text) {
    const status = find("#copied");
    try {
      await navigator.clipboard.writeText(text);
      status.textContent = status.dataset.done;
      setTimeout(() => (status.textContent = ""), 3000);
    } catch {
      window.prompt(status.dataset.refused, text);
    }
  }

  function prepareSheet() {
    const first = (selector) => results.querySelector(selector);
    const row =
      chosenForPrint ?? first(".result[data-chosen]") ?? first(".result[open]") ?? first(".result");
    sheet.replaceChildren();
    if (!row || !hasWorking?.()) return;
    const date = new Date().toLocaleDateString(document.documentElement.lang, {
      dateStyle: "long",
    });
    guarded(() => (sheet.innerHTML = ask("data_sheet", nameOf(row), addressToSend(), date)));
  }

  function saveDrawing(kind, row) {
    // Swedish dates are ISO ones, and unlike toISOString they keep to local time.
    const { name, text } = ask(kind, nameOf(row), new Date().toLocaleDateString("sv"));
    // DXF text is one byte a character.
    saveFile(
      name,
      Uint8Array.from(text, (character) => character.charCodeAt(0)),
    );
  }

  function showResults() {
    find("#answers-title").focus({ preventScroll: true });
    find("#answers").scrollIntoView();
  }

  const actions = {
    "copy-link": () => copy(address()),
    "copy-order": (card) => copy(card.querySelector(".order-text").textContent),
    dxf: (row) => guarded(() => saveDrawing("dxf", row)),
    outline: (row) => guarded(() => saveDrawing("outline", row)),
    "data-sheet": (card) => {
      chosenForPrint = card;
      prepareSheet();
      print();
    },
    "show-results": showResults,
    "show-form": () => find("#duty-form").scrollIntoView(),
    clear: () => {
      isNewEntry = true;
      rows.closeAll();
      readAddress({}, "");
      writeAddress();
      form.controls.get("power").focus();
    },
  };

  // A choice among the results fills a field. The results are then made anew, so the focus is put back.
  function choose(control) {
    const row = control.closest(".result");
    const { action, set } = control.dataset;
    form.set(set, control.value);
    const again = row && rows.find(nameOf(row).replace("installed ", ""));
    const next = again?.querySelector(`[data-action=${action}]`) ?? again?.querySelector("summary");
    (next ?? find("#answers-title")).focus({ preventScroll: true });
  }

  app.addEventListener("click", ({ target }) => {
    if (target.matches("button[data-set]")) choose(target);
    else if (target.matches("button")) actions[target.dataset.action]?.(target.closest(".result"));
  });
  // The bar shows only while the form has the focus, so pressing it must not take that away.
  find("#best").addEventListener("mousedown", (event) => event.preventDefault());
  app.addEventListener("input", ({ target, timeStamp, inputType }) => {
    chosenForPrint = undefined;
    if (target.dataset.set) return choose(target);
    if (!target.name) return;
    if (target.name === "need") arrange(need(), true);
    render();
    // Changing the address is slow, so within a run of keystrokes it waits for the last one.
    const isTyping =
      inputType && target === lastInput?.target && timeStamp - lastInput.timeStamp < SETTLE_MS;
    lastInput = { target, timeStamp };
    if (!isTyping) return writeAddress();
    clearTimeout(addressTimer);
    addressTimer = setTimeout(writeAddress, SETTLE_MS);
  });
  const flushAddress = () => addressTimer && writeAddress();
  app.addEventListener("focusout", flushAddress);
  addEventListener("beforeunload", flushAddress);
  const toggled = (details) =>
    call && details.matches(".unsized[open]")
      ? render()
      : guarded(() => rows.toggled(details) && writeAddress());
  // Not the "toggle" event: it comes a task later, and an answer in between would undo the click.
  new MutationObserver((changes) => {
    for (const { target } of changes) toggled(target);
  }).observe(results, { subtree: true, attributeFilter: ["open"] });
  addEventListener("hashchange", () => {
    clearTimeout(addressTimer);
    addressTimer = undefined;
    readAddress();
  });
  addEventListener("beforeprint", prepareSheet);

  readAddress({ keepTyped: true });
  setUpJobsOfCalculator(app, form);
  // On a phone the form comes first, and would hide the answer that a link was sent for.
  const hasDuty = ["power", "torque", "installed"].some((name) => form.controls.get(name).value);
  if (hasDuty && !history.state && matchMedia("(max-width: 47.9em)").matches)
    find("#duty-line").scrollIntoView();
  python.then(
    (started) => {
      call = started;
      hasWorking = followWithWorkingPart(
        app,
        loadPart,
        () => results.querySelector(".result[open]") && render(),
      );
      render();
      nameTab();
    },
    (error) => showFailure(app, error),
  );
}
