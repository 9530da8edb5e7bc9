"""Time and bytes to the first answer, and the delay of a keystroke."""

import zipfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Page, Playwright

from benchmark import MEGABYTE, Figure
from benchmark.baseline import write_baseline
from harness import launch_chromium
from harness.server import Server

SITE, BUNDLE = Path("site"), Path("dist/couplings-offline.zip")
_RUNS = 5
# Not a worked example, whose result would show before Python is up.
_COUPLING = "calculator.html#power=45&speed=1480&machine=belt-conveyor&shaft1=60&shaft2=65"
_LIMITER = _COUPLING + "&need=limiter&peak_ratio=2"
_LINE = {"offline": False, "latency": 20, "downloadThroughput": 20e6 / 8, "uploadThroughput": -1}
_STOPWATCH = """window.answered = new Promise((resolve) => new MutationObserver(() => {
  if (document.querySelector("[data-state=ready] [data-verdict]")) resolve(performance.now());
}).observe(document, { subtree: true, attributes: true }))"""
# From the key going down until the frame with the new results has been drawn.
_KEY_TIMER = """() => {
  window.delays = [];
  addEventListener("keydown", ({ timeStamp }) => addEventListener("input", () =>
    requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp))),
    { once: true }), true);
}"""


def _open(page: Page, url: str) -> float:
    page.add_init_script(_STOPWATCH)
    page.goto(url, wait_until="commit")
    return float(page.evaluate("answered")) / 1000


def _first_answer(playwright: Playwright, url: str, throttled: bool) -> float:
    with launch_chromium(playwright) as browser:
        page = browser.new_page()
        # Lets the new browser finish its own start, which belongs to neither page.
        page.wait_for_timeout(1500)
        if throttled:
            network = page.context.new_cdp_session(page)
            network.send("Network.enable")
            network.send("Network.emulateNetworkConditions", _LINE)
        return _open(page, url)


def _medians(playwright: Playwright, roots: list[str], throttled: bool = False) -> list[float]:
    # Taken in turn, so that a busy moment weighs on all alike.
    runs = [
        [_first_answer(playwright, root + _COUPLING, throttled) for root in roots]
        for _ in range(_RUNS)
    ]
    return [median(times) for times in zip(*runs, strict=True)]


def _ratio(measure: str, time: float, baseline: float, most: float | None = None) -> Figure:
    result = f"{time / baseline:.2f} × baseline ({time:.2f} s ÷ {baseline:.2f} s)"
    return Figure(measure, result, f"≤ {most}" if most else "", time / baseline <= (most or 1))


def _keystroke(page: Page, url: str, opened: bool) -> float:
    page.goto("about:blank")
    _open(page, url)
    if opened:
        page.click(".result summary")
    page.focus("[name=power]")
    page.keyboard.press("End")
    page.evaluate(_KEY_TIMER)
    for count in range(200):
        page.keyboard.press("Backspace" if count % 2 else str(count // 2 % 10))
        # A fast typist's pace. Polling the page instead would add its own work to each frame.
        page.wait_for_timeout(100)
    return float(quantiles(page.evaluate("delays"), n=20)[-1])


def measure_pages(playwright: Playwright, scratch: Path) -> Iterator[Figure]:
    write_baseline(scratch / "baseline")
    with zipfile.ZipFile(BUNDLE) as bundle:
        bundle.extractall(scratch)
    offline = (scratch / "couplings-offline").as_uri() + "/"
    with Server(SITE, compress=True) as site, Server(scratch / "baseline", compress=True) as stock:
        # This first pair of visits also fills the servers' store of compressed files.
        with launch_chromium(playwright) as browser:
            _open(browser.new_page(), stock.url + _COUPLING)
            page = browser.new_page()
            _open(page, site.url + _COUPLING)
            sent, stock_sent = (sum(size for _, size in s.log) / MEGABYTE for s in (site, stock))
            page.wait_for_function("navigator.serviceWorker.controller", timeout=60_000)
            site.log.clear()
            page.goto("about:blank")
            _open(page, site.url + _COUPLING)
            again = sum(size for path, size in site.log if "/runtime/" in path)
            delays = {
                "5 coupling series": _keystroke(page, site.url + _COUPLING, False),
                "14 overload series": _keystroke(page, site.url + _LIMITER, False),
                "5 series, one working open": _keystroke(page, site.url + _COUPLING, True),
            }
        baseline, served, from_file = _medians(playwright, [stock.url, site.url, offline])
        yield _ratio("First answer, served", served, baseline, 0.45)
        yield _ratio("First answer, from `file://`", from_file, baseline, 0.55)
        baseline, served = _medians(playwright, [stock.url, site.url], throttled=True)
        yield _ratio("First answer at 20 Mbit/s", served, baseline)
    result = f"{sent:.2f} MB (baseline {stock_sent:.2f} MB)"
    yield Figure("Bytes to the first answer, gzipped", result, "≤ 5 MB", sent <= 5)
    yield Figure("Bytes of runtime on a second visit", str(again), "0", again == 0)
    for name, delay in delays.items():
        yield Figure(
            f"Keystroke, 95th percentile, {name}", f"{delay:.0f} ms", "≤ 50 ms", delay <= 50
        )
    size = BUNDLE.stat().st_size / MEGABYTE
    yield Figure("Offline zip, three languages", f"{size:.2f} MB", "≤ 10 MB", size <= 10)
