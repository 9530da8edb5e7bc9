"""What a set of checks amounts to."""

from collections.abc import Iterable
from typing import Final, Literal

from calc.sizing.checks.check import Check
from calc.sizing.checks.kinds import FAIL, UNKNOWN

Verdict = Literal["fits", "confirm", "none"]
FITS: Final = "fits"
CONFIRM: Final = "confirm"
NONE: Final = "none"
VERDICTS: tuple[Verdict, ...] = FITS, CONFIRM, NONE


def verdict_of(checks: Iterable[Check], sized: bool, partial_list: bool) -> Verdict:
    """The verdict. With no size, a partial list leaves the rest of the range to confirm."""
    statuses = {check.status for check in checks}
    if FAIL in statuses:
        return NONE
    if not sized:
        return CONFIRM if partial_list else NONE
    return CONFIRM if UNKNOWN in statuses else FITS
