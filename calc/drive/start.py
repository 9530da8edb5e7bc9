"""Whether the motor's starting torque would release a limiter."""

from calc.checks.check import Check, limit, or_open
from calc.drive.screens import Installation, WorkingLine
from calc.language.message import Message


def check(drive: Installation) -> Check | None:
    duty = drive.duty
    if not (drive.release and duty.starting_torque) or duty.typed_peak_ratio or duty.release_torque:
        return None
    return or_open(limit("start", duty.starting_torque, drive.release, "Nm"), "start")


def working(drive: Installation) -> list[WorkingLine]:
    return [Message("drive.start")]
