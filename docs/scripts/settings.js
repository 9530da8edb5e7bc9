// What the build wrote into the page: where the runtime's files are, and how they travel.
const element = document.getElementById("couplings-settings");

export const settings = {
  ...JSON.parse(element.textContent),
  root: new URL(element.dataset.root, location.href).href,
  python: "python" in element.dataset,
};

export const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
