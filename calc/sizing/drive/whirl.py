"""The top speed against the speed at which a spacer would whirl."""

from calc.sizing.checks.check import Check, limit, or_open, unknown
from calc.sizing.checks.working import mm, step
from calc.sizing.drive.screens import Installation, WorkingLine
from calc.text.message import Message

# For steel: 30 π · √(E ÷ ρ) ÷ 4, in rpm·mm.
_WHIRL_CONSTANT = 1.22e8
_WHIRL_SHARE = 0.5


def critical_speed(diameter: float, length: float) -> float:
    """The first bending speed of a plain steel bar, simply supported at its ends: mm to rpm.

    >>> round(critical_speed(diameter=50, length=2000))
    1525
    """
    return _WHIRL_CONSTANT * diameter / length**2


def check(drive: Installation) -> Check | None:
    duty = drive.duty
    if not (duty.gap and drive.has_spacer):
        return None
    if duty.shafts is None:
        return unknown("whirl", "give-shafts")
    most = _WHIRL_SHARE * critical_speed(min(duty.shafts), duty.gap)
    return or_open(limit("whirl", duty.top_speed, most, "rpm"), "whirl")


def working(drive: Installation) -> list[WorkingLine]:
    if drive.duty.shafts is None:
        return []
    diameter, gap = min(drive.duty.shafts), drive.duty.gap or 0
    formula = f"{_WHIRL_CONSTANT / 1e8} × 10⁸ × {{d}} ÷ ({{L}})²"
    critical = step("nc", formula, critical_speed(diameter, gap), "rpm", d=mm(diameter), L=mm(gap))
    return [critical, Message("drive.whirl", share=_WHIRL_SHARE)]
