"""Prints the figures as a Markdown table, for the `site` and `dist` in the current folder."""

import os
import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmark.jobs import measure_jobs
from benchmark.lists import measure_lists
from benchmark.pages import measure_bytes, measure_keystrokes, measure_slow_line, measure_start
from benchmark.tape import measure_tape
from harness import launch_chromium

MEASURES = {
    "start": measure_start,
    "slow-line": measure_slow_line,
    "bytes": measure_bytes,
    "keystrokes": measure_keystrokes,
    "lists": measure_lists,
    "jobs": measure_jobs,
    "tape": measure_tape,
}

parser = ArgumentParser(prog="python -m benchmark", description=__doc__)
parser.add_argument("names", nargs="*", help=f"any of {', '.join(MEASURES)}; default: all")
names = parser.parse_args().names or list(MEASURES)
if unknown := [name for name in names if name not in MEASURES]:
    parser.error(f"{unknown[0]} is not one of {', '.join(MEASURES)}")

with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
    with launch_chromium(playwright) as browser:
        print(
            f"Chromium {browser.version}, Python {sys.version.split()[0]}, {os.cpu_count()} cores\n"
        )
    print("| Measure | Result | Target |\n|---|---|---|")
    for name in names:
        for figure in MEASURES[name](playwright, Path(scratch)):
            missed = "" if figure.met else " **missed**"
            print(f"| {figure.measure} | {figure.result} | {figure.target}{missed} |", flush=True)
