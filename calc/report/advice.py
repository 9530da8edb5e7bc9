"""What stands between a result and `fits`, and what to do about it."""

from typing import NamedTuple

from calc.checks.check import Check, within
from calc.checks.kinds import FAIL, LOAD_CHECKS, PASS, UNKNOWN
from calc.checks.verdict import CONFIRM, FITS, NONE
from calc.language.message import Message, Quantity
from calc.language.translator import Language
from calc.selection.result import Result, Trial


class OpenPoint(NamedTuple):
    """A sentence on what is still to do, and the checks that it is about, if any."""

    text: str
    checks: tuple[Check, ...] = ()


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
    known_only = check.status == UNKNOWN and check.origin == "maker" and check.unit in ("mm", "rpm")
    if known_only and sign == ">":
        return say("check-known", demand=left, bound=right)
    return f"{left} {sign} {right}"


def statement(check: Check, say: Language) -> str:
    name, figures = say(f"check.{check.name}"), comparison(check, say)
    return say("labelled", label=name, text=figures) if figures else name


def _advice(check: Check, result: Result, say: Language) -> str:
    if isinstance(check.advice, Message):
        return say.text(check.advice)
    # The size that would hold is named in a sentence of its own.
    if result.successor and not check.advice:
        return ""
    # Where no size passes, another size is no advice.
    general = "advice.other-series" if result.size is None else "advice.ask"
    return say(
        f"advice.{check.advice}" if check.advice else general, maker=result.series.maker_name
    )


def objection(trial: Trial, say: Language) -> str:
    """Why a size was passed over."""
    checks = trial.objections
    text = say("separator").join(statement(check, say) for check in checks)
    return text if checks[0].status == FAIL else say("passed-over.unknown", checks=text)


def _advised(checks: list[Check], result: Result, say: Language) -> list[OpenPoint]:
    """A sentence for each piece of advice, after the checks that share it."""
    by_advice: dict[str, list[Check]] = {}
    for check in checks:
        by_advice.setdefault(_advice(check, result, say), []).append(check)
    points = []
    for advice, group in by_advice.items():
        # A doubt about the input is a sentence of its own.
        named = [statement(check, say) for check in group if check.name != "input"]
        lead = f"{say('separator').join(named)}. " if named else ""
        points.append(OpenPoint((lead + advice).rstrip(), tuple(group)))
    return points


def _maker_points(result: Result, say: Language) -> list[OpenPoint]:
    """What to do about each thing between the result and `fits` in the maker's method."""
    points = _advised([c for c in result.obstacles if c.origin == "maker"], result, say)
    if result.size is None and result.verdict == CONFIRM:
        points.insert(0, OpenPoint(say("advice.no-known-size", maker=result.series.maker_name)))
    if result.nearest and result.verdict == NONE:
        lead = say("result.nearest", size=result.nearest.size.key)
        points[0] = points[0]._replace(text=f"{lead} {points[0].text}")
        larger = result.closest_passed_over[-1]
        if result.nearest is not larger and result.nearest.with_status(FAIL)[0].name in LOAD_CHECKS:
            text = say("result.next-size", size=larger.size.key, reason=objection(larger, say))
            points.insert(1, OpenPoint(text))
    if successor := result.successor:
        key = "advice.would-hold" if successor.size is not None else "advice.none-holds"
        points.append(
            OpenPoint(say(key, name=successor.title, verdict=say(f"verdict.{successor.verdict}")))
        )
    overloaded = any(c.name == "torque" and c.status != PASS for c in result.maker_checks)
    pairing = result.method.refused_pairing() if overloaded else None
    if pairing and result.size is not None and pairing[0] == result.size.key:
        points.append(OpenPoint(say.text(pairing[1])))
    return points


def _open_drive_checks(result: Result) -> list[Check]:
    # Without shafts, the maker's bore check has already asked for them.
    asked = "whirl" if result.duty.shafts is None else None
    return [c for c in result.obstacles if c.origin == "drive" and c.name != asked]


def drive_steps(result: Result, say: Language) -> list[str]:
    """The same for our own checks of the drive."""
    return [point.text for point in _advised(_open_drive_checks(result), result, say)]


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


def open_points(result: Result, say: Language) -> list[OpenPoint]:
    """What to do about each thing between the result and `fits`."""
    if result.verdict == FITS:
        return []
    lead = [OpenPoint(text)] if (text := both_verdicts(result, say)) else []
    return [*lead, *_maker_points(result, say), *_advised(_open_drive_checks(result), result, say)]


def next_steps(result: Result, say: Language) -> list[str]:
    return [point.text for point in open_points(result, say)]
