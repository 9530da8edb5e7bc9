"""Frames as plates write them, and the usual motor."""

import pytest

from calc import Duty, InputError


def duty_of(**fields):
    duty = Duty.parse({"power": 15, "speed": 1480} | fields)
    return duty.shaft1, [doubt.key.removeprefix("doubt.") for doubt in duty.doubts]


@pytest.mark.parametrize(
    ("frames", "shaft"),
    [
        ("160M-4|160LB35|W22 160M|M3BP 160MLA 4|160 L (B3)|carcaça 160M/L|D160M|Y2-160M1-4", 42),
        ("225S/M|225 SM|225M IEC|IEC-225S", 60),
        ("315SMB|315L|315 S/M", 80),
        ("213/5TC|Fr. 215 T|213T/215T|215TD", 34.925),
        ("404/5TS|L405TSC", 53.975),
        ("56C|56H|NEMA 56", 15.875),
    ],
)
def test_a_standard_frame_gives_its_shaft(frames, shaft):
    for frame in frames.split("|"):
        assert duty_of(frame=frame) == (shaft, []), frame


@pytest.mark.parametrize(
    "frame", "215JM|56J|326TZ|254U|586/7T|5011L|315C/D/E|315ML|400L/A/B|450|132 JM".split("|")
)
def test_a_special_frame_gives_none_and_does_not_borrow_the_machines_shaft_unsaid(frame):
    assert duty_of(frame=frame) == (None, ["frame-shaft"])
    assert duty_of(frame=frame, shaft2=50) == (50, ["frame-shaft"])
    assert duty_of(frame=frame, shaft1=50) == (50, [])


def test_a_large_frame_is_a_doubt_until_the_shaft_is_typed():
    assert duty_of(frame="355M/L") == (95, ["large-frame"])
    assert duty_of(frame="400L", speed=2980) == (80, ["large-frame"])
    assert duty_of(frame="355M/L", shaft1=100) == (100, [])


@pytest.mark.parametrize("frame", ["90 kW", "100mm", "400V", "N/A", "56"])
def test_an_unknown_frame_is_an_error_only_without_a_shaft(frame):
    assert duty_of(frame=frame, shaft1=42) == (42, [])
    with pytest.raises(InputError, match="^frame: "):
        duty_of(frame=frame)


@pytest.mark.parametrize(
    ("fields", "frame", "shaft"),
    [
        ({"power": 45, "speed": 1475}, "225M", 60),
        ({"power": 45, "speed": 2960}, "225M", 55),
        ({"power": 45, "poles": 6}, "280S", 75),
        ({"power": 40, "speed": 1500}, "225M", 60),
        ({"torque": 290, "speed": 1475}, "225M", 60),
        ({"power": "50 cv", "speed": 1775}, "225S", 60),
        ({"power": "125 hp", "speed": 3560}, "280M", 65),
        ({"power": 11, "speed": 1170}, "160L", 42),
        ({"power": 11, "speed": 880}, "180L", 48),
        ({"power": 160, "speed": 1490}, "315L", 80),
        ({"power": 250, "speed": 990}, "355L", 95),
    ],
)
def test_the_usual_motor(fields, frame, shaft):
    duty = Duty.parse(fields | {"frame": "usual"})
    assert (duty.frame, duty.shaft1) == (f"IEC {frame}", shaft)
    assert [doubt.key for doubt in duty.doubts] == ["doubt.usual-frame"]


@pytest.mark.parametrize(
    "fields",
    [
        {"speed": 58},
        {"speed": 2200},
        {"speed": 1750, "frequency": 50},
        {"power": 900},
        {"power": 0.12, "speed": 700},
        {"driver": "diesel", "cylinders": 4},
        {"speed": None, "poles": 12},
    ],
)
def test_no_usual_motor_is_invented(fields):
    assert duty_of(frame="usual", **fields) == (None, ["no-usual-frame"])


def test_a_typed_shaft_leaves_nothing_to_assume():
    assert duty_of(frame="Habituelle", shaft1=48) == (48, [])
