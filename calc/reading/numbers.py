"""Numbers with units, written with any usual decimal and thousands marks."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from calc.language.errors import InputError, excerpt
from calc.language.message import Message, Quantity
from calc.reading.field import Field
from calc.reading.units import UNITS, Unit, find_unit, kind_of, symbols_of

_LONGEST = 80
_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅓": "1/3", "⅔": "2/3"}
_VULGAR |= {"⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_WIDE = {chr(ord(char) + 0xFEE0): char for char in "0123456789.,-"}
_TIDY = str.maketrans(
    {sign: f" {fraction}" for sign, fraction in _VULGAR.items()}
    | {"−": "-", "–": "-", "⁄": "/"}
    | _WIDE
)
_FRACTION = re.compile(r"(?:([0-9]+)[ .-]+)?([0-9]+) ?/ ?([0-9]+)")
_DECIMAL = re.compile(
    r"([0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[.,]?[0-9]+(?:[.,][0-9]+)*[.,]?)"
    r"([eE][+-]?[0-9]{1,3})?"
)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+") for mark in (".", ",")}
_DIAMETER_SIGN = re.compile(r"^(?:[Øø⌀∅Φφ]|dia(?:m)?\.?) ?=? ?", re.IGNORECASE)
# A shaft end is often written with its fit and its length: 42 k6 x 110.
_SHAFT_FIT = re.compile(r"(?<=[0-9m]) ?(?:js|[ghjkmnprs])[5-9]\b")
_SHAFT_LENGTH = re.compile(r" ?[xX×] ?[0-9][0-9.,/ -]*")
_DEGREES_MINUTES = re.compile(r"([0-9]+) ?[°º] ?([0-5]?[0-9]) ?['′’]")


class Reading(NamedTuple):
    value: float
    typed: Quantity


class Context(NamedTuple):
    """What a list's column adds to a cell: the header's unit and the others' decimal mark."""

    unit: str = ""
    decimal_mark: str = ""


ALONE = Context()


def read_number(field: Field, given: object, context: Context = ALONE) -> Reading:
    """The value in the field's default unit, and the number and unit as they were understood."""
    if isinstance(given, str):
        number, unit = _read_text(field, given, context)
    elif isinstance(given, int | float) and not isinstance(given, bool):
        # float() overflows on a huge int, which is out of every range anyway.
        number = given if isinstance(given, float) else float(max(-(10**30), min(given, 10**30)))
        unit = _unit(field, context.unit)
    else:
        raise _not_a_number(field, given)
    if not math.isfinite(number):
        raise _not_a_number(field, given)
    # Twelve digits drop the dust of conversion, so that 176 °F is exactly 80 °C.
    value = float(f"{unit.to_default(number):.12g}") + 0.0
    _check_range(field, value)
    return Reading(value, Quantity(number, unit.symbol))


def decimal_mark_of(cells: Iterable[object]) -> str:
    """The decimal mark that a column's unambiguous cells agree on, if there is one."""
    marks: set[str] = set()
    for cell in cells:
        found = _DECIMAL.search(cell[:_LONGEST]) if isinstance(cell, str) else None
        if found and re.search("[.,][0-9]", found[1]):
            readings = _readings(found[1])
            if len(readings) == 1:
                marks.update(readings)
    return marks.pop() if len(marks) == 1 else ""


def _not_a_number(field: Field, given: object) -> InputError:
    return InputError(field.name, Message("error.not-a-number", text=excerpt(given)))


def _read_text(field: Field, given: str, context: Context) -> tuple[float, Unit]:
    if len(given) > _LONGEST:
        raise _not_a_number(field, given)
    text = " ".join(given.translate(_TIDY).split())
    if field.name.startswith("shaft"):
        text = _SHAFT_LENGTH.sub(" ", _SHAFT_FIT.sub("", _DIAMETER_SIGN.sub("", text)), count=1)
        text = re.sub(r'(mm|in|") +\1$', r"\1", text.strip())
    sign = -1 if text.startswith("-") else 1
    text = text[1:].lstrip() if text.startswith(("-", "+")) else text

    if field.kind == "angle" and (angle := _DEGREES_MINUTES.fullmatch(text)):
        return sign * (int(angle[1]) + int(angle[2]) / 60), UNITS["angle"][0]
    # For hours, 24/7 and 16/24 are no fractions.
    if field.kind != "hours" and (fraction := _FRACTION.match(text)):
        inches = "in" if field.kind == "length" else ""
        unit = _unit(field, text[fraction.end() :] or context.unit or inches)
        whole, top, bottom = int(fraction[1] or 0), int(fraction[2]), int(fraction[3])
        if not (unit.fractions and top < bottom <= 64):
            raise _not_a_number(field, given)
        return sign * (whole + top / bottom), unit

    found = _DECIMAL.match(text)
    readings = _readings(found[1]) if found else {}
    rest = text[found.end() :] if found else ""
    if not found or not readings or (re.match(" ?[0-9]", rest) and not find_unit(field.kind, rest)):
        raise _not_a_number(field, given)
    unit = _unit(field, rest or context.unit)
    numbers = {mark: sign * float(digits + (found[2] or "")) for mark, digits in readings.items()}
    return _settle(field, numbers, unit, context.decimal_mark, given), unit


def _readings(digits: str) -> dict[str, str]:
    """Each way to read the digits, by the decimal mark that it supposes."""
    spaced = re.sub("[ '’]", "", digits)
    readings = {}
    for mark, thousands in ((".", ","), (",", ".")):
        whole, _, decimals = spaced.partition(mark)
        if spaced == digits and _GROUPED[thousands].fullmatch(whole):
            whole = whole.replace(thousands, "")
        if (whole + decimals).isdecimal():
            readings[mark] = f"{whole or 0}.{decimals or 0}"
    return readings


def _settle(field: Field, numbers: dict[str, float], unit: Unit, mark: str, given: str) -> float:
    """Choose between 1.5 and 1500 only where one is implausible or the column tells."""
    options = sorted(set(numbers.values()))
    if len(options) == 1:
        return options[0]
    low, high = field.usual or (field.low, field.high)
    plausible = [number for number in options if low <= unit.to_default(number) <= high]
    if mark and (numbers[mark] in plausible or not plausible):
        return numbers[mark]
    if not mark and len(plausible) == 1:
        return plausible[0]
    if not any(field.low <= unit.to_default(number) <= field.high for number in options):
        return options[0]
    small, large = sorted(options, key=abs)
    # Three decimals would be ambiguous again, so the suggestion has four.
    decimal = f"{small:g}" if round(small, 2) == small else f"{small:.4f}"
    message = Message(
        "error.ambiguous",
        text=excerpt(given),
        decimal=decimal,
        thousands=f"{large:.0f}",
        unit=unit.symbol,
    )
    raise InputError(field.name, message)


def _unit(field: Field, text: str) -> Unit:
    if not text.strip():
        return UNITS[field.kind][0]
    unit = find_unit(field.kind, text)
    if unit:
        return unit
    quoted = excerpt(text.strip())
    other = kind_of(text)
    if other and other != field.kind:
        raise InputError(
            field.name, Message("error.wrong-kind", text=quoted, kind=Message(f"kind.{other}"))
        )
    symbols = symbols_of(field.kind)
    key = "error.unknown-unit" if symbols else "error.no-unit"
    raise InputError(field.name, Message(key, text=quoted, units=", ".join(symbols)))


def _check_range(field: Field, value: float) -> None:
    if value <= 0 < field.low < 1:
        raise InputError(field.name, Message("error.above-zero"))
    if value < field.low:
        raise InputError(
            field.name, Message("error.at-least", limit=Quantity(field.low, field.unit))
        )
    if value > field.high:
        raise InputError(
            field.name, Message("error.at-most", limit=Quantity(field.high, field.unit))
        )
    if field.kind in ("poles", "cylinders") and value != int(value):
        raise InputError(field.name, Message("error.whole"))
    if field.kind == "poles" and value % 2:
        raise InputError(field.name, Message("error.even"))
