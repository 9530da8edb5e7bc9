"""A power or a speed typed with other figures of the motor's plate."""

import pytest

from calc import Duty


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({"power": "15 kW 4P"}, {"power": 15, "poles": 4}),
        ({"power": "15 kW @ 1460 rpm 160L"}, {"power": 15, "speed": 1460, "shaft1": 42}),
        ({"power": "15 kW 230/400V IE3", "speed": "1760 rpm (4P) 60 Hz"}, {"frequency": 60}),
        ({"power": "15 kW 1500 rpm", "speed": 1460}, {"speed": 1460}),
        (
            {"power": 15, "speed": 1460, "hours": "8h30", "shaft1": '1"5/8'},
            {"hours": 8.5, "shaft1": 41.275},
        ),
    ],
)
def test_each_figure_goes_to_its_field(typed, expected):
    duty = Duty.parse(typed)
    assert {name: getattr(duty, name) for name in expected} == expected
    assert not duty.doubts


def test_a_figure_that_contradicts_its_field_is_a_doubt():
    duty = Duty.parse({"power": "15 kW 970 rpm", "speed": 1460})
    assert (duty.speed, [doubt.key for doubt in duty.doubts]) == (1460, ["doubt.beside"])
