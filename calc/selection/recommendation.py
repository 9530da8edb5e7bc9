"""Our own order of preference among the series' answers, and the reason for the first."""

from typing import NamedTuple

from calc.checks.check import PASS, within
from calc.checks.verdict import FITS, NONE
from calc.duty.fields import ENGINES
from calc.duty.model import Duty
from calc.language.message import Message
from calc.selection.result import Result

ELASTOMERS = ("jaw", "pad", "elastic")
# An elastomer gives way to a gear coupling when it is more than this many times as wide.
_WIDEST_ELASTOMER = 1.5
# Our reading of Lufkin's "intensive, slow and heavy": h a day, rpm and Nm.
_HEAVY_HOURS, _HEAVY_SPEED, _HEAVY_TORQUE = 12, 100, 10_000


class _Merits(NamedTuple):
    """The steps of the order, each lower for the better result."""

    answered: bool
    construction: bool
    sized: bool
    elasticity: int
    complete: bool
    fits: bool
    grease: int
    lufkin: bool
    diameter: float
    open_points: int


class Ranking:
    def __init__(self, duty: Duty, results: list[Result]) -> None:
        self.duty = duty
        self._pulsating = duty.driver in ENGINES or duty.reciprocating == "yes"
        # Whoever asks for one of Lufkin's models or finishes is asking for a gear coupling.
        implied = "gear" if duty.lufkin_model or duty.lufkin_finish else "any"
        self._asked = implied if duty.construction == "any" else duty.construction
        self._heavy = (
            duty.hours > _HEAVY_HOURS
            and within(duty.speed, _HEAVY_SPEED)
            and within(_HEAVY_TORQUE, duty.absorbed_torque)
        )
        self._gears = [r for r in results if r.series.construction == "gear" and r.trial]
        self._merits = {result: self._merits_of(result) for result in results}
        self.order = sorted(results, key=self._merits.__getitem__)
        answered = [result for result in self.order if result.verdict != NONE]
        self.recommended = answered[0] if answered else None

    def _merits_of(self, result: Result) -> _Merits:
        duty, construction = self.duty, result.series.construction
        elastomer, coupling = construction in ELASTOMERS, duty.need == "coupling"
        still_open = [check.name for check in result.checks if check.status != PASS]
        # Rubber is no better than steel at a temperature that nobody vouches for.
        unvouched = elastomer and "ambient" in still_open
        elasticity = 2 if unvouched or not elastomer else 0 if result.drive.highly_elastic else 1
        return _Merits(
            answered=result.verdict == NONE,
            construction=coupling and self._asked == ("gear" if elastomer else "elastomer"),
            sized=result.size is None,
            elasticity=elasticity if coupling and self._pulsating else 0,
            complete=construction == "element",
            fits=result.verdict != FITS,
            grease=2 * (unvouched or self._too_wide(result)) if elastomer else 1,
            lufkin=construction == "gear"
            and result.series.spec.get("heavy_duty", False) != self._heavy,
            diameter=result.diameter or float("inf"),
            open_points=len(still_open),
        )

    def _too_wide(self, result: Result) -> bool:
        widths = [gear.diameter or 0 for gear in self._gears if gear.verdict == result.verdict]
        return bool(widths) and not within(result.diameter or 0, _WIDEST_ELASTOMER * min(widths))

    def reason(self) -> Message:
        """The step that puts the first result before the second."""
        best = self.recommended
        if best is None:
            return Message("reason.none")
        why = self._explained(best, self.order[1:])
        if self._merits[best].construction:
            return Message("reason.other-construction", why=why)
        return Message("reason.sentence", why=why)

    def _deciding(self, best: Result, rivals: list[Result]) -> str:
        if not rivals:
            return "answered"
        steps = zip(_Merits._fields, self._merits[best], self._merits[rivals[0]], strict=True)
        name = next((name for name, mine, other in steps if mine != other), "tie")
        return "tie" if name == "open_points" else name

    def _explained(self, best: Result, rivals: list[Result]) -> Message:
        """A late step only chooses among those that the earlier steps left, so it names them."""
        own, deciding = self._merits[best], self._deciding(best, rivals)
        elastomer = best.series.construction in ELASTOMERS
        if deciding == "elasticity":
            return Message("reason.elastomer" if own.elasticity else "reason.highly-elastic")
        if deciding == "grease" and elastomer:
            return Message("reason.no-grease")
        if deciding in ("grease", "lufkin"):
            gear = self._why_a_gear(best)
            key = "reason.afx" if self._heavy else "reason.afc"
            return gear if deciding == "grease" else Message(key, gear=gear)
        if deciding == "sized" and not any(result.trial for result in rivals):
            return Message("reason.only-size")
        if deciding not in ("fits", "diameter", "tie"):
            return Message(f"reason.{deciding}")
        if self.duty.need == "limiter":
            among = "element" if own.complete else "complete"
        elif elastomer and self._pulsating:
            among = "damping"
        elif self._asked != "any" and not own.construction:
            among = "asked"
        else:
            among = "elastomer" if elastomer and deciding != "fits" else "any"
        return Message(f"reason.{deciding}", among=Message(f"among.{among}"))

    def _why_a_gear(self, best: Result) -> Message:
        elastomers = [result for result in self.order if result.series.construction in ELASTOMERS]
        deciding = self._deciding(best, elastomers)
        if deciding == "grease":
            key = "gear.too-wide" if self._too_wide(elastomers[0]) else "gear.temperature"
            return Message(key, times=_WIDEST_ELASTOMER)
        return Message(f"gear.{deciding}" if deciding in ("construction", "fits") else "gear.alone")
