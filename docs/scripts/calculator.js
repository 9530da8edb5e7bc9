// The calculator page: keeps the form, the address and Python's answer in step.
import { LinkedForm } from "./form.js";
import { showFailure } from "./python.js";
import { saveFile } from "./save-file.js";
import { settings } from "./settings.js";
import { followWithWorkingPart } from "./working-part.js";

const ANNOUNCE_MS = 700;
const RETRY_ADDRESS_MS = 1000;

const sorted = (link) => String(new URLSearchParams([...new URLSearchParams(link)].sort()));
// Behind a gearbox, each series has a second card.
const nameOf = ({ dataset }) => ("lowSpeed" in dataset ? "low-speed " : "") + dataset.series;

export function setUpCalculator(app, python) {
  const find = (selector) => app.querySelector(selector);
  const form = new LinkedForm(app);
  const results = find("#results");
  const prompt = results.innerHTML;
  const peak = find("[data-field=peak_ratio]");
  const peakPlaces = { folded: find("[data-field=temperature]"), main: find("[data-field=shaft2]") };
  const sheet = document.body.appendChild(Object.assign(document.createElement("div"), { id: "data-sheet", className: "md-typeset" }));
  // The cards that are open, each with the size on view ("" for the pick).
  const opened = new Map(history.state?.opened);
  let call, hasWorking, announcement, addressTimer, chosenForPrint;
  // Clear leaves the duty one step back in the history.
  let isNewEntry = false;

  function ask(method, ...values) {
    return call(method === "view" ? "calculator" : "card", method, [form.link(), ...values]);
  }

  // An old answer must never stand beside new input.
  function guarded(action) {
    try {
      action();
    } catch (error) {
      results.replaceChildren();
      form.annotate({});
      summarise("");
      showFailure(app, error);
    }
  }

  function address() {
    const offline = location.protocol === "file:" && settings.url;
    return `${offline ? `${settings.url}calculator.html` : location.href.split("#")[0]}#${form.link()}`;
  }

  // A folder on this computer means nothing to whoever gets a mail or a sheet.
  const addressToSend = () => address().replace(/^file:[^#]*\//, "");

  function writeAddress() {
    const link = form.link();
    clearTimeout(addressTimer);
    try {
      history[isNewEntry ? "pushState" : "replaceState"]({ opened: [...opened] }, "", link ? `#${link}` : location.href.split("#")[0]);
    } catch {
      // Browsers limit how often the address may change.
    }
    if (location.hash.slice(1) !== link) addressTimer = setTimeout(writeAddress, RETRY_ADDRESS_MS);
    else isNewEntry = false;
  }

  function arrange(need, setAside) {
    const place = peakPlaces[need === "coupling" ? "folded" : "main"];
    if (place.nextElementSibling !== peak) place.after(peak);
    form.showFieldsFor(need, setAside);
  }

  function summarise(text) {
    Object.assign(find("#best"), { textContent: text, hidden: !text });
    clearTimeout(announcement);
    announcement = setTimeout(() => (find("#announcer").textContent = text), ANNOUNCE_MS);
  }

  function showWorking(card) {
    const name = nameOf(card);
    if (hasWorking?.()) card.querySelector(".working").innerHTML = ask("working", name, opened.get(name), addressToSend());
  }

  function render() {
    if (!call) {
      const link = sorted(form.link());
      const example = [...app.querySelectorAll("template")].find((item) => sorted(item.dataset.link) === link);
      results.innerHTML = example?.innerHTML ?? (link ? "" : prompt);
      return;
    }
    guarded(() => {
      const view = ask("view");
      const unfolded = find(".unsized")?.open;
      results.innerHTML = view.html;
      if (unfolded) find(".unsized")?.setAttribute("open", "");
      find("#assumed").textContent = view.assumed;
      form.annotate(view.fields);
      arrange(view.need);
      summarise(view.summary);
      for (const card of results.querySelectorAll(".result")) {
        if (!opened.has(nameOf(card)) && !view.open) continue;
        opened.set(nameOf(card), opened.get(nameOf(card)) ?? "");
        showWorking(card);
        card.open = true;
      }
      app.dataset.state = "ready";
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
    const ignored = form.fill(link, options);
    const notice = find("#ignored");
    notice.hidden = !ignored.length;
    notice.textContent = `${notice.dataset.text} ${ignored.join(", ").slice(0, 200)}`;
    arrange(need());
    render();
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
    const card = chosenForPrint ?? results.querySelector(".result[open]") ?? results.querySelector(".result");
    sheet.replaceChildren();
    if (!card || !hasWorking?.()) return;
    const name = nameOf(card);
    const date = new Date().toLocaleDateString(document.documentElement.lang, { dateStyle: "long" });
    guarded(() => (sheet.innerHTML = ask("data_sheet", name, opened.get(name) ?? "", addressToSend(), date)));
  }

  const actions = {
    "copy-link": () => copy(address()),
    "copy-order": (card) => copy(card.querySelector(".order-text").textContent),
    dxf: (card) =>
      guarded(() => {
        // Swedish dates are ISO ones, and unlike toISOString they keep to local time.
        const today = new Date().toLocaleDateString("sv");
        const { name, text } = ask("dxf", nameOf(card), opened.get(nameOf(card)), today);
        saveFile(name, new TextEncoder().encode(text));
      }),
    "data-sheet": (card) => {
      chosenForPrint = card;
      prepareSheet();
      print();
    },
    "show-results": () => {
      find("#answers-title").focus({ preventScroll: true });
      find("#answers-title").scrollIntoView();
    },
    clear: () => {
      isNewEntry = true;
      opened.clear();
      readAddress({}, "");
      writeAddress();
      form.controls.get("power").focus();
    },
  };

  app.addEventListener("click", ({ target }) => {
    if (target.matches("button")) actions[target.dataset.action]?.(target.closest(".result"));
  });
  // The bar shows only while the form has the focus, so pressing it must not take that away.
  find("#best").addEventListener("mousedown", (event) => event.preventDefault());
  app.addEventListener("input", ({ target }) => {
    chosenForPrint = undefined;
    if (target.dataset.action === "inspect") {
      const card = target.closest(".result");
      opened.set(nameOf(card), target.value);
      guarded(() => showWorking(card));
      card.querySelector("[data-action=inspect]")?.focus();
      return;
    }
    if (target.name === "need") arrange(need(), true);
    writeAddress();
    render();
  });
  results.addEventListener(
    "toggle",
    ({ target: card }) => {
      const name = nameOf(card);
      if (!card.matches(".result") || !card.isConnected || card.open === opened.has(name)) return;
      if (card.open) {
        opened.set(name, "");
        guarded(() => showWorking(card));
      } else opened.delete(name);
      writeAddress();
    },
    true,
  );
  addEventListener("hashchange", () => {
    clearTimeout(addressTimer);
    for (const name of opened.keys()) opened.set(name, "");
    readAddress();
  });
  addEventListener("beforeprint", prepareSheet);

  readAddress({ keepTyped: true });
  python.then(
    (started) => {
      call = started;
      hasWorking = followWithWorkingPart(app, () => opened.size && render());
      render();
    },
    (error) => showFailure(app, error),
  );
}
