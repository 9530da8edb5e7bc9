"""The checks of how and where the drive runs: its start, temperature, speed and atmosphere."""

from calc.sizing.checks.check import Check, cell_limit, limit, or_open, unknown, within
from calc.sizing.checks.kinds import PASS
from calc.sizing.checks.working import nm
from calc.sizing.drive.screens import COMMON_RANGE, Installation, WorkingLine
from calc.text.message import Message

# Cage motors start at between these multiples of their rated torque.
_LEAST_START, _MOST_START = 1.6, 3.5


def start_check(drive: Installation) -> Check | None:
    """Whether the motor's starting torque would release a limiter."""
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


def start_working(drive: Installation) -> list[WorkingLine]:
    if drive.duty.starting_torque:
        return [Message("drive.start-stated")]
    return [Message("drive.start", least=_LEAST_START, rated=nm(drive.duty.driver_torque))]


def ambient_check(drive: Installation) -> Check | None:
    """The temperature, for a series whose maker prints no range."""
    if "temperature" in drive.series.spec:
        return None
    low, high = COMMON_RANGE
    return or_open(limit("ambient", drive.duty.temperature, high, "°C", minimum=low), "ambient")


def gear_speed_check(drive: Installation) -> Check | None:
    """The speed of a combination's gear half, against that of another series with the same gear."""
    same_gear = drive.series.spec.get("same_gear")
    if same_gear is None or drive.size is None:
        return None
    row = drive.series.tables[same_gear].rows.get(drive.size.key.partition("/")[0])
    if row is None:
        return None
    check = cell_limit("gear-speed", drive.duty.top_speed, row, "speed_max", "rpm")
    return or_open(check, "gear-speed")


def hazardous_area_check(drive: Installation) -> Check | None:
    """A hazardous area, for which no source gives an Ex marking."""
    return unknown("hazardous-area", "hazardous-area") if drive.duty.hazardous_area else None
