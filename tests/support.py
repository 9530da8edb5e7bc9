"""Helpers that several test modules share."""

import json
import subprocess
import sys
from pathlib import Path

import calc
from calc.sizing.catalogue import default_catalogue

CATALOGUE = default_catalogue()
ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
SELECTIONS = [json.loads(line) for line in (CASES / "selections.jsonl").read_text().splitlines()]
RELEASED = ROOT / "tests" / "released" / "format-1"
DISTRIBUTOR = ROOT / "docs" / "distributor-example" / "distributor.toml"
EDITION_URL = "https://example.com/couplings/"


def result_for(series, **fields):
    results = calc.select(calc.Duty.parse(fields)).to_dict()["results"]
    return next(result for result in results if result["series"] == series)


def factors_of(result):
    return {factor["symbol"]: factor["value"] for factor in result["factors"]}


def checks_of(result):
    return {check["name"]: check for check in result["checks"]}


def outcome(result):
    return result["size"], result["verdict"]


def build_site(out, *flags):
    command = [sys.executable, ROOT / "site_build.py", "build", "--out", out, *flags]
    return subprocess.run(command, capture_output=True, text=True)
