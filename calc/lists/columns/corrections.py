"""The user's word on how a column is read: `Rating=power:CV`."""

from calc.language.errors import InputError, excerpt, not_a_choice
from calc.language.folding import fold
from calc.language.message import Message
from calc.lists.cells import column_letters
from calc.lists.drive_list import DriveList
from calc.lists.roles import ROLES, Column
from calc.lists.tables.table import ListTable

# Several columns may be read as one of these.
_SHARED = ("", "description", "unit")


def split_pair(flag: str, text: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not equals:
        raise InputError(flag, Message("error.pair", text=excerpt(text)))
    return name, value


def correct_column(drives: DriveList, correction: str) -> None:
    """A heading names a column in every table that has it, and so does a letter."""
    name, reading = split_pair("column", correction)
    role, _, unit = reading.partition(":")
    if role and role not in ROLES:
        raise not_a_choice("column", role, ROLES)
    found = _by_heading(drives, name) or _by_place(drives, name)
    if not found:
        headings = (heading for table in drives.tables for heading in table.headings if heading)
        raise not_a_choice("column", name, list(dict.fromkeys(map(excerpt, headings)))[:60])
    for table, at in found:
        settle(table, at, Column(role, unit))


def settle(table: ListTable, at: int, column: Column) -> None:
    """Any other column that was given the role lets go of it."""
    if column.role not in _SHARED:
        table.settled = {p: old for p, old in table.settled.items() if old.role != column.role}
    table.settled[at] = column


def _by_heading(drives: DriveList, name: str) -> list[tuple[ListTable, int]]:
    found = []
    for table in drives.tables:
        positions = {fold(heading): at for at, heading in enumerate(table.headings)}
        if fold(name) and fold(name) in positions:
            found.append((table, positions[fold(name)]))
    return found


def _by_place(drives: DriveList, name: str) -> list[tuple[ListTable, int]]:
    return [
        (table, at)
        for table in drives.tables
        for at in range(table.width)
        if name.upper() in (column_letters(at), table.top_cell(at).upper())
    ]
