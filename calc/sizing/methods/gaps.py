"""The rulings on the distance between shaft ends that all series share. Lengths are in mm."""

from calc.sizing.catalogue.model import Source
from calc.sizing.checks.check import Check, left_to_order, unknown, weight_of, within
from calc.sizing.checks.kinds import PASS, Advice, Status
from calc.sizing.checks.working import mm
from calc.text.message import Message

# From this gap on there is room for a spacer. Under it, the machines are close-coupled.
LEAST_SPACER = 60
# Hubs can be set along their shafts to take up this much more than their own gap.
GAP_PLAY = 10
# The longest spacer that any source lists for an elastomer coupling.
LONGEST_LISTED_SPACER = 250
_CLOSE_COUPLED = Message("note.close-coupled", most=mm(GAP_PLAY))


def is_close(gap: float | None, own: float = 0) -> bool:
    """Whether the machines are close-coupled, for a size that has this gap of its `own`."""
    return not gap or not within(LEAST_SPACER, gap) or within(gap, own)


def gap_check(
    status: Status,
    gap: float | None,
    source: Source | None = None,
    advice: Advice | Message | None = None,
) -> Check:
    """A gap that a ruling settles, with no capacity to hold it against."""
    return Check("gap", status, gap, unit="mm", source=source, advice=advice)


def close_gap_checks(gap: float | None, own: float = 0) -> list[Check]:
    """A close gap passes within the hubs' play. Beyond it, the fitter moves the machine."""
    if not gap:
        return []
    if within(gap, own + GAP_PLAY):
        return [gap_check(PASS, gap, advice=_CLOSE_COUPLED)]
    return [gap_to_set(gap, own)]


def gap_to_set(gap: float, own: float = 0) -> Check:
    """The order's point for a close gap that is not known to be the size's own."""
    key = "advice.set-own-gap" if own else "advice.set-gap"
    return left_to_order(gap_check(PASS, gap), Message(key, gap=mm(gap), own=mm(own)))


def unlisted_spacer(gap: float, advice: Advice) -> Check:
    """A spacer that no source lists for the size."""
    return unknown("gap", advice, gap, "mm")._replace(weight=weight_of(gap, LONGEST_LISTED_SPACER))
