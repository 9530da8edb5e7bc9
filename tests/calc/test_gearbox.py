"""A gearbox's two couplings, and the starting peak."""

import pytest

import calc
from calc.sizing.duty.link import write_link
from calc.tools.select.open_card import OpenCard
from calc.tools.select.page import Calculator
from tests.support import CATALOGUE, checks_of, factors_of, result_for

CONVEYOR = {"power": 30, "speed": 1500, "machine": "belt-conveyor", "shaft1": 55, "shaft2": 50}
GEARED = CONVEYOR | {"ratio": 15, "shaft3": 80, "shaft4": 75}
KTR = {"power": 160, "speed": 1485, "machine": "screw-compressor", "shaft1": 80, "shaft2": 60}
KTR |= {"start_ratio": 2, "motor_inertia": 2.9673, "load_inertia": 6.8673}


def selected(**fields):
    return calc.select(calc.Duty.parse(fields)).to_dict()


def picks(selection):
    return [(r["designation"], r["verdict"], r["rank"]) for r in selection["results"]]


def series_in(selection, name):
    return next(result for result in selection["results"] if result["series"] == name)


def test_each_coupling_is_sized_as_a_drive_of_its_own():
    both = selected(**GEARED, efficiency="95 %", peak_ratio=2)
    output = CONVEYOR | {"power": 28.5, "speed": 100, "shaft1": 80, "shaft2": 75}
    assert picks(both) == picks(selected(**CONVEYOR, peak_ratio=2))
    assert picks(both["low_speed"]) == picks(selected(**output, peak_ratio=2))
    assert both["low_speed"].keys() == both.keys()
    assert calc.Duty.parse(both["duty"]).to_dict() == both["duty"]
    assert selected(**CONVEYOR)["low_speed"] is None


def test_every_torque_passes_through_the_gearbox():
    duty = {"need": "limiter", "torque": 200, "speed": 1500, "absorbed_power": 20, "ratio": 10}
    low = selected(**duty, efficiency=0.9, peak_ratio=2, release_torque=500)["low_speed"]["duty"]
    figures = [low[name] for name in ("speed", "torque", "absorbed_power", "release_torque")]
    assert figures == [150, 1800, 18, 4500]


def test_the_working_shows_the_gearbox():
    steps = series_in(selected(**GEARED)["low_speed"], "afc")["steps"]
    assert steps[:2] == [
        "n2 = n1 ÷ i = 1500 rpm ÷ 15 = 100 rpm",
        "T2 = T1 × i × η = 191 Nm × 15 × 1 = 2865 Nm",
    ]


def test_the_motors_shaft_and_gap_stay_on_its_side():
    both = selected(power=30, poles=4, frame="usual", machine="belt-conveyor", ratio=4, gap=140)
    assert "bore" in checks_of(series_in(both, "afc"))
    low = series_in(both["low_speed"], "afc")
    assert (checks_of(low)["bore"]["status"], low["spacer_mm"]) == ("unknown", None)
    assert "input" not in checks_of(low)


def test_a_fan_is_classed_by_the_torque_at_each_coupling():
    both = selected(**GEARED | {"machine": "cooling-tower-fan", "ratio": 8})
    factors = [factors_of(series_in(place, "n-eupex")) for place in (both, both["low_speed"])]
    assert factors == [{"f1": 1.25}, {"f1": 1.75}]


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"ratio": 0}, "ratio"),
        ({"ratio": -5}, "ratio"),
        ({"ratio": 5, "efficiency": "120 %"}, "efficiency"),
        ({"ratio": 5, "efficiency": 1.2}, "efficiency"),
        ({"efficiency": 0.9}, "efficiency"),
        ({"shaft3": 80}, "shaft3"),
        ({"shaft4": 80}, "shaft4"),
        ({"start_ratio": 2, "load_inertia": 3}, "motor_inertia"),
        ({"start_ratio": 2, "motor_inertia": 0, "load_inertia": 3}, "motor_inertia"),
        ({"key_count": 3}, "key_count"),
    ],
)
def test_an_impossible_value_names_its_field(change, field):
    with pytest.raises(calc.InputError) as raised:
        calc.Duty.parse(CONVEYOR | change)
    assert raised.value.field == field


@pytest.mark.parametrize("series", ["av", "n-eupex"])
@pytest.mark.parametrize("absorbed", [None, 132])
def test_ktrs_example(series, absorbed):
    result = result_for(series, **KTR, absorbed_power=absorbed)
    peak = checks_of(result)["peak"]["demand"]
    assert round(peak) == 2587
    # KTR rounds the torque to 1029 Nm and MA to 0.7.
    assert peak * (1029 / 1028.956) * (0.7 / 0.69828) == pytest.approx(2593.1, abs=0.05)
    assert (
        "MA = JL ÷ (JA + JL) = 6.867 kg·m² ÷ (2.967 kg·m² + 6.867 kg·m²) = 0.6983"
        in result["steps"]
    )
    assert any("Resonance is not calculated" in note for note in result["notes"])


@pytest.mark.parametrize(
    ("change", "ratio"),
    [
        ({}, 2.5138),
        ({"peak_ratio": 3}, 3),
        ({"peak_ratio": 2}, 2.5138),
        ({"load_inertia": 0.1}, 1),
        ({"ratio": 10, "load_inertia": 686.73}, 2.5138),
    ],
)
def test_the_starting_peak_fills_the_peak_ratio(change, ratio):
    assert calc.Duty.parse(KTR | change).to_dict()["peak_ratio"] == pytest.approx(ratio, abs=1e-4)


def test_the_starting_peak_sets_a_limiters_release():
    result = result_for("hyguard-bwl", **KTR, need="limiter")
    assert checks_of(result)["release"]["demand"] == pytest.approx(1.2 * 2586.6, abs=0.1)


def test_the_page_has_the_train_and_a_working_for_each_coupling():
    page = Calculator(write_link(GEARED), "en", CATALOGUE)
    html = page.view()["html"]
    assert (html.count("data-recommended"), html.count("data-low-speed")) == (2, 5)
    assert "100 rpm · 2865 Nm" in html and "Ø 80 mm / 75 mm" in html
    assert "Gearbox input shaft 50 mm" in OpenCard(page, "afc").working("")
    assert "Gearbox output shaft 80 mm" in OpenCard(page, "low-speed afc").data_sheet("", "")


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({}, "pass"),
        ({"load_inertia": 0.1}, "unknown"),
        ({"load_inertia": 0.1, "peak_ratio": 2}, "pass"),
    ],
)
def test_a_limiter_set_under_the_starting_torque_is_questioned(change, status):
    result = result_for("hbbk", **KTR | change, need="limiter")
    assert checks_of(result).get("start", {}).get("status") == status
