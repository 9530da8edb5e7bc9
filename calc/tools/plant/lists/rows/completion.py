"""Making a duty of a settled row. A cell that cannot be read is left out, and the row is told."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.sheets.cells import cell_text, exact_text, is_numeric
from calc.sizing.duty.fields import ENGINES
from calc.sizing.duty.model import Duty, complete
from calc.sizing.duty.parsing import read_fields
from calc.sizing.duty.read import Read
from calc.sizing.duty.starting import STARTING_FIELDS
from calc.sizing.names.frames import USUAL
from calc.text.errors import InputError
from calc.text.message import Message, Quantity
from calc.tools.plant.lists.columns.samples import YIELDING, is_inch_size, relative_diameter
from calc.tools.plant.lists.roles import LOADS, ROLES
from calc.tools.plant.lists.rows.defaults import fill
from calc.tools.plant.lists.rows.row import ListRow

# Without these there is no duty, and their defaults never give way to a contradiction.
_ESSENTIAL = (*LOADS, "speed", "poles", "need", "driver")
# Each shaft, and the fields that may have given it, the likeliest first.
_SOURCES = {
    "shaft1": ("shaft1", "frame", "shaft2"),
    "shaft2": ("shaft2", "shaft1", "frame"),
    "shaft3": ("shaft3", "shaft4"),
    "shaft4": ("shaft4", "shaft3"),
}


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
    on_usual_frame: bool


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
        read, duty, errors = _attempt_with_usual_frame(row, filled, given.get("frame"))
        spare = next((error for error in errors if _can_spare(row, error.field, filled)), None)
        for name in (error.field for error in ([spare] if spare else errors)):
            # Beside a speed, neither is needed.
            needless = spare and name in ("poles", "frequency") and row.has("speed")
            if name in ROLES and row.has(name) and not needless:
                unread[name] = row.as_typed(name)
        if spare is None:
            located = [*map(row.located, errors)]
            usual = read.values.get("frame") == USUAL and bool(duty and duty.frame)
            values = read.for_link() | unread
            if (
                duty
                and usual
                and str(duty.frame).startswith("NEMA")
                and "power" not in read.written
            ):
                # In kW, the link would open on an IEC frame.
                number, unit = read.readings["power"].typed
                values["power"] = f"{exact_text(number)} {unit}"
            return Completion(row, duty, located, values, filled, read.quantity, usual)
        # A default that does not suit the row goes without a word, unless it is a shaft.
        name, thin = spare.field, spare.message.key == "warning.thin-shaft"
        if name in unread or thin:
            row = row.doubting(Message("warning.unread", text=row.located(spare)))
        if name in ROLES and row.has(name):
            if name == "shaft1" and not thin and _is_garbled(row.cell(name)):
                # The motor's shaft is known and only needs writing again, so none is guessed.
                row = row._replace(lacks=(*row.lacks, "frame"))
            row = row.without(name)
            filled |= fill({*row.entries, *filled}, {name: given[name]} if name in given else {})
        else:
            del filled[name]


def _is_garbled(cell: object) -> bool:
    """Whether an unread cell is a figure badly written, and not a word or a number out of range."""
    return is_numeric(cell) and not cell_text(cell).isdecimal()


_Attempt = tuple[Read, Duty | None, list[InputError]]


def _attempt_with_usual_frame(row: ListRow, filled: dict[str, object], said: object) -> _Attempt:
    """Complete a duty, on the usual motor if one is known and no frame or shaft is `said`."""
    stated = {*row.entries, *row.lacks, *filled}
    if stated.isdisjoint(("frame", "shaft1")) and said in (None, USUAL):
        _, duty, _ = attempt = _attempt(row, filled | {"frame": USUAL})
        if duty and duty.frame and duty.need != "clamp":
            return attempt
    return _attempt(row, filled)


def _attempt(row: ListRow, filled: dict[str, object]) -> _Attempt:
    fields = filled | {str(role): entry.cell for role, entry in row.entries.items()}
    contexts = {str(role): entry.context for role, entry in row.entries.items()}
    read = read_fields(fields, row.catalogue, contexts)
    if row.doubts or row.notes:
        read = read.plus(Read(doubts=row.doubts, inferences=row.notes))
    try:
        duty = complete(read, row.catalogue)
    except InputError as error:
        return read, None, [*read.errors] or [error]
    errors = _thin_shafts(duty, read, fields)
    return read, None if errors else duty, errors


def _thin_shafts(duty: Duty, read: Read, fields: Mapping[str, object]) -> list[InputError]:
    """An error in each field that gives a shaft which could not carry its torque."""
    errors = []
    for side, names in ((duty, ("shaft1", "shaft2")), (duty.low_speed, ("shaft3", "shaft4"))):
        for name, (shaft, _) in zip(names, side.shaft_ends.values(), strict=False) if side else ():
            # Only a figure such as 1.625 may have been meant in inches.
            typed = read.values.get(name, shaft)
            shaft = shaft if is_inch_size(typed) else typed
            if side and relative_diameter(shaft, side.driver_torque) < YIELDING:
                facts = {
                    "shaft": Quantity(shaft, "mm"),
                    "torque": Quantity(side.driver_torque, "Nm"),
                }
                source = next(source for source in _SOURCES[name] if source in fields)
                errors.append(InputError(source, Message("warning.thin-shaft", **facts)))
    return errors


def _can_spare(row: ListRow, name: str, filled: Mapping[str, object]) -> bool:
    if name in row.entries:
        other = {"speed": "poles", "poles": "speed"}.get(name)
        return other in row.entries if other else name not in LOADS
    # A default for all rows may not suit this one, as cylinders do not a motor.
    return name in filled and name not in _ESSENTIAL
