// What the build wrote into the page: where the runtime's files are, and how they travel.
const element = document.getElementById("couplings-settings");

export const settings = {
  ...JSON.parse(element.textContent),
  root: new URL(element.dataset.root, location.href).href,
  // The tool whose page this is, if any. It names the runtime's part to load at once, too.
  tool: element.dataset.tool,
};

export const parsed = new Promise((resolve) =>
  document.addEventListener("DOMContentLoaded", resolve),
);
