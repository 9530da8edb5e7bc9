"""Whole lists with their right readings: one for each kind of fault, and made-up registers."""

import json

import pytest

from tests.calc.plant.lists.support import assert_read_as, read, values, verdicts
from tests.support import CASES

FAULTS = json.loads((CASES / "faults" / "expected.json").read_text())
HP, CV, INCH = 0.7457, 0.7355, 25.4
PUMP, FAN = "centrifugal-pump", "centrifugal-fan"


def drive(tag, machine, power, speed, shaft1, **others):
    expected = {"tag": tag, "machine": machine, "power": power, "speed": speed, "shaft1": shaft1}
    return {"quantity": 1, **expected, **others}


# The drives of each register, and the rows that are set aside.
REGISTERS = {
    "brazil-two-row-header.csv": (
        [
            drive("MB-1101", PUMP, 55, 1775, 60, poles=4),
            drive("MT-1102", "belt-conveyor", 22, 1765, 48),
            drive("MV-2101", FAN, 125 * CV, 1185, 75),
            drive("MA-2102", "agitator", 3.7, 1730, 28),
        ],
        [1, 2, 6, 9, 12],
    ),
    "us-motor-schedule.csv": (
        [
            drive(
                "CHWP-1", PUMP, 40 * HP, 1775, 2.125 * INCH, quantity=2, absorbed_power=31.2 * HP
            ),
            drive("HWP-1", PUMP, 7.5 * HP, 1760, 1.375 * INCH),
            drive("CP-1", PUMP, 0.75 * HP, 3450, 0.625 * INCH),
        ],
        [1, 6, 7],
    ),
    "france-gearmotors.csv": (
        [
            drive("CV 101", "belt-conveyor", 15, 1460, 42, ratio=20, shaft3=80, hours=16),
            drive("EL 102", "bucket-elevator", 30, 1470, 55, ratio=30, shaft3=110),
            drive("VE 103", FAN, 45, 2960, 55, ratio=None),
        ],
        [],
    ),
    "spain-units-row.csv": (
        [
            drive("BB-01", PUMP, 25 * HP, 1765, 42, temperature=45, starts=6, quantity=2),
            drive("VT-02", FAN, 60 * HP, 1780, 60, temperature=35, starts=2),
        ],
        [],
    ),
    "no-header.csv": (
        [
            drive("P-701", PUMP, 18.5, 1465, 48),
            drive("P-702", "gear-pump", 2.2, 1430, 28),
            drive("F-703", FAN, 37, 2955, 55),
            drive("C-704", "belt-conveyor", 11, 970, 42),
        ],
        [],
    ),
    "data-sheet.csv": (
        [
            drive("P-801", PUMP, 30, 2950, 55, shaft2=42, temperature=45),
            drive("P-802", "gear-pump", 5.5, 1450, 38, shaft2=28),
        ],
        [],
    ),
    "single-data-sheet.tsv": ([drive("Bomba centrífuga", PUMP, 40 * CV, 1770, 55, shaft2=48)], []),
    "maintenance-export.csv": (
        [
            drive("1000-UT-P01", PUMP, 45, 1480, 60, hours=24, frequency=50, temperature=20),
            drive("1000-UT-K02", "screw-compressor", 90, 2975, 65),
        ],
        [],
    ),
    "load-list.csv": (
        [
            # 2940 and 975 rpm are the loaded speeds at 50 Hz.
            drive("10-P-01 A/B", PUMP, 22, 2940 * 1.2, None, quantity=2, temperature=50),
            {"tag": "10-A-03", "power": 7.5, "poles": 6, "absorbed_power": 5.9, "frequency": 60},
        ],
        [1, 2, 6, 8],
    ),
    "plates-in-text.csv": (
        [
            drive("BC-11", PUMP, 30 * CV, 1765, 48),
            {"tag": "VT-12", "power": 7.5, "poles": 4, "frequency": 60, "shaft1": 38},
        ],
        [],
    ),
    "side-by-side.csv": (
        [
            drive("P-1", PUMP, 11, 1460, None),
            drive("P-2", PUMP, 15, 1465, None),
            drive("F-1", FAN, 4, 2900, None),
        ],
        [5],
    ),
    "pump-and-motor-groups.csv": (
        [
            drive("P-31", PUMP, 50 * HP, 3560, 1.875 * INCH, shaft2=1.625 * INCH, gap=127),
            drive("P-32", "gear-pump", 10 * HP, 1760, 1.375 * INCH, shaft2=1.125 * INCH),
        ],
        [],
    ),
    "unknown-language.csv": (
        [drive("M-01", PUMP, 7.5, 1455, 38), drive("M-02", FAN, 22, 2945, 48)],
        [],
    ),
}


@pytest.mark.parametrize("name", FAULTS)
def test_a_kind_of_fault(name):
    case = FAULTS[name]
    found = read(CASES / "faults" / name, *case.get("flags", ()))
    rows = {row["tag"]: row for row in found.rows if row["duty"] or case["drives"]}
    assert rows.keys() == case["drives"].keys()
    for tag, expected in case["drives"].items():
        expected, row = dict(expected), rows[tag]
        if expected.pop("or_ask", False) and row["warnings"]:
            assert "fits" not in verdicts(row)
        else:
            assert_read_as(row, expected)


@pytest.mark.parametrize("name", REGISTERS)
def test_a_register_reads_with_no_flag_and_no_question(name):
    drives, skipped = REGISTERS[name]
    found = read(CASES / "registers" / name)
    assert found.questions == []
    assert [(row["error"], row["warnings"]) for row in found.rows] == [(None, [])] * len(drives)
    for row, expected in zip(found.rows, drives, strict=True):
        assert_read_as(row, expected)
    assert [entry["row"] for entry in found.skipped] == skipped


def size_in(row, series):
    return next(result["size"] for result in row["results"] if result["series"] == series)


def test_clean_list():
    found = read(CASES / "clean.csv")
    pump, press = found.rows
    assert (size_in(pump, "av"), size_in(press, "n-eupex")) == ("60", "225")
    assert found.questions + found.skipped + pump["warnings"] + press["warnings"] == []


def test_brazilian_list():
    rows = read(CASES / "brazil.csv").rows
    assert (size_in(rows[0], "av"), values(CASES / "brazil.csv", "power")) == ("60", [14.71, 5.516])
    assert [(row["row"], row["duty"]["speed"]) for row in rows] == [(4, 1750), (6, 3500)]


def test_french_list():
    pump, press, bad = read(CASES / "france.txt").rows
    assert [row["duty"]["shaft1"] for row in (pump, press)] == [42, 80]
    assert [row["tag"] for row in (pump, press, bad)] == ["007", "=1+1", "009"]
    assert bad["error"].startswith("Cell C4 (row 4, Puissance kW)")
