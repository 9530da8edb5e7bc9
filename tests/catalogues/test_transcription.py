"""The tables' own redundancy guards the transcription. The errata are the only exceptions."""

import math
from itertools import pairwise
from statistics import median

import pytest

from calc.sizing.catalogue.machines import entries_for, most_severe
from tests.support import CATALOGUE

TABLES = CATALOGUE.tables
COMBINATIONS = [series for series in CATALOGUE.series.values() if "element" in series.spec]


def rows(table):
    return list(TABLES[table].rows.values())


def errata(table, column):
    return {row.key for row in rows(table) if TABLES[table].erratum(row.key, column)}


def test_no_row_is_lost():
    counts = "afc:14 afx:25 av:10 n-eupex:23 n-eupex-power:38 hyguard-b:21 hyguard-bw:16"
    counts += " hyguard-bn:17 hyguard-bwn:13 hyguard-bwl:15 sb-bw:12 sbk-bw:12 lbk-bw:11 sbl-bwl:15"
    counts += " sblk-bwl:15 lblk-bwl:14 hbbk:14 sbbk:14 sbblk:14 torloc-sp:21 av-f4:22"
    for table, count in (pair.split(":") for pair in counts.split()):
        assert len(rows(table)) == int(count), table


@pytest.mark.parametrize("series", CATALOGUE.series)
def test_ratings_and_bores_rise_with_size_and_speed_limits_fall(series):
    rising = "torque torque_min torque_max rating d1 d1_max d2_max bore_max bore_keyed bore_shrink"
    for small, large in pairwise(rows(series)):
        for column in [*rising.split(), "bore_sid", "mass", "inertia"]:
            assert small.get(column, 0) <= large.get(column, 0), (large.key, column)
        assert small.get("speed_max", 0) >= large.get("speed_max", 0), large.key


@pytest.mark.parametrize("table", ["afc-kv", "afx-kv", "afx-kv-large"])
def test_kv_falls_with_speed_and_is_one_at_the_base_speed(table):
    for row in rows(table):
        assert list(row.values()) == sorted(row.values(), reverse=True)
        assert row["300" if table.endswith("large") else "1000"] == 1


@pytest.mark.parametrize("table", ["afc", "afx"])
def test_a_shrink_fit_takes_less_than_a_key(table):
    odd = {row.key for row in rows(table) if row["bore_shrink"] >= row["bore_keyed"]}
    assert odd == errata(table, "bore_shrink")


def test_table_11_i_follows_speed_and_rises_with_size():
    table = TABLES["n-eupex-power"]
    for size in table.grid:
        torques = [row[size] / row["speed"] for row in rows(table.id) if size in row]
        # The table has two significant figures in places, which is up to 6 %.
        assert torques == pytest.approx([median(torques)] * len(torques), rel=0.06), size
    for row in rows(table.id):
        powers = [row[size] for size in table.grid if size in row]
        assert powers == sorted(set(powers))


@pytest.mark.parametrize(("table", "diameter"), [("hyguard-b", "d1"), ("hyguard-bn", "d2")])
def test_plain_bearings_slide_at_1_5_metres_a_second(table, diameter):
    for row in rows(table):
        assert row["speed_max"] == pytest.approx(1.5 * 60_000 / (math.pi * row[diameter]), abs=1)


def test_torloc_forces_run_1_2_3():
    for column, multiple in (("force_2", 2), ("force_3", 3)):
        odd = {row.key for row in rows("torloc-sp") if row[column] != multiple * row["force_1"]}
        assert odd == errata("torloc-sp", column)


@pytest.mark.parametrize("series", COMBINATIONS, ids=lambda series: series.id)
def test_a_combination_repeats_its_elements_range(series):
    elements = TABLES[series.spec["element"]].rows
    for column in ("torque_min", "torque_max"):
        odd = {r.key for r in rows(series.id) if r[column] != elements[r.key.split("/")[1]][column]}
        assert odd == errata(series.id, column)


@pytest.mark.parametrize(
    ("table", "whole", "parts"),
    [
        ("sbk-bw", "C", "D D1 E"),
        ("sbk-bw-ii", "C1", "D D1 E2"),
        ("lbk-bw", "C", "D D1 E"),
        ("sblk-bwl", "C2", "D D E1"),
        ("hbbk", "C", "D D1 E"),
        ("sbbk", "C1", "D D1 E1"),
    ],
)
def test_lengths_add_up(table, whole, parts):
    for row in rows(table):
        assert row[whole] == sum(row[part] for part in parts.split()), row.key


def test_hub_arrangements_differ_in_length():
    for short, long in (("C", "C2"), ("E", "E1"), ("J", "J1")):
        odd = {row.key for row in rows("sblk-bwl") if row[short] >= row[long]}
        assert odd == errata("sblk-bwl", short)


def test_shear_pin_types_share_their_ratings():
    for plain, closed, long in zip(rows("hbbk"), rows("sbbk"), rows("sbblk"), strict=True):
        for column in ("rating", "speed_max", "bore_min", "d1_max", "d2_max"):
            assert plain[column] == closed[column] == long[column]
        assert (long["mass"] < closed["mass"]) == (long.key in errata("sbblk", "mass"))


@pytest.mark.parametrize("table", ["av-f4", "flender-machines", "paulstra-machines", "renk-k1"])
def test_no_makers_entry_is_left_out_of_the_machine_list(table):
    found = [entries_for(machine, TABLES[table]) for machine in CATALOGUE.machines.values()]
    assert {row.key for entries, _ in found for row in entries} == set(TABLES[table].rows)


@pytest.mark.parametrize(
    ("table", "machines", "assumed"),
    [
        ("renk-k1", "crusher crane-luffing sugar-cane-mill", True),
        ("flender-machines", "plate-bending-machine bottling-machine", True),
        ("paulstra-machines", "press-brake turbo-compressor", True),
        ("flender-machines", "centrifugal-pump belt-conveyor agitator", False),
    ],
)
def test_a_class_from_another_machines_entry_is_assumed(table, machines, assumed):
    for name in machines.split():
        assert entries_for(CATALOGUE.machines[name], TABLES[table])[1] == assumed, name


@pytest.mark.parametrize(("machine", "k1"), [("sugar-cane-cutter", 1.8), ("forging-press", 2.25)])
def test_a_machine_listed_twice_takes_the_higher_factor(machine, k1):
    assert (
        most_severe(entries_for(CATALOGUE.machines[machine], TABLES["renk-k1"])[0], "K1")["K1"]
        == k1
    )


@pytest.mark.parametrize("name", ["pump", "compressor", "blower", "mill"])
def test_a_machine_whose_type_is_not_said_is_as_severe_as_any_of_its_types(name):
    family = CATALOGUE.machines[name]
    types = [CATALOGUE.machines[member] for member in family["types"].split("|")]
    for table in (table for table in TABLES.values() if "class_column" in table.spec):
        column = table.spec["class_column"]
        entries, assumed = entries_for(family, table)
        of_types = [row for member in types for row in entries_for(member, table)[0]]
        worst = most_severe(of_types, column).text[column]
        assert (most_severe(entries, column).text[column], assumed) == (worst, True)
    for field, column in (("shocks", "shocks"), ("inertia", "inertia_class")):
        levels = [row.text[column] for row in rows("lufkin-ks")]
        assert family[field] == max((member[field] for member in types), key=levels.index)
    assert bool(family["reciprocating"]) == any(member["reciprocating"] for member in types)
