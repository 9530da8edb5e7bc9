// The home page's three fields. They are passed on as typed: the calculator reads them.
import { LinkedForm } from "./form.js";

/** @param {HTMLFormElement} form */
export function setUpStart(form) {
  const fields = new LinkedForm(form);
  form.addEventListener("submit", () => location.assign(`${form.action}#${fields.link()}`));
}
