"""A size that is skipped for its bore or its torque would have been ruled out by its own checks."""

from math import inf

import pytest

import calc
from calc.methods import METHODS
from calc.methods.base import torque_capacity
from calc.selection.result import trial_of
from tests.support import CATALOGUE


def bounded(bound):
    firsts = ((series, [*series.table.rows.values()][0]) for series in CATALOGUE.series.values())
    return [s for s, size in firsts if getattr(METHODS[s.method], bound)(s, size) < inf]


@pytest.mark.parametrize("fit", ["keyed", "shrink"])
@pytest.mark.parametrize("series", bounded("widest_bore"), ids=lambda series: series.id)
def test_a_shaft_past_the_widest_bore_fails_on_its_bore(series, fit):
    method = METHODS[series.method]
    for size in series.table.rows.values():
        shaft = method.widest_bore(series, size) + 0.1
        duty = calc.Duty.parse({"torque": 1, "speed": 10, "shaft1": shaft, "fit": fit})
        failed = {check.name for check in trial_of(method(duty, series), size).with_status("fail")}
        assert failed & {"bore", "indicative-bore"}, size.key


@pytest.mark.parametrize("speed", [5, 1460, 2950])
@pytest.mark.parametrize("series", bounded("most_torque"), ids=lambda series: series.id)
def test_no_size_is_rated_above_its_most_torque(series, speed):
    method = METHODS[series.method](calc.Duty.parse({"torque": 1, "speed": speed}), series)
    for size in series.table.rows.values():
        assert torque_capacity(method.checks(size)) <= method.most_torque(series, size), size.key
