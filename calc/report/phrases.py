"""The sentences of a result, shared by the text, JSON and HTML reports."""

from calc.catalogue.model import Row, Source, Table
from calc.drive.working import working_of
from calc.duty.checks import DRIVE, FAIL, LOAD_CHECKS, MAKER, PASS, UNKNOWN, Check, Step, within
from calc.duty.fields import FIELDS
from calc.duty.model import Duty
from calc.language.message import Message, Quantity
from calc.language.translator import Language
from calc.methods.base import MISALIGNMENTS
from calc.methods.sizes import Rating
from calc.selection.order import order_of
from calc.selection.result import Result, Trial
from calc.selection.verdict import CONFIRM, FITS, NONE

_MACHINE_CLASS_NAMES = {"lufkin": "class.row", "flender": "class.load", "paulstra": "class.group"}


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


def rating_to_order(result: Result, say: Language) -> str:
    """Where only part of the range is known, the rating matters more than the size."""
    required = result.method.required
    if not result.method.partial_list or required is None or result.verdict == NONE:
        return ""
    return say("result.order-rating", torque=Quantity(required, "Nm"))


def short_answer(result: Result, say: Language) -> str:
    """The designation or, with no size, the rating to order if there is one."""
    if result.size is None and result.verdict == CONFIRM:
        return f"≥ {say.quantity(Quantity(result.method.required or 0, 'Nm'))}"
    return result.designation


def headline(result: Result, say: Language) -> str:
    """The answer with its verdict: `AV 60 (Fits)`."""
    name = (
        result.title if result.size is not None else f"{result.title} {short_answer(result, say)}"
    )
    return f"{name} ({say(f'verdict.{result.verdict}')})"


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


def both_verdicts(result: Result, say: Language) -> str:
    """Where only our checks are open: "Passes Lufkin's method; the key needs a look"."""
    if result.method_verdict != FITS or result.verdict == FITS:
        return ""
    names = dict.fromkeys(say(f"subject.{check.name}") for check in _open_drive_checks(result))
    *others, last = names
    key = "result.needs-looks" if others else "result.needs-a-look"
    return say(key, maker=result.series.maker_name, others=", ".join(others), last=last)


def also_open(result: Result, say: Language) -> str:
    """Our open checks by name alone, for where their advice has been given already."""
    names = [say(f"subject.{check.name}") for check in _open_drive_checks(result)]
    return say("result.also-open", subjects=", ".join(dict.fromkeys(names))) if names else ""


def next_steps(result: Result, say: Language) -> list[str]:
    """What to do about each thing between the result and `fits`."""
    if result.verdict == FITS:
        return []
    steps = [both_verdicts(result, say), *maker_steps(result, say), *drive_steps(result, say)]
    return list(filter(None, steps))


def nature(result: Result, say: Language) -> str:
    """What kind of coupling it is, and whether it needs grease."""
    kind = "highly-elastic" if result.drive.highly_elastic else result.series.construction
    return say(f"nature.{kind}")


def reserve(result: Result, say: Language) -> str:
    """The reserve as a multiple, and the service factor that compares across makers."""
    if result.reserve is None or result.service_factor is None:
        return ""
    factor = say.rounded_down(result.service_factor)
    return say("result.reserve", times=say.multiple(result.reserve), factor=factor)


def order_text(result: Result, say: Language, open_points: bool = True) -> str:
    """The designation and what goes with it. Open points go too, so that none is lost."""
    lines = [result.title, rating_to_order(result, say)]
    lines += [say.text(item) for item in order_of(result)]
    lines += [
        say("labelled", label=say(f"verdict.{result.verdict}"), text=text)
        for text in (next_steps(result, say) if open_points else ())
    ]
    return "\n".join(filter(None, lines))


def equation(step: Step, say: Language) -> list[str]:
    """The sides of `T = 9550 × P ÷ n = 9550 × 15 kW ÷ 1450 rpm = 98.79 Nm`.

    Formulas stay in the catalogue's units, to be followed on paper; the result is converted too.
    """
    sides = [step.symbol]
    if step.formula:
        formula = step.formula.replace(".", say.decimal_mark)
        sides.append(formula.replace("{", "").replace("}", ""))
        sides.append(formula.format_map({n: say.as_given(q) for n, q in step.terms.items()}))
    sides.append(say.as_given(step.result))
    value, unit = step.result
    converted = say.quantity(Quantity(value * 10, "Nm") if unit == "daNm" else step.result)
    return sides if converted == sides[-1] else [*sides, converted]


def drive_working(check: Check, result: Result, say: Language) -> list[str]:
    """One of our checks' formulas and assumptions, a line each."""
    lines = working_of(check.name, result.drive) if check.origin == DRIVE else []
    return [
        say.text(line) if isinstance(line, Message) else " = ".join(equation(line, say))
        for line in lines
    ]


def permitted_misalignment(result: Result, say: Language) -> list[tuple[str, str, Source | None]]:
    """For the fitter: each kind's name, its limit at this speed, and where that is printed."""
    if result.size is None or result.method.duty.need == "clamp":
        return []
    allowed = result.method.allowances(result.size)
    rows = []
    for name in MISALIGNMENTS:
        text, source = say("misalignment.not-stated"), None
        if name in allowed:
            value, unit = say.convert(Quantity(allowed[name].value, FIELDS[name].unit))
            text, source = (
                f"{say.rounded_down(value)}{' ' * (unit != '°')}{unit}",
                allowed[name].source,
            )
        rows.append((say(f"check.{name}"), text, source))
    return rows


def table_name(table: Table, maker: str, say: Language) -> str:
    if document := table.spec.get("document"):
        key = "source.indicative" if table.spec["use"] == "indicative" else "source.document"
        return say(key, document=document, number=table.number)
    if table.spec.get("use") == "derived" and table.number:
        return say("source.derived", maker=maker, number=table.number)
    if table.number:
        return say("source.table", maker=maker, number=table.number)
    return f"{maker}, {say(f'table.{table.id}')}"


def citation(source: Source | None, result: Result, say: Language) -> str:
    if source is None:
        return ""
    table = result.series.tables[source.table]
    if table.added(source.row, source.column):
        return say("source.distributor")
    return table_name(table, result.series.catalogue.makers[table.maker]["name"], say)


def machine_class(result: Result, say: Language) -> str:
    found = result.method.machine_class
    if found is None:
        return ""
    name = say(_MACHINE_CLASS_NAMES.get(result.series.maker, "class.factor"), value=found.value)
    return say(f"class.{found.origin}", name=name, entry=found.entry)


def column_label(table: Table, column: str, say: Language) -> str:
    label = say.messages.get(f"column.{column}", "")
    symbol: str = table.spec.get("symbols", {}).get(column, "" if label else column)
    return f"{label} {symbol.replace('.', say.decimal_mark)}".strip()


def cell_text(table: Table, row: Row, column: str, say: Language) -> str:
    cell = row.text[column]
    if cell and column in table.units:
        return say.printed(cell)
    if cell and column in table.spec.get("terms", "").split():
        return say(f"term.{cell}")
    return cell.replace(".", say.decimal_mark) if column.startswith("spacer") else cell


def size_data(table: Table, size: Row, say: Language) -> list[tuple[str, str]]:
    """Every printed figure of a size, with its label."""
    data = []
    for column in filter(size.text.get, table.columns[1:]):
        unit = table.units.get(column, "")
        text = f"{cell_text(table, size, column, say)} {say.unit(unit)}".strip()
        if say.us_units and unit:
            text = say.quantity(Quantity(size[column], unit))
        if table.added(size.key, column):
            text += f" ({say('source.distributor')})"
        elif table.erratum(size.key, column):
            text += f" ({say('table.suspect')})"
        data.append((column_label(table, column, say), text))
    return data


def duty_data(duty: Duty, say: Language) -> list[tuple[str, str]]:
    """The fields that were given or inferred, with their labels."""
    data = []
    for name, field in FIELDS.items():
        value = getattr(duty, name)
        if name not in duty.given and not (value and name in ("speed", "shaft1", "peak_ratio")):
            continue
        if isinstance(value, float):
            text = say.quantity(Quantity(value, field.unit), 5)
        elif name == "machine" and duty.machine_entry:
            text = say.name(duty.machine_entry)
        else:
            text = say.messages.get(f"term.{str(value).lower()}", value)
        if name in duty.assumed_shafts:
            text = say("bore.assumed", shaft=text)
        elif name == "peak_ratio" and value != duty.typed_peak_ratio:
            text = say("duty.calculated", value=text)
        key = f"shaft.{duty.shaft_role(name)}" if name in duty.shaft_ends else f"field.{name}"
        data.append((say(key), text))
    return data


def audit_verdict(result: Result, say: Language) -> str:
    if result.verdict != NONE or result.size is None:
        return say(f"verdict.{result.verdict}")
    return say("audit.under-rated" if result.under_rated else "audit.unsuitable")


def rating_cells(rating: Rating, say: Language) -> list[str]:
    """Torque, bore and speed."""
    figures = (
        (rating.torque, None, "Nm"),
        (rating.bore_max, rating.bore_proved, "mm"),
        (rating.speed_max, rating.speed_proved, "rpm"),
    )
    return [
        say.quantity(Quantity(most, unit))
        if most
        else say("rating.proved", value=Quantity(proved, unit))
        if proved
        else "–"
        for most, proved, unit in figures
    ]
