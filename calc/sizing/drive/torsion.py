"""Whether the driver or the machine could excite a torsional resonance."""

from typing import Literal

from calc.sizing.catalogue.model import ELASTOMERS
from calc.sizing.checks.check import Check, unknown, within
from calc.sizing.checks.kinds import PASS, Advice
from calc.sizing.drive.screens import Installation, WorkingLine
from calc.sizing.duty.fields import ENGINES
from calc.sizing.duty.model import SMALL_POWER, Duty
from calc.sizing.duty.torque import power_of
from calc.text.message import Message, Quantity

Cause = Literal[
    "engine", "small-engine", "elastic", "small", "reciprocating", "maybe", "smooth", "unnamed"
]
_ADVICE: dict[Cause, Advice] = {
    "engine": "torsion-engine",
    "reciprocating": "torsion-reciprocating",
    "maybe": "torsion-maybe",
}
# In kW.
_SMALL_ENGINE = 30
_PASSED = Check("torsion", PASS)
_SMALL = _PASSED._replace(advice=Message("note.small-drive", power=Quantity(SMALL_POWER, "kW")))


def _is_small_engine_set(duty: Duty) -> bool:
    """Whether a small engine turns a rotary pump or a fan, which the makers' factors cover."""
    industry = duty.machine_entry["industry"] if duty.machine_entry else ""
    is_small = within(power_of(duty.driver_torque, duty.speed), _SMALL_ENGINE)
    return is_small and industry in ("pumps", "fans") and not duty.reciprocating


def _cause(drive: Installation) -> Cause:
    """What could excite a vibration, or why nothing is known to."""
    duty = drive.duty
    is_elastomer = drive.series.construction in ELASTOMERS
    if duty.driver in ENGINES:
        return "small-engine" if is_elastomer and _is_small_engine_set(duty) else "engine"
    if duty.reciprocating and drive.highly_elastic:
        return "elastic"
    if duty.reciprocating and duty.is_small and is_elastomer:
        return "small"
    if duty.reciprocating:
        return "reciprocating" if duty.reciprocating == "yes" else "maybe"
    return "smooth" if duty.machine else "unnamed"


def torsion_check(drive: Installation) -> Check | None:
    """Open where the driver or the machine could excite a resonance that nothing damps."""
    if drive.duty.need == "clamp":
        return None
    cause = _cause(drive)
    if cause in _ADVICE:
        return unknown("torsion", _ADVICE[cause])
    return _SMALL if cause == "small" else _PASSED


def torsion_working(drive: Installation) -> list[WorkingLine]:
    return [Message(f"drive.torsion-{_cause(drive)}")]
