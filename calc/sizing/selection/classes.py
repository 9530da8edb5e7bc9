"""How much an assumed machine class matters to one size."""

from collections.abc import Sequence

from calc.sizing.catalogue.model import Row
from calc.sizing.checks.check import Check, left_open, names_with, within
from calc.sizing.checks.kinds import FAIL, PASS, UNKNOWN, CheckName
from calc.sizing.duty.model import Duty
from calc.sizing.methods.base import Method
from calc.sizing.selection.result import Trial
from calc.text.message import Message

# The checks that are open only because the machine's class is a guess.
_CLASS_CHECKS: tuple[CheckName, ...] = ("machine", "fan")
# A size that carries this many times what an assumed class requires leaves no doubt.
_AMPLE_RESERVE = 1.5


def _checks_with(duty: Duty, method: Method, size: Row) -> list[Check]:
    """All the maker's checks of the size, for another duty."""
    other = type(method)(duty, method.series)
    return [*other.conditions, *other.all_checks(size)]


def with_class_settled(method: Method, trial: Trial) -> Trial:
    """Pass an assumed class where the doubt cannot matter to this size."""
    found, machine = method.demand.machine_class, method.duty.machine_entry
    if not (found and machine) or machine["types"] or found.origin not in ("assumed", "suggested"):
        return trial
    why = _holds_in_harshest(method, trial) or _is_small_with_reserve(method.duty, trial)
    if why is None:
        return trial
    others = [check for check in trial.conditions if check.name not in _CLASS_CHECKS]
    return trial._replace(conditions=[*others, Check("machine", PASS, advice=why)])


def _holds_in_harshest(method: Method, trial: Trial) -> Message | None:
    """A note, if the size does as well in the maker's most severe class."""
    name = method.classes()[-1]
    harshest = _checks_with(method.in_class(name), method, trial.size)
    if names_with(FAIL, harshest):
        return None
    if names_with(UNKNOWN, harshest) - names_with(UNKNOWN, [*trial.checks, *trial.conditions]):
        return None
    return Message("note.class-immaterial", name=name)


def _is_small_with_reserve(duty: Duty, trial: Trial) -> Message | None:
    """A note, if the drive is small and smooth and the size has ample reserve.

    Nobody asks a maker whether a small gear pump might count as a crusher.
    """
    shocks = duty.shocks or (duty.machine_entry or {})["shocks"]
    smooth = shocks in ("none", "light") and not duty.reciprocating
    reserve = next(check.reserve or 0 for check in trial.checks if check.name == "torque")
    if duty.is_small and smooth and within(_AMPLE_RESERVE, reserve):
        return Message("note.class-ample", times=_AMPLE_RESERVE)
    return None


def with_guesses_excused(method: Method, trial: Trial) -> Trial:
    """Leave open what an installed size fails only for a guessed factor, or the harsher of two."""
    doubted = names_with(UNKNOWN, trial.conditions)
    failed = names_with(FAIL, [*trial.checks, *trial.conditions])
    found, guessed = method.demand.machine_class, not doubted.isdisjoint(_CLASS_CHECKS)
    printed = (*found.milder, found.value) if found and found.milder else ()
    if not failed or not (guessed or printed or "driver" in doubted):
        return trial
    names = (name for name in method.classes() if guessed or name in printed)
    duties = {name: method.in_class(name) for name in names} or {"": method.duty}
    key = "advice.holds-in"
    if "driver" in doubted:
        duties = {name: duty._replace(driver="electric") for name, duty in duties.items()}
        key = "advice.holds-smooth" if "" in duties else "advice.holds-smooth-in"
    failures = {
        name: names_with(FAIL, _checks_with(duty, method, trial.size))
        for name, duty in duties.items()
    }
    certain = next(iter(failures.values()))
    advice = Message(key, classes=[name for name, names in failures.items() if names <= certain])

    def excused(checks: Sequence[Check]) -> list[Check]:
        return [left_open(c, advice) if c.name in failed - certain else c for c in checks]

    return Trial(trial.size, excused(trial.checks), excused(trial.conditions))
