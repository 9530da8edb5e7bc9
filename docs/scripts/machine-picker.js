// A combobox over the machine list that searches every language, ignoring accents and case.
import { fold } from "./words.js";

export function setUpMachinePicker(input) {
  const list = document.getElementById("machine-options");
  const options = [...list.querySelectorAll("[role=option]")];
  const byName = new Map(
    options.flatMap((option) => option.dataset.words.split("|").map((name) => [name, option])),
  );
  const words = new Set([...byName.keys()].flatMap((name) => name.split(" ")));
  const named = (text) => byName.get(fold(text));
  let active;

  function activate(option) {
    active?.removeAttribute("aria-selected");
    active = option;
    input.removeAttribute("aria-activedescendant");
    if (!option) return;
    option.setAttribute("aria-selected", "true");
    input.setAttribute("aria-activedescendant", option.id);
    option.scrollIntoView({ block: "nearest" });
  }

  function show(open) {
    list.hidden = !open;
    input.setAttribute("aria-expanded", open);
    if (!open) activate();
  }

  function search(text) {
    const terms = fold(text).split(" ");
    for (const option of options) {
      const names = option.dataset.words.split("|");
      option.hidden = !names.some((name) => terms.every((term) => name.includes(term)));
    }
    for (const group of list.children)
      group.hidden = !group.querySelector("[role=option]:not([hidden])");
    const matches = options.filter((option) => !option.hidden);
    // A tag or a number makes the text a description, which Python reads.
    show(matches.length > 0 && !/\d/.test(text));
    // Enter completes a half-typed word. Whole words are left as typed: "vacuum pump" names no type.
    const last = terms.at(-1);
    const halfTyped = last.length > 2 && !words.has(last);
    if (!list.hidden) activate(named(input.value) ?? (halfTyped ? matches[0] : undefined));
  }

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
      activate(shown.at((shown.indexOf(active) + move) % shown.length));
    } else if (event.key === "Enter" && active) choose(active);
    else if (event.key === "Escape" || (event.key === "Enter" && !list.hidden)) show(false);
    else return;
    event.preventDefault();
  });
  // Keeps the focus in the box while the list is clicked or scrolled.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({ target }) => target.matches("[role=option]") && choose(target));

  // The box shows a machine's name; a link holds its id, which reads the same in every language.
  return {
    idOf: (text) => named(text)?.dataset.id ?? text,
    // What a synonym means, which Python cannot echo since the link holds only the id.
    meaningOf: (text) =>
      named(text)?.textContent === text ? "" : (named(text)?.textContent ?? ""),
    nameOf: (id) => options.find((option) => option.dataset.id === id)?.textContent ?? id,
  };
}
