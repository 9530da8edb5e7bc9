"""The makers' own examples, at the precision that they print."""

import pytest

from calc.sizing.duty.motors import frame_shaft
from calc.sizing.names.frames import read_frame
from tests.support import CATALOGUE, SELECTIONS, checks_of, factors_of, outcome, result_for


def example(maker, name):
    spec = CATALOGUE.makers[maker]["examples"][name]
    return result_for(spec["series"], **spec["duty"])


@pytest.mark.parametrize("case", SELECTIONS, ids=lambda case: case["case"])
def test_selection_case(case):
    result = result_for(case["series"], **case["duty"])
    assert (result["size"], result["method_verdict"]) == (case["size"], case["verdict"])


def test_lufkin_steel_mill():
    result = example("lufkin", "afx-steel-mill")
    assert factors_of(result) == {"Ks": 0.80, "Kv": 1.37}
    assert round(result["rated_nm"] / 10) == 21860
    assert (result["designation"], result["spacer_mm"]) == ("AFX 11/200", 670)
    assert result["verdict"] == "fits"


def test_flender_press():
    result = example("flender", "n-eupex-press")
    assert factors_of(result) == {"f1": 2}
    assert result["required_nm"] * 1430 / 9550 == pytest.approx(190)
    assert result["rated_nm"] * 1430 / 9550 == pytest.approx(200)
    assert result["designation"] == "N-EUPEX 200"


def test_flender_pump():
    result = example("flender", "n-eupex-pump")
    assert (round(result["required_nm"]), result["designation"]) == (184, "N-EUPEX H 125")
    assert checks_of(result)["gap"]["status"] == "unknown"


def test_acriflex_pump():
    result = example("acriflex", "av-pump")
    assert factors_of(result) == {"F1": 1.1, "F2": 1.2, "F3": 1, "F4": 1.2}
    assert round(result["required_nm"], 1) == 127.2
    # With the maker's rounded Fs and its constant for CV, the printed figure comes back.
    as_printed = result["required_nm"] * (1.58 / 1.584) * 7020 / (9550 * 0.73549875)
    assert round(as_printed, 2) == 126.76
    assert (result["designation"], result["governing"]) == ("AV 60", "bore")
    assert [size["size"] for size in result["passed_over"]] == "24 28 32 38 42 48 55".split()
    assert [size["checks"] for size in result["passed_over"][:2]] == [["torque", "bore"], ["bore"]]


@pytest.mark.parametrize(
    ("name", "factors", "torque", "size"),
    [
        ("paulstra-pump", {"K1": 1, "K2": 1.3, "K3": 1}, 62.1, "MPP 80"),
        ("paulstra-compressor", {"K1": 1.7, "K2": 1, "K3": 1}, 324.7, "JUBOFLEX 350"),
    ],
)
def test_paulstra(name, factors, torque, size):
    result = example("paulstra", name)
    assert factors_of(result) == factors
    assert (round(result["required_nm"], 1), *outcome(result)) == (torque, size, "fits")


@pytest.mark.parametrize(
    ("name", "required", "rated", "designation"),
    [
        ("hyguard", 1.2 * 2 * 5000, 18000 * 0.8, "HYGUARD BWN 90"),
        ("shear-pin", 3820 * 2.0 * 1.1, 9550 * 1.14, "HBBk 90"),
        ("torloc", 350, 390 * 0.9, "TORLOC SP 30"),
    ],
)
def test_our_renk_examples(name, required, rated, designation):
    result = example("renk", name)
    assert (result["required_nm"], result["rated_nm"]) == pytest.approx((required, rated))
    assert (result["designation"], result["method_verdict"]) == (designation, "fits")


def motor_table_differences(speeds):
    """How many motors table 12.I has, and those for which the method gives another size."""
    count, differences = 0, []
    for row in CATALOGUE.tables["n-eupex-motors"].rows.values():
        for column, speed in speeds.items():
            if power := row.get(f"power_{column}"):
                count += 1
                shaft = frame_shaft(
                    read_frame(f"IEC {row.text['frame']}", CATALOGUE), column == 3000, CATALOGUE
                )
                duty = {"power": power, "speed": speed, "shaft1": shaft, "flender_load": "M"}
                if (size := result_for("n-eupex", **duty)["size"]) != row.text[f"size_{column}"]:
                    differences.append((row.text["frame"], power, speed, size))
    return count, differences


def test_all_89_sizes_of_table_12_i():
    assert motor_table_differences({n: n for n in (3000, 1500, 1000, 750)}) == (89, [])


def test_four_sizes_of_table_12_i_grow_at_loaded_speeds():
    assert motor_table_differences({3000: 2940, 1500: 1430, 1000: 980, 750: 730})[1] == [
        ("200 L", 30, 1430, "140"),
        ("200 L", 15, 730, "140"),
        ("225 M", 45, 1430, "160"),
        ("225 M", 30, 980, "160"),
    ]
