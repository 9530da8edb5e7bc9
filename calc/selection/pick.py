"""Picking a size in every series that serves a duty."""

from typing import Any

from calc.catalogue import current
from calc.catalogue.model import Catalogue, Row, Series
from calc.duty.checks import FAIL, UNKNOWN
from calc.duty.model import Duty
from calc.methods import METHODS
from calc.selection.result import Result, Trial, rank


class Selection:
    def __init__(self, duty: Duty, results: list[Result]) -> None:
        self.duty = duty
        self.results = results

    @property
    def ranked(self) -> list[Result]:
        return sorted(self.results, key=rank)

    def to_dict(self) -> dict[str, Any]:
        # Imported late: reports depend on this module.
        from calc.report.data import selection_data

        return selection_data(self)


def select(duty: Duty) -> Selection:
    """Size the duty by each maker's own method."""
    return select_from(current(), duty)


def select_from(catalogue: Catalogue, duty: Duty) -> Selection:
    serving = [series for series in catalogue.series.values() if series.need == duty.need]
    return Selection(duty, [pick(duty, series) for series in serving])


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
