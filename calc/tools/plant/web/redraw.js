// Replacing an area's HTML without losing the user's place in it.
import { create, findAll, isControl, on } from "@site/dom.js";

/** @import { Control } from "@site/dom.js" */

let isRedrawing = false;
/** @type {WeakMap<HTMLElement, string>} */
const drawn = new WeakMap();

/**
 * Listens for the user's changes. A box that is replaced while it is typed in reports one too,
 * which is left out.
 * @param {HTMLElement} area
 * @param {(control: Control) => void} listener
 */
export function onChange(area, listener) {
  on(area, "change", (target) => !isRedrawing && isControl(target) && listener(target));
}

/**
 * Whether a new control stands for the same thing as an old one.
 * @param {HTMLElement} control
 * @param {Element} old
 */
const isTwin = (control, old) =>
  old instanceof HTMLElement &&
  control.tagName === old.tagName &&
  JSON.stringify(control.dataset) === JSON.stringify(old.dataset) &&
  (!old.matches("button") || control.getAttribute("value") === old.getAttribute("value"));

/**
 * Replaces an area's HTML. The control that had the focus gets it back, with what was typed there.
 * @param {HTMLElement} area
 * @param {string} html
 * @param {HTMLElement} [fallback] Gets the focus if the area has no control any more.
 */
export function redraw(area, html, fallback) {
  if (drawn.get(area) === html) return;
  drawn.set(area, html);
  const old = document.activeElement;
  const hadFocus = old && area.contains(old);
  isRedrawing = true;
  area.innerHTML = html;
  isRedrawing = false;
  if (!hadFocus) return;
  const controls = findAll(area, "button, input, select");
  const twin = controls.find((control) => isTwin(control, old));
  twin?.closest("details")?.setAttribute("open", "");
  const isBox = twin instanceof HTMLInputElement && old instanceof HTMLInputElement;
  if (isBox && old.value !== old.defaultValue) twin.value = old.value;
  (twin ?? controls[0] ?? fallback)?.focus();
  if (isBox && old.selectionStart !== null) {
    twin.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
}

/**
 * Shows bad input under its control, or with no text takes that away.
 * @param {Element} control
 */
export function markRefusal(control, text = "") {
  const id = `${control.id || "cell"}-refusal`;
  document.getElementById(id)?.remove();
  control.ariaInvalid = String(Boolean(text));
  if (!text) return;
  control.setAttribute("aria-errormessage", id);
  control.after(create("small", { id, role: "alert", className: "refusal", textContent: text }));
}
