"""A line of a table, with its cells by role. Each step of its reading gives a new one."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.sheets.cells import STROKE, Line, Uncalculated, cell_text
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.motors import loaded_speed
from calc.sizing.duty.parsing import read_field
from calc.text.errors import InputError, excerpt
from calc.text.message import Message
from calc.text.values.numbers import ALONE, Context
from calc.tools.plant.lists.columns.layout import Layout
from calc.tools.plant.lists.physics import USUAL_HERTZ, torque_at
from calc.tools.plant.lists.questions import Question
from calc.tools.plant.lists.roles import ROLES, Role, field_of, label_of
from calc.tools.plant.lists.vocabulary import LONGEST_TEXT


class RowEntry(NamedTuple):
    """What a row gives for a role, with the column that it came from and that column's unit."""

    cell: object = None
    at: int | None = None
    context: Context = ALONE


_ABSENT = RowEntry()


class ListRow(NamedTuple):
    line: Line
    layout: Layout
    catalogue: Catalogue
    # What the row calls its machine, the most telling first.
    texts: list[str]
    entries: Mapping[Role, RowEntry] = {}
    # Those of the texts that did not give its machine, but may still say how it is built.
    other_texts: tuple[str, ...] = ()
    # The numbers that are given for the whole list.
    defaults: Mapping[str, float] = {}
    # Fields that the row says it does without, which no default may then fill.
    lacks: tuple[Role, ...] = ()
    # What could change the size; what was only taken for granted; what else the user should know.
    doubts: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()
    remarks: tuple[Message, ...] = ()
    questions: tuple[Question, ...] = ()

    def has(self, *roles: Role) -> bool:
        """Whether the row has an entry for any of the roles."""
        return not self.entries.keys().isdisjoint(roles)

    def entry(self, role: Role) -> RowEntry:
        return self.entries.get(role, _ABSENT)

    def cell(self, role: Role) -> object:
        return self.entries.get(role, _ABSENT).cell

    def read(self, role: Role, entry: RowEntry) -> object:
        """An entry's value in a role, or None where it cannot be read so."""
        if entry.cell is None or not (field := field_of(role)):
            return None
        try:
            return read_field(field, entry.cell, self.catalogue, entry.context)
        except InputError:
            return None

    def value(self, role: Role) -> float | None:
        """The row's own number for a role, where it has one that can be read."""
        value = self.read(role, self.entries[role]) if role in self.entries else None
        return value if isinstance(value, float) else None

    def number(self, role: Role) -> float | None:
        """The row's own number for a role, or else the default."""
        own = role in self.entries or role in self.lacks
        return self.value(role) if own else self.defaults.get(role)

    def motor_speed(self) -> float | None:
        """The motor's rated speed in rpm, from the row's speed or poles, or else the defaults'."""
        number = self.value if self.has("speed", "poles") else self.defaults.get
        poles, frequency = number("poles"), self.number("frequency") or USUAL_HERTZ
        speed = self.value("base_speed") or number("speed")
        return speed or (poles and loaded_speed(poles, frequency, self.catalogue))

    def torque(self) -> float | None:
        """The row's running torque in Nm."""
        return torque_at(self.value("power"), self.motor_speed()) or self.value("torque")

    def giving(self, role: Role, cell: object, at: int | None = None) -> "ListRow":
        """The row with a value for a role that has no unit but its own, from column `at`."""
        return self.with_entry(role, RowEntry(cell, at))

    def with_entry(self, role: Role, entry: RowEntry) -> "ListRow":
        return self._replace(entries={**self.entries, role: entry})

    def without(self, *roles: Role) -> "ListRow":
        if not self.has(*roles):
            return self
        return self._replace(entries={r: e for r, e in self.entries.items() if r not in roles})

    def moving(self, role: Role, to: Role) -> "ListRow":
        """The row with a role's entry, if it has one, given to another role."""
        return self.without(role).with_entry(to, self.entries[role]) if self.has(role) else self

    def doubting(self, text: Message, at: int | None = None) -> "ListRow":
        """The row with one more doubt, about its cell in column `at` if that is given."""
        return self._replace(doubts=(*self.doubts, self.in_cell(at, text)))

    def remarking(self, text: Message, at: int | None = None) -> "ListRow":
        return self._replace(remarks=(*self.remarks, self.in_cell(at, text)))

    def noting(self, text: Message) -> "ListRow":
        return self._replace(notes=(*self.notes, text))

    def as_typed(self, role: Role) -> str:
        """The row's own text for a role, with its column's unit."""
        cell, _, context = self.entries[role]
        text = cell_text(cell)[:LONGEST_TEXT]
        return f"{text} {context.unit}".strip() if text[-1].isdigit() else text

    def located(self, error: InputError) -> Message:
        """An error's message, after the name of its cell, or else of its row and field."""
        at = self.entry(error.field).at if error.field in ROLES else None
        text = error.message
        if at is None:
            if error.field:
                text = Message("labelled", label=label_of(error.field), text=text)
            return Message("error.in-row", row=str(self.line.number), text=text)
        if isinstance(self.line.cell(at), Uncalculated):
            text = Message("error.uncalculated")
        elif STROKE in cell_text(self.line.cell(at)):
            text = Message("error.struck")
        return self.in_cell(at, text)

    def in_cell(self, at: int | None, text: Message) -> Message:
        """A message, after the name of the row's cell in column `at` if that is given."""
        if at is None:
            return text
        table = self.layout.table
        name, heading = table.cell_name(self.line, at), excerpt(table.heading_text(at))
        if table.transposed or not heading:
            return Message("error.in-bare-cell", cell=name, text=text)
        row = str(self.line.number)
        return Message("error.in-cell", cell=name, row=row, heading=heading, text=text)

    def disagreeing(self, taken: RowEntry, other: RowEntry) -> "ListRow":
        """The row with the doubt that two of its cells say different things."""
        name = self.layout.table.cell_name(self.line, other.at or 0)
        return self.doubting(Message("warning.disagree", other=name), taken.at)
