"""The sentences of a result, shared by the text, JSON and HTML reports."""

from calc.present.advice import is_for_user, statement
from calc.sizing.catalogue.model import Source
from calc.sizing.checks.check import Check
from calc.sizing.checks.kinds import MISALIGNMENTS, CheckName
from calc.sizing.checks.verdict import CONFIRM, NONE
from calc.sizing.checks.working import Factor, Step, mm, nm
from calc.sizing.drive import working_of
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.model import Duty
from calc.sizing.order.wording import order_of
from calc.sizing.selection.result import Result
from calc.text.message import Message, Quantity
from calc.text.translator import Language

# These are about the plant, not about the coupling.
_NOT_FOR_SUPPLIER: tuple[CheckName, ...] = ("shaft", "start")


def rating_to_order(result: Result, say: Language) -> str:
    """Where only part of the range is known, the rating matters more than the size."""
    required = result.demand.required
    if not result.method.partial_list or required is None or result.verdict == NONE:
        return ""
    return say("result.order-rating", torque=Quantity(required, "Nm"))


def short_answer(result: Result, say: Language) -> str:
    """The designation or, with no size, the rating to order if there is one."""
    if result.size is None and result.verdict == CONFIRM:
        return f"≥ {say.quantity(Quantity(result.demand.required or 0, 'Nm'))}"
    return result.designation


def short_title(result: Result, say: Language) -> str:
    """The result's title; with no size, followed by the rating to order."""
    if result.size is not None:
        return result.title
    return f"{result.title} {short_answer(result, say)}".strip()


def headline(result: Result, say: Language) -> str:
    """The answer with its verdict: `AV 60 (Fits)`."""
    name = (
        result.title if result.size is not None else f"{result.title} {short_answer(result, say)}"
    )
    return f"{name} ({say(f'verdict.{result.verdict}')})"


def nature(result: Result, say: Language) -> str:
    """What kind of coupling it is, and whether it needs grease."""
    kind = "highly-elastic" if result.drive.highly_elastic else result.series.construction
    return say(f"nature.{kind}")


def service_factor(result: Result, say: Language) -> str:
    """The service factor reached, which compares across makers."""
    factor = result.service_factor
    return say("result.service-factor", factor=say.rounded_down(factor)) if factor else ""


def mass(result: Result, say: Language) -> str:
    if not result.mass:
        return ""
    text = say.quantity(Quantity(result.mass, "kg"))
    return say("fact.mass-without-spacer", mass=text) if result.drive.has_spacer else text


def room(result: Result, say: Language) -> list[tuple[str, str]]:
    """The room that the size needs, and its mass, each with its label, where a source gives it."""
    gap, length = result.space
    lengths = {"room.gap": gap, "column.length": length, "check.diameter": result.diameter}
    figures = [(say(key), say.quantity(mm(value))) for key, value in lengths.items() if value]
    return figures + [(say("column.mass"), mass(result, say))] * bool(result.mass)


def order_lines(result: Result, say: Language) -> list[str]:
    """What goes with the designation to a supplier, and last what the supplier must confirm."""
    lines = [rating_to_order(result, say), *map(say.text, order_of(result))]
    if result.duty.shafts is None and result.method.shafts_held:
        lines.append(say("order.no-bores"))
    to_confirm = [
        statement(check, say)
        for check in result.obstacles
        if not is_for_user(check, result) and check.name not in _NOT_FOR_SUPPLIER
    ]
    if to_confirm and result.verdict == CONFIRM:
        lines.append(say("order.confirm", points=to_confirm))
    return list(filter(None, lines))


def order_text(result: Result, say: Language) -> str:
    return "\n".join([result.title, *order_lines(result, say)])


def duty_line(duty: Duty, say: Language) -> str:
    """The load, the speed and the machine, to name a drive by."""
    load = Quantity(duty.power, "kW") if duty.power else nm(duty.driver_torque)
    machine = [say.name(duty.machine_entry)] if duty.machine_entry else []
    return " · ".join([say.quantity(load), _speed(duty, say), *machine])


def _speed(duty: Duty, say: Language) -> str:
    ends = (duty.bottom_speed, duty.top_speed) if duty.bottom_speed else (duty.speed,)
    return f"{' – '.join(dict.fromkeys(say.number(end, 5) for end in ends))} {say.unit('rpm')}"


def factor_cells(factor: Factor, say: Language) -> list[str]:
    """A service factor with its value, and why it has that value."""
    return [f"{factor.symbol} = {say.number(factor.value)}", say.text(factor.basis)]


def equation(step: Step, say: Language) -> list[str]:
    """The sides of `T = 9550 × P ÷ n = 9550 × 15 kW ÷ 1450 rpm = 98.79 Nm`.

    Formulas stay in the catalogue's units, to be followed on paper; the result is converted too.
    """
    sides: list[str] = [step.symbol]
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
    lines = working_of(check, result.drive)
    return [
        say.text(line) if isinstance(line, Message) else " = ".join(equation(line, say))
        for line in lines
    ]


def permitted_misalignment(result: Result, say: Language) -> list[tuple[str, str, Source | None]]:
    """For the fitter: each kind's name, its limit at this speed, and where that is printed."""
    if result.size is None or result.duty.need == "clamp":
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
            text = text if source else say("misalignment.ours", value=text)
        rows.append((say(f"check.{name}"), text, source))
    return rows


def machine_class(result: Result, say: Language) -> str:
    found = result.demand.machine_class
    if found is None:
        return ""
    name = say(result.method.class_name, value=found.value)
    return say(f"class.{found.origin}", name=name, entry=found.entry)


def duty_data(duty: Duty, say: Language) -> list[tuple[str, str]]:
    """The fields that were given or inferred, with their labels."""
    data = []
    for name, field in FIELDS.items():
        value = getattr(duty, name)
        if value is None:
            continue
        if name not in duty.given and not (value and name in ("speed", "shaft1", "peak_ratio")):
            continue
        if name == "speed":
            text = _speed(duty, say)
        elif isinstance(value, float):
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


def duty_lines(duty: Duty, say: Language) -> list[str]:
    return [say("labelled", label=label, text=text) for label, text in duty_data(duty, say)]


def audit_verdict(result: Result, say: Language) -> str:
    """The verdict in words. A named size that fails is either under-rated or unsuitable."""
    if result.verdict != NONE or result.size is None:
        return say(f"verdict.{result.verdict}")
    return say("audit.under-rated" if result.under_rated else "audit.unsuitable")
