"""Runs the cases in worked/, whose README explains how they are written."""

from functools import partial
from itertools import pairwise
from operator import attrgetter
from pathlib import Path

import pytest

import calc
from calc.present.drawings.schematic import subject_of
from calc.sizing.catalogue.edition import edition_catalogue, read_edition
from calc.sizing.checks.check import limit
from calc.sizing.drive import working_of
from calc.sizing.methods.base import hub_size
from calc.sizing.names.designations import read_designation
from calc.sizing.order.hubs import bores_of, hubs_of
from calc.sizing.order.wording import order_of
from calc.sizing.remarks import assumptions_of, notes_of, oversizing, uses_added_figures
from calc.sizing.selection.audit import Audit, inspect
from calc.sizing.selection.pick import pick
from calc.text.translator import language
from tests.calc.sizing.notation import written
from tests.calc.sizing.printed import NO_CLASS, duty, table
from tests.support import CATALOGUE, DISTRIBUTOR

WORKED = Path(__file__).parent / "worked"
EDITIONS = {
    "example": edition_catalogue(read_edition(DISTRIBUTOR)),
    "sparse": edition_catalogue(read_edition(WORKED / "edition" / "distributor.toml")),
}


def cases():
    for file in sorted(WORKED.glob("*.txt")):
        found = []
        for line in file.read_text(encoding="utf-8").splitlines():
            if line.startswith("    "):
                parts = found[-1][1]
                parts[next(reversed(parts))] += f"; {line.strip()}"
            elif line.startswith("  "):
                part, expected = line.strip().split(": ", 1)
                assert part not in found[-1][1], line
                found[-1][1][part] = expected
            elif line and not line.startswith("#"):
                found.append((line, {}))
        yield from (pytest.param(head, parts, id=head) for head, parts in found)


def duty_of(series, text, catalogue):
    fields = dict(field.strip().split("=") for field in text.split(",") if field.strip())
    mentions = frozenset(fields.pop("mentions", "").split())
    taken = {**NO_CLASS} if "machine" in fields else {}
    if "power" in fields:
        taken["torque"] = None
    fields = taken | {name: value or None for name, value in fields.items()}
    if series in CATALOGUE.series:
        fields = duty(series, fields)
    read = calc.Duty.parse({name: value for name, value in fields.items() if value}, catalogue)
    return mentioning(read, mentions) if mentions else read


def mentioning(read, mentions):
    """The duty as if its description had said this, whatever words the reader knows."""
    slow = read.low_speed and mentioning(read.low_speed, mentions)
    return read._replace(mentions=mentions, low_speed=slow)


def sized(head):
    edition, _, case = head.rpartition(": ")
    catalogue = EDITIONS[edition] if edition else CATALOGUE
    what, fields = case.split("|")
    kind, _, size = what.strip().removeprefix("slow ").partition(" ")
    if kind == "select":
        return calc.select(duty_of(None, fields, catalogue), catalogue)
    if kind == "installed":
        marking = read_designation(size, catalogue)
        return Audit(marking, duty_of(marking.series.id, fields, catalogue))
    series, asked = catalogue.series[kind], duty_of(kind, fields, catalogue)
    if what.startswith("slow "):
        asked = asked.low_speed
    return pick(asked, series) if size == "?" else inspect(asked, series, series.table.rows[size])


def named(items, name):
    """The checks, steps or factors of that name."""
    return [item for item in items if item[0] == name]


def names(items):
    return " ".join(item[0] for item in items) or None


def ordered(keys, result):
    return [line for line in order_of(result) if line.key in keys]


PARTS = {
    "checks": lambda result: names(result.maker_checks),
    "drive": lambda result: names(result.drive_checks),
    "steps": lambda result: names(result.steps),
    "factors": lambda result: names(result.factors),
    "obstacles": lambda result: names(result.obstacles),
    "governing": lambda result: result.governing and result.governing.name,
    "check": lambda result, name: named(result.checks, name),
    "step": lambda result, name: named(result.steps, name),
    "factor": lambda result, name: named(result.factors, name),
    "working": lambda result, name: working_of(*named(result.checks, name), result.drive),
    "worked": lambda result, name: names(
        line for line in PARTS["working"](result, name) if isinstance(line, tuple)
    ),
    "objection": lambda result: [(c.name, c) for c in result.passed_over[-1].objections],
    "method": lambda result, name: getattr(result.method, name)(result.size),
    "rating": lambda result: result.method.rating(result.series, result.size),
    "class": attrgetter("demand.machine_class"),
    "assumed": lambda result: [*result.demand.assumptions],
    "assumptions": assumptions_of,
    "notes": notes_of,
    "order": order_of,
    "hubs": partial(ordered, {"order.shaft", "order.bore"}),
    "kit": partial(ordered, {"order.tubes", "order.rubber-band", "order.metal-band", "order.pump"}),
    "overhang": partial(ordered, {"order.long-hub"}),
    "line": lambda result, *keys: ordered({f"order.{key}" for key in keys}, result),
    "quoted": lambda result: [line.key for line in order_of(result) if "advice." in line.key],
    "open": lambda result: [(c.name, c.owner) for c in result.checks if c.owner],
    "drawn": lambda result: subject_of(result, language("en")) is not None,
    "rating_to_order": lambda result: result.method.rating_to_order(),
    "note": lambda result, key: [note for note in notes_of(result) if note.key == f"note.{key}"],
    "fits": lambda result: [hub.fit for hub in hubs_of(result)],
    "bores": lambda result, name: [*map(attrgetter(name), bores_of(result))],
    "doubts": lambda result: [check.weight for check in named(result.checks, "input")],
    "pairing": lambda result: result.method.refused_pairing(),
    "oversizing": lambda result: oversizing(result.duty),
    "couplings": lambda selection: [part.duty.speed for part in selection.couplings],
    "origins": lambda result: [check.origin for check in result.checks],
    "used": lambda result, name: [(c.used, c.reserve) for c in named(result.checks, name)],
    "hub": lambda result: hub_size(result.series, result.size),
    "given": lambda result, name: name in result.duty.given,
    "added": uses_added_figures,
}


def part_of(subject, part):
    """One of `PARTS`, or else an attribute."""
    if isinstance(subject, Audit) and part != "most_power":
        subject = subject.result
    name, *arguments = part.split()
    return PARTS.get(name, attrgetter(name))(subject, *arguments)


@pytest.mark.parametrize(("head", "expected"), [*cases()])
def test_a_worked_case(head, expected):
    subject = sized(head)
    assert expected
    assert {part: written(part_of(subject, part)) for part in expected} == expected


def test_the_curve_of_n_eupex_takes_the_weaker_row_of_each_span():
    rows = [(row["speed"], row["140"]) for row in table("n-eupex-power").values() if "140" in row]
    torques = [9550 * power / speed for speed, power in rows]
    result = sized("n-eupex 140 |")
    assert result.method.curve(result.size) == [
        (speed, pytest.approx(min(torques[max(at - 1, 0) : at + 1])))
        for at, (speed, _) in enumerate(rows)
    ]


@pytest.mark.parametrize("size", ["58", "140", "160", "710"])
def test_n_eupex_is_rated_by_the_row_of_its_speed_or_the_weaker_of_two(size):
    rows = [row for row in table("n-eupex-power").values() if size in row]
    torques = {row["speed"]: 9550 * row[size] / row["speed"] for row in rows}
    between = {(a + b) / 2: min(torques[a], torques[b]) for a, b in pairwise(torques)}
    beyond = {6000: torques[max(torques)]}
    for speed, torque in (torques | between | beyond).items():
        assert sized(f"n-eupex {size} | speed={speed}").rated == pytest.approx(torque), speed


def test_a_class_that_is_a_factor_is_a_number():
    assert sized("av 38 | machine=centrifugal-pump").demand.machine_class.value == 1.2


def test_a_rounding_error_neither_fails_a_check_nor_shows_as_a_margin():
    check = limit("torque", 0.1 + 0.2, 0.3, "Nm")
    assert (check.status, check.margin) == ("pass", 0)
    assert limit("torque", 0.3000001, 0.3, "Nm").status == "fail"


def test_a_keyways_limits_are_exact():
    """JS9 is ±21.5 µm for a width of 12 mm."""
    driving, _ = bores_of(sized("afc 65 | shaft1=40"))
    assert driving.keyway.limits == (11.9785, 12.0215)


def test_an_installed_size_needs_no_duty_but_refuses_one_for_another_need():
    marking = read_designation("AV 38", CATALOGUE)
    alone = Audit(marking, None)
    assert (alone.rating.torque, alone.result, alone.most_power) == (400, None, None)
    with pytest.raises(calc.InputError) as refusal:
        Audit(marking, duty_of("hbbk", "", CATALOGUE))
    assert refusal.value.field == "need"
    assert written(refusal.value.message) == "error.other-need(name=AV 38, need=coupling)"
