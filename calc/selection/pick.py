"""Picking a size in every series that serves a duty."""

from calc.catalogue.model import Catalogue, Row, Series
from calc.duty.checks import FAIL, UNKNOWN
from calc.duty.model import Duty
from calc.methods import METHODS
from calc.selection.recommendation import rank
from calc.selection.result import Result, Trial


class Selection:
    def __init__(self, duty: Duty, catalogue: Catalogue) -> None:
        self.duty = duty
        serving = [series for series in catalogue.series.values() if series.need == duty.need]
        self.results = [pick(duty, series) for series in serving]

    @property
    def ranked(self) -> list[Result]:
        return sorted(self.results, key=rank)


def pick(duty: Duty, series: Series) -> Result:
    """Of the sizes with no failed check, the one with the fewest unknowns, then the smallest."""
    method = METHODS[series.method](duty, series)
    if any(check.status == FAIL for check in method.conditions):
        return Result(method, None, [])
    trials: list[Trial] = []
    best, fewest = None, 0
    for size in series.table.rows.values():
        trials.append(Trial(size, method.checks(size)))
        statuses = [check.status for check in trials[-1].checks]
        unknowns = statuses.count(UNKNOWN)
        if FAIL not in statuses and (best is None or unknowns < fewest):
            best, fewest = len(trials) - 1, unknowns
            if not unknowns:
                break
    if best is None:
        return Result(method, None, trials)
    return Result(method, trials[best], trials[:best])


def inspect(duty: Duty, series: Series, size: Row) -> Result:
    """The working for one size, whether or not it would be picked."""
    method = METHODS[series.method](duty, series)
    return Result(method, Trial(size, method.checks(size)), [])
