"""Checking an installed coupling."""

import pytest

import calc
from tests.support import CATALOGUE, checks_of

PUMP = {"power": 15, "speed": 955, "machine": "centrifugal-pump", "hours": 8, "shaft1": 30}


@pytest.mark.parametrize(
    ("text", "series", "size"),
    [
        ("afc 11/90 E", "afc", "90"),
        ("Lufkin AFX11-200", "afx", "200"),
        ("N-Eupex A200", "n-eupex", "200"),
        ("N-EUPEXH 125", "n-eupex", "125"),
        ("Flender neupex type B taille 95", "n-eupex", "95"),
        ("AV-60", "av", "60"),
        ("BWN 90", "hyguard-bwn", "90"),
        ("HYGUARD® B30", "hyguard-b", "30"),
        ("SBk/BW 100/ 90", "sbk-bw", "100/90"),
        ("juboflex 350 m.N", "paulstra", "JUBOFLEX 350"),
        ("SP 30", "torloc-sp", "30"),
    ],
)
def test_designation_as_people_write_it(text, series, size):
    found = calc.check(text).to_dict()
    assert (found["series"], found["size"]) == (series, size)


def test_every_size_reads_back_from_its_own_name():
    for series in CATALOGUE.series.values():
        for size in series.table.rows:
            decoded = calc.check(f"{series.name} {size}").designation
            assert (decoded.series.id, decoded.size.key) == (series.id, size)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("AV 61", "24, 28, 32"),
        ("AFX 16/200", "not a size"),
        ("N-EUPEX DS 200", "not a size"),
        ("Falk 1070T", "not a designation"),
    ],
)
def test_unknown_designation(text, words):
    with pytest.raises(calc.InputError, match=words):
        calc.check(text)


@pytest.mark.parametrize(
    ("name", "verdict", "rated"), [("AV 32", "fits", 200), ("AV 28", "none", 130)]
)
def test_verdict_and_most_power(name, verdict, rated):
    found = calc.check(name, PUMP).to_dict()
    assert (found["verdict"], found["under_rated"]) == (verdict, verdict == "none")
    assert found["max_power_kw"] == pytest.approx(rated / 1.2 / 10)


def test_most_power_follows_a_fan_into_its_next_class():
    # 14 kW at 1250 rpm is load M, though the fan's present 5 kW is load G.
    found = calc.check("N-EUPEX 110", {"power": 5, "speed": 1250, "machine": "centrifugal-fan"})
    assert found.to_dict()["max_power_kw"] == pytest.approx(21 / 1.25)


def test_most_power_of_a_limiter_allows_for_its_release_torque():
    found = calc.check("BWN 90", {"torque": 5000, "speed": 955, "peak_ratio": 2, "shaft1": 85})
    assert found.to_dict()["max_power_kw"] == pytest.approx(18000 * 0.8 / 1.2 / 2 / 10)


def test_no_power_is_promised_above_the_speed_limit():
    found = calc.check("AV 75", PUMP | {"speed": 4000}).to_dict()
    assert (found["verdict"], found["under_rated"], found["max_power_kw"]) == ("none", False, None)


@pytest.mark.parametrize(
    ("name", "change", "check", "status"),
    [
        ("AFC 10/90", {"speed": 3000}, "speed", "fail"),
        ("AFC 10/90 E", {"speed": 3000}, "speed", "unknown"),
        ("AFC 10/90", {"gap": 200}, "gap", "fail"),
        ("AFC 13/90", {}, "model", "unknown"),
    ],
)
def test_lufkin_model_and_finish(name, change, check, status):
    (result,) = calc.check(name, PUMP | change).to_dict()["results"]
    assert checks_of(result)[check]["status"] == status


def test_without_a_duty_it_gives_data_and_candidates():
    found = calc.check("AV 60").to_dict()
    assert (found["verdict"], found["data"]["D"]) == (None, {"value": 130, "unit": "mm"})
    assert [c["designation"] for c in found["candidates"]] == ["AFC 65", "AFX 50", "N-EUPEX 200"]
