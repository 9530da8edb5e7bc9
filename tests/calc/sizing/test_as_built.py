"""Peaks in Nm, preferences and mentions, at their edges."""

import json

import pytest

import calc

PUMP = {"power": 15, "speed": 1500, "machine": "centrifugal-pump"}


@pytest.mark.parametrize("name", ["peak_torque", "brake_torque"])
def test_a_peak_over_a_hundred_times_the_running_torque_is_refused_on_its_field(name):
    # 15 kW at 1500 rpm is 95.5 Nm.
    assert calc.Duty.parse(PUMP | {name: 9550}).peak_ratio == pytest.approx(100)
    with pytest.raises(calc.InputError) as refused:
        calc.Duty.parse(PUMP | {name: 9600})
    assert refused.value.field == name


def test_a_preferred_series_may_be_named_in_two_words():
    assert calc.Duty.parse(PUMP | {"prefer": "hyguard bw, AV"}).prefer == "hyguard-bw av"


def test_a_clamp_ignores_a_limiters_construction():
    clamp = {"need": "clamp", "torque": 175, "speed": 100, "shaft1": 30, "peak_ratio": 2}
    assert calc.select(calc.Duty.parse(clamp | {"construction": "shear-pin"})).recommended


@pytest.mark.parametrize("machine", ["vertical turbine pump", "fire pump", "winch with brake"])
def test_what_a_description_left_open_stays_open_when_its_json_is_read_again(machine):
    first = calc.Duty.parse(PUMP | {"machine": machine, "shaft1": 42, "shaft2": 42})
    again = calc.Duty.parse(json.loads(json.dumps(first.to_dict())))
    assert again.mentions == first.mentions != set()
    assert all(result.verdict != "fits" for result in calc.select(again).results)


def test_an_unknown_mention_is_refused():
    with pytest.raises(calc.InputError) as refused:
        calc.Duty.parse(PUMP | {"mentions": ["clutch"]})
    assert refused.value.field == "mentions"


def test_an_offset_too_large_for_every_printed_limit_is_the_reason_given():
    selection = calc.select(calc.Duty.parse(PUMP | {"shaft1": 42, "shaft2": 42, "radial": 3}))
    assert "Align better" in selection.to_dict()["reason"]
