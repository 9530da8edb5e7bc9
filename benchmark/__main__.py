"""Prints the figures as a Markdown table. Name `pages` or `lists` to run just that part."""

import os
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmark.lists import measure_lists
from benchmark.pages import measure_pages
from harness import launch_chromium

PARTS = {"pages": measure_pages, "lists": measure_lists}

with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
    with launch_chromium(playwright) as browser:
        print(
            f"Chromium {browser.version}, Python {sys.version.split()[0]}, {os.cpu_count()} cores\n"
        )
    print("| Measure | Result | Target |\n|---|---|---|")
    for part in sys.argv[1:] or PARTS:
        for figure in PARTS[part](playwright, Path(scratch)):
            missed = "" if figure.met else " **missed**"
            print(f"| {figure.measure} | {figure.result} | {figure.target}{missed} |", flush=True)
