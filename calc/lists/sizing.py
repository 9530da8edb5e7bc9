"""Sizing each row of a drive list. A bad row keeps its place, with an error that names its cell."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from calc.catalogue.model import Catalogue
from calc.duty.fields import ENGINES, FIELDS
from calc.duty.model import Duty, complete
from calc.duty.parsing import is_blank, read_field, read_fields
from calc.language.errors import InputError, excerpt
from calc.language.folding import fold
from calc.language.message import Message
from calc.lists.drive_list import DriveList, Line, cell_text, column_letters, is_empty
from calc.reading.designations import Designation, read_designation
from calc.reading.machines import find_machine
from calc.reading.numbers import Context, decimal_mark_of
from calc.selection.audit import Audit
from calc.selection.pick import Selection

# A list-wide default gives way to these fields of a row, which say the same in another way.
_ALTERNATIVES = {
    "power": {"torque"},
    "torque": {"power"},
    "speed": {"poles"},
    "poles": {"speed"},
    "shaft1": {"frame"},
    "frame": {"shaft1"},
}


class SizedRow(NamedTuple):
    line: Line
    tag: str
    # The row's fields for a calculator link: as read, or as typed where they could not be.
    values: dict[str, Any]
    errors: list[Message]
    selection: Selection | None
    audit: Audit | None
    unknown_machine: str


class Sizer:
    """`defaults` fill empty cells; `aliases` say which machine a list's own name means."""

    def __init__(
        self,
        drives: DriveList,
        defaults: Mapping[str, object],
        aliases: Mapping[str, str],
        catalogue: Catalogue,
    ) -> None:
        self.drives = drives
        self.catalogue = catalogue
        self.defaults = {
            name: read_field(FIELDS[name], value, catalogue)
            for name, value in defaults.items()
            if not is_blank(value)
        }
        self.aliases = {
            fold(name): find_machine(machine, catalogue) for name, machine in aliases.items()
        }
        self.positions = {c.field: at for at, c in enumerate(drives.columns) if c.field}
        self.contexts = {
            field: Context(
                drives.columns[at].unit,
                decimal_mark_of({line.cells[at] for line in drives.lines if at < len(line.cells)}),
            )
            for field, at in self.positions.items()
        }

    def rows(self) -> Iterator[SizedRow]:
        return map(self._size, self.drives.lines)

    def _size(self, line: Line) -> SizedRow:
        cells = {
            field: line.cells[at]
            for field, at in self.positions.items()
            if at < len(line.cells) and not is_empty(line.cells[at])
        }
        at = self.positions.get("tag", len(line.cells))
        tag = cell_text(line.cells[at]).strip() if at < len(line.cells) else ""
        cells.pop("tag", None)
        installed = cell_text(cells.pop("installed", None))
        if "machine" in cells:
            cells["machine"] = self.aliases.get(fold(cell_text(cells["machine"])), cells["machine"])
        read = read_fields(cells, self.catalogue, self.contexts)
        values, errors = read.values, list(read.errors)
        unread = {error.field: self._as_typed(error.field, cells[error.field]) for error in errors}
        machine_unknown = any(error.field == "machine" for error in errors)
        if self.drives.separator == "," and len(line.cells) > self.drives.headed_width:
            # Most likely an unquoted decimal comma, which shifts every cell after it.
            errors.append(InputError("", Message("error.extra-cells")))
        readable = not errors
        designation: Designation | None = None
        duty: Duty | None = None
        audit = None
        if installed:
            try:
                designation = read_designation(installed, self.catalogue)
                values.setdefault("need", designation.series.need)
            except InputError as error:
                errors.append(error)
        self._add_defaults(values, {*values, *unread})
        try:
            duty = complete(read, self.catalogue) if readable else None
            audit = Audit(designation, duty) if designation and duty else None
        except InputError as error:
            errors.append(error)
        return SizedRow(
            line,
            tag,
            {**values, **unread, **({"installed": installed} if installed else {})},
            [self._located(error, line) for error in errors],
            Selection(duty, self.catalogue) if duty else None,
            audit,
            cell_text(cells["machine"]).strip() if machine_unknown else "",
        )

    def _as_typed(self, name: str, cell: object) -> str:
        text = cell_text(cell)[:200]
        return f"{text} {self.contexts[name].unit}".strip() if text[-1].isdigit() else text

    def _add_defaults(self, values: dict[str, Any], own: set[str]) -> None:
        for name, value in self.defaults.items():
            if name not in own and not own & _ALTERNATIVES.get(name, set()):
                values[name] = value
        if "cylinders" not in own and values.get("driver") not in ENGINES:
            values.pop("cylinders", None)

    def _located(self, error: InputError, line: Line) -> Message:
        at = self.positions.get(error.field)
        if at is None:
            field = Message(f"field.{error.field}") if error.field else None
            text = Message("labelled", label=field, text=error.message) if field else error.message
            return Message("error.in-row", row=str(line.number), text=text)
        return Message(
            "error.in-cell",
            cell=f"{column_letters(at)}{line.number}",
            row=str(line.number),
            heading=excerpt(self.drives.headings[at]),
            text=error.message,
        )
