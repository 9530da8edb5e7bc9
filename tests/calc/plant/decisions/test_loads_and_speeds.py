"""What a row says twice or in other terms. The usual row's torque is 9550 × 15 / 1460 = 98.1 Nm."""

from tests.calc.plant.decisions.support import Case, assert_read_as, cases

NO_POWER, NO_SPEED = {"power": None}, {"speed": None}


@cases(
    # 40 hp is 29.83 kW, and 10 hp is 7.46 kW.
    Case({"power:hp": 40}, {"power": "40 hp"}, ["power:hp: taken, but cell {power} says"]),
    Case({"power:hp": 10}, {}, ["power: taken, but cell F2 says"]),
    Case({"torque": 200}, NO_POWER | {"torque": 200}, ["torque: give 98.1"]),
    Case({"torque": 50}, {}, ["torque: The larger was taken"]),
    Case(
        NO_POWER | {"torque": 100, "torque:daNm": 20},
        NO_POWER | {"torque": 200},
        ["torque:daNm: cell {torque} says"],
    ),
)
def test_of_two_loads_that_differ_the_larger_is_kept(case):
    assert_read_as(case)


@cases(
    Case({"power:hp": 21}),
    Case({"power:hp": "tbd"}),
    Case({"power": "tbd", "power:hp": 20}, {"power": "20 hp"}),
    Case({"power": "tbd", "power:hp": "later"}, None, error="power: tbd"),
    Case({"torque": 105}),
    Case({"torque": "tbd"}),
    Case({"power": "tbd", "torque": 105}, NO_POWER | {"torque": 105}),
    Case({"power": "tbd", "torque": "later"}, None, error="power: tbd"),
    # Only ratings and speeds are rounded so far; and only of loads is the larger taken.
    Case({"speed:rpm": 1500}),
    Case({"speed:rpm": 2900}, {}, ["speed: says otherwise"]),
    Case({"shaft1:mm": 45}, {}, ["shaft1: says otherwise"]),
)
def test_two_cells_of_one_figure_fill_each_others_gaps(case):
    assert_read_as(case)


@cases(
    Case({"poles": 4}, {"poles": 4}),
    Case({"poles": 6}, {}, ["poles: 6 poles does not run at 1460"]),
    Case({"poles": 6, "frequency": 50}, {}, ["poles: does not run"]),
    Case({"poles": "many"}),
    Case({"speed": "fast", "poles": 4}, NO_SPEED | {"poles": 4}, ["speed: sized without it"]),
    Case({"speed": "4 poles"}, NO_SPEED | {"poles": 4}),
    Case({"speed": "4 poles", "poles": 2}, NO_SPEED | {"poles": 2}, ["speed: sized without it"]),
    Case({"speed": 4, "power": 0.01}, {"speed": 4, "power": 0.01}),
    Case({"speed": "fast"}, None, error="speed: fast"),
    # 120 × 87 / 4 = 2610 rpm.
    Case(
        {"speed": 2570, "poles": 4, "frequency": 87}, {"speed": 2570, "poles": 4, "frequency": 87}
    ),
    Case(NO_SPEED | {"base_speed": 1460}),
    Case({"speed": "300-2400", "base_speed": 1460}, {"speed": "300-2400", "base_speed": 1460}),
    Case({"speed": "300-2900", "poles": 4}, {"speed": "300-2900", "poles": 4}),
    Case({"poles": "8/4", "speed": "730/1460"}, {"poles": "8/4", "speed": "730/1460"}),
)
def test_a_speed_and_its_poles(case):
    assert_read_as(case)


@cases(
    Case({"output_speed": 73}, {"ratio": 20}, notes="ratio"),
    Case({"output_speed": 730}, {"ratio": 2}, notes="ratio"),
    Case({"output_speed": 1450}),
    Case(
        NO_SPEED | {"poles": 4, "machine_speed": 730},
        NO_SPEED | {"poles": 4},
        notes="other-speed",
    ),
    # At 60 Hz it is 1430 × 60 / 50 = 1716 rpm.
    Case(
        NO_SPEED | {"poles": 4, "frequency": 60, "output_speed": 171.6},
        NO_SPEED | {"poles": 4, "frequency": 60, "ratio": 10},
        notes="ratio",
    ),
    Case({"output_speed": "slow"}),
    Case({"output_speed": 73, "machine_speed": 146}, {"ratio": 20}, notes="ratio"),
    Case({"output_speed": 75, "ratio": 20}, {"ratio": 20}),
    Case({"output_speed": 35, "ratio": 20}, {"ratio": 20}, ["output_speed: ratio gives 73 rpm"]),
    Case({"output_speed": 73, "ratio": "high"}, {}, ["ratio: sized without it"]),
    # A belt may slow a machine six times, but no more.
    Case({"machine_speed": 240}, {"ratio": 1460 / 240}, notes="ratio"),
    Case({"speed": 1440, "machine_speed": 240}, {"speed": 1440}, notes="other-speed"),
    Case({"machine_speed": 730, "machine_shaft": 60}, notes="other-speed"),
    Case({"machine_speed": 730, "shaft3": 60}, {"ratio": 2, "shaft3": 60}, notes="ratio"),
    Case({"machine_speed": 1450, "machine_shaft": 48}, {"shaft2": 48}),
    Case(NO_SPEED | {"poles": 4, "machine_speed": 1480}, {"poles": 4, "speed": 1480}),
    Case({"poles": 4, "machine_speed": 1480}, {"poles": 4}),
    # A four-pole motor is taken at 1430 rpm.
    Case(
        NO_SPEED | {"poles": 4, "output_speed": 143},
        NO_SPEED | {"poles": 4, "ratio": 10},
        notes="ratio",
    ),
    Case(NO_SPEED | {"output_speed": 146}, {"ratio": 10}, notes="ratio", flags="--speed 1460"),
    Case(NO_SPEED | {"machine_speed": 2950}, {"speed": 2950}, flags="--speed 1460"),
    Case(NO_SPEED | {"output_speed": 73, "ratio": 20}, {"ratio": 20}, notes="motor-speed"),
    Case(NO_SPEED | {"output_speed": "slow", "ratio": 20}, None, error="output_speed: slow"),
    Case(
        NO_SPEED | {"output_speed": 73, "shaft2": 38, "frame": "160L", "shaft3": 80, "shaft4": 90},
        {"speed": 73, "shaft1": 80, "shaft2": 90},
        notes="output-only",
    ),
    Case(
        NO_SPEED | {"output_speed": 730, "shaft2": 38, "frame": "160L"},
        {"speed": 730, "shaft1": None},
        notes="output-only",
    ),
)
def test_the_speed_behind_a_gearbox_gives_its_ratio_or_checks_it(case):
    assert_read_as(case)


@cases(
    Case({"ratio": 1, "efficiency": 0.9}, flags="--ratio 5"),
    Case({"ratio": "Direct"}, flags="--ratio 5"),
    Case({"efficiency": 0.9}),
    Case({"efficiency": 0.9}, {"ratio": 5, "efficiency": 0.9}, flags="--ratio 5"),
    Case({"ratio": 20, "output_torque": 9000}, {"ratio": 20}),
    Case(
        NO_POWER | {"ratio": 20, "output_torque": 9000, "torque": 90},
        NO_POWER | {"ratio": 20, "torque": 90},
    ),
    Case(
        NO_POWER | {"ratio": 20, "output_torque": 2000},
        NO_POWER | {"ratio": 20, "torque": 100},
        notes="motor-torque",
    ),
    Case(
        NO_POWER | {"ratio": 20, "efficiency": 0.8, "output_torque": 2000},
        NO_POWER | {"ratio": 20, "efficiency": 0.8, "torque": 125},
        notes="motor-torque",
    ),
    Case(NO_POWER | {"output_torque": 200}, NO_POWER | {"torque": 200}),
    Case(NO_POWER | {"ratio": 20, "output_torque": "big"}, None, error="output_torque: big"),
)
def test_a_gearboxs_ratio_efficiency_and_torque(case):
    assert_read_as(case)


@cases(
    Case({"machine_shaft": 48}, {"shaft2": 48}),
    Case({"machine_shaft": 48, "shaft2": 48}, {"shaft2": 48}),
    Case({"machine_shaft": 48, "shaft2": 38}, {"shaft2": 38}, ["shaft2: cell {machine_shaft}"]),
    # Behind a ratio of 20 no shaft is under 4 × ∛1962 = 50.1 mm.
    Case({"ratio": 20, "machine_shaft": 51}, {"ratio": 20, "shaft4": 51}),
    Case({"ratio": 20, "machine_shaft": 50}, {"ratio": 20, "shaft2": 50}),
    Case(
        NO_POWER | {"torque": 50, "ratio": 20, "machine_shaft": 40},
        NO_POWER | {"torque": 50, "ratio": 20, "shaft4": 40},
    ),
    Case({"machine_shaft": 80}, {"ratio": 20, "shaft4": 80}, flags="--ratio 20"),
    Case(
        {"ratio": 20, "machine_shaft": 45, "shaft2": 38}, {"ratio": 20, "shaft2": 38, "shaft4": 45}
    ),
    Case(
        {"ratio": 20, "machine_shaft": 60, "shaft4": 80}, {"ratio": 20, "shaft2": 60, "shaft4": 80}
    ),
)
def test_the_machines_shaft_is_behind_the_gearbox_if_it_can_be(case):
    assert_read_as(case)


@cases(
    # Frame 160 has a shaft of 42 mm, and NEMA 256T one of 1 5/8 in.
    Case({"frame": "160L", "shaft1": 48}, {"frame": "160L", "shaft1": 48}),
    Case({"frame": "160L", "shaft1": 70}, {"frame": "160L", "shaft1": 70}, ["shaft1: about 42"]),
    Case({"frame": "160L", "shaft1": 14}, {"frame": "160L", "shaft1": 14}, ["shaft1: about 42"]),
    Case({"frame": "256T", "shaft1": 70}, {"frame": "256T", "shaft1": 70}, ["shaft1: about 41"]),
    Case(
        {"frame": "256T", "shaft1": "1.6250"},
        {"frame": "256T", "shaft1": "1.625 in"},
        ["read in inches"],
    ),
    Case({"frame": "160L", "shaft1": 11}, {"frame": "160L"}, ["shaft1: no shaft of 11 mm"]),
)
def test_a_motors_shaft_is_compared_with_its_frame(case):
    assert_read_as(case)


# Three times the 98.12 Nm of 15 kW at 1460 rpm.
PEAK = {"peak_torque": 294.35}


@cases(
    Case(PEAK, PEAK),
    Case(PEAK | {"peak_ratio": 2}, PEAK | {"peak_ratio": 3}),
    Case(PEAK | {"peak_ratio": 4}, PEAK | {"peak_ratio": 4}),
    Case(PEAK | {"peak_ratio": "high"}, PEAK, ["peak_ratio: sized without it"]),
    Case({"peak_torque": 90}, {}, ["peak_torque: under the running torque, 98.1"]),
    Case({"peak_torque": "high"}, {}, ["peak_torque: sized without it"]),
    Case({"top_speed": 2900}, {"speed": "1460-2900", "base_speed": 1460}),
    Case({"top_speed": 2900, "poles": 4}, {"speed": "1460-2900", "base_speed": 1460}),
    Case({"top_speed": 1500}),
    Case(
        {"speed": "300-1460", "base_speed": 730, "peak_torque": 392.5},
        {"speed": "300-1460", "base_speed": 730, "peak_torque": 392.5},
    ),
    Case({"top_speed": 700}),
    Case(NO_SPEED | {"top_speed": 2900}, None, error="speed"),
    Case({"least_temperature": -30, "temperature": 40}, {"temperature": "-30...40"}),
    Case({"least_temperature": -10, "temperature": 90}, {"temperature": "-10...90"}),
    Case({"least_temperature": -45, "temperature": 40}, {"temperature": -45}),
    Case({"least_temperature": 5}, {"temperature": "5...20"}),
    Case({"least_temperature": 50}, {"temperature": 50}),
    Case({"least_temperature": 50, "temperature": 40}, {"temperature": 50}),
    Case({"least_temperature": -45, "temperature": 40}, {"temperature": -45}),
    Case({"least_temperature": 5}, {"temperature": "5...90"}, flags="--temperature 90"),
    Case({"daily_starts": 240}, {"starts": 10}),
    Case({"daily_starts": 12}, {"starts": 0.5}),
    Case({"daily_starts": 240, "hours": 8}, {"starts": 30, "hours": 8}),
    Case({"daily_starts": 240}, {"starts": 30, "hours": 8}, flags="--hours 8"),
    Case({"daily_starts": 240, "starts": 40}, {"starts": 40}),
    Case({"daily_starts": 240, "starts": 4}, {"starts": 10}),
)
def test_an_extreme_becomes_a_ratio_or_a_range(case):
    assert_read_as(case)
