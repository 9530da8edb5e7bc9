"""A row's edits in an export, which must read back as the drive that was sized."""

import re

from calc.sheets.cells import Formatted
from calc.sizing.duty.fields import FIELDS
from calc.text.errors import InputError
from calc.text.translator import Language
from calc.text.values.figure import readings_of
from calc.text.values.numbers import read_number
from calc.tools.plant.lists.columns.layout import Layout
from calc.tools.plant.lists.roles import Role, field_of
from calc.tools.plant.lists.rows.edits import EDITABLE, replaced_roles
from calc.tools.plant.lists.rows.entries import read_row
from calc.tools.plant.results.row_summary import RowSummary
from calc.tools.plant.results.values import listed_text, typed_text


def edited_cells(row: RowSummary, own: list[int]) -> dict[int, object]:
    """Each edit in its field's first column, with the cells that it replaces emptied."""
    layout, edits = row.read.layout, row.edit.values
    roles = replaced_roles(read_row(row.line, layout, row.read.catalogue), edits)
    cells: dict[int, object] = {at: None for at in own if layout.columns[at].role in roles}
    for name, at in _columns_of_edits(row, own).items():
        # The column may be in another unit than the field's own.
        has_other_unit = name in FIELDS and layout.columns[at].unit not in ("", FIELDS[name].unit)
        is_bare = has_other_unit and edits[name][-1:].isdigit()
        cells[at] = f"{edits[name]} {FIELDS[name].unit}".strip() if is_bare else edits[name] or None
    return cells


def _columns_of_edits(row: RowSummary, own: list[int]) -> dict[str, int]:
    roles = ((row.read.layout.columns[at].role, at) for at in reversed(own))
    return {role: at for role, at in roles if role in row.edit.values}


def extra_fields(rows: list[RowSummary], own: list[int]) -> list[Role]:
    """The edited fields for which one table has no column, and which therefore get one."""
    layout = rows[0].read.layout
    names = {name for row in rows for name, text in row.edit.values.items() if text}
    if names and layout.plate is not None:
        # Beside a column of powers, a text such as "15 kW 1460 rpm" would no longer be read.
        names |= {n for row in rows for n, e in row.read.entries.items() if e.at == layout.plate}
    names -= {layout.columns[at].role for at in own}
    return [name for name in EDITABLE if name in names]


def extra_cell(row: RowSummary, name: Role) -> str | None:
    plate = row.read.layout.plate
    is_from_plate = plate is not None and row.read.entry(name).at == plate
    return row.edit.values.get(name) or (row.read.as_typed(name) if is_from_plate else None)


def edits_text(row: RowSummary, say: Language) -> str:
    """Each edit with the list's own value: "Power: 15 kW → 22"."""
    return "; ".join(
        say(
            "job.from-to",
            field=say(f"field.{name}"),
            old=listed_text(row, name, say) or "–",
            new=typed_text(row, name, say) or "–",
        )
        for name in (() if row.is_added else row.edit.values)
    )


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
