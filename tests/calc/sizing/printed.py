"""The catalogues' figures, read from their CSV files, and a neutral duty for each series."""

import csv
from functools import cache

import calc
from tests.support import CATALOGUE, ROOT

LUFKIN = ("afc", "afx")
ELEMENTS = ("hyguard-b", "hyguard-bw", "hyguard-bn", "hyguard-bwn", "hyguard-bwl")
# The gear half's permitted angle, in degrees.
COMBINATIONS = {
    "sb-bw": 1.5,
    "sbk-bw": 0.75,
    "lbk-bw": 0.75,
    "sbl-bwl": 1.5,
    "sblk-bwl": 0.75,
    "lblk-bwl": 0.75,
}
HYGUARDS = (*ELEMENTS, *COMBINATIONS)
SHEAR_PINS = ("hbbk", "sbbk", "sbblk")
LIMITERS = (*HYGUARDS, *SHEAR_PINS)

# Every service factor is 1 here, but HYGUARD's KS of 0.8.
_NEUTRAL = {
    **dict.fromkeys(LUFKIN, {"shocks": "none", "inertia": "very-low", "hours": 8}),
    "av": {"acriflex_f4": 1, "hours": 8, "starts": 1},
    "n-eupex": {"flender_load": "G", "starts": 1},
    "paulstra": {"paulstra_class": 1, "hours": 8, "starts": 1},
    **dict.fromkeys(HYGUARDS, {"need": "limiter", "peak_ratio": 1}),
    **dict.fromkeys(SHEAR_PINS, {"need": "limiter", "peak_ratio": 1, "renk_k1": 1}),
    "torloc-sp": {"need": "clamp", "peak_ratio": 1},
}
SERIES = tuple(_NEUTRAL)
# Leaves the machine's class to the machine.
NO_CLASS = dict.fromkeys(
    ("shocks", "inertia", "acriflex_f4", "flender_load", "paulstra_class", "renk_k1")
)


def _figure(text):
    try:
        return float(text)
    except ValueError:
        return text


@cache
def table(name):
    """Each row's filled cells, by the text of its first."""
    (file,) = (ROOT / "catalogues").glob(f"*/{name}.csv")
    heads, *rows = csv.reader(file.read_text(encoding="utf-8").splitlines())
    return {
        row[0]: {head: _figure(cell) for head, cell in zip(heads, row, strict=True) if cell}
        for row in rows
    }


def flender_torque(size, speed):
    return 9550 * table("n-eupex-power")[f"{speed:g}"][size] / speed


def lufkin_kv(series, size):
    """The printed Kv by speed."""
    row = table(f"{series}-kv").get(size) or table("afx-kv-large")[size]
    return {int(speed): kv for speed, kv in row.items() if speed != "size"}


def speed_range(low, top, torque=10):
    """By power, since a duty given by torque takes the top of a range as its only speed."""
    return {"speed": f"{low} to {top:g} rpm", "torque": None, "power": torque * low / 9550}


def duty(series, fields):
    """The series' neutral duty with these changes. None takes a field away."""
    merged = {"torque": 10, "speed": 100, **_NEUTRAL[series], **fields}
    return {name: value for name, value in merged.items() if value is not None}


def checked(series, size, **fields):
    """The result of one size, as if it were installed."""
    name = f"{CATALOGUE.series[series].name} {size}"
    (result,) = calc.check(name, duty(series, fields)).to_dict()["results"]
    assert (result["series"], result["size"]) == (series, size)
    return result


def selected(series, **fields):
    results = calc.select(calc.Duty.parse(duty(series, fields))).to_dict()["results"]
    return next(result for result in results if result["series"] == series)


def status(result, name):
    """The worst status of the checks of that name. A check that is not raised is no objection."""
    found = {check["status"] for check in result["checks"] if check["name"] == name}
    return next((worst for worst in ("fail", "unknown") if worst in found), "pass")
