"""How much an assumed machine class matters to one size."""

from collections.abc import Sequence

from calc.sizing.catalogue.model import Row
from calc.sizing.checks.check import Check, left_open, limit, names_with, or_open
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
    if not _has_assumed_class(method):
        return trial
    why = _holds_in_harshest(method, trial)
    if why is None and reserve_would_settle(method) and reserve_check(trial).status == PASS:
        why = Message("note.class-ample", times=_AMPLE_RESERVE)
    if why is None:
        return trial
    others = [check for check in trial.conditions if check.name not in _CLASS_CHECKS]
    return trial._replace(conditions=[*others, Check("machine", PASS, advice=why)])


def _has_assumed_class(method: Method) -> bool:
    """Whether we know the machine and its type, but the maker prints no class for it."""
    found, machine = method.demand.machine_class, method.duty.machine_entry
    if not (found and machine) or machine["types"]:
        return False
    return found.origin in ("assumed", "suggested")


def reserve_would_settle(method: Method) -> bool:
    """Whether a reserve makes up for an assumed class. It never does under heavy shocks."""
    shocks = method.duty.shocks or (method.duty.machine_entry or {}).get("shocks")
    return _has_assumed_class(method) and shocks not in ("heavy", "very-heavy")


def reserve_check(trial: Trial) -> Check:
    """The size's torque, against what an assumed class requires with its reserve."""
    torque = next(check for check in trial.checks if check.name == "torque")
    ample = _AMPLE_RESERVE * (torque.demand or 0)
    return or_open(limit("class-reserve", ample, torque.capacity, "Nm", torque.source), "no-figure")


def is_class_open(trial: Trial) -> bool:
    return not names_with(UNKNOWN, trial.conditions).isdisjoint(_CLASS_CHECKS)


def _holds_in_harshest(method: Method, trial: Trial) -> Message | None:
    """A note, if the size does as well in the maker's most severe class."""
    name = method.classes()[-1]
    harshest = _checks_with(method.in_class(name), method, trial.size)
    if names_with(FAIL, harshest):
        return None
    if names_with(UNKNOWN, harshest) - names_with(UNKNOWN, [*trial.checks, *trial.conditions]):
        return None
    return Message("note.class-immaterial", name=name)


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
