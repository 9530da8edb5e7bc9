// A combobox over the machine list that searches every language, ignoring accents and case.
import { find, findAll, on } from "./dom.js";
import { fold } from "./words.js";

// Letters of a word from which Enter completes it.
const LEAST_TO_COMPLETE = 3;

/** @param {HTMLElement} option */
const namesOf = (option) => (option.dataset.words ?? "").split("|");

/** @param {HTMLInputElement} input */
export function setUpMachinePicker(input) {
  const list = find(document, "#machine-options");
  const options = findAll(list, "[role=option]");
  const byName = new Map(
    options.flatMap((option) => namesOf(option).map((name) => [name, option])),
  );
  const words = new Set([...byName.keys()].flatMap((name) => name.split(" ")));
  /** @param {string} text */
  const named = (text) => byName.get(fold(text));
  /** @type {HTMLElement | undefined} */
  let active;

  /** @param {HTMLElement} [option] */
  function activate(option) {
    active?.removeAttribute("aria-selected");
    active = option;
    input.removeAttribute("aria-activedescendant");
    if (!option) return;
    option.setAttribute("aria-selected", "true");
    input.setAttribute("aria-activedescendant", option.id);
    option.scrollIntoView({ block: "nearest" });
  }

  /** @param {boolean} open */
  function show(open) {
    list.hidden = !open;
    input.setAttribute("aria-expanded", String(open));
    if (!open) activate();
  }

  /** @param {string} text */
  function search(text) {
    const terms = fold(text).split(" ");
    for (const option of options) {
      option.hidden = !namesOf(option).some((name) => terms.every((term) => name.includes(term)));
    }
    for (const group of findAll(list, "[role=group]")) {
      group.hidden = !group.querySelector("[role=option]:not([hidden])");
    }
    const matches = options.filter((option) => !option.hidden);
    // A tag or a number makes the text a description, which Python reads.
    show(matches.length > 0 && !/\d/.test(text));
    // Enter completes a half-typed word. Whole words are left as typed: "vacuum pump" names no type.
    const last = terms.at(-1) ?? "";
    const halfTyped = last.length >= LEAST_TO_COMPLETE && !words.has(last);
    if (!list.hidden) activate(named(input.value) ?? (halfTyped ? matches[0] : undefined));
  }

  /** @param {Element} option */
  function choose(option) {
    input.value = option.textContent;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    show(false);
  }

  const browse = () => search(named(input.value) ? "" : input.value);
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.setAttribute("aria-controls", list.id);
  input.addEventListener("input", () => document.activeElement === input && search(input.value));
  input.addEventListener("click", browse);
  input.addEventListener("blur", () => show(false));
  input.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && list.hidden) browse();
    else if (move) {
      const shown = options.filter((option) => !option.hidden);
      const at = active ? shown.indexOf(active) : -1;
      activate(shown.at((at + move) % shown.length));
    } else if (event.key === "Enter" && active) choose(active);
    else if (event.key === "Escape" || (event.key === "Enter" && !list.hidden)) show(false);
    else return;
    event.preventDefault();
  });
  // Keeps the focus in the box while the list is clicked or scrolled.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  on(list, "click", (target) => target.matches("[role=option]") && choose(target));

  // The box shows a machine's name; a link holds its id, which reads the same in every language.
  return {
    /** @param {string} text */
    idOf: (text) => named(text)?.dataset.id ?? text,
    /** @param {string} id */
    nameOf: (id) => options.find((option) => option.dataset.id === id)?.textContent ?? id,
    /**
     * What a synonym means, which Python cannot echo since the link holds only the id.
     * @param {string} text
     */
    meaningOf(text) {
      const name = named(text)?.textContent ?? "";
      return name === text ? "" : name;
    },
  };
}
