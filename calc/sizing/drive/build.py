"""The checks of what a machine's description mentions, and no field has settled."""

from calc.sizing.checks.check import Check, unknown
from calc.sizing.drive.screens import Installation


def brake_check(drive: Installation) -> Check | None:
    """A brake whose place is not said may sit on the motor's coupling."""
    duty = drive.duty
    has_brake = "brake" in duty.mentions or duty.brake_torque
    is_open = has_brake and duty.brake is None and not duty.behind_gearbox
    return unknown("brake", "brake-place") if is_open else None


def belt_check(drive: Installation) -> Check | None:
    """A belt whose place is not said may be the drive itself, which then needs no coupling."""
    duty = drive.duty
    is_open = "belt" in duty.mentions and "connection" not in duty.given and not duty.behind_gearbox
    return unknown("belt", "belt-place") if is_open and duty.need == "coupling" else None


def thrust_check(drive: Installation) -> Check | None:
    """A vertical turbine pump with no thrust bearing of its own hangs on its coupling."""
    duty = drive.duty
    is_open = "thrust" in duty.mentions and "axial_force" not in duty.given and not duty.ratio
    return unknown("thrust", "thrust") if is_open and duty.need == "coupling" else None


def approval_check(drive: Installation) -> Check | None:
    """A fire pump's coupling may have to be listed by an approvals body."""
    return unknown("approval", "approval") if "fire-pump" in drive.duty.mentions else None
