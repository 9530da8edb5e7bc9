// Replacing an area's HTML without losing the user's place in it.
let isRedrawing = false;

// A box that is replaced while it is typed in reports a change, which is none of the user's.
export const onChange = (area, listener) =>
  area.addEventListener("change", (event) => isRedrawing || listener(event.target));

const drawn = new WeakMap();

// Gives the focus back to the control that had it, with what was typed there, or else to `fallback`.
export function redraw(area, html, fallback) {
  if (drawn.get(area) === html) return;
  drawn.set(area, html);
  const old = document.activeElement;
  const isTwin = (control) =>
    control.tagName === old.tagName &&
    JSON.stringify(control.dataset) === JSON.stringify(old.dataset) &&
    (!old.matches("button") || control.value === old.value);
  const hadFocus = area.contains(old);
  isRedrawing = true;
  area.innerHTML = html;
  isRedrawing = false;
  if (!hadFocus) return;
  const controls = [...area.querySelectorAll("button, input, select")];
  const twin = controls.find(isTwin);
  twin?.closest("details")?.setAttribute("open", "");
  if (twin?.matches("input") && old.value !== old.defaultValue) twin.value = old.value;
  (twin ?? controls[0] ?? fallback)?.focus();
  if (twin?.matches("input") && old.selectionStart !== null)
    twin.setSelectionRange(old.selectionStart, old.selectionEnd);
}

// Shows bad input under its control, or takes that away.
export function markRefusal(control, text = "") {
  const id = `${control.id || "cell"}-refusal`;
  document.getElementById(id)?.remove();
  control.ariaInvalid = Boolean(text);
  if (!text) return;
  control.setAttribute("aria-errormessage", id);
  control.after(
    Object.assign(document.createElement("small"), {
      id,
      role: "alert",
      className: "refusal",
      textContent: text,
    }),
  );
}
