"""Each factor is the printed one for its band, and the torques follow from the listed factors."""

from itertools import pairwise, product
from math import prod

import pytest
from pytest import approx

from tests.calc.sizing.printed import (
    HYGUARDS,
    LUFKIN,
    NO_CLASS,
    SHEAR_PINS,
    checked,
    flender_torque,
    lufkin_kv,
    selected,
    speed_range,
    table,
)
from tests.support import factors_of

# The driver gives 955 Nm, of which the machine absorbs 764.
LOAD = {"torque": None, "power": 10, "absorbed_power": 8, "speed": 100}
DRIVER_TORQUE, ABSORBED_TORQUE = 955, 764
DRIVERS = {
    "electric": {},
    "turbine": {"driver": "turbine"},
    "hydraulic": {"driver": "hydraulic"},
    "petrol-3": {"driver": "petrol", "cylinders": 3},
    "petrol-4": {"driver": "petrol", "cylinders": 4},
    "diesel-1": {"driver": "diesel", "cylinders": 1},
    "diesel-8": {"driver": "diesel", "cylinders": 8},
}
ENGINE_LINES = {
    "petrol-3": "engine-1-3",
    "petrol-4": "engine-4-6",
    "diesel-1": "engine-1-3",
    "diesel-8": "engine-4-6",
}


def bands(factors):
    """For {upper edge: factor}: each edge, which is in the lower band, and just past it."""
    yield from factors.items()
    for lower, upper in pairwise(factors):
        yield lower + 0.1, factors[upper]


def column(name, symbol):
    return {float(edge): row[symbol] for edge, row in table(name).items()}


def assert_product(result, torque, **factors):
    """The listed factors are these, and the torque check asks for their product."""
    assert factors_of(result) == approx(factors)
    assert_torques(result, torque * prod(factors.values()), result["rated_nm"])


def assert_torques(result, required, rated):
    assert (result["required_nm"], result["rated_nm"]) == approx((required, rated))
    assert result["margin"] == approx(rated / required - 1)
    held = [c for c in result["checks"] if c["name"] in ("torque", "release")]
    assert (required, rated) in [approx((c["demand"], c["capacity"])) for c in held]


def test_acriflex_multiplies_hours_starts_driver_and_machine():
    hours, starts = bands(column("av-f1", "F1")), bands(column("av-f2", "F2"))
    for (hour, f1), (start, f2) in product(hours, starts):
        result = checked("av", "75", **LOAD, hours=hour, starts=start, acriflex_f4=1.8)
        assert_product(result, DRIVER_TORQUE, F1=f1, F2=f2, F3=1, F4=1.8)
        assert result["rated_nm"] == table("av")["75"]["torque"]


@pytest.mark.parametrize("driver", DRIVERS)
def test_acriflex_takes_an_unlisted_driver_for_a_smooth_engine(driver):
    line = ENGINE_LINES.get(driver, "electric" if driver == "electric" else "engine-4-6")
    result = checked("av", "75", **LOAD, **DRIVERS[driver], hours=24, starts=40, acriflex_f4=2)
    assert_product(result, DRIVER_TORQUE, F1=1.2, F2=1.3, F3=table("av-f3")[line]["F3"], F4=2)


@pytest.mark.parametrize(("driver", "load"), list(product(DRIVERS, "GMS")))
def test_flender_steps_f1_up_above_25_starts(driver, load):
    f1 = table("flender-f1")[ENGINE_LINES.get(driver, "motor-turbine-hydraulic")][load]
    stepped = {1: 1.25, 1.25: 1.5, 1.5: 2, 1.75: 2, 2: 2.5}.get(f1)
    for starts, factor in bands({25: f1, 120: stepped} if stepped else {25: f1}):
        fields = {**LOAD, **DRIVERS[driver], "flender_load": load, "starts": starts}
        assert_product(checked("n-eupex", "200", **fields), ABSORBED_TORQUE, f1=factor)


@pytest.mark.parametrize(("torque", "f1"), list(bands({75: 1, 750: 1.25, 5000: 1.75})))
def test_flender_classes_a_fan_by_its_torque(torque, f1):
    result = selected("n-eupex", **NO_CLASS, machine="centrifugal-fan", torque=torque)
    assert_product(result, torque, f1=f1)


@pytest.mark.parametrize("size", ["58", "200", "710"])
def test_flender_rates_a_speed_between_two_rows_by_the_weaker(size):
    speeds = [float(speed) for speed, row in table("n-eupex-power").items() if size in row]
    rated = {speed: flender_torque(size, speed) for speed in speeds}
    expected = {5: rated[10], **rated}
    expected |= {low + 1: min(rated[low], rated[high]) for low, high in pairwise(rated)}
    found = {speed: checked("n-eupex", size, speed=speed)["rated_nm"] for speed in expected}
    assert found == approx(expected)


@pytest.mark.parametrize("group", "123456")
def test_paulstra_multiplies_machine_starts_and_hours(group):
    def assert_factors(fields, **factors):
        result = checked("paulstra", "JUBOFLEX 350", **LOAD, paulstra_class=group, **fields)
        assert_product(result, DRIVER_TORQUE, **factors)
        assert result["rated_nm"] == 350

    k1 = table("paulstra-k1")[group]
    k2 = next(row for groups, row in table("paulstra-k2").items() if group in groups)
    for driver, fields in DRIVERS.items():
        line = ENGINE_LINES.get(driver, "engine-4-6" if driver == "hydraulic" else "motor-turbine")
        assert_factors(fields | {"starts": 10, "hours": 24}, K1=k1[line], K2=k2["10"], K3=1.2)
    for starts, factor in bands({int(edge): k2[edge] for edge in k2 if edge != "classes"}):
        assert_factors({"starts": starts}, K1=k1["motor-turbine"], K2=factor, K3=1)
    for hours, factor in bands(column("paulstra-k3", "K3")):
        assert_factors({"hours": hours}, K1=k1["motor-turbine"], K2=1, K3=factor)


def assert_lufkin(series, fields, **factors):
    result = checked(series, "90", **LOAD, **fields)
    factors["Kv"] = lufkin_kv(series, "90")[100]
    assert factors_of(result) == approx(factors)
    rated = 10 * table(series)["90"]["torque"] * prod(factors.values())
    assert_torques(result, ABSORBED_TORQUE, rated)


@pytest.mark.parametrize("series", LUFKIN)
def test_lufkin_takes_ks_from_the_worst_of_shocks_inertia_and_peak(series):
    rows = list(table("lufkin-ks").values())
    for row in rows:
        assert_lufkin(series, {"shocks": row["shocks"]}, Ks=row["regular"])
        assert_lufkin(series, {"inertia": row["inertia_class"]}, Ks=row["regular"])
        assert_lufkin(series, {"shocks": row["shocks"], "peak_ratio": 1.1}, Ks=row["regular"])
    # The rows are printed as "< 1.5", so an edge belongs to the next.
    for row, harsher in pairwise(rows):
        assert_lufkin(series, {"peak_ratio": row["peak_below"] - 0.01}, Ks=row["regular"])
        assert_lufkin(series, {"peak_ratio": row["peak_below"]}, Ks=harsher["regular"])
    assert_lufkin(series, NO_CLASS, Ks=rows[-1]["regular"])


@pytest.mark.parametrize(("series", "driver"), list(product(LUFKIN, DRIVERS)))
def test_lufkin_derates_engines_and_long_days(series, driver):
    ks = table("lufkin-ks")["medium"]["irregular" if driver in ENGINE_LINES else "regular"]
    fields = {"shocks": "medium", **DRIVERS[driver]}
    assert_lufkin(series, fields | {"hours": 12}, Ks=ks)
    assert_lufkin(series, fields | {"hours": 12.1}, Ks=ks, Kh=0.8)


@pytest.mark.parametrize(("torque", "ks"), [(750, 1), (751, 0.71)])
def test_lufkin_gives_a_large_fan_high_inertia(torque, ks):
    result = selected("afc", **NO_CLASS, machine="centrifugal-fan", torque=torque)
    assert factors_of(result)["Ks"] == ks


@pytest.mark.parametrize(("series", "size"), [("afc", "42"), ("afx", "90"), ("afx", "310")])
def test_lufkin_takes_kv_at_the_next_printed_speed_then_along_its_line(series, size):
    printed, row = lufkin_kv(series, size), table(series)[size]
    *_, before, last = printed
    slope = (printed[last] - printed[before]) / (last - before)
    top = row["speed_max"]
    assert top > last
    for speed, kv in [*bands(printed), (top, printed[last] + slope * (top - last))]:
        for fields in ({"speed": speed}, speed_range(10, speed)):
            result = checked(series, size, **fields)
            assert factors_of(result) == approx({"Ks": 1, "Kv": kv})
            assert_torques(result, 10, 10 * row["torque"] * kv)


@pytest.mark.parametrize("series", HYGUARDS)
def test_hyguard_derates_by_driver_and_asks_for_the_larger_of_running_and_release(series):
    size, row = list(table(series).items())[3]
    for driver, fields in DRIVERS.items():
        ks = {"electric": 0.8, "diesel": 0.6}.get(driver.partition("-")[0], 0.7)
        result = checked(series, size, **LOAD, **fields)
        assert factors_of(result) == {"KS": ks}
        assert_torques(result, 1.5 * ABSORBED_TORQUE, row["torque_max"] * ks)
    rated = row["torque_max"] * 0.8
    assert_torques(checked(series, size, **LOAD, peak_ratio=2), 1.2 * 2 * ABSORBED_TORQUE, rated)
    assert_torques(checked(series, size, **LOAD, release_torque=2000), 2000, rated)


@pytest.mark.parametrize(("series", "driver"), list(product(SHEAR_PINS, DRIVERS)))
def test_shear_pins_add_a_tenth_for_engines_and_hydraulic_motors(series, driver):
    result = checked(series, "70", **LOAD, **DRIVERS[driver], renk_k1=1.6)
    harsher = {} if driver in ("electric", "turbine") else {"Kd": 1.1}
    assert_product(result, DRIVER_TORQUE, K1=1.6, **harsher)
    assert result["rated_nm"] == approx(9550 * table(series)["70"]["rating"])


@pytest.mark.parametrize("size", ["30", "100"])
def test_torloc_derates_by_the_first_column_that_holds_the_axial_force(size):
    row = table("torloc-sp")[size]
    for force, f in bands({row["force_1"]: 1, row["force_2"]: 0.9, row["force_3"]: 0.8}):
        result = checked("torloc-sp", size, torque=100, peak_ratio=2, axial_force=force)
        assert factors_of(result) == {"f": f}
        assert_torques(result, 200, row["torque"] * f)


@pytest.mark.parametrize(
    ("series", "machine", "symbol", "factor"),
    [
        ("av", "belt-conveyor", "F4", 1.5),
        ("av", "crusher", "F4", 3),
        ("av", None, "F4", 3.5),
        ("n-eupex", "centrifugal-pump", "f1", 1),
        ("n-eupex", "crusher", "f1", 1.75),
        ("n-eupex", None, "f1", 1.75),
        ("paulstra", "piston-compressor", "K1", 2.4),
        ("paulstra", None, "K1", 2.4),
        ("hbbk", None, "K1", max(row["K1"] for row in table("renk-k1").values())),
    ],
)
def test_a_machine_takes_its_harshest_entry_and_none_the_harshest_of_all(
    series, machine, symbol, factor
):
    assert factors_of(selected(series, **NO_CLASS, machine=machine))[symbol] == factor
