"""Our own checks of the drive around a coupling, which the makers' methods take on trust.

Each module gives `check`, None where it does not apply, and the `working` that goes with it.
"""

from collections.abc import Callable

from calc.sizing.checks.check import Check
from calc.sizing.checks.kinds import UNKNOWN, CheckName
from calc.sizing.drive import ambient, gear_speed, hazardous_area, key, shaft, start, torsion, whirl
from calc.sizing.drive.screens import Installation, WorkingLine
from calc.sizing.duty.shafts import USUAL_FRAME_DOUBT
from calc.text.message import Message

_Screen = tuple[Callable[[Installation], Check | None], Callable[[Installation], list[WorkingLine]]]
_SCREENS: dict[CheckName, _Screen] = {
    "torsion": (torsion.check, torsion.working),
    "key": (key.check, key.working),
    "shaft": (shaft.check, shaft.working),
    "whirl": (whirl.check, whirl.working),
    "ambient": (ambient.check, ambient.working),
    "gear-speed": (gear_speed.check, gear_speed.working),
    "start": (start.check, start.working),
    "hazardous-area": (hazardous_area.check, hazardous_area.working),
}


def drive_checks(drive: Installation) -> list[Check]:
    checks = [check for screen, _ in _SCREENS.values() if (check := screen(drive))]
    return checks + [*map(_doubt_check, drive.duty.doubts)]


def _doubt_check(doubt: Message) -> Check:
    routine = doubt.key == USUAL_FRAME_DOUBT
    return Check("input", UNKNOWN, advice=doubt, weight="routine" if routine else "ordinary")


def working_of(check: Check, drive: Installation) -> list[WorkingLine]:
    """The working of one of our checks; none for a maker's."""
    return _SCREENS[check.name][1](drive) if check.name in _SCREENS else []
