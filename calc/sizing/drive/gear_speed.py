"""The speed of a combination's gear half, against that of another series with the same gear."""

from calc.sizing.checks.check import Check, limit, or_open
from calc.sizing.drive.screens import Installation, WorkingLine
from calc.text.message import Message


def check(drive: Installation) -> Check | None:
    same_gear = drive.series.spec.get("same_gear")
    if same_gear is None or drive.size is None:
        return None
    row = drive.series.tables[same_gear].rows.get(drive.size.key.partition("/")[0])
    if row is None:
        return None
    most, source = row["speed_max"], row.source("speed_max")
    return or_open(limit("gear-speed", drive.duty.top_speed, most, "rpm", source), "gear-speed")


def working(drive: Installation) -> list[WorkingLine]:
    return [Message("drive.gear-speed")]
