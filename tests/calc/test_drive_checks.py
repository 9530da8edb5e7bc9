"""Our own checks of the drive. Expected values are worked by hand from their formulas."""

import pytest

from calc.sizing.drive import key
from tests.support import checks_of, outcome, result_for

PUMP = {"power": 30, "speed": 1470, "machine": "centrifugal-pump", "shaft1": 55}
CONVEYOR = {"torque": 3000, "speed": 60, "shocks": "medium", "inertia": "medium", "shaft1": 50}
LIMITER = {"need": "limiter", "torque": 2000, "speed": 100, "peak_ratio": 2, "renk_k1": 1.25}
PSI, POUND_INCH = 0.00689475729, 0.112984829


def test_shigleys_example_7_6_needs_a_key_of_0_87_inch():
    # 4200 lbf·in on a 1 7/16 in shaft with a 3/8 in square key; 54 kpsi and a factor of 1.5.
    on_one_inch = key.Flank(1.4375 * 25.4, 0.1875 * 25.4, 25.4, None).pressure(4200 * POUND_INCH)
    assert round(on_one_inch / (54_000 * PSI / 1.5), 2) == 0.87


def test_an_inch_shaft_is_checked_with_its_square_key():
    duty = CONVEYOR | {"torque": "4200 lb·in", "shaft1": "1 7/16 in"}
    psi = 2 * 4200 / (1.4375 * 0.1875 * 1.3 * 1.4375)
    assert checks_of(result_for("afc", **duty))["key"]["demand"] == pytest.approx(psi * PSI)


@pytest.mark.parametrize(
    ("change", "pressure", "most", "status"),
    [
        # A 14×9 key with t1 = 5.5 bears on 3.5 mm, over 65 mm.
        ({}, 6e6 / (50 * 3.5 * 65), 334.8, "unknown"),
        ({"shaft1": 80, "shaft2": 50}, 6e6 / (50 * 3.5 * 65), 334.8, "unknown"),
        ({"key_count": 2}, 6e6 / (50 * 3.5 * 97.5), 334.8, "unknown"),
        ({"key_yield": 600}, 6e6 / (50 * 3.5 * 65), 540, "pass"),
        ({"torque": 1000}, 2e6 / (50 * 3.5 * 65), 334.8, "pass"),
        ({"torque": 1000, "peak_ratio": 2}, 4e6 / (50 * 3.5 * 65), 334.8, "unknown"),
        ({"absorbed_power": 6}, 2 * 955e3 / (50 * 3.5 * 65), 334.8, "pass"),
    ],
)
def test_key(change, pressure, most, status):
    check = checks_of(result_for("afc", **CONVEYOR | change))["key"]
    assert (check["demand"], check["capacity"]) == pytest.approx((pressure, most))
    assert (check["status"], check["origin"], check["unit"]) == (status, "drive", "MPa")
    assert check["working"][0].startswith("pk = 2000 × T ÷ (d × k × l) = ")


def test_a_key_is_no_longer_than_its_hub():
    # AV 60 is 152 mm long, so its hubs are shorter than 1.3 × 70 mm. A 20×12 key bears on 4.5 mm.
    result = result_for("av", torque=100, speed=1000, shaft1=70, acriflex_f4=1)
    assert checks_of(result)["key"]["demand"] == pytest.approx(2e5 / (70 * 4.5 * 76))


def test_no_key_is_checked_where_there_is_none_and_none_is_passed_unchecked():
    assert "key" not in checks_of(result_for("afc", **CONVEYOR, fit="shrink"))
    assert "key" not in checks_of(result_for("afc", **CONVEYOR | {"shaft1": None}))
    beyond = result_for("afx", **CONVEYOR | {"torque": 9e5, "shaft1": 450, "shaft2": 520})
    assert (checks_of(beyond)["key"]["status"], beyond["verdict"]) == ("unknown", "confirm")


def test_a_limiters_key_and_shaft_carry_the_release_torque():
    checks = checks_of(result_for("hyguard-bwn", **LIMITER, shaft1=65, release_torque=5000))
    assert checks["shaft"]["demand"] == pytest.approx(16 * 5e6 / (3.14159265 * 65**3))


def test_a_result_says_both_verdicts():
    result = result_for("afc", **CONVEYOR)
    assert (result["method_verdict"], result["verdict"]) == ("fits", "confirm")
    assert result["next_steps"][0] == "Passes Lufkin's method; the key needs a look."
    assert {"Key steel yields at 372 MPa", "One key a shaft"} <= set(result["assumptions"])


@pytest.mark.parametrize(("strength", "status"), [(None, "unknown"), (660, "pass")])
def test_shaft(strength, status):
    duty = CONVEYOR | {"torque": 4775, "shaft1": 60, "shaft2": 40, "shaft_yield": strength}
    check = checks_of(result_for("afc", **duty))["shaft"]
    assert (round(check["demand"]), check["status"]) == (380, status)


@pytest.mark.parametrize(("gap", "status"), [(1100, "pass"), (1110, "unknown")])
def test_whirl_counts_the_synchronous_speed(gap, status):
    # Half of 1.22e8 × 60 ÷ 1104.5² is 3000 rpm.
    duty = PUMP | {"speed": None, "poles": 2, "shaft1": 60, "gap": gap}
    assert checks_of(result_for("afc", **duty))["whirl"]["status"] == status


@pytest.mark.parametrize(
    ("temperature", "status"), [(-21, "unknown"), (-20, "pass"), (70, "pass"), (250, "unknown")]
)
@pytest.mark.parametrize(
    ("series", "duty"),
    [
        ("afc", PUMP),
        ("paulstra", PUMP),
        ("hbbk", LIMITER),
        ("torloc-sp", {"need": "clamp", "torque": 100, "speed": 10, "peak_ratio": 1}),
    ],
)
def test_ambient(series, duty, temperature, status):
    result = result_for(series, **duty, temperature=temperature)
    assert checks_of(result)["ambient"]["status"] == status


def test_a_printed_temperature_range_needs_no_check_of_ours():
    assert "ambient" not in checks_of(result_for("av", **PUMP, temperature=80))


@pytest.mark.parametrize(("speed", "status"), [(5900, "pass"), (6000, "unknown")])
def test_gear_speed(speed, status):
    # BW 60 runs to 7500 rpm, and SBBk 70 to 5900.
    duty = LIMITER | {"torque": 1000, "speed": speed, "shaft1": 60, "fit": "shrink"}
    result = result_for("sbk-bw", **duty)
    assert (result["size"], checks_of(result)["gear-speed"]["status"]) == ("70/60", status)


@pytest.mark.parametrize(
    ("series", "change", "status"),
    [
        ("av", {}, "pass"),
        ("av", {"driver": "turbine"}, "pass"),
        ("av", {"driver": "diesel", "cylinders": 8}, "pass"),
        ("av", {"driver": "diesel", "cylinders": 8, "power": 31}, "unknown"),
        ("av", {"machine": "diaphragm-pump"}, "unknown"),
        ("afc", {"machine": "frame-saw"}, "unknown"),
        ("paulstra", {"machine": "piston-compressor-flywheel", "power": 20}, "pass"),
        ("paulstra", {"driver": "diesel", "cylinders": 4, "power": 31}, "unknown"),
    ],
)
def test_torsion(series, change, status):
    assert checks_of(result_for(series, **PUMP | change))["torsion"]["status"] == status


@pytest.mark.parametrize(
    ("machine", "noted"),
    [("centrifugal-pump", False), ("piston-pump", True), ("rotary-kiln", True)],
)
def test_flenders_din_740_note_appears_only_where_it_applies(machine, noted):
    notes = result_for("n-eupex", **PUMP | {"machine": machine})["notes"]
    assert any("DIN 740" in note for note in notes) == noted


def test_a_drive_check_changes_no_size():
    weak, strong = (result_for("afc", **CONVEYOR, key_yield=mpa) for mpa in (200, 900))
    assert (outcome(weak), outcome(strong)) == (("75", "confirm"), ("75", "fits"))


def test_lufkins_hub_is_shorter_than_a_key_at_its_largest_bore():
    # AFC 100 has G = 105 mm. A 28×16 key bears on 6 mm.
    duty = CONVEYOR | {"torque": 7000, "shaft1": 110, "peak_ratio": 2.2, "hours": 8}
    result = result_for("afc", **duty)
    assert checks_of(result)["key"]["demand"] == pytest.approx(2 * 15.4e6 / (110 * 6 * 105))
    assert outcome(result) == ("100", "confirm")


@pytest.mark.parametrize(("driven", "verdict"), [(40, "confirm"), (55, "fits")])
def test_a_motor_shaft_copied_from_a_thinner_one_is_a_doubt(driven, verdict):
    assert result_for("av", **PUMP | {"shaft1": None, "shaft2": driven})["verdict"] == verdict
