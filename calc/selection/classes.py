"""How much an assumed machine class matters to one size."""

from calc.catalogue.model import Row
from calc.checks.check import FAIL, PASS, Check, left_open
from calc.language.message import Message
from calc.methods.base import Method
from calc.selection.result import Trial

# The checks that are open only because the machine's class is a guess.
_CLASS_CHECKS = ("machine", "fan")


def _objections(method: Method, size: Row) -> set[tuple[str, str]]:
    checks = [*method.conditions]
    if method.required is not None:
        checks += method.all_checks(size)
    return {(check.name, check.status) for check in checks if check.status != PASS}


def _failures(method: Method, size: Row) -> set[str]:
    return {name for name, status in _objections(method, size) if status == FAIL}


def settle_assumed_class(method: Method, trial: Trial) -> None:
    """A doubt that cannot matter is no doubt: pass it if the harshest class would do as well."""
    if not method.class_assumed:
        return
    name, fields = method.classes()[-1]
    harshest = _objections(method.with_fields(fields), trial.size)
    present = {(check.name, check.status) for check in (*trial.checks, *method.conditions)}
    if harshest <= present and all(status != FAIL for _, status in harshest):
        others = [check for check in method.conditions if check.name not in _CLASS_CHECKS]
        why = Message("note.class-immaterial", name=name)
        method.conditions = [*others, Check("machine", PASS, advice=why)]


def excuse_assumed_class(method: Method, trial: Trial) -> Trial:
    """An installed size fails only on what is known; a guessed class leaves the check open."""
    doubted = {check.name for check in method.conditions if check.status != PASS}
    failed = {check.name for check in (*trial.checks, *method.conditions) if check.status == FAIL}
    if not failed or doubted.isdisjoint((*_CLASS_CHECKS, "driver")):
        return trial
    smooth: dict[str, object] = {"driver": "electric"} if "driver" in doubted else {}
    classes = [("", {})] if doubted.isdisjoint(_CLASS_CHECKS) else method.classes()
    failures = {
        name: _failures(method.with_fields(fields | smooth), trial.size) for name, fields in classes
    }
    certain = next(iter(failures.values()))
    holds = [name for name, names in failures.items() if names <= certain]
    advice = Message("advice.holds-in", classes=holds)
    if smooth:
        key = "advice.holds-smooth" if holds == [""] else "advice.holds-smooth-in"
        advice = Message(key, classes=holds)

    def excused(checks: list[Check]) -> list[Check]:
        return [left_open(c, advice) if c.name in failed - certain else c for c in checks]

    method.conditions = excused(method.conditions)
    return Trial(trial.size, excused(trial.checks))
