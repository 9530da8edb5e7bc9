"""The rulings on the distance between shaft ends that all series share. Lengths are in mm."""

from calc.sizing.catalogue.model import Source
from calc.sizing.checks.check import Check, unknown, weight_of, within
from calc.sizing.checks.kinds import PASS, Advice, Status
from calc.sizing.checks.working import mm
from calc.text.message import Message

# Up to this, or up to a size's own gap, the machines are close-coupled.
CLOSE_GAP = 10
# The longest spacer that any source lists for an elastomer coupling.
LONGEST_LISTED_SPACER = 250
_CLOSE_COUPLED = Message("note.close-coupled", most=mm(CLOSE_GAP))


def is_close(gap: float | None, own: float = 0) -> bool:
    return not gap or within(gap, max(CLOSE_GAP, own))


def gap_check(
    status: Status,
    gap: float | None,
    source: Source | None = None,
    advice: Advice | Message | None = None,
) -> Check:
    """A gap that a ruling settles, with no capacity to hold it against."""
    return Check("gap", status, gap, unit="mm", source=source, advice=advice)


def close_gap_checks(gap: float | None) -> list[Check]:
    """A pass for a close gap, if one was stated."""
    return [gap_check(PASS, gap, advice=_CLOSE_COUPLED)] if gap else []


def unlisted_spacer(gap: float, advice: Advice) -> Check:
    """A spacer that no source lists for the size."""
    return unknown("gap", advice, gap, "mm")._replace(weight=weight_of(gap, LONGEST_LISTED_SPACER))
