"""A size that is skipped for its bore would have been ruled out by its own checks."""

from math import inf

import pytest

import calc
from calc.methods import METHODS
from calc.selection.result import trial_of
from tests.support import CATALOGUE

BOUNDED = [
    series
    for series in CATALOGUE.series.values()
    if METHODS[series.method].widest_bore(series, next(iter(series.table.rows.values()))) < inf
]


@pytest.mark.parametrize("fit", ["keyed", "shrink"])
@pytest.mark.parametrize("series", BOUNDED, ids=lambda series: series.id)
def test_a_shaft_past_the_widest_bore_fails_on_its_bore(series, fit):
    method = METHODS[series.method]
    for size in series.table.rows.values():
        shaft = method.widest_bore(series, size) + 0.1
        duty = calc.Duty.parse({"torque": 1, "speed": 10, "shaft1": shaft, "fit": fit})
        failed = {check.name for check in trial_of(method(duty, series), size).with_status("fail")}
        assert failed & {"bore", "indicative-bore"}, size.key
