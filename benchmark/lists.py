"""Time and memory for long drive lists, on the command line and in the browser."""

import os
import random
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from time import perf_counter

from playwright.sync_api import Playwright

from benchmark import MEGABYTE, Figure
from benchmark.pages import SITE
from calc.catalogue import default_catalogue
from harness import launch_chromium
from harness.server import Server

# Motor power in kW, and a frame that suits it.
_MOTORS = {0.75: 80, 4: 112, 11: 160, 22: 180, 45: 225, 75: 280, 132: 315}
_LONGEST_TASK = """() => {
  window.longest = 0;
  new PerformanceObserver((tasks) => tasks.getEntries().forEach(({ duration }) =>
    (longest = Math.max(longest, duration)))).observe({ type: "longtask" });
}"""


def _write_list(path: Path, rows: int, columns: int = 7) -> Path:
    """Made-up drives, all different, so that nothing gains from repetition."""
    chance = random.Random(rows)
    names = [machine["name_fr"] for machine in default_catalogue().machines.values()]
    header = "Repère;Machine entraînée;Puissance (kW);Vitesse;Carcasse;Heures;Démarrages".split(";")
    others = range(len(header), columns)
    lines = [header + [f"Champ {at}" for at in others]]
    for count in range(rows):
        power, frame = chance.choice(list(_MOTORS.items()))
        cells = [f"M-{count}", chance.choice(names), f"{power * chance.uniform(0.7, 1):.2f}"]
        cells += [str(chance.choice([735, 980, 1470, 2950]) - chance.randrange(20)), str(frame)]
        cells += [str(chance.randint(1, 24)), str(chance.randint(1, 30))]
        lines.append(cells + [f"{'réf ' * (at % 2)}{chance.randrange(10**5)}" for at in others])
    path.write_text("\n".join(map(";".join, lines)), encoding="utf-8")
    return path


def _command(file: Path, *flags: str) -> tuple[float, float]:
    """Seconds and peak megabytes of one `couplings batch`."""
    start = perf_counter()
    command = [sys.executable, "-m", "calc", "batch", str(file), *flags]
    _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    return perf_counter() - start, usage.ru_maxrss * 1024 / MEGABYTE


def _in_browser(playwright: Playwright, file: Path) -> tuple[float, float]:
    """Seconds from choosing the file to its table, and the longest freeze in ms."""
    with Server(SITE) as site, launch_chromium(playwright) as browser:
        page = browser.new_page(service_workers="block")
        page.goto(site.url + "lists.html")
        page.wait_for_selector("[data-state=ready]")
        page.evaluate(_LONGEST_TASK)
        start = perf_counter()
        page.set_input_files("#list-file", file)
        page.wait_for_selector("#outcome", timeout=600_000)
        return perf_counter() - start, page.evaluate("longest")


def _growth(where: str, short: float, long: float) -> Figure:
    return Figure(
        f"10 000 ÷ 1000 rows, {where}", f"{long / short:.1f} ×", "≤ 12", long / short <= 12
    )


def measure_lists(playwright: Playwright, scratch: Path) -> Iterator[Figure]:
    short, long = (_write_list(scratch / f"{rows}.csv", rows) for rows in (1000, 10_000))
    wide = [_write_list(scratch / f"{rows}-wide.csv", rows, 60) for rows in (1000, 10_000)]
    # Each run's file, flags and most seconds.
    runs: dict[str, tuple[Path, list[str], int]] = {
        "as text": (long, [], 10),
        "as text, 60 columns": (wide[1], [], 10),
        "`--json`": (long, ["--json"], 20),
        "to XLSX": (long, ["--out", str(scratch / "out.xlsx")], 20),
    }
    times = {}
    for name, (file, flags, most) in runs.items():
        times[name], memory = _command(file, *flags)
        result, met = f"{times[name]:.1f} s, {memory:.0f} MB", times[name] <= most and memory < 500
        yield Figure(f"10 000 rows, command line, {name}", result, f"≤ {most} s, < 500 MB", met)
    yield _growth("command line, 60 columns", _command(wide[0])[0], times["as text, 60 columns"])
    yield _growth("command line, `--json`", _command(short, "--json")[0], times["`--json`"])
    (seconds, _), (longer, freeze) = _in_browser(playwright, short), _in_browser(playwright, long)
    yield Figure("1000 rows, browser", f"{seconds:.1f} s", "about 2 s", seconds <= 2.5)
    yield _growth("browser", seconds, longer)
    yield Figure("Longest freeze of the page over 10 000 rows", f"{freeze:.0f} ms")
