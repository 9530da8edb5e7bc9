"""What a set of checks amounts to."""

from collections.abc import Iterable

from calc.checks.check import FAIL, UNKNOWN, Check

FITS, CONFIRM, NONE = VERDICTS = ("fits", "confirm", "none")


def verdict_of(checks: Iterable[Check], sized: bool, partial_list: bool) -> str:
    """With no size, a partial list still leaves the rest of the maker's range to confirm."""
    statuses = {check.status for check in checks}
    if FAIL in statuses:
        return NONE
    if not sized:
        return CONFIRM if partial_list else NONE
    return CONFIRM if UNKNOWN in statuses else FITS
