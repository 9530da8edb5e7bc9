"""Each method's rulings at their edges. Expected values are worked from the printed tables."""

import pytest

import calc
from tests.support import checks_of, factors_of, outcome, result_for

PUMP = {"torque": 50, "speed": 1000, "machine": "centrifugal-pump", "shaft1": 28, "hours": 8}
LIMITER = {"need": "limiter", "torque": 2000, "speed": 100, "peak_ratio": 2, "renk_k1": 1.25}
DIESEL = {"driver": "diesel", "cylinders": 6}


@pytest.mark.parametrize(
    ("series", "change", "symbol", "value"),
    [
        ("av", {"hours": 8}, "F1", 1.0),
        ("av", {"hours": 8.1}, "F1", 1.1),
        ("av", {"starts": 5.5}, "F2", 1.2),
        ("av", {"starts": 40}, "F2", 1.3),
        ("av", {"driver": "petrol", "cylinders": 3}, "F3", 1.5),
        ("av", {"driver": "diesel", "cylinders": 12}, "F3", 1.2),
        ("av", {"acriflex_f4": 2.5}, "F4", 2.5),
        ("afc", {"peak_ratio": 1.49}, "Ks", 1.0),
        ("afc", {"peak_ratio": 2}, "Ks", 0.8),
        ("afc", {"peak_ratio": 3}, "Ks", 0.62),
        ("afc", {"inertia": "high", **DIESEL}, "Ks", 0.56),
        ("afc", {"hours": 12.5}, "Kh", 0.8),
        ("afc", {"speed": 10}, "Kv", 1.40),
        ("afc", {"speed": 501}, "Kv", 1.00),
        ("afx", {"torque": 190_000, "speed": 300, "shaft1": 200}, "Kv", 1.00),
        ("n-eupex", {"starts": 25}, "f1", 1),
        ("n-eupex", {"starts": 26}, "f1", 1.25),
        ("n-eupex", {"starts": 120, "flender_load": "M"}, "f1", 1.5),
        ("n-eupex", {"starts": 26, "flender_load": "S", **DIESEL}, "f1", 2.5),
        ("n-eupex", {"machine": "centrifugal-fan", "torque": 75}, "f1", 1),
        ("n-eupex", {"machine": "centrifugal-fan", "torque": 750}, "f1", 1.25),
        ("n-eupex", {"machine": "centrifugal-fan", "torque": 751}, "f1", 1.75),
        ("paulstra", {"starts": 1}, "K2", 1),
        ("paulstra", {"starts": 2, "paulstra_class": 5}, "K2", 1.05),
        ("paulstra", {"hours": 2}, "K3", 0.9),
        ("paulstra", {"paulstra_class": 6, "driver": "diesel", "cylinders": 1}, "K1", 3.3),
    ],
)
def test_factor(series, change, symbol, value):
    assert factors_of(result_for(series, **PUMP | change))[symbol] == value


@pytest.mark.parametrize(
    ("series", "change", "verdict", "check"),
    [
        ("av", {"driver": "turbine"}, "confirm", "driver"),
        ("av", {"machine": "gear-pump", "shocks": "heavy"}, "confirm", "machine"),
        ("av", {"machine": None}, "confirm", "machine"),
        ("av", {"machine": "centrifugal-fan", "torque": 360, "shocks": "heavy"}, "confirm", "fan"),
        ("av", {"radial": 0.45, "angular": 1.15, "axial": 0.4}, "confirm", "combined"),
        ("av", {"gap": 12}, "confirm", "gap"),
        ("av", {"fit": "shrink"}, "confirm", "fit"),
        ("av", {"temperature": -21}, "none", "temperature"),
        ("afc", {"angular": 0.6}, "none", "angular"),
        ("afc", {"radial": 0.5}, "confirm", "radial"),
        ("afc", {"radial": 3}, "none", "radial"),
        ("afc", {"shaft2": 10}, "confirm", "least-bore"),
        ("afc", {"machine": None, "shocks": "none"}, "confirm", "machine"),
        ("n-eupex", {"axial": 0.1}, "confirm", "axial"),
        ("n-eupex", {"torque": 1900, "speed": 3000}, "confirm", "speed"),
        (
            "n-eupex",
            {"starts": 26, "flender_load": "S", "driver": "petrol", "cylinders": 2},
            "none",
            "starts",
        ),
        ("paulstra", {"driver": "hydraulic"}, "confirm", "driver"),
        ("paulstra", {"starts": 121}, "none", "starts"),
        ("paulstra", {"speed": 3001}, "confirm", "speed"),
    ],
)
def test_one_open_or_failed_check_sets_the_verdict(series, change, verdict, check):
    assert result_for(series, **PUMP)["verdict"] == "fits"
    result = result_for(series, **PUMP | change)
    status = "fail" if verdict == "none" else "unknown"
    makers = [found for found in result["checks"] if found["origin"] == "maker"]
    open_checks = [found["name"] for found in makers if found["status"] == status]
    assert (result["verdict"], open_checks) == (verdict, [check])
    assert result["next_steps"]


def test_demand_equal_to_capacity_passes():
    duty = PUMP | {"acriflex_f4": 1, "temperature": "176 °F"}
    assert outcome(result_for("av", **duty | {"torque": 90})) == ("24", "fits")
    assert outcome(result_for("av", **duty | {"torque": 90.001})) == ("28", "fits")


def test_a_near_miss_shows_enough_digits():
    result = result_for("av", **PUMP | {"acriflex_f4": 1, "torque": 90.001})
    assert result["passed_over"][0]["reason"] == "Torque: 90.001 Nm > 90 Nm"


def test_only_lufkin_flender_and_hyguard_start_from_absorbed_power():
    duty = {"power": 20, "absorbed_power": 10, "speed": 955, "machine": "centrifugal-pump"}
    starts = {
        result["series"]: result["steps"][0].rpartition("= ")[2]
        for need in ("coupling", "limiter")
        for result in calc.select(
            calc.Duty.parse(duty | {"need": need, "peak_ratio": 2})
        ).to_dict()["results"]
    }
    from_driver = {"av", "paulstra", "hbbk", "sbbk", "sbblk"}
    assert starts == {name: "200 Nm" if name in from_driver else "100 Nm" for name in starts}


def test_kv_continues_the_line_through_its_last_two_values():
    result = result_for("afc", **PUMP | {"speed": 2500, "shaft1": 80})
    assert (result["size"], factors_of(result)["Kv"]) == ("75", pytest.approx(0.97 - 2 * 0.03))


@pytest.mark.parametrize(
    ("speed", "rated"),
    [(1430, 9550 * 2.8 / 1430), (1500, 9550 * 2.8 / 1430), (1300, 9550 * 2.8 / 1430), (2, 19.1)],
)
def test_flender_takes_the_weaker_row(speed, rated):
    result = result_for("n-eupex", **PUMP | {"torque": 5, "shaft1": 19, "speed": speed})
    assert (result["size"], result["rated_nm"]) == ("58", pytest.approx(rated))


@pytest.mark.parametrize(("torque", "speed"), [(1900, 3150), (5, 5001)])
def test_flender_fails_from_the_next_speed_row_on(torque, speed):
    assert outcome(result_for("n-eupex", **PUMP | {"torque": torque, "speed": speed})) == (
        None,
        "none",
    )


def test_flender_holds_the_peak_to_three_times_its_rating():
    # 50 Nm × 4 is above 3 × 60 Nm, the rating of size 80.
    result = result_for("n-eupex", **PUMP, peak_ratio=4)
    assert (result["size"], result["governing"]) == ("95", "peak")


def test_paulstra_above_its_known_sizes_gives_the_rating_alone():
    result = result_for("paulstra", **PUMP | {"torque": 400})
    assert (*outcome(result), result["required_nm"]) == (None, "confirm", pytest.approx(480))


@pytest.mark.parametrize(
    ("series", "change", "expected"),
    [
        # TA = 4800 Nm asks for Tadm ≥ 6000 Nm with an electric motor, and 8000 Nm with a diesel.
        ("hyguard-b", {"shaft1": 70, "fit": "shrink"}, ("70", "fits")),
        ("hyguard-b", {"shaft1": 70}, ("80", "confirm")),
        ("hyguard-b", {"shaft1": 65, "fit": "shrink"}, ("70", "confirm")),
        ("hyguard-b", {"shaft1": 70, "fit": "shrink", "speed": 410}, (None, "none")),
        # Size 90 starts at 5000 Nm, above TA.
        ("hyguard-b", {"shaft1": 90, "fit": "shrink"}, (None, "none")),
        ("hyguard-b", {"shaft1": 70, "fit": "shrink", "radial_force": 5880}, ("70", "fits")),
        ("hyguard-b", {"shaft1": 70, "fit": "shrink", "radial_force": 5881}, ("80", "confirm")),
        ("hyguard-bn", {"shaft1": 60}, ("90", "fits")),
        ("hyguard-bn", {"shaft1": 60, "radial_force": 0.9 * 58 * 90 + 1}, ("100", "fits")),
        ("hyguard-bn", {"shaft1": 60, "temperature": 71}, (None, "none")),
        ("hyguard-bwn", {"shaft1": 65, "driver": "turbine"}, ("70", "confirm")),
        ("hyguard-bwl", {}, ("70", "fits")),
        ("hyguard-bwl", DIESEL, ("70", "fits")),
        ("hyguard-bwl", {"release_torque": 6500}, ("80", "fits")),
        ("sb-bw", {"shaft1": 70, "shaft2": 92, "fit": "shrink", "angular": 1.5}, ("80/70", "fits")),
        ("sb-bw", {"shaft1": 70, "shaft2": 93, "fit": "shrink"}, ("90/80", "confirm")),
        ("sbk-bw", {"shaft1": 70, "fit": "shrink", "angular": 0.8}, (None, "none")),
        ("sbl-bwl", {"shaft1": 60}, ("70/70", "fits")),
        ("sbl-bwl", {"shaft1": 60, "speed": 3801}, (None, "none")),
        # Size 60 has TKN = 2750 Nm, d1 to 65 mm and d2 to 75 mm.
        ("hbbk", {"shaft1": 75, "shaft2": 65}, ("60", "fits")),
        ("hbbk", {"shaft1": 75, "shaft2": 66}, ("70", "fits")),
        ("sbbk", {"shaft1": 60, "peak_ratio": 2.1}, ("70", "fits")),
        ("sbblk", {"shaft1": 60, "release_torque": 6900}, ("70", "fits")),
        # Above the absorbed peak, 2000 Nm, but under the driver's.
        ("hbbk", {"speed": 955, "absorbed_power": 100, "release_torque": 3000}, (None, "none")),
        ("hbbk", {"shaft1": 60, "shaft2": 20}, (None, "none")),
    ],
)
def test_overload_protection(series, change, expected):
    result = result_for(series, **LIMITER | change)
    assert (result["size"], result["method_verdict"]) == expected


def test_hyguard_names_what_an_order_needs():
    duty = LIMITER | {"torque": 40_000, "shaft1": 220, "fit": "shrink", "release_torque": 120_000}
    order = "\n".join(result_for("hyguard-bw", **duty)["order"])
    for part in (
        "120,000 Nm",
        "Shear tubes: 2",
        "band: metal",
        "h6",
        "K7",
        "aluminium 2.4",
        "RT 2000",
    ):
        assert part in order


def test_above_the_largest_hyguard_points_to_the_heavy_series():
    assert "HDW and HWF" in result_for("hyguard-bwl", **LIMITER | {"torque": 2e5})["next_steps"][0]


def test_a_duty_between_two_sizes_says_why_neither_passes():
    # TA = 8160 Nm is above 0.8 × 10 000 Nm, and the next size is too slow.
    duty = LIMITER | {"torque": 3400, "speed": 300, "shaft1": 90, "fit": "shrink"}
    nearest, larger = result_for("hyguard-b", **duty)["next_steps"]
    assert nearest.startswith("Nearest is size 90. Release torque: 8160 Nm > 8000 Nm.")
    assert larger == "Size 100 does not pass either. Speed: 300 rpm > 286 rpm."


def test_a_suspect_figure_in_use_is_pointed_out():
    duty = {"need": "clamp", "torque": 100, "speed": 10, "peak_ratio": 1, "shaft1": 220}
    result = result_for("torloc-sp", **duty, axial_force=200_000)
    assert any("256,000 N" in note for note in result["notes"])
    assert factors_of(result_for("torloc-sp", **duty, axial_force=300_000))["f"] == 0.8


def test_defaults_are_listed_and_keys_named():
    result = result_for("av", **PUMP | {"hours": None, "shaft1": 30, "shaft2": 30.5})
    assert {"24 h a day", "Electric motor", "20 °C ambient"} <= set(result["assumptions"])
    assert [key["key"] for key in result["keys"]] == ["8×7", "10×8"]
    assert result["machine_class"] == {
        "value": 1.2,
        "origin": "printed",
        "entry": "Bomba Centrífuga",
    }


@pytest.mark.parametrize(
    ("series", "change", "size", "status"),
    [
        # AV 24 is rated 90 Nm, AV 28 130 Nm and AV 75 2880 Nm.
        ("av", {"peak_ratio": 1.8}, "24", "pass"),
        ("av", {"peak_ratio": 1.9}, "28", "pass"),
        ("av", {"torque": 400, "peak_ratio": 8, "shaft1": 50}, "75", "unknown"),
        ("paulstra", {"peak_ratio": 7}, "JUBOFLEX 350", "pass"),
        ("paulstra", {"peak_ratio": 8}, "JUBOFLEX 350", "unknown"),
        # AFC 42 has C = 1020 × 0.62 = 632.4 Nm.
        ("afc", {"torque": 400, "peak_ratio": 3.16}, "42", "pass"),
        ("afc", {"torque": 400, "peak_ratio": 3.17}, "53", "pass"),
        ("afc", {"torque": 400, "peak_ratio": 2.99}, "42", None),
    ],
)
def test_a_peak_above_what_the_maker_states_is_unknown(series, change, size, status):
    result = result_for(series, **PUMP | change)
    assert (result["size"], checks_of(result).get("peak", {}).get("status")) == (size, status)


@pytest.mark.parametrize(("torque", "verdict"), [(4490 * 0.75, "fits"), (3400, "confirm")])
def test_past_the_last_kv_a_size_with_torque_to_spare_fits(torque, verdict):
    duty = {"torque": torque, "speed": 2950, "shaft1": 80, "hours": 8}
    result = result_for("afc", **duty, shocks="none", inertia="very-low")
    assert outcome(result) == ("75", verdict)


@pytest.mark.parametrize(
    ("series", "change", "size", "why"),
    [
        # F4 is assumed 1.5, and at worst 3.5: AV 24 carries 90 Nm.
        ("av", {"machine": "gear-pump", "torque": 25, "speed": 3000}, "24", "cannot matter"),
        ("av", {"machine": "gear-pump", "torque": 26, "speed": 3000}, "24", "1.5 times"),
        ("av", {"machine": "gear-pump", "torque": 26, "shocks": "heavy"}, "24", None),
        ("av", {"machine": None, "torque": 5}, "24", None),
        # In the last row of Ks, AFC 42 carries 632.4 Nm; in the first, 1.5 × 680.
        ("afc", {"torque": 632, "shaft1": 40}, "42", "cannot matter"),
        ("afc", {"torque": 680, "shaft1": 40}, "42", "1.5 times"),
        ("afc", {"torque": 681, "shaft1": 40}, "53", "cannot matter"),
    ],
)
def test_an_assumed_class_that_cannot_matter_is_no_doubt(series, change, size, why):
    result = result_for(series, **PUMP | change)
    assert outcome(result) == (size, "fits" if why else "confirm")
    said = [words for words in ("cannot matter", "1.5 times") if words in " ".join(result["notes"])]
    assert said == ([why] if why else [])


@pytest.mark.parametrize(("torque", "ks"), [(750, 1.0), (751, 0.71)])
def test_a_large_fan_has_high_inertia(torque, ks):
    duty = PUMP | {"machine": "centrifugal-fan", "torque": torque, "shaft1": 60}
    assert factors_of(result_for("afc", **duty))["Ks"] == ks


@pytest.mark.parametrize(("shaft", "size"), [(85, "200"), (86, "225"), (113, "315"), (285, None)])
def test_n_eupex_offers_no_size_that_plainly_cannot_take_the_shaft(shaft, size):
    result = result_for("n-eupex", **PUMP | {"torque": 900, "speed": 200, "shaft1": shaft})
    assert outcome(result) == (size, "confirm" if size else "none")


@pytest.mark.parametrize(
    ("change", "size", "name", "most"),
    [
        ({"radial": 0.2}, "80", "radial", 0.2),
        ({"radial": 0.25}, "95", "radial", 0.25),
        ({"radial": 0.25, "speed": 1001}, "125", "radial", 0.25),
        ({"radial": 0.4, "speed": 20}, "80", "radial", 0.4),
        ({"angular": 0.1}, "80", "angular", 0.2 / 80 * 57.29578),
    ],
)
def test_n_eupex_misalignment_comes_from_flenders_instructions(change, size, name, most):
    result = result_for("n-eupex", **PUMP | change)
    check = checks_of(result)[name]
    assert (*outcome(result), check["capacity"]) == (size, "fits", pytest.approx(most))
    assert "BA 3102" in check["source"]


def test_paulstra_names_no_size_for_a_shaft_past_every_proved_bore():
    assert outcome(result_for("paulstra", **PUMP | {"shaft1": 60})) == ("JUBOFLEX 350", "fits")
    assert outcome(result_for("paulstra", **PUMP | {"shaft1": 61})) == (None, "confirm")


@pytest.mark.parametrize("series", ["hyguard-b", "hyguard-bw", "sb-bw", "sbk-bw", "lbk-bw"])
@pytest.mark.parametrize("change", [{"fit": "shrink"}, {"fit": "shrink", "shaft1": 66}, {}])
def test_a_seat_that_has_to_slide_is_never_ordered_as_a_shrink_fit(series, change):
    order = result_for(series, **LIMITER | {"shaft1": 70} | change)["order"]
    assert "plain shaft" in order[0] and "h6, no keyway" in order[0]
    assert "shrink" not in " ".join(order)


def test_under_a_sizes_range_the_lowest_setting_is_named():
    duty = LIMITER | {"shaft1": 90, "fit": "shrink"}
    assert "set to release at 5000 Nm or more" in result_for("hyguard-b", **duty)["next_steps"][0]
    assert outcome(result_for("hyguard-b", **duty, release_torque=5000)) == ("90", "fits")


def test_the_outer_diameter_of_bn_is_a():
    duty = LIMITER | {"torque": 300, "shaft1": 30}
    assert result_for("hyguard-bn", **duty)["diameter_mm"] == 135
