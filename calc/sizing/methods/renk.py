"""What Renk's methods share: the gap in mm, and the peak and release torques.

That a complete coupling needs the gap E is our reading: C less the hubs' lengths gives it.
"""

import re
from typing import NamedTuple

from calc.sizing.catalogue.model import Row, Series, Source
from calc.sizing.checks.check import Check, left_open, left_to_order, within
from calc.sizing.checks.kinds import PASS
from calc.sizing.checks.working import Step, mm, nm, step
from calc.sizing.duty.model import Duty
from calc.sizing.methods.base import Method
from calc.sizing.methods.demand import Conclusion
from calc.sizing.methods.gaps import LEAST_SPACER, gap_check
from calc.sizing.methods.sizes import Space
from calc.text.message import Message

# How far a stated gap may be under and over the one needed.
_UNDER, _OVER = 2, 10


class HubSetting(NamedTuple):
    """One way of setting the hubs. `name` is empty where a series has no other."""

    name: str
    gap: float
    length: float
    source: Source


def _hub_settings(series: Series, size: Row) -> list[HubSetting]:
    found = []
    for own in series.spec["hub_settings"]:
        row = series.tables[own.get("table", series.id)].rows.get(size.key)
        if row is not None:
            gap, length = row[own["gap"]], row[own["length"]]
            found.append(HubSetting(own.get("name", ""), gap, length, row.source(own["gap"])))
    return found


def _miss(gap: float, own: HubSetting) -> float:
    """By how many mm a gap lies outside what this setting of the hubs takes."""
    return max(own.gap - _UNDER - gap, gap - own.gap - _OVER, 0)


def _nearest(series: Series, size: Row, gap: float | None) -> HubSetting:
    return min(_hub_settings(series, size), key=lambda own: _miss(gap, own) if gap else 0)


def _taken_up(size: Row) -> float:
    """What the coupling itself fills of the gap, from a spacer's length such as `E − 115`."""
    return float(re.findall("[0-9.,]+", size.text["spacer_i"])[-1].replace(",", "."))


class RenkCoupling(Method):
    """What Renk's methods share. Only a complete coupling has `hub_settings`, or a spacer."""

    def spacer(self, size: Row) -> float | None:
        if "spacer_i" not in size.text or within(self.duty.gap or 0, _taken_up(size)):
            return None
        return (self.duty.gap or 0) - _taken_up(size)

    def has_spacer(self, size: Row | None) -> bool:
        return size is not None and self.spacer(size) is not None

    def space(self, size: Row) -> Space:
        gap = self.duty.gap
        if "hub_settings" in self.series.spec:
            own = _nearest(self.series, size, gap)
            return Space(own.gap, own.length)
        if gap and self.has_spacer(size):
            return Space(gap, gap + size["D"] + size["D1"])
        return Space(None, size.get(self.series.spec.get("length", "C")))

    def after_pick(self, size: Row) -> list[Check]:
        gap = self.duty.gap
        if not gap or self.series.construction == "element":
            return []
        if "spacer_i" in size.text:
            least = _taken_up(size)
            check = gap_check(PASS, gap, size.source("spacer_i"))._replace(minimum=least)
            advice = Message("advice.no-room-for-spacer", least=mm(least), by=mm(least - gap))
            return [check if self.has_spacer(size) else left_open(check, advice)]
        own = _nearest(self.series, size, gap)
        check = gap_check(PASS, gap, own.source)
        key = "advice.move-apart" if gap < own.gap else "advice.move-together"
        advice = Message(key, gap=mm(own.gap), by=mm(abs(own.gap - gap)))
        if not _miss(gap, own):
            return [check]
        # A fitter can shift a machine a little. Any more is a change of the plant.
        is_small = abs(own.gap - gap) < LEAST_SPACER
        return [left_to_order(check, advice) if is_small else left_open(check, advice)]

    def gap_order(self, size: Row) -> list[Message]:
        """What the order says of the gap."""
        if "hub_settings" in self.series.spec:
            own = _nearest(self.series, size, self.duty.gap)
            key = "order.arrangement" if own.name else "order.own-gap"
            return [Message(key, gap=mm(own.gap), name=own.name)]
        if "spacer_i" not in size.text:
            return []
        if spacer := self.spacer(size):
            gap = Message("order.own-gap", gap=mm(self.duty.gap or 0))
            return [Message("order.spacer", length=mm(spacer)), gap]
        return [Message("order.gap-over", least=mm(_taken_up(size)))]

    def spacer_steps(self, size: Row) -> list[Step]:
        spacer, gap = self.spacer(size), mm(self.duty.gap or 0)
        return [step("L", f"{{E}} − {_taken_up(size):g}", spacer, "mm", E=gap)] if spacer else []


def peak_step(duty: Duty, torque: float) -> Step:
    """The peak Tmax in Nm, over a normal `torque` in Nm."""
    peak = duty.peak_over(torque)
    return step("Tmax", "{T} × {k}", peak, "Nm", T=nm(torque), k=peak / torque)


def release_torque(duty: Duty, series: Series, torque: float) -> tuple[float, list[Conclusion]]:
    """The torque at which a limiter lets go: as given, or else TA = 1.2 · Tmax.

    Args:
        torque: The normal torque, in Nm.

    Returns:
        TA in Nm, and its working.

    Source: Renk's HYGUARD catalogue, which prints "≤" where it probably means "≥".
    """
    peak, factor = peak_step(duty, torque), series.limits["release_factor"]
    if duty.release_torque:
        return duty.release_torque, [peak, step("TA", "", duty.release_torque, "Nm")]
    release = factor * peak.result.value
    working = step("TA", f"{factor} × {{Tmax}}", release, "Nm", Tmax=peak.result)
    return release, [peak, working, Message("assumed.release", factor=factor)]
