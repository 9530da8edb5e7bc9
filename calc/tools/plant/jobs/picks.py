"""Which size a job counts for a coupling: the user's own choice, or else ours."""

from typing import NamedTuple

from calc.sizing.catalogue.model import Catalogue, Row, Series
from calc.sizing.checks.kinds import FAIL, UNKNOWN
from calc.sizing.checks.verdict import NONE, VERDICTS
from calc.sizing.names.designations import read_designation
from calc.sizing.selection.audit import inspect
from calc.sizing.selection.classes import with_class_settled
from calc.sizing.selection.pick import Selection
from calc.sizing.selection.result import Result, Trial
from calc.text.errors import InputError, excerpt
from calc.text.message import Message

# How many sizes "Fewest sizes" may move a drive up.
MOST_STEPS = 2


class Choice(NamedTuple):
    result: Result
    # Whether the user named this very size.
    is_fixed: bool = False
    # Why the user's choice was not followed.
    remark: Message | None = None


def read_pick(pick: str, catalogue: Catalogue) -> tuple[Series, Row | None]:
    """Read a series' id or name, or a designation."""
    for series in catalogue.series.values():
        if pick == series.id or pick.casefold() == series.name.casefold():
            return series, None
    try:
        found = read_designation(pick, catalogue)
    except InputError as error:
        raise InputError("", error.message) from error
    return found.series, found.size


def choose(selection: Selection, pick: str, series_id: str, catalogue: Catalogue) -> Choice:
    """Follow the drive's own `pick`, else the job's series, else the recommendation."""
    by_series = {result.series.id: result for result in selection.results}
    usual = by_series.get(series_id) or selection.recommended or selection.ranked[0]
    if not pick:
        return Choice(usual)
    try:
        series, size = read_pick(pick, catalogue)
        own = by_series[series.id]
    except (InputError, KeyError):
        return Choice(usual, remark=Message("job.pick-unusable", pick=excerpt(pick)))
    if size is None or size is own.size:
        return Choice(own, size is not None)
    return Choice(inspect(selection.duty, series, size), True)


def position_of(result: Result) -> int:
    """A size's place in its series, from the smallest."""
    assert result.size is not None
    return list(result.series.table.rows).index(result.size.key)


def larger(result: Result, steps: int) -> Result | None:
    """The size so many steps up, unless it is ruled out or has a worse verdict."""
    method, sizes = result.method, list(result.series.table.rows.values())
    if (at := position_of(result) + steps) >= len(sizes):
        return None
    checks = method.all_checks(sizes[at])
    statuses = {check.status for check in checks}
    if FAIL in statuses or (UNKNOWN in statuses and method.ruled_out(sizes[at])):
        return None
    trial = with_class_settled(method, Trial(sizes[at], checks, method.conditions))
    other = Result(method, trial, [])
    return other if VERDICTS.index(other.verdict) <= VERDICTS.index(result.verdict) else None


def is_ordered(result: Result) -> bool:
    """Whether a result is a coupling that the bill can count."""
    return result.size is not None and result.verdict != NONE


def steps_open(choice: Choice) -> tuple[int, ...]:
    """By how many sizes an ordered coupling may move up. It may always stay."""
    steps = () if choice.is_fixed else range(1, MOST_STEPS + 1)
    return 0, *(step for step in steps if larger(choice.result, step))
