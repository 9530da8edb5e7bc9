"""The user's word on how a column is read: `Rating=power:CV`."""

from typing import cast

from calc.sheets.cells import column_letters
from calc.text.errors import InputError, excerpt, not_a_choice
from calc.text.folding import fold
from calc.text.message import Message
from calc.tools.plant.lists.drive_list import DriveList
from calc.tools.plant.lists.roles import ROLES, Column, Role
from calc.tools.plant.lists.tables.table import ListTable

# Several columns may be read as one of these.
_SHARED = ("", "description", "unit")
_MOST_LISTED = 60


def split_pair(flag: str, text: str) -> tuple[str, str]:
    """Split a flag's `name=value` at its last equals sign. Raises `InputError`."""
    name, equals, value = text.rpartition("=")
    if not equals:
        raise InputError(flag, Message("error.pair", text=excerpt(text)))
    return name, value


def correct_column(drives: DriveList, correction: str) -> DriveList:
    """Apply a correction to every table that has its heading or its letter."""
    name, reading = split_pair("column", correction)
    role, _, unit = reading.partition(":")
    if role != "" and role not in ROLES:
        raise not_a_choice("column", role, ROLES)
    headed = enumerate(_by_heading(table, name) for table in drives.tables)
    found = [(number, at) for number, at in headed if at is not None] or _by_place(drives, name)
    if not found:
        headings = (heading for table in drives.tables for heading in table.headings if heading)
        raise not_a_choice("column", name, [*dict.fromkeys(map(excerpt, headings))][:_MOST_LISTED])
    for number, at in found:
        drives = settle(drives, number, at, Column(cast("Role", role), unit))
    return drives


def settle(drives: DriveList, number: int, at: int, column: Column) -> DriveList:
    """Fix how a column of one table is read. Any other that was given the role lets go of it."""
    tables, shared = [*drives.tables], column.role in _SHARED
    old = tables[number]
    kept = {p: other for p, other in old.settled.items() if shared or other.role != column.role}
    kept[at] = column
    tables[number] = ListTable(old.header, old.lines, old.titles, old.transposed, settled=kept)
    return drives._replace(tables=tables)


def _by_heading(table: ListTable, name: str) -> int | None:
    """Find the last column with a heading, if there is one."""
    return {fold(text): at for at, text in enumerate(table.headings) if fold(text)}.get(fold(name))


def _by_place(drives: DriveList, name: str) -> list[tuple[int, int]]:
    """Find the columns with a letter, or a top cell, each as its table and its position."""
    return [
        (number, at)
        for number, table in enumerate(drives.tables)
        for at in range(table.width)
        if name.upper() in (column_letters(at), table.top_cell(at).upper())
    ]
