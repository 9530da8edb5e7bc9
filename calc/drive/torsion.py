"""Whether the driver or the machine could excite a torsional resonance."""

from typing import Literal

from calc.checks.check import Check
from calc.checks.kinds import PASS, UNKNOWN, Advice
from calc.drive.screens import Installation, WorkingLine
from calc.duty.fields import ENGINES
from calc.language.message import Message

Cause = Literal["engine", "elastic", "reciprocating", "maybe", "smooth", "unnamed"]
_ADVICE: dict[Cause, Advice] = {
    "engine": "torsion-engine",
    "reciprocating": "torsion-reciprocating",
    "maybe": "torsion-maybe",
}


def _cause(drive: Installation) -> Cause:
    """What could excite a vibration, or why nothing is known to."""
    duty = drive.duty
    if duty.driver in ENGINES:
        return "engine"
    if duty.reciprocating and drive.highly_elastic:
        return "elastic"
    if duty.reciprocating:
        return "reciprocating" if duty.reciprocating == "yes" else "maybe"
    return "smooth" if duty.machine else "unnamed"


def check(drive: Installation) -> Check | None:
    if drive.duty.need != "coupling":
        return None
    advice = _ADVICE.get(_cause(drive))
    return Check("torsion", UNKNOWN if advice else PASS, advice=advice)


def working(drive: Installation) -> list[WorkingLine]:
    return [Message(f"drive.torsion-{_cause(drive)}")]
