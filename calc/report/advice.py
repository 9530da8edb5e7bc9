"""What stands between a result and `fits`, and what to do about it."""

from calc.checks.check import DRIVE, FAIL, LOAD_CHECKS, MAKER, PASS, UNKNOWN, Check, within
from calc.checks.verdict import CONFIRM, FITS, NONE
from calc.language.message import Message, Quantity
from calc.language.translator import Language
from calc.selection.result import Result, Trial


def comparison(check: Check, say: Language) -> str:
    """The figures of a check: `70 mm > 65 mm`."""
    demand = check.demand
    if demand is None:
        return ""
    if check.below_minimum or (check.capacity is None and check.minimum is not None):
        sign, bound = "<" if check.below_minimum else "≥", check.minimum
    else:
        sign, bound = "≤" if within(demand, check.capacity or 0) else ">", check.capacity
    if bound is None:
        return say.quantity(Quantity(demand, check.unit))
    # A near miss needs more digits, or it would read 130 > 130.
    digits = 8 if sign in "<>" and abs(demand - bound) < abs(bound) / 1000 else 4
    left, right = (say.quantity(Quantity(value, check.unit), digits) for value in (demand, bound))
    known_only = check.status == UNKNOWN and check.origin == MAKER and check.unit in ("mm", "rpm")
    if known_only and sign == ">":
        return say("check-known", demand=left, bound=right)
    return f"{left} {sign} {right}"


def statement(check: Check, say: Language) -> str:
    name, figures = say(f"check.{check.name}"), comparison(check, say)
    return say("labelled", label=name, text=figures) if figures else name


def _advice(check: Check, result: Result, say: Language) -> str:
    if isinstance(check.advice, Message):
        return say.text(check.advice)
    # Where no size passes, another size is no advice.
    name = "other-series" if check.advice == "ask" and result.size is None else check.advice
    return say(f"advice.{name}", maker=result.series.maker_name)


def objection(trial: Trial, say: Language) -> str:
    """Why a size was passed over."""
    checks = trial.objections
    text = say("separator").join(statement(check, say) for check in checks)
    return text if checks[0].status == FAIL else say("passed-over.unknown", checks=text)


def _advised(checks: list[Check], result: Result, say: Language) -> list[str]:
    """Checks that share their advice share a sentence."""
    by_advice: dict[str, list[str]] = {}
    for check in checks:
        by_advice.setdefault(_advice(check, result, say), []).append(statement(check, say))
    # A doubt about the input is a sentence of its own.
    doubts = {say.text(doubt) for doubt in result.method.duty.doubts}
    return [
        text if text in doubts else f"{say('separator').join(names)}. {text}"
        for text, names in by_advice.items()
    ]


def maker_steps(result: Result, say: Language) -> list[str]:
    """What to do about each thing between the result and `fits` in the maker's method."""
    steps = []
    if result.size is None and result.verdict == CONFIRM:
        steps.append(say("advice.no-known-size", maker=result.series.maker_name))
    steps += _advised([c for c in result.obstacles if c.origin == MAKER], result, say)
    if result.nearest and result.verdict == NONE:
        steps[0] = f"{say('result.nearest', size=result.nearest.size.key)} {steps[0]}"
        larger = result.closest_passed_over[-1]
        if result.nearest is not larger and result.nearest.with_status(FAIL)[0].name in LOAD_CHECKS:
            reason = objection(larger, say)
            steps.insert(1, say("result.next-size", size=larger.size.key, reason=reason))
    overloaded = any(c.name == "torque" and c.status != PASS for c in result.maker_checks)
    pairing = result.method.refused_pairing() if overloaded else None
    if pairing and result.size is not None and pairing[0] == result.size.key:
        steps.append(say.text(pairing[1]))
    return steps


def _open_drive_checks(result: Result) -> list[Check]:
    # Without shafts, the maker's bore check has already asked for them.
    return [c for c in result.obstacles if c.origin == DRIVE and c.advice != "give-shafts"]


def drive_steps(result: Result, say: Language) -> list[str]:
    """The same for our own checks of the drive."""
    return _advised(_open_drive_checks(result), result, say)


def _open_subjects(result: Result, say: Language) -> list[str]:
    names = (say(f"subject.{check.name}") for check in _open_drive_checks(result))
    return list(dict.fromkeys(names))


def both_verdicts(result: Result, say: Language) -> str:
    """Where only our checks are open: "Passes Lufkin's method; the key needs a look"."""
    if result.method_verdict != FITS or result.verdict == FITS:
        return ""
    *others, last = _open_subjects(result, say)
    key = "result.needs-looks" if others else "result.needs-a-look"
    return say(key, maker=result.series.maker_name, others=", ".join(others), last=last)


def also_open(result: Result, say: Language) -> str:
    """Our open checks by name alone, for where their advice has been given already."""
    names = _open_subjects(result, say)
    return say("result.also-open", subjects=", ".join(names)) if names else ""


def next_steps(result: Result, say: Language) -> list[str]:
    """What to do about each thing between the result and `fits`."""
    if result.verdict == FITS:
        return []
    steps = [both_verdicts(result, say), *maker_steps(result, say), *drive_steps(result, say)]
    return list(filter(None, steps))
