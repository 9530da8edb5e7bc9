"""Our own checks of the drive around a coupling, which the makers' methods take on trust.

Each module gives `check`, None where it does not apply, and the `working` that goes with it.
"""

from collections.abc import Callable

from calc.checks.check import Check
from calc.checks.kinds import UNKNOWN, CheckName
from calc.drive import ambient, gear_speed, key, shaft, start, torsion, whirl
from calc.drive.screens import Installation, WorkingLine

_Screen = tuple[Callable[[Installation], Check | None], Callable[[Installation], list[WorkingLine]]]
_SCREENS: dict[CheckName, _Screen] = {
    "torsion": (torsion.check, torsion.working),
    "key": (key.check, key.working),
    "shaft": (shaft.check, shaft.working),
    "whirl": (whirl.check, whirl.working),
    "ambient": (ambient.check, ambient.working),
    "gear-speed": (gear_speed.check, gear_speed.working),
    "start": (start.check, start.working),
}


def drive_checks(drive: Installation) -> list[Check]:
    checks = [check for screen, _ in _SCREENS.values() if (check := screen(drive))]
    return checks + [Check("input", UNKNOWN, advice=doubt) for doubt in drive.duty.doubts]


def working_of(check: Check, drive: Installation) -> list[WorkingLine]:
    """The working of one of our checks; none for a maker's."""
    return _SCREENS[check.name][1](drive) if check.name in _SCREENS else []
