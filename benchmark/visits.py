"""Visits to the calculator, timed from navigation to Python's first answer."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Page, Playwright

from harness import chromium_path, launch_chromium

# Not a worked example, whose result would show before Python is up.
DUTY = "calculator.html#power=45&speed=1480&machine=belt-conveyor&shaft1=60&shaft2=65"
# Lets a new browser finish its own start, which belongs to no page.
_SETTLE_MS = 1500
_LINE = {"offline": False, "latency": 20, "downloadThroughput": 20e6 / 8, "uploadThroughput": -1}
_STOPWATCH = """window.answered = new Promise((resolve, reject) => {
  const timer = setTimeout(() => reject(new Error("no answer in two minutes")), 120000);
  const watcher = new MutationObserver(() => {
    if (!document.querySelector("[data-state=ready] [data-verdict]")) return;
    resolve(performance.now());
    clearTimeout(timer);
    watcher.disconnect();
  });
  watcher.observe(document, { subtree: true, attributes: true });
})"""


def open_calculator(page: Page, url: str) -> float:
    """Seconds to the first answer."""
    page.add_init_script(_STOPWATCH)
    page.goto(url, wait_until="commit")
    return float(page.evaluate("answered")) / 1000


def first_visit(playwright: Playwright, root: str, throttled: bool = False) -> float:
    with launch_chromium(playwright) as browser:
        page = browser.new_page()
        page.wait_for_timeout(_SETTLE_MS)
        if throttled:
            network = page.context.new_cdp_session(page)
            network.send("Network.enable")
            network.send("Network.emulateNetworkConditions", _LINE)
        return open_calculator(page, root + DUTY)


@contextmanager
def _restarted(playwright: Playwright, profile: str) -> Iterator[Page]:
    launch = playwright.chromium.launch_persistent_context
    with launch(profile, executable_path=chromium_path()) as context:
        page = context.pages[0]
        page.wait_for_timeout(_SETTLE_MS)
        yield page


@contextmanager
def visited_profile(playwright: Playwright, root: str) -> Iterator[str]:
    """The folder of a browser that has been to the site once, and is closed."""
    with tempfile.TemporaryDirectory() as profile:
        with _restarted(playwright, profile) as page:
            open_calculator(page, root + DUTY)
            page.wait_for_function("navigator.serviceWorker.controller", timeout=120_000)
        yield profile


def return_visit(playwright: Playwright, root: str, profile: str) -> float:
    with _restarted(playwright, profile) as page:
        return open_calculator(page, root + DUTY)
