"""Checking a coupling that is already installed."""

from functools import cached_property

from calc.sizing.catalogue.model import Row, Series
from calc.sizing.checks.check import Check, left_open, names_with
from calc.sizing.checks.kinds import BORE_CHECKS, FAIL, LOAD_CHECKS
from calc.sizing.duty.model import Duty
from calc.sizing.duty.torque import power_of
from calc.sizing.methods import METHODS, rating_of
from calc.sizing.names.designations import Designation
from calc.sizing.selection.classes import with_class_settled, with_guesses_excused
from calc.sizing.selection.pick import pick
from calc.sizing.selection.result import Result, Trial
from calc.text.errors import InputError
from calc.text.message import Message

# How near to 1 the headroom must be at the first estimate of the most power; else it is bisected.
_PROPORTIONAL, _BISECTIONS = 1e-12, 50


class Audit:
    """An installed size, and how it stands against the duty if there is one."""

    def __init__(self, designation: Designation, duty: Duty | None) -> None:
        if duty and duty.need != designation.series.need:
            message = Message(
                "error.other-need", name=designation.text, need=designation.series.need
            )
            raise InputError("need", message)
        self.designation = designation
        self.duty = duty
        self.rating = rating_of(designation.series, designation.size)
        self.result = _as_installed(designation, duty) if duty else None

    @cached_property
    def most_power(self) -> float | None:
        """The most kW that the size carries with the duty's speed and factors."""
        duty, result = self.duty, self.result
        if duty is None or result is None or result.demand.required is None:
            return None
        if "speed" in names_with(FAIL, result.checks):
            return None
        unloaded = duty._replace(torque=None, absorbed_power=None, release_torque=None)

        def headroom(power: float) -> float:
            """Capacity ÷ demand of the tightest check of the load, at this many kW."""
            checks = _assess(self.designation, unloaded._replace(power=power)).checks
            return 1 / max(check.used or 0 for check in checks if check.name in LOAD_CHECKS)

        power = headroom(1)
        if abs(headroom(power) - 1) > _PROPORTIONAL:
            # A fan's class changes with its torque, so its demand is not proportional.
            low, high = 0.0, power_of(2 * self.rating.torque, duty.speed)
            for _ in range(_BISECTIONS):
                power = (low + high) / 2
                low, high = (power, high) if headroom(power) >= 1 else (low, power)
            power = low
        return float(f"{power:.11g}")


def inspect(duty: Duty, series: Series, size: Row) -> Result:
    """The working for one size, whether or not it would be picked."""
    method = METHODS[series.method](duty, series)
    checks = [_excused_if_guessed(check, duty) for check in method.all_checks(size)]
    trial = with_class_settled(method, Trial(size, checks, method.conditions))
    return Result(method, with_guesses_excused(method, trial))


def _excused_if_guessed(check: Check, duty: Duty) -> Check:
    """Leave a bore open that fails only on a shaft guessed from the motor's frame."""
    if check.status != FAIL or check.name not in BORE_CHECKS or not duty.frame:
        return check
    guessed = "shaft1" in duty.assumed_shafts and check.demand == duty.shaft1
    known = None if "shaft2" in duty.assumed_shafts else duty.shaft2
    known_fails = known and not (check.minimum or 0) <= known <= (check.capacity or known)
    return left_open(check, "guessed-shaft") if guessed and not known_fails else check


def _with_doubt_of_its_place(designation: Designation, duty: Duty) -> Duty:
    """Add a doubt where the size could well be the coupling behind the gearbox, and fail there."""
    if duty.low_speed is None or duty.low_speed.shafts is None:
        return duty
    failed = names_with(FAIL, _assess(designation, duty.low_speed).checks)
    if not failed or failed.intersection(BORE_CHECKS):
        return duty
    return duty._replace(doubts=(*duty.doubts, Message("doubt.which-coupling")))


def _assess(designation: Designation, duty: Duty) -> Result:
    """The installed size's checks, with the model and finish that its designation has."""
    series = designation.series
    duty = METHODS[series.method].as_installed(duty, designation)
    return inspect(duty, series, designation.size)


def _as_installed(designation: Designation, duty: Duty) -> Result:
    """The assessment under the size's own name, with the size that would hold if it does not."""
    found = _assess(designation, _with_doubt_of_its_place(designation, duty))
    anew = found.duty._replace(installed_model=None)
    successor = pick(anew, found.series) if found.under_rated else None
    return Result(found.method, found.trial, designation=designation.text, successor=successor)
