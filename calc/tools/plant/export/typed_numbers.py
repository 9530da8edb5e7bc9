"""The numbers that a list holds as text, so that a workbook can hold them as numbers."""

import re

from calc.sheets.cells import Formatted
from calc.text.errors import InputError
from calc.text.values.figure import readings_of
from calc.text.values.numbers import read_number
from calc.tools.plant.lists.columns.layout import Layout
from calc.tools.plant.lists.roles import field_of

# With no leading zero, and short enough not to be a serial number.
_NUMBER = re.compile(r"(-?)((?:0|[1-9][0-9]{0,10})(?:[.,][0-9]+)*|[1-9][0-9]{0,2}(?: [0-9]{3})+)")
_MAY_BE_THOUSANDS = re.compile(r"(?<![0-9])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])")
_NAMING_ROLES = ("tag", "description", "machine", "installed", "frame")


def numbers_in(layout: Layout, at: int) -> dict[object, object]:
    """Each text of a column that is a number, with that number. Names stay text."""
    if layout.columns[at].role in _NAMING_ROLES or at in layout.positions["tag"]:
        return {}
    texts = {cell for line in layout.table.lines if type(cell := line.cell(at)) is str}
    found = {text: _number(text, layout, at) for text in texts}
    # Where 1.500 stays text, the column's other decimals must too: they tell how it is read.
    unsettled = any(found[text] is None and _MAY_BE_THOUSANDS.search(text) for text in texts)
    return {
        text: number
        for text, number in found.items()
        if number is not None and (text.isdecimal() or not unsettled)
    }


def _number(text: str, layout: Layout, at: int) -> object:
    written = _NUMBER.fullmatch(text)
    readings = (
        {float(written[1] + plain) for plain in readings_of(written[2]).values()} if written else ()
    )
    if len(readings) > 1:
        return _as_read(text, layout, at)
    if not readings:
        return None
    (number,) = readings
    # An item 1.10 must not show as 1.1.
    zeros = re.search("[.,]([0-9]?0)$", text)
    return Formatted.of(text, number, "0." + "0" * len(zeros[1])) if zeros else number


def _as_read(text: str, layout: Layout, at: int) -> float | None:
    """Whether 1.500 is one and a half or thousands, where the column's role has settled that."""
    field = field_of(layout.columns[at].role)
    if field is None or at not in layout.contexts or at in layout.unit_columns:
        return None
    try:
        return read_number(field, text, layout.contexts[at]).typed.value
    except InputError:
        return None
