"""Whether the motor's starting torque would release a limiter."""

from calc.sizing.checks.check import Check, limit, or_open, within
from calc.sizing.checks.kinds import PASS
from calc.sizing.checks.working import nm
from calc.sizing.drive.screens import Installation, WorkingLine
from calc.text.message import Message

# Cage motors start at between these multiples of their rated torque.
_LEAST_START, _MOST_START = 1.6, 3.5


def check(drive: Installation) -> Check | None:
    duty, release = drive.duty, drive.release
    if not release or duty.driver != "electric":
        return None
    if duty.starting_torque:
        return or_open(limit("start", duty.starting_torque, release, "Nm"), "start-stated")
    least = or_open(limit("start", _LEAST_START * duty.driver_torque, release, "Nm"), "start")
    times = release / duty.driver_torque
    if least.status == PASS and not within(_MOST_START, times):
        return least._replace(advice=Message("note.start", times=times, most=_MOST_START))
    return least


def working(drive: Installation) -> list[WorkingLine]:
    if drive.duty.starting_torque:
        return [Message("drive.start-stated")]
    return [Message("drive.start", least=_LEAST_START, rated=nm(drive.duty.driver_torque))]
