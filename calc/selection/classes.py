"""How much an assumed machine class matters to one size."""

from collections.abc import Sequence

from calc.catalogue.model import Row
from calc.checks.check import Check, left_open, names_with
from calc.checks.kinds import FAIL, PASS, UNKNOWN, CheckName
from calc.duty.model import Duty
from calc.language.message import Message
from calc.methods.base import Method
from calc.selection.result import Trial

# The checks that are open only because the machine's class is a guess.
_CLASS_CHECKS: tuple[CheckName, ...] = ("machine", "fan")


def _checks_with(duty: Duty, method: Method, size: Row) -> list[Check]:
    """All the maker's checks of the size, for another duty."""
    other = type(method)(duty, method.series)
    return [*other.conditions, *([] if other.demand.required is None else other.all_checks(size))]


def with_class_settled(method: Method, trial: Trial) -> Trial:
    """Pass an assumed class where the harshest would do as well: that doubt cannot matter."""
    found, machine = method.demand.machine_class, method.duty.machine_entry
    if not (found and machine) or machine["types"] or found.origin not in ("assumed", "suggested"):
        return trial
    name, duty = method.in_each_class().popitem()
    harshest = _checks_with(duty, method, trial.size)
    open_now = names_with(UNKNOWN, [*trial.checks, *trial.conditions])
    if names_with(FAIL, harshest) or names_with(UNKNOWN, harshest) - open_now:
        return trial
    others = [check for check in trial.conditions if check.name not in _CLASS_CHECKS]
    why = Message("note.class-immaterial", name=name)
    return trial._replace(conditions=[*others, Check("machine", PASS, advice=why)])


def with_guesses_excused(method: Method, trial: Trial) -> Trial:
    """Leave open what an installed size fails only for a guessed class or driver's factor."""
    doubted = names_with(UNKNOWN, trial.conditions)
    failed = names_with(FAIL, [*trial.checks, *trial.conditions])
    if not failed or doubted.isdisjoint((*_CLASS_CHECKS, "driver")):
        return trial
    duties = method.in_each_class() if doubted & {*_CLASS_CHECKS} else {"": method.duty}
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
