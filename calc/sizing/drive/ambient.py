"""The temperature, for a series whose maker prints no range."""

from calc.sizing.checks.check import Check, limit, or_open
from calc.sizing.drive.screens import COMMON_RANGE, Installation, WorkingLine
from calc.text.message import Message


def check(drive: Installation) -> Check | None:
    if "temperature" in drive.series.spec:
        return None
    low, high = COMMON_RANGE
    return or_open(limit("ambient", drive.duty.temperature, high, "°C", None, low), "ambient")


def working(drive: Installation) -> list[WorkingLine]:
    return [Message("drive.ambient")]
