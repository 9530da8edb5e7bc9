"""Reading how a drive is built, and leaving alone the columns that only share a field's name."""

from urllib.parse import parse_qsl

import pytest

import calc
from tests.calc.plant.jobs.support import Page
from tests.calc.plant.lists.support import read

START, PUMP = "Machine;kW;rpm;Motor shaft", "Centrifugal pump;15;1460;42"


def with_column(heading, cells):
    return read("\n".join([f"{START};{heading}", *(f"{PUMP};{c}" for c in cells.split("|"))]))


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Connection", "Star|Delta|Star"),
        ("connection", "Y|D|Y/D"),
        ("Ligação", "Estrela|Triângulo|Direta"),
        ("Connection", "Flanged|Threaded|Welded|Belt"),
        ("Brake", "Yes|No|No"),
        ("brake", "yes|no|no"),
        ("Zone", "1|2|2"),
        ("zone", "1|2|3"),
        ("zone", "North|South|Kiln"),
        ("Orientation", "North|Left|Right"),
        ("Flywheel", "14|8|10"),
        ("flywheel", "14|35|120"),
        ("Reversing", "FVNR|FVR|FVNR"),
    ],
)
def test_a_column_that_means_something_else_changes_nothing(heading, cells):
    found, (plain,) = with_column(heading, cells), read(f"{START}\n{PUMP}").rows
    assert found.questions == []
    for row in found.rows:
        assert (row["duty"], row["warnings"], row["error"]) == (plain["duty"], [], None)


@pytest.mark.parametrize(
    ("heading", "cells", "field", "expected"),
    [
        ("Connection", "Direct|Belt|Direct", "connection", ["shafts", "belt", "shafts"]),
        ("brake", "none|drum|disc", "brake", ["none", "drum", "disc"]),
        ("Orientation", "Horizontal|Vertical", "orientation", ["horizontal", "vertical"]),
        ("zone", "1|2|", "zone", ["1", "2", None]),
        ("Ex zone", "21|No|2", "zone", ["21", None, "2"]),
        ("Ex zone", "Yes|No", "hazardous_area", [True, False]),
        ("Ex zone", "1|0", "hazardous_area", [True, False]),
        ("Brake (kW)", "12|13", "absorbed_power", [12, 13]),
        ("Reversing", "Yes|No", "reversing", [True, False]),
        ("Peak torque (Nm)", "250|300", "peak_torque", [250, 300]),
    ],
)
def test_a_column_that_leaves_no_doubt_is_read(heading, cells, field, expected):
    found = with_column(heading, cells)
    assert [row["duty"][field] for row in found.rows] == expected
    assert found.questions == [] and not any(row["warnings"] for row in found.rows)


def test_one_brake_drum_in_a_long_list_is_found():
    rows = with_column("Brake", "|".join(["No", "Drum", *["No"] * 90])).rows
    assert [at for at, row in enumerate(rows) if row["variant"]] == [1]


def test_a_slip_beside_a_choice_keeps_its_row_from_fitting():
    _, slip = with_column("Brake", "Drum|Dsic").rows
    assert "Dsic" in slip["warnings"][0] and not slip["ready"]


@pytest.mark.parametrize(
    ("headings", "cells", "flags", "expected"),
    [
        ("Service", "Crane hoist with brake drum", (), ("crane-hoist", "drum", "shafts")),
        (
            "Machine;Service",
            "Crane hoist;No. 2, with brake drum",
            (),
            ("crane-hoist", "drum", "shafts"),
        ),
        (
            "Service",
            "Belt-driven pump",
            ("--alias", "pump=centrifugal-pump"),
            ("centrifugal-pump", None, "belt"),
        ),
        ("Service", "North, belt driven", ("--machine", "agitator"), ("agitator", None, "belt")),
        ("Machine;Service", "Agitator;Over belt conveyor 3", (), ("agitator", None, "shafts")),
        (
            "Service",
            "Crane hoist with brake drum",
            ("--brake", "none"),
            ("crane-hoist", "none", "shafts"),
        ),
    ],
)
def test_a_rows_words_give_its_build_whatever_gave_its_machine(headings, cells, flags, expected):
    (row,) = read(f"{headings};kW;rpm;Motor shaft\n{cells};15;1460;42", *flags).rows
    assert tuple(row["duty"][name] for name in ("machine", "brake", "connection")) == expected


def test_a_brake_of_unsaid_place_stays_open_in_the_calculator():
    page = Page("Machine;Service;kW;rpm;Motor shaft\nAgitator;North, with brake;15;1460;42")
    assert page.verdicts() == {"": "confirm"}
    duty = calc.Duty.parse(dict(parse_qsl(page.link(0).partition("#")[2])))
    assert (duty.machine, duty.mentions) == ("agitator", {"brake"})


def test_a_machine_that_the_user_replaced_says_nothing_of_the_build():
    page = Page("Machine;kW;rpm;Motor shaft\nBelt-driven fan;15;1460;42")
    assert page.rows()[0]["picked"] is None
    page.edit([0], machine="agitator")
    assert page.rows()[0]["duty"]["connection"] == "shafts"
