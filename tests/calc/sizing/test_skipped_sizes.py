"""A size that is skipped for its bore or its torque would have been ruled out by its own checks."""

from itertools import product
from math import inf

import pytest

import calc
from calc.sizing.methods import METHODS
from calc.sizing.methods.base import torque_capacity
from calc.sizing.selection.result import _miss, trial_of
from tests.support import CATALOGUE


def bounded(bound):
    firsts = ((series, [*series.table.rows.values()][0]) for series in CATALOGUE.series.values())
    return [s for s, size in firsts if getattr(METHODS[s.method], bound)(s, size) not in (0, inf)]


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
    fields = {"need": series.need, "torque": 1, "speed": speed}
    method = METHODS[series.method](calc.Duty.parse({**fields, "peak_ratio": 1}), series)
    for size in series.table.rows.values():
        assert torque_capacity(method.checks(size)) <= method.most_torque(series, size), size.key


@pytest.mark.parametrize("peak", [1, 1.25, 3])
@pytest.mark.parametrize("series", bounded("least_torque"), ids=lambda series: series.id)
def test_a_size_cannot_be_set_under_its_least_torque(series, peak):
    for size in series.table.rows.values():
        # The required torque is the larger of 1.5 T and the release torque, 1.2 × the peak.
        torque = 0.99 * METHODS[series.method].least_torque(series, size) / max(1.5, 1.2 * peak)
        fields = {"need": "limiter", "torque": torque, "speed": 10, "peak_ratio": peak}
        method = METHODS[series.method](calc.Duty.parse(fields), series)
        assert "range" in {check.name for check in trial_of(method, size).with_status("fail")}


@pytest.mark.parametrize("need", ["coupling", "limiter", "clamp"])
def test_the_nearest_size_is_the_one_that_checking_them_all_would_give(need):
    torques, speeds = (300, 3e3, 3e4, 7e4, 3e6), (50, 1470, 4000, 20_000)
    compared = 0
    for torque, speed, shaft in product(torques, speeds, (None, 30, 110, 900)):
        fields = {"need": need, "torque": torque, "speed": speed, "shaft1": shaft, "peak_ratio": 2}
        for result in calc.select(calc.Duty.parse(fields)).results:
            if nearest := result.nearest:
                failures = [trial.with_status("fail") for trial in result.passed_over]
                ranks = [(len(failed), max(map(_miss, failed))) for failed in failures]
                assert nearest is result.passed_over[ranks.index(min(ranks))], fields
                compared += 1
    assert compared > 20
