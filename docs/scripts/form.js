// A form's controls as a link, and back. Reading the values is Python's job.
import { setUpMachinePicker } from "./machine-picker.js";

const GEARBOX_FIELDS = ["efficiency", "shaft3", "shaft4"];
const UNTICKED = /^(false|0|no|off|non|faux|n[aã]o|falso|)$/i;

export class LinkedForm {
  constructor(area) {
    this.controls = new Map(
      [...area.querySelectorAll("[name]")].map((control) => [control.name, control]),
    );
    // Found once, since each keystroke goes through them all.
    this.fields = [...area.querySelectorAll("[data-needs]")].map((box) => ({
      box,
      control: this.controls.get(box.dataset.field),
      needs: box.dataset.needs.split(" "),
    }));
    this.notes = [...this.controls]
      .map(([name, control]) => ({ name, control, note: document.getElementById(`note-${name}`) }))
      .filter(({ note }) => note);
    this.folds = [...area.querySelectorAll("details.fold")].filter((fold) =>
      fold.querySelector("[data-needs]"),
    );
    this.drivenLabel = area.querySelector("label[data-geared]");
    this.machines = setUpMachinePicker(this.controls.get("machine"));
    area.addEventListener("submit", (event) => event.preventDefault());
  }

  link() {
    const pairs = new URLSearchParams();
    for (const [name, control] of this.controls) {
      if (control.disabled || !isFilled(control)) continue;
      pairs.set(name, name === "machine" ? this.machines.idOf(control.value) : control.value);
    }
    return pairs.toString();
  }

  // Returns the names in the link that are not fields.
  fill(link, { keepTyped = false } = {}) {
    const pairs = new Map(new URLSearchParams(link));
    for (const [name, control] of this.controls) {
      if (keepTyped && isFilled(control) && !pairs.has(name)) continue;
      const value = pairs.get(name) ?? "";
      control.disabled = false;
      if (control.type === "checkbox") {
        control.checked = !UNTICKED.test(value);
        control.value = control.checked ? value : "true";
      } else if (control.options) choose(control, value);
      else control.value = name === "machine" ? this.machines.nameOf(value) : value;
      if (isFilled(control)) control.closest("details")?.setAttribute("open", "");
    }
    return [...pairs.keys()].filter((name) => !this.controls.has(name));
  }

  // Hides the fields that do not matter for the need. One that is filled stays in view,
  // unless `setAside` takes it out of the duty too; what was typed in it is kept.
  showFieldsFor(need, setAside = false) {
    const geared = this.controls.has("ratio") && isFilled(this.controls.get("ratio"));
    const label = this.drivenLabel;
    const text = label && `${label.dataset[geared ? "geared" : "plain"]} `;
    if (label && label.firstChild.data !== text) label.firstChild.data = text;
    for (const { box, control, needs } of this.fields) {
      const serves = needs.includes(need);
      if (serves || setAside) control.toggleAttribute("disabled", !serves);
      const matters = serves && (geared || !GEARBOX_FIELDS.includes(control.name));
      const idle = (control.disabled || !isFilled(control)) && document.activeElement !== control;
      box.toggleAttribute("hidden", !matters && idle);
    }
    for (const fold of this.folds) {
      fold.toggleAttribute("hidden", !fold.querySelector("[data-needs]:not([hidden])"));
    }
  }

  // Shows under each field what Python read, or what is wrong and how to mend it.
  annotate(marks) {
    for (const { name, control, note } of this.notes) {
      const meaning = name === "machine" ? this.machines.meaningOf(control.value) : "";
      const { echo: read, error = "", options = [] } = marks[name] ?? {};
      const echo = read || meaning;
      if (control.ariaInvalid !== String(Boolean(error))) control.ariaInvalid = Boolean(error);
      if (error) control.closest("details")?.setAttribute("open", "");
      if (error || options.length || note.textContent !== echo) {
        const text = Object.assign(document.createElement("div"), { textContent: error || echo });
        note.replaceChildren(text, ...options.map((option) => this.offer(control, option)));
      }
    }
  }

  // Fills in a field as if the value had been typed.
  set(name, value) {
    const control = this.controls.get(name);
    control.value = value;
    if (value) control.closest("details")?.setAttribute("open", "");
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }

  // A button that fills in its own field with its text.
  offer(control, text) {
    const button = Object.assign(document.createElement("button"), {
      type: "button",
      textContent: text,
    });
    button.addEventListener("click", () => {
      this.set(control.name, text);
      control.focus();
    });
    return button;
  }
}

function isFilled(control) {
  if (control.type === "checkbox") return control.checked;
  return control.options ? control.selectedIndex > 0 : control.value.trim() !== "";
}

// A value that the menu lacks joins it, so that it is read or reported instead of dropped.
function choose(menu, value) {
  menu.querySelector("[data-from-link]")?.remove();
  menu.value = value;
  if (!value) menu.selectedIndex = 0;
  if (menu.selectedIndex >= 0) return;
  const option = new Option(value.slice(0, 40), value, false, true);
  option.dataset.fromLink = "";
  menu.add(option);
}
