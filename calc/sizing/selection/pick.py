"""Picking a size in every series that serves a duty."""

from functools import cached_property
from math import inf

from calc.sizing.catalogue.model import Catalogue, Row, Series
from calc.sizing.checks.check import names_with
from calc.sizing.checks.kinds import FAIL, UNKNOWN
from calc.sizing.duty.model import Duty
from calc.sizing.methods import METHODS
from calc.sizing.selection.classes import with_class_settled
from calc.sizing.selection.recommendation import Ranking
from calc.sizing.selection.result import Result, Trial, size_bounds, trial_of
from calc.text.message import Message


class Selection:
    """Every serving series' result for a duty, and for its coupling behind any gearbox."""

    def __init__(self, duty: Duty, catalogue: Catalogue) -> None:
        self.duty = duty
        serving = [series for series in catalogue.series.values() if series.need == duty.need]
        self.results = [pick(duty, series) for series in serving]
        self.low_speed = Selection(duty.low_speed, catalogue) if duty.low_speed else None

    @property
    def couplings(self) -> list["Selection"]:
        """The motor's coupling, then any behind a gearbox."""
        return [self, self.low_speed] if self.low_speed else [self]

    @cached_property
    def _ranking(self) -> Ranking:
        return Ranking(self.duty, self.results)

    @property
    def ranked(self) -> list[Result]:
        return self._ranking.order

    @property
    def recommended(self) -> Result | None:
        return self._ranking.recommended

    @property
    def reason(self) -> Message:
        return self._ranking.reason()


def pick(duty: Duty, series: Series) -> Result:
    """Pick a series' size for a duty.

    Of the sizes with no failed check, it is the one with the fewest unknowns, and then the
    smallest. An unknown that placing the order settles does not count.
    """
    method = METHODS[series.method](duty, series)
    if names_with(FAIL, method.conditions):
        return Result(method, None)
    shaft, torque = max(duty.shafts or (0,)), method.demand.required or 0
    seen: list[Trial | Row] = []
    best, smaller_sizes, fewest_unknowns = None, 0, inf
    for size, widest_bore, least_torque, most_torque in size_bounds(series):
        if shaft > widest_bore or not least_torque <= torque <= most_torque:
            seen.append(size)
            continue
        seen.append(trial := trial_of(method, size))
        if trial.with_status(FAIL):
            continue
        unknowns = sum(check.weight != "routine" for check in trial.with_status(UNKNOWN))
        if unknowns < fewest_unknowns:
            best, smaller_sizes, fewest_unknowns = trial, len(seen) - 1, unknowns
        if not unknowns:
            break
    if best is None:
        return Result(method, None, seen)
    return Result(method, with_class_settled(method, best), seen[:smaller_sizes])
