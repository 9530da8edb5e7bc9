// The addresses that lead to a duty.
import { settings } from "@site/settings.js";

/**
 * From the offline bundle it is the hosted calculator's, if there is one.
 * @param {string} link
 */
export function addressOf(link) {
  const isHostedToo = location.protocol === "file:" && settings.url;
  const page = isHostedToo ? `${settings.url}calculator.html` : location.href.split(/[?#]/)[0];
  return `${page}#${link}`;
}

/**
 * Without a folder on this computer, which means nothing to whoever gets a mail or a sheet.
 * @param {string} link
 */
export const addressToSend = (link) => addressOf(link).replace(/^file:[^#]*\//, "");
