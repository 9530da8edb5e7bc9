// What the build wrote into the page: where the runtime's files are, and how they travel.
import { find } from "./dom.js";

/** @import { PartName } from "@generated/bridge" */
/** @typedef {[path: string, sha256: string, size: number, packedSize: number]} RuntimeFile */
/**
 * @typedef {object} Settings As `Site.template_values` writes them.
 * @property {"fetch" | "script"} carrier How the runtime's files travel.
 * @property {string} language
 * @property {Record<PartName, Record<string, RuntimeFile>>} parts Each part's files, by name.
 * @property {Record<PartName, PartName[]>} needs The parts that each builds on.
 * @property {string} url The public address of this language's pages, if it is known.
 * @property {string} root The address of the site's top folder.
 * @property {PartName} [tool] The tool whose page this is, and so the part to load at once.
 */

const element = find(document, "#couplings-settings");

/** @type {Settings} */
export const settings = {
  ...JSON.parse(element.textContent),
  root: new URL(element.dataset.root ?? "", location.href).href,
  tool: element.dataset.tool,
};

export const parsed = new Promise((resolve) =>
  document.addEventListener("DOMContentLoaded", resolve),
);
