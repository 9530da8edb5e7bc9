// The quotation: the price list, the terms, and what is printed.
import { markRefusal } from "./redraw.js";
import { loadPrices, storePrices } from "./store.js";
import { refuseWith } from "./tasks.js";

const TYPING_MS = 250;

export function setUpQuoting(
  tasks,
  change,
  { bytesOf, withWorkbooks, selectedKeys, refresh, calculator },
) {
  const { find, ask } = tasks;
  const [picker, terms] = [find("#price-file"), find("#terms")];
  const paper = (id) =>
    document.body.appendChild(Object.assign(document.createElement("div"), { id }));
  const [quotation, sheets] = [paper("paper"), paper("data-sheet")];
  sheets.className = "md-typeset";
  const logo = terms.dataset.hasLogo ? document.querySelector(".md-logo img").src : "";
  const html = () => ask("quotation", [logo]);
  let typing;

  // The offline bundle may carry the distributor's own.
  function builtIn() {
    const { name, encoded } = window.couplingsPrices ?? {};
    return (
      name && {
        name,
        bytes: Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0)),
        isBuiltIn: true,
      }
    );
  }

  async function usePrices(task, file) {
    if (file) await withWorkbooks(file.bytes);
    const reading = await task("read_prices", [], file?.bytes ?? new Uint8Array());
    find("#prices-read").innerHTML = reading;
    find("#price-name").textContent = file?.name ?? "";
    find("[data-action=no-prices]").hidden = !file || Boolean(file.isBuiltIn);
    markRefusal(picker);
    refresh();
  }

  const onRefusal = ({ message }) => markRefusal(picker, message);
  const keep = (file) => storePrices(file).catch(refuseWith(picker.dataset.notKept));

  function takePrices(blob) {
    tasks.run(
      async (task) => {
        const file = blob && { name: blob.name, bytes: await bytesOf(blob) };
        await usePrices(task, file ?? builtIn());
        await keep(file);
      },
      { onRefusal },
    );
  }

  function sendTerms() {
    clearTimeout(typing);
    typing = undefined;
    const controls = [...terms.elements].filter((control) => control.name);
    const typed = Object.fromEntries(
      controls.map((control) => [
        control.name,
        control.type === "checkbox" ? control.checked : control.value,
      ]),
    );
    for (const control of controls) markRefusal(control);
    const showRefusal = ({ field, message }) => {
      markRefusal(terms.elements[field], message);
      // A quotation on other terms than those in view must not be printed.
      find("#quotation").hidden = true;
    };
    return change("set_terms", [typed], { onRefusal: showRefusal }).then((isTaken) => {
      if (isTaken) find("#quotation").hidden = false;
      return isTaken;
    });
  }

  async function areTermsGood() {
    const isGood = typing || find("#quotation").hidden ? await sendTerms() : true;
    if (!isGood) terms.querySelector("[aria-invalid=true]")?.focus();
    return isGood;
  }

  function prepare() {
    if (!sheets.hasChildNodes())
      quotation.innerHTML = find("#outcome").hidden || find("#quotation").hidden ? "" : html();
  }

  const actions = {
    "no-prices": () => takePrices(),
    "print-quotation": async () => {
      if (!(await areTermsGood())) return;
      sheets.replaceChildren();
      prepare();
      await Promise.allSettled(
        [...quotation.querySelectorAll("img")].map((image) => image.decode()),
      );
      print();
    },
    "print-sheets": () =>
      tasks.run(async (task) => {
        const date = new Date().toLocaleDateString(document.documentElement.lang, {
          dateStyle: "long",
        });
        const pages = await task("data_sheets", [selectedKeys(), calculator, date]);
        quotation.replaceChildren();
        sheets.innerHTML = pages.join("");
        print();
      }),
  };

  tasks.app.addEventListener("click", ({ target }) => actions[target.dataset.action]?.());
  picker.addEventListener("click", () => (picker.value = ""));
  picker.addEventListener("change", () => picker.files.length && takePrices(picker.files[0]));
  terms.addEventListener("submit", (event) => event.preventDefault());
  terms.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(sendTerms, TYPING_MS);
  });
  terms.addEventListener("change", () => typing && sendTerms());
  addEventListener("beforeprint", prepare);

  return {
    takePrices,
    areTermsGood,
    show: () => (find("#quotation").innerHTML = html()),
    // What was made ready to print is of the job as it was.
    forgetPaper: () => [quotation, sheets].map((area) => area.replaceChildren()),
    async loadKeptPrices() {
      const file = (await loadPrices().catch(() => {})) ?? builtIn();
      if (file) tasks.run((task) => usePrices(task, file), { onRefusal, isQuiet: true });
    },
    fill(values) {
      for (const [name, value] of Object.entries(values)) {
        const control = terms.elements[name];
        control[control.type === "checkbox" ? "checked" : "value"] = value;
        markRefusal(control);
      }
      find("#quotation").hidden = false;
    },
  };
}
