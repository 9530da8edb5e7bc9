// Telling the user that a tool's page cannot work.
import { findAll } from "./dom.js";

/** @typedef {"download" | "webassembly" | "old-browser" | "start"} Reason Of app.html's texts. */

/** An error for which the page has a text of its own. */
export class Failure extends Error {
  /**
   * @param {Reason} reason
   * @param {unknown} [cause]
   */
  constructor(reason, cause) {
    super(reason, { cause });
    this.reason = reason;
  }
}

/**
 * @param {HTMLElement} app
 * @param {unknown} error
 */
export function showFailure(app, error) {
  // Not `instanceof Failure`: a tool's script is bundled apart, with its own copy of the class.
  const { reason = "unexpected", cause = "" } = /** @type {Partial<Failure>} */ (error);
  console.error(error, cause);
  for (const text of findAll(app, "[data-reason]")) text.hidden = text.dataset.reason !== reason;
  app.dataset.state = "failed";
}
