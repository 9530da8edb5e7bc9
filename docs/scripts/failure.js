// Telling the user that a tool's page cannot work.
export function showFailure(app, error) {
  console.error(error, error.cause ?? "");
  for (const text of app.querySelectorAll("[data-reason]")) {
    text.hidden = text.dataset.reason !== (error.reason ?? "unexpected");
  }
  app.dataset.state = "failed";
}
