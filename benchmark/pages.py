"""Time and bytes to the first answer, and the delay of a keystroke."""

import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import takewhile
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Page, Playwright

from benchmark import MEGABYTE, Figure
from benchmark.baseline import write_baseline
from benchmark.visits import DUTY, first_visit, open_calculator, return_visit, visited_profile
from harness import launch_chromium
from harness.server import Server

SITE, BUNDLE = Path("site"), Path("dist/couplings-offline.zip")
_RUNS = 5
_GEARBOX = "power=30&speed=1470&machine=belt-conveyor&shaft1=55&ratio=20&shaft3=110"
# Each case's address, and whether a working is open.
_TYPING = {
    "5 coupling series": (DUTY, False),
    "14 overload series": (DUTY + "&need=limiter&peak_ratio=2", False),
    "5 series, one working open": (DUTY, True),
    "a gearbox": (f"calculator.html#{_GEARBOX}", False),
}
# From the key going down until the frame with the new results has been drawn.
_KEY_TIMER = """() => {
  window.delays = [];
  addEventListener("keydown", ({ timeStamp }) => addEventListener("input", () =>
    requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp))),
    { once: true }), true);
}"""


@contextmanager
def _servers(playwright: Playwright, scratch: Path) -> Iterator[tuple[Server, Server]]:
    """The site and the baseline, each visited once, so that no timed visit waits for gzip."""
    folder = scratch / "baseline"
    if not folder.exists():
        write_baseline(folder)
    with Server(SITE, compress=True) as site, Server(folder, compress=True) as stock:
        for server in (site, stock):
            first_visit(playwright, server.url)
        yield site, stock


def _medians(*visits: Callable[[], float]) -> list[float]:
    # Taken in turn, so that a busy moment weighs on all alike.
    runs = [[visit() for visit in visits] for _ in range(_RUNS)]
    return [median(times) for times in zip(*runs, strict=True)]


def _ratio(measure: str, time: float, baseline: float, most: float | None = None) -> Figure:
    result = f"{time / baseline:.2f} × baseline ({time:.2f} s ÷ {baseline:.2f} s)"
    return Figure(measure, result, f"≤ {most:.2f}" if most else "", time / baseline <= (most or 1))


def _size(measure: str, size: int, most: float | None = None) -> Figure:
    met = not most or size <= most * MEGABYTE
    return Figure(measure, f"{size / MEGABYTE:.2f} MB", f"≤ {most} MB" if most else "", met)


def measure_start(playwright: Playwright, scratch: Path) -> Iterator[Figure]:
    with zipfile.ZipFile(BUNDLE) as bundle:
        bundle.extractall(scratch)
    offline = (scratch / "couplings-offline").as_uri() + "/"
    with (
        _servers(playwright, scratch) as (site, stock),
        visited_profile(playwright, site.url) as profile,
    ):
        baseline, served, from_file, again = _medians(
            *(partial(first_visit, playwright, root) for root in (stock.url, site.url, offline)),
            partial(return_visit, playwright, site.url, profile),
        )
        site.log.clear()
        return_visit(playwright, site.url, profile)
        runtime = sum(size for path, size in site.log if "/runtime/" in path)
    yield _ratio("First answer, served", served, baseline, 0.40)
    yield _ratio("First answer, from `file://`", from_file, baseline, 0.40)
    yield _ratio("Return visit, in a restarted browser", again, baseline, 0.30)
    yield Figure("Bytes of runtime on a return visit", str(runtime), "0", runtime == 0)


def measure_slow_line(playwright: Playwright, scratch: Path) -> Iterator[Figure]:
    with _servers(playwright, scratch) as servers:
        served, baseline = _medians(
            *(partial(first_visit, playwright, server.url, throttled=True) for server in servers)
        )
    yield _ratio("First answer at 20 Mbit/s", served, baseline)


def measure_bytes(playwright: Playwright, scratch: Path) -> Iterator[Figure]:
    def sent(server: Server) -> int:
        # What the service worker stores comes well after the answer.
        log = takewhile(lambda entry: "service-worker" not in entry[0], server.log)
        return sum(size for _, size in log)

    with _servers(playwright, scratch) as (site, stock), Server(SITE) as plain:
        first_visit(playwright, plain.url)
    yield _size("Bytes to the first answer, with gzip", sent(site), 4.8)
    yield _size("The same, from a host that compresses nothing", sent(plain), 5.3)
    yield _size("The same, for the baseline with gzip", sent(stock))
    yield _size("Offline zip, three languages", BUNDLE.stat().st_size, 10)


def _keystroke(page: Page, url: str, opened: bool) -> float:
    page.goto("about:blank")
    open_calculator(page, url)
    if opened:
        page.click(".result summary")
        page.wait_for_selector(".working *")
    page.focus("[name=power]")
    page.keyboard.press("End")
    page.evaluate(_KEY_TIMER)
    for count in range(200):
        page.keyboard.press("Backspace" if count % 2 else str(count // 2 % 10))
        # A fast typist's pace. Polling the page instead would add its own work to each frame.
        page.wait_for_timeout(100)
    if page.is_visible("#ignored"):
        raise RuntimeError(f"the calculator ignores part of {url}")
    return float(quantiles(page.evaluate("delays"), n=20)[-1])


def measure_keystrokes(playwright: Playwright, scratch: Path) -> Iterator[Figure]:
    with Server(SITE) as site, launch_chromium(playwright) as browser:
        page = browser.new_page()
        # Storing the site happens once, and would compete with the first case.
        page.goto(site.url)
        page.wait_for_function("navigator.serviceWorker.controller", timeout=120_000)
        for name, (address, opened) in _TYPING.items():
            delay = _keystroke(page, site.url + address, opened)
            measure = f"Keystroke, 95th percentile, {name}"
            yield Figure(measure, f"{delay:.0f} ms", "≤ 50 ms", delay <= 50)
