"""A hazardous area, for which no source gives an Ex marking."""

from calc.sizing.checks.check import Check, unknown
from calc.sizing.drive.screens import Installation, WorkingLine


def check(drive: Installation) -> Check | None:
    return unknown("hazardous-area", "hazardous-area") if drive.duty.hazardous_area else None


def working(drive: Installation) -> list[WorkingLine]:
    return []
