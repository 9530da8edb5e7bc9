"""A typed number, with whatever stands around it."""

import re
from collections.abc import Iterable
from contextlib import suppress

from calc.text.errors import InputError, excerpt
from calc.text.message import Message
from calc.text.numerals import agreed_mark
from calc.text.values.dates import is_date
from calc.text.values.field import Field
from calc.text.values.figure import (
    DECIMAL,
    Context,
    Reading,
    measured,
    not_a_number,
    read_figure,
)
from calc.text.values.notation import tidy
from calc.text.values.plates import part_plate
from calc.text.values.several import read_several

__all__ = ["ALONE", "Context", "Reading", "decimal_mark_of", "read_number"]

ALONE = Context()
_LONGEST = 80
_MAY_BE_DATE = re.compile(r"[0-9][-/.][0-9]+[-/.][0-9]|[0-9][-/.][A-Za-z]|[A-Za-z.][-/][0-9]")
_ON_PLATES = ("power", "speed")


def read_number(field: Field, given: object, context: Context = ALONE) -> Reading:
    """The value in the field's default unit, and how it was understood."""
    if isinstance(given, int | float) and not isinstance(given, bool):
        # float() overflows on a huge int, which is out of every range anyway.
        number = given if isinstance(given, float) else float(max(-(10**30), min(given, 10**30)))
        return measured(field, number, context.unit)
    if not isinstance(given, str) or len(given) > _LONGEST:
        _refuse_date(field, excerpt(given))
        raise not_a_number(field, given)
    if given.isascii() and given.isdecimal():
        return measured(field, float(given), context.unit)
    if _MAY_BE_DATE.search(given):
        _refuse_date(field, given.strip())
    try:
        return _read_text(field, given, context)
    except InputError:
        rest, others = part_plate(field.name, given) if field.name in _ON_PLATES else (given, {})
        if rest == given or not rest:
            raise
        with suppress(InputError):
            return _read_text(field, rest, context)._replace(beside=tuple(others.items()))
        raise


def _refuse_date(field: Field, text: str) -> None:
    if is_date(text):
        raise InputError(field.name, Message("error.date", text=text.removesuffix(" 00:00:00")))


def _read_text(field: Field, given: str, context: Context) -> Reading:
    text = tidy(field, given)
    try:
        return read_figure(field, text, context)
    except InputError as error:
        if error.message.key != "error.not-a-number":
            raise
    several = read_several(field, text, context) if re.search("[0-9]", text) else None
    if several is None:
        raise not_a_number(field, given)
    return several


def decimal_mark_of(cells: Iterable[object]) -> str:
    """The decimal mark that a column's unambiguous cells agree on, if there is one."""
    found = (DECIMAL.search(cell[:_LONGEST]) for cell in cells if isinstance(cell, str))
    return agreed_mark(
        number[1]
        for number in filter(None, found)
        # The point of `1.1/8` parts a whole number from its fraction.
        if re.search("[.,][0-9]", number[1]) and not number.string.startswith("/", number.end())
    )
