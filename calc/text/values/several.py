"""Several figures in one value: `10/40`, `900-1455`, `22(30)`, `2 x 7,5 kW`, `42 x 110`, `25:1`."""

import re
from collections.abc import Iterator

from calc.text.errors import InputError, excerpt
from calc.text.message import Message
from calc.text.values.field import Field
from calc.text.values.figure import Context, Reading, measured, read_figure, unit_text_of

# Fields that take several figures. The largest stands for them, but for a speed the lowest.
_FIELDS = """power absorbed_power torque speed poles frequency hours starts temperature gap
    peak_ratio start_ratio radial_force axial_force angular radial axial
    shaft1 shaft2 shaft3 shaft4""".split()
_NEXT = r" ?(?=[-+]?[.,]?[0-9])"
# In this order, so that a slash inside a fraction is the last to be taken for a joint.
_JOINTS = (
    ("x", rf" ?[x×*]{_NEXT}"),
    ("/", rf"(?:(?<![0-9])/| ?[;&|\\]|, |(?<=[^-/.~ ]) ?\+| (?:and|et|e|y|or|ou|o) ){_NEXT}"),
    ("-", rf" ?(?:~|÷|\.{{2,3}}|(?<![a-z])(?:to|[aà]|at[eé]|hasta)){_NEXT}"),
    ("/", rf" ?/{_NEXT}"),
    ("-", rf"(?<=[^- ]) ?-{_NEXT}"),
)
_BRACKETS = r"([^()]+?) ?\(([^()]+)\) ?([^()0-9]*)"
# Plates round: 0.75 kW is written 1 hp, and 160 kW 220 CV.
_LEAST_HP_PER_KW, _MOST_HP_PER_KW = 1.3, 1.4
_SAME_IN_TWO_UNITS = 0.04
_MOST_MOTORS = 12
# A shaft end's length in diameters. Outside these, `55 x 60` and `2 x 42` may be two shafts.
_SHORTEST_SHAFT_END, _LONGEST_SHAFT_END = 1.25, 6


def read_several(field: Field, text: str, context: Context) -> Reading | None:
    """Read a text of several figures. None if it is not that, or the field takes only one."""
    if field.kind == "ratio":
        return _ratio(field, text, context)
    if field.name not in _FIELDS:
        return None
    refusal = None
    for joint, parts in _splits(text):
        try:
            if joint == "x":
                return _times(field, text, parts, context)
            return _choose(field, text, joint, parts, context)
        except InputError as error:
            if error.message.key not in ("error.not-a-number", "error.ambiguous"):
                refusal = refusal or error
    if refusal:
        raise refusal
    return None


def _splits(text: str) -> Iterator[tuple[str, list[str]]]:
    if found := re.fullmatch(_BRACKETS, text):
        yield "(", [f"{found[1]} {found[3]}".strip(), found[2].strip()]
    for joint, pattern in _JOINTS:
        parts = [part.strip() for part in re.split(pattern, text, flags=re.IGNORECASE)]
        if 2 <= len(parts) <= (3 if joint == "/" else 2):
            yield joint, parts


def _sharing_a_unit(parts: list[str], context: Context) -> Context:
    unit = next(filter(None, map(unit_text_of, reversed(parts))), context.unit)
    return context._replace(unit=unit)


def _choose(field: Field, text: str, joint: str, parts: list[str], context: Context) -> Reading:
    """Read a range or a set of figures as the one that is hardest on a coupling."""
    context = _sharing_a_unit(parts, context)
    if joint == "-" and re.fullmatch("0 ?[^0-9.,]*", parts[0]) and field.low > 0:
        top = read_figure(field, parts[1], context)
        if field.kind not in ("speed", "frequency"):
            return top
        return top._replace(doubt=Message("doubt.from-rest", text=excerpt(text)))
    figures = tuple(read_figure(field, part, context) for part in parts)
    first, last = figures[0], figures[-1]
    low, *_, high = sorted(figures, key=lambda figure: figure.value)
    two_units = len(figures) == 2 and first.typed.unit != last.typed.unit
    close = high.value - low.value <= _SAME_IN_TWO_UNITS * abs(high.value)
    # Between two shafts, a slash parts two that may well be near in size.
    if two_units and close and (joint == "(" or field.kind != "length"):
        return first
    if joint == "(" and field.kind == "power" and not two_units:
        is_one_power = _LEAST_HP_PER_KW <= high.value / low.value <= _MOST_HP_PER_KW
        if is_one_power and first.typed.unit in ("CV", "hp"):
            return high
        if is_one_power and first is low:
            return low
    if field.kind == "power" and "+" in text and low.value == high.value:
        return first._replace(drives=len(figures))
    chosen = low if field.kind in ("speed", "frequency") else high
    return chosen._replace(figures=figures, joint="-" if joint == "-" else "/")


def _times(field: Field, text: str, parts: list[str], context: Context) -> Reading | None:
    """Read `a x b`: a shaft and its length, shifts and their hours, or motors and a power."""
    left, right = parts
    shared = _sharing_a_unit(parts, context)
    if field.name.startswith("shaft"):
        # The length has its own unit, or none: `1 5/8 x 4`, `42 mm x 110`.
        diameter = read_figure(field, left, shared)
        length = read_figure(field, right, shared._replace(unit=diameter.typed.unit))
        if left == "2" and length.value > _LONGEST_SHAFT_END * diameter.value:
            return length._replace(figures=(length, length), joint="/")
        if length.value < _SHORTEST_SHAFT_END * diameter.value and length.value != diameter.value:
            return diameter._replace(doubt=Message("doubt.shaft-length", text=excerpt(text)))
        return diameter
    if field.kind == "hours" and left.isdecimal():
        return measured(field, int(left) * read_figure(field, right, context).value, "h")
    if field.kind != "power":
        return None
    if right.isdecimal() and (not left.isdecimal() or int(left) > int(right) > 0):
        # `4 x 3` may be four motors of 3 kW; the larger power is the safe reading.
        may_count = left.isdecimal() and int(left) <= _MOST_MOTORS
        unsure = Message("doubt.count", text=excerpt(text)) if may_count else None
        each = read_figure(field, left, context)
        return each._replace(drives=int(right), doubt=unsure) if int(right) else None
    if left.isdecimal() and int(left):
        return read_figure(field, right, context)._replace(drives=int(left))
    return None


def _ratio(field: Field, text: str, context: Context) -> Reading | None:
    """Read a reduction, which is written both ways round: 25:1 and 1:25."""
    parts = re.split(" ?(?:[:/÷]|to|para|pour) ?", text)
    if len(parts) != 2:
        return None
    term = Field(field.name, field.kind, high=1e6, usual=field.usual or (field.low, field.high))
    left, right = (read_figure(term, part, context).value for part in parts)
    if left == 1 or not right:
        return measured(field, right, "")
    return measured(field, left / right, "") if right == 1 or left >= right or not left else None
