// What the build wrote into the page: where the runtime's files are, and how they travel.
const element = document.getElementById("couplings-settings");

export const settings = {
  ...JSON.parse(element.textContent),
  root: new URL(element.dataset.root, location.href).href,
  // The last part of the runtime that this page needs at once, if it runs Python.
  python: element.dataset.python,
};

export const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
