"""Loaded starts, speed ranges, balancing and the usual motor, worked from the rulings."""

import re

import pytest

import calc
from calc.cli import main
from calc.sizing.duty.link import write_link
from calc.tools.select.page import Calculator
from tests.support import CATALOGUE, checks_of, result_for

# 955 Nm, and a fifth of the inertia on the load's side.
START = {"power": 100, "speed": 1000, "start_ratio": 2.5, "motor_inertia": 4, "load_inertia": 1}
RANGE = {"power": 132, "speed": "300-1800", "machine": "plastics-extruder", "shaft1": 80}
FAST = {"power": 200, "shaft1": 90, "shocks": "none", "inertia": "very-low"}


def duty_of(**fields):
    return calc.Duty.parse(fields).to_dict()


@pytest.mark.parametrize(
    ("change", "ratio"),
    [
        ({"machine": "belt-conveyor"}, 0.9 + 0.8),
        ({}, 0.9 + 0.8),
        ({"machine": "gear-pump", "absorbed_power": 50}, (0.9 + 0.8 * 0.5) / 0.5),
        ({"machine": "centrifugal-pump", "loaded_start": True}, 0.9 + 0.8),
        ({"machine": "belt-conveyor", "loaded_start": False}, 1),
        *(
            ({"machine": name}, 1)
            for name in ("centrifugal-pump", "blower", "generator", "compressor")
        ),
    ],
)
def test_a_loaded_start_adds_its_share_of_the_running_torque(change, ratio):
    # Unloaded, TS = 2.5 × 0.2 × 1.8 = 0.9 times the rated torque.
    assert duty_of(**START | change)["peak_ratio"] == pytest.approx(ratio)


def test_the_load_at_the_start_is_listed_only_where_it_is_assumed_and_used():
    def assumed(**fields):
        return [
            text for text in result_for("av", **fields)["assumptions"] if "machine starts" in text
        ]

    assert assumed(**START) == ["The machine starts under load"]
    assert assumed(**START, machine="fan") == ["The machine starts unloaded"]
    assert assumed(**START, loaded_start=True) == assumed(power=1, speed=1000) == []


@pytest.mark.parametrize(
    ("fields", "asked"),
    [
        ({"machine": "ball-mill"}, True),
        ({"machine": "fan"}, True),
        ({"machine": "fan", "power": 75}, False),
        ({"machine": "centrifugal-pump"}, False),
        ({"machine": "centrifugal-pump", "inertia": "high"}, True),
        ({"machine": "pump"}, False),
        ({"machine": "ball-mill", **START}, False),
    ],
)
def test_a_heavy_machine_is_asked_for_its_starting_figures(fields, asked):
    notes = result_for("afc", **{"power": 100, "speed": 1000} | fields)["notes"]
    assert any("heavy to start" in note for note in notes) == asked


def test_a_release_torque_alone_sizes_a_limiter():
    result = result_for("hbbk", need="limiter", torque=1000, speed=100, release_torque=3000)
    assert checks_of(result)["peak"]["demand"] == pytest.approx(2500)
    assert duty_of(need="limiter", torque=1000, speed=100, release_torque=1100)["peak_ratio"] == 1


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"need": "limiter", "release_torque": 1000}, "release_torque"),
        ({"need": "limiter"}, "peak_ratio"),
        ({"need": "limiter", "start_ratio": 2, "motor_inertia": 1}, "load_inertia"),
        ({"peak_torque": 999}, "peak_torque"),
        ({"brake": "none", "brake_torque": 2000}, "brake_torque"),
        ({"connection": "shafts", "flywheel": 14}, "flywheel"),
        ({"prefer": "av rotex"}, "prefer"),
        ({"need": "limiter", "start_ratio": 0.8}, "peak_ratio"),
        ({"need": "limiter", "brake_torque": 100}, "peak_ratio"),
        ({"construction": "shear-pin"}, "construction"),
        ({"zone": 3}, "zone"),
        ({"min_service_factor": 0.9}, "min_service_factor"),
        ({"speed": None, "poles": 4, "base_speed": 1450}, "base_speed"),
    ],
)
def test_what_cannot_be_used_is_refused(fields, field):
    with pytest.raises(calc.InputError) as raised:
        duty_of(**{"torque": 1000, "speed": 100} | fields)
    assert raised.value.field == field


@pytest.mark.parametrize(("release", "noted"), [(1600, True), (3499, True), (3500, False)])
def test_a_limiter_within_the_range_of_starting_torques_passes_with_a_note(release, noted):
    result = result_for("hbbk", need="limiter", torque=1000, speed=100, release_torque=release)
    assert checks_of(result)["start"]["status"] == "pass"
    assert any("cage motors start at up to 3.5" in note for note in result["notes"]) == noted


@pytest.mark.parametrize(
    ("change", "speed", "top"),
    [
        ({}, 300, 1800),
        ({"base_speed": 1485}, 1485, 1800),
        ({"poles": 4}, 1430, 1800),
        ({"poles": 4, "frequency": 60}, 1716, 1800),
        ({"poles": 4, "base_speed": 1485}, 1485, 1800),
        # Wholly above the base speed the power is constant, and wholly below it the torque.
        ({"speed": "1800-3000", "base_speed": 1485}, 1800, 3000),
        ({"speed": "300-900", "base_speed": 1485}, 1485, 900),
        # Two speeds are two windings, not an inverter's range.
        ({"speed": "730/1460", "poles": 4}, 730, 1460),
        ({"speed": "730/1460", "power": "66/100", "base_speed": 1460}, 730, 1460),
    ],
)
def test_the_torque_of_a_range_is_the_powers_at_its_base_speed(change, speed, top):
    checks = checks_of(result_for("afx", **RANGE | change))
    power = 66 if "power" in change else 132
    assert checks["torque"]["demand"] == pytest.approx(9550 * power / speed)
    assert checks["speed"]["demand"] == top


def test_a_range_holds_behind_a_gearbox():
    slow = calc.select(calc.Duty.parse(RANGE | {"base_speed": 1500, "ratio": 10})).to_dict()
    checks = checks_of(slow["low_speed"]["results"][1])
    assert (checks["torque"]["demand"], checks["speed"]["demand"]) == pytest.approx((8404, 180))


def test_a_range_without_a_base_speed_says_so_first_and_offers_the_likely_ones(capsys):
    warning = "Sized for full power at 300 rpm: up to 6 times too much torque"
    assert result_for("av", **RANGE)["assumptions"][0].startswith(warning)
    main(["select", "--power", "132", "--speed", "300-1800"])
    assert capsys.readouterr().out.startswith(warning)
    view = Calculator(write_link(RANGE), "en", CATALOGUE).view()
    assert view["html"].startswith(f'<ul class="asks"><li><span>{warning}')
    assert re.findall(r'data-set="base_speed" value="(\d+)"', view["html"]) == [
        "1716",
        "1430",
        "1176",
        "980",
    ]
    settled = Calculator(write_link(RANGE | {"base_speed": 1430}), "en", CATALOGUE).view()
    assert "Sized for" not in settled["html"]


@pytest.mark.parametrize(
    ("speed", "designation", "weight"),
    [
        # AFC 90, the first to take 90 mm, runs unbalanced up to 2650 rpm.
        (2650, "AFC 10/90", None),
        (2651, "AFC 10/90 E", "ordinary"),
        (3975, "AFC 10/90 E", "ordinary"),
        (3976, "AFC 10/90 E", "far"),
    ],
)
def test_a_size_that_is_only_too_slow_is_offered_balanced(speed, designation, weight):
    result = result_for("afc", **FAST, speed=speed)
    assert (result["designation"], checks_of(result)["speed"]["weight"]) == (designation, weight)
    assert ("Finish E: greased and balanced" in result["order"]) == bool(weight)
    assert ("type AGV" in " ".join(result["next_steps"])) == (weight == "far")


@pytest.mark.parametrize(("name", "verdict"), [("AFC 10/90", "none"), ("AFC 10/90 E", "confirm")])
def test_an_installed_size_is_balanced_only_if_it_says_so(name, verdict):
    assert calc.check(name, FAST | {"speed": 2950}).to_dict()["verdict"] == verdict


@pytest.mark.parametrize(("speed", "recommended"), [(3000, "paulstra"), (3001, None)])
def test_a_bare_rating_is_not_recommended_above_3000_rpm(speed, recommended):
    # No table takes this shaft, and Paulstra's range is known only in part.
    duty = {"torque": 500, "speed": speed, "shaft1": 950, "machine": "centrifugal-pump"}
    assert calc.select(calc.Duty.parse(duty)).to_dict()["recommended"] == recommended


@pytest.mark.parametrize(
    ("motor", "frame"),
    [
        ({"power": "50 hp", "speed": 1775}, "NEMA 326T"),
        ({"power": "50 hp", "poles": 2, "frequency": 60}, "NEMA 324TS"),
        ({"power": "45 hp", "speed": 1180}, "NEMA 365T"),
        ({"power": "1 hp", "speed": 3500}, "NEMA 145T"),
        ({"power": "200 hp", "speed": 1785}, "NEMA 445T"),
        ({"power": "250 hp", "speed": 1785}, "IEC 315L"),
        ({"power": "0.5 hp", "speed": 1725}, "IEC 71"),
        ({"power": "50 hp", "speed": 1475}, "IEC 225S"),
        ({"power": "50 CV", "speed": 1775}, "IEC 225S"),
    ],
)
def test_the_usual_motor_is_nema_for_horsepower_at_60_hz(motor, frame):
    result = result_for("afc", **motor, frame="usual")
    assert duty_of(**motor, frame="usual")["frame"] == frame
    assert checks_of(result)["input"]["weight"] == "routine"
    assert (result["bores"][0]["keyway"]["standard"] == "ANSI B17.1") == ("NEMA" in frame)


def test_frame_none_assumes_no_shaft():
    duty = duty_of(power=15, speed=1450, frame="none")
    assert (duty["frame"], duty["shaft1"]) == (None, None)
