"""A row's edits in an export, which must read back as the drive that was sized."""

from calc.sizing.duty.fields import FIELDS
from calc.text.translator import Language
from calc.tools.plant.lists.roles import Role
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
