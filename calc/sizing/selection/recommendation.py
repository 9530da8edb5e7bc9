"""Our own order of preference among the series' answers, and the reason for the first."""

from math import inf
from typing import NamedTuple

from calc.sizing.catalogue.model import ELASTOMERS
from calc.sizing.checks.check import names_with, within
from calc.sizing.checks.kinds import PASS, UNKNOWN
from calc.sizing.checks.verdict import FITS, NONE
from calc.sizing.duty.fields import ENGINES
from calc.sizing.duty.model import Duty
from calc.sizing.selection.result import Result
from calc.text.message import Message

# An elastomer gives way to a gear coupling when it is more than this many times as wide.
_WIDEST_ELASTOMER = 1.5
# Our reading of "intensive, slow and heavy": h a day, rpm and Nm.
_HEAVY_HOURS, _HEAVY_SPEED, _HEAVY_TORQUE = 12, 100, 10_000
# In rpm. No source proves a speed above this for a rating without a size.
_FASTEST_BARE_RATING = 3000


class _Drawbacks(NamedTuple):
    """The steps of the order, the weightiest first. In each, less is better."""

    unanswered: bool
    other_construction: bool
    unsized: bool
    far: bool
    rigidity: int
    incomplete: bool
    other_gap: bool
    unconfirmed: bool
    upkeep: int
    second_choice: bool
    diameter: float
    open_points: int


# The reason that a step gives where it decides. The others' depend on more.
_REASONS = {
    "unanswered": "reason.answered",
    "other_construction": "reason.construction",
    "unsized": "reason.sized",
    "far": "reason.near",
    "incomplete": "reason.complete",
    "other_gap": "reason.gap",
    "unconfirmed": "reason.fits",
}


class Ranking:
    def __init__(self, duty: Duty, results: list[Result]) -> None:
        self.duty = duty
        self._pulsating = duty.driver in ENGINES or duty.reciprocating == "yes"
        self._asked = duty.construction_asked
        self._heavy = (
            duty.hours > _HEAVY_HOURS
            and within(duty.speed, _HEAVY_SPEED)
            and within(_HEAVY_TORQUE, duty.absorbed_torque)
        )
        answers = [result for result in results if self._is_answer(result)]
        points = [names_with(UNKNOWN, result.checks) for result in answers]
        self._shared = set.intersection(*points) if points else set()
        self._standings = {result: self._standing(result) for result in results}
        self._gears = [r for r in answers if r.series.construction == "gear" and r.trial]
        self._drawbacks = {r: self._drawbacks_of(r, r in answers) for r in results}
        self.order = sorted(results, key=self._drawbacks.__getitem__)
        self.recommended = self.order[0] if answers else None

    def _is_answer(self, result: Result) -> bool:
        too_fast = result.size is None and not within(self.duty.top_speed, _FASTEST_BARE_RATING)
        return result.verdict != NONE and not too_fast

    def _standing(self, result: Result) -> tuple[bool, bool]:
        """Whether it has a far point, and any point that tells it from the other series."""
        points = [c for c in result.checks if c.status == UNKNOWN and c.weight != "routine"]
        far = any(check.weight == "far" for check in points)
        return far, result.size is None or any(check.name not in self._shared for check in points)

    def _drawbacks_of(self, result: Result, answered: bool) -> _Drawbacks:
        duty, construction = self.duty, result.series.construction
        elastomer, coupling = construction in ELASTOMERS, duty.need == "coupling"
        still_open = [check.name for check in result.checks if check.status != PASS]
        # Rubber is no better than steel at a temperature that nobody vouches for.
        unvouched = elastomer and "ambient" in still_open
        rigidity = 2 if unvouched or not elastomer else 0 if result.drive.highly_elastic else 1
        far, unconfirmed = self._standings[result]
        return _Drawbacks(
            unanswered=not answered,
            other_construction=coupling and self._asked == ("gear" if elastomer else "elastomer"),
            unsized=result.size is None,
            far=far,
            rigidity=rigidity if coupling and self._pulsating else 0,
            incomplete=construction == "element",
            other_gap=duty.need == "limiter" and "gap" in still_open,
            unconfirmed=unconfirmed,
            upkeep=2 * (unvouched or self._too_wide(result)) if elastomer else 1,
            second_choice=result.series.spec.get("heavy_duty", self._heavy) != self._heavy,
            diameter=result.diameter or inf,
            open_points=len(still_open),
        )

    def _too_wide(self, result: Result) -> bool:
        peers = (gear for gear in self._gears if self._standings[gear] == self._standings[result])
        narrowest = min((gear.diameter or inf for gear in peers), default=inf)
        return not within(result.diameter or 0, _WIDEST_ELASTOMER * narrowest)

    def reason(self) -> Message:
        """The step that puts the first result before the second."""
        best = self.recommended
        if best is None:
            return Message("reason.none")
        why = self._explained(best, self.order[1:])
        if self._drawbacks[best].other_construction:
            return Message("reason.other-construction", why=why)
        return Message("reason.sentence", why=why)

    def _deciding(self, best: Result, rivals: list[Result]) -> str:
        """The name of the first step in which the best and its next rival differ."""
        if not rivals:
            return "unanswered"
        mine, other = self._drawbacks[best], self._drawbacks[rivals[0]]
        steps = zip(_Drawbacks._fields, mine, other, strict=True)
        return next((name for name, one, two in steps if one != two), "open_points")

    def _explained(self, best: Result, rivals: list[Result]) -> Message:
        """Why the best comes first. A late step names those that the earlier steps left."""
        own, deciding = self._drawbacks[best], self._deciding(best, rivals)
        elastomer = best.series.construction in ELASTOMERS
        if deciding == "rigidity":
            return Message("reason.elastomer" if own.rigidity else "reason.highly-elastic")
        if deciding == "upkeep":
            return Message("reason.no-grease") if elastomer else self._why_a_gear(best)
        if deciding == "second_choice":
            gear, key = self._why_a_gear(best), best.series.spec.get("first_choice")
            return Message(key, gear=gear) if key else gear
        if deciding == "unsized" and not any(result.trial for result in rivals):
            return Message("reason.only-size")
        if deciding == "unconfirmed" and best.verdict != FITS:
            return Message("reason.least-open")
        if deciding in _REASONS:
            return Message(_REASONS[deciding])
        if self.duty.need == "limiter" and not own.incomplete:
            return Message("reason.narrowest-complete")
        if elastomer and self._pulsating:
            return Message("reason.narrowest-damping")
        if self._asked != "any" and not own.other_construction:
            return Message("reason.narrowest-asked")
        return Message("reason.narrowest-no-grease" if elastomer else "reason.narrowest")

    def _why_a_gear(self, best: Result) -> Message:
        elastomers = [result for result in self.order if result.series.construction in ELASTOMERS]
        deciding = self._deciding(best, elastomers)
        if deciding == "upkeep":
            key = "gear.too-wide" if self._too_wide(elastomers[0]) else "gear.temperature"
            return Message(key, times=_WIDEST_ELASTOMER)
        keys = {
            "other_construction": "gear.construction",
            "unconfirmed": "gear.fits",
            "far": "gear.far",
        }
        return Message(keys.get(deciding, "gear.alone"))
