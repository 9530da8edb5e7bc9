"""Making a duty of a settled row. A cell that cannot be read is left out, and the row is told."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.duty.fields import ENGINES
from calc.duty.model import Duty, complete
from calc.duty.parsing import read_fields
from calc.duty.read import Read
from calc.duty.starting import STARTING_FIELDS
from calc.language.errors import InputError
from calc.language.message import Message
from calc.lists.roles import LOADS, ROLES
from calc.lists.rows.defaults import fill
from calc.lists.rows.row import ListRow

# Without these there is no duty, and their defaults never give way to a contradiction.
_ESSENTIAL = (*LOADS, "speed", "poles", "need", "driver")


class Completion(NamedTuple):
    row: ListRow
    duty: Duty | None
    errors: list[Message]
    # The row's fields for a calculator link: as read, or as typed where they could not be.
    values: dict[str, Any]
    # The defaults that were used.
    filled: dict[str, object]
    # The 2 of a power of "2 x 15".
    multiple: int


def complete_row(row: ListRow, given: Mapping[str, object]) -> Completion:
    """Read a row's entries and the defaults in `given`, leaving out what spoils the duty."""
    filled = fill({*row.entries, *row.lacks}, given)
    if row.has("driver") and row.read("driver", row.entry("driver")) not in ENGINES:
        # They are the compressor's.
        row = row.without("cylinders")
    if not all(name in row.entries or name in filled for name in STARTING_FIELDS):
        # A list often has the motor's part of what a starting peak needs, and no more.
        if row.has("load_inertia") or not filled.keys().isdisjoint(STARTING_FIELDS):
            row = row.noting(Message("row.no-start"))
        row = row.without("start_ratio", "motor_inertia", "load_inertia")
        filled = {name: value for name, value in filled.items() if name not in STARTING_FIELDS}
    unread: dict[str, str] = {}
    while True:
        read, duty, errors = _attempt(row, filled)
        spare = next((error for error in errors if _can_spare(row, error.field, filled)), None)
        for name in (error.field for error in ([spare] if spare else errors)):
            # Beside a speed, neither is needed.
            needless = spare and name in ("poles", "frequency") and row.has("speed")
            if name in ROLES and row.has(name) and not needless:
                unread[name] = row.as_typed(name)
        if spare is None:
            located = [*map(row.located, errors)]
            return Completion(row, duty, located, read.for_link() | unread, filled, read.quantity)
        if (name := spare.field) in ROLES and row.has(name):
            if name in unread:
                row = row.doubting(Message("warning.unread", text=row.located(spare)))
            row = row.without(name)
            filled |= fill({*row.entries, *filled}, {name: given[name]} if name in given else {})
        else:
            del filled[name]


def _attempt(row: ListRow, filled: dict[str, object]) -> tuple[Read, Duty | None, list[InputError]]:
    cells = {str(role): entry.cell for role, entry in row.entries.items()}
    contexts = {str(role): entry.context for role, entry in row.entries.items()}
    read = read_fields(filled | cells, row.catalogue, contexts)
    read = read.plus(Read(doubts=row.doubts, inferences=row.notes))
    try:
        return read, complete(read, row.catalogue), []
    except InputError as error:
        return read, None, [*read.errors] or [error]


def _can_spare(row: ListRow, name: str, filled: Mapping[str, object]) -> bool:
    if name in row.entries:
        other = {"speed": "poles", "poles": "speed"}.get(name)
        return other in row.entries if other else name not in LOADS
    # A default for all rows may not suit this one, as cylinders do not a motor.
    return name in filled and name not in _ESSENTIAL
