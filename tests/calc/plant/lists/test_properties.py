"""Rules that hold for any heading, tried on seeded random lists."""

import random
import re
from math import pi

import pytest
from openpyxl import load_workbook

from calc.tools.plant.lists.roles import LOADS, SHAFTS
from calc.tools.plant.lists.tables.headings import LIKELY, read_heading
from calc.tools.plant.lists.vocabulary import vocabulary
from tests.calc.plant.lists.support import read_as_it_comes

# Four-pole motors: kW, frame and shaft.
MOTORS = [
    *[(0.18, "63", 11), (0.75, "80", 19), (1.5, "90L", 24), (4, "112M", 28), (7.5, "132M", 38)],
    *[(15, "160L", 42), (22, "180L", 48), (45, "225M", 60), (75, "280S", 75), (132, "315M", 80)],
]
MACHINES = ["Centrifugal pump", "Centrifugal fan", "Belt conveyor", "Agitator", "Crusher"]
SHAPES = ["kW rpm Frame", "kW rpm", "kW Poles Frame", "kW Poles", "kW rpm Shaft", "Torque rpm"]
STRAYS = {
    "counts": lambda chance, at: chance.choice([1, 2, 4, 4, 6, 8, 12]),
    "pressures": lambda chance, at: chance.choice([2.5, 6, 10, 16, 25, 40, 50, 63, 100, 160]),
    "prices": lambda chance, at: f"{chance.uniform(20, 9000):.2f}",
    "round prices": lambda chance, at: chance.choice([750, 950, 1450, 1500, 1750, 2900]),
    "years": lambda chance, at: chance.randint(1975, 2025),
    "serial numbers": lambda chance, at: chance.randint(10**4, 10**8),
    "running numbers": lambda chance, at: 1441 + at,
}
# Each sounds like a load, a speed or a shaft.
LURES = "Furos|Bore|Size|Nominal size|Rating|P|N|D|Load|Output|Diameter|Turndown ratio|Ps|MAWP|"


def good_list(chance, shape):
    rows = []
    for at in range(chance.randint(3, 12)):
        power, frame, shaft = chance.choice(MOTORS)
        speed = chance.randint(1420, 1485)
        cells = {"kW": power, "rpm": speed, "Poles": 4, "Frame": frame, "Shaft": shaft}
        cells["Torque"] = round(9550 * power / speed, 1)
        rows.append([f"M-{at}", chance.choice(MACHINES), *map(cells.get, shape.split())])
    return [["Tag", "Machine", *shape.split()], *rows]


def any_heading(chance):
    """Made-up words, known ones in any mixture, or a lure; but none that plainly names a field."""
    while True:
        made_up = "".join(chance.choices("bcdfgklmnprstvzaeiou", k=chance.randint(2, 9)))
        known = chance.choices(list(vocabulary().meanings), k=2)
        lure = chance.choice(LURES.split("|"))
        words = chance.choice([[made_up], known, [known[0], made_up], [lure], [lure, made_up]])
        heading = " ".join(words)
        named = [role for role, score in read_heading(heading).scores.items() if score >= LIKELY]
        if not named:
            return heading


def with_column(table, heading, cells, at):
    return [
        [*row[:at], cell, *row[at:]] for row, cell in zip(table, [heading, *cells], strict=True)
    ]


def as_text(table):
    return "\n".join(";".join(map(str, row)) for row in table)


def drives(table):
    found = read_as_it_comes(as_text(table), "--brief")
    return [(row["tag"], row["quantity"], row["duty"]) for row in found.rows]


@pytest.mark.parametrize("kind", STRAYS)
@pytest.mark.parametrize("shape", SHAPES)
def test_a_stray_column_changes_no_value(kind, shape):
    chance = random.Random(f"{kind} {shape}")
    table = good_list(chance, shape)
    before = drives(table)
    assert all(duty for _, _, duty in before)
    for _ in range(12):
        cells = [STRAYS[kind](chance, at) for at in range(len(before))]
        wider = with_column(table, any_heading(chance), cells, chance.randint(0, len(table[0])))
        assert drives(wider) == before, as_text(wider)


@pytest.mark.parametrize("kind", ["counts", "years", "serial numbers", "running numbers"])
@pytest.mark.parametrize("heading", ["Furos", "Bore", "Motor shaft", "Pump shaft", "Couple (Nm)"])
def test_physics_outranks_the_clearest_heading(kind, heading):
    chance = random.Random(f"{kind} {heading}")
    assert max(read_heading(heading).scores.get(role, 0) for role in (*SHAFTS, *LOADS)) >= LIKELY
    for shape in ("kW rpm Frame", "kW Poles"):
        table = good_list(chance, shape)
        cells = [STRAYS[kind](chance, at) for at in range(len(table) - 1)]
        wider = with_column(table, heading, cells, len(table[0]))
        assert drives(wider) == drives(table), as_text(wider)


@pytest.mark.parametrize("seed", range(25))
def test_no_bill_has_a_bore_that_could_not_carry_its_torque(seed, tmp_path):
    chance = random.Random(seed)
    table = good_list(chance, chance.choice(SHAPES))
    # Slips of the pen among good values, a stray column, and a default that suits few rows.
    for row in chance.sample(table[1:], 2):
        row[-1] = {"Frame": "63", "Shaft": chance.choice([4, 4.2, 8])}.get(table[0][-1], row[-1])
    stray = STRAYS[chance.choice(["counts", "pressures"])]
    heading = chance.choice(["Bore", "Pump shaft", "Driver shaft (mm)", any_heading(chance)])
    table = with_column(table, heading, [stray(chance, 0) for _ in table[1:]], len(table[0]))
    flags = chance.choice([[], ["--shaft1", 14], ["--shaft2", 11], ["--frame", 71]])
    found = read_as_it_comes(as_text(table), "--brief", "--out", tmp_path / "out.xlsx", *flags)
    duties = {row["tag"]: row["duty"] for row in found.rows}
    bill = list(load_workbook(tmp_path / "out.xlsx")["Bill of materials"].values)[1:]
    assert bill
    for *_, tags, bores in bill:
        assert " in" not in bores
        for duty in map(duties.get, tags.split(", ")):
            torque = duty["torque"] or 9550 * duty["power"] / duty["speed"]
            for bore in map(float, re.findall("([0-9.]+) mm", bores)):
                # Steel that yields at 500 MPa does so at 289 MPa in shear.
                assert 16_000 * torque / (pi * bore**3) < 290, as_text(table)
