"""One line under a table's layout: its cells by role, and how to name each in a message."""

import re
from contextlib import suppress

from calc.catalogue.model import Catalogue
from calc.duty.fields import ENGINES
from calc.duty.model import TORQUE_CONSTANT
from calc.duty.motors import loaded_speed
from calc.duty.parsing import read_field
from calc.language.errors import InputError, excerpt
from calc.language.message import Message
from calc.lists.cells import Line, Uncalculated, cell_text, is_numeric
from calc.lists.columns.evidence import same
from calc.lists.columns.layout import Layout
from calc.lists.free_text import gives_a_harsh_temperature, gives_a_limit, mains_in
from calc.lists.roles import LOADS, TEXTS, field_of
from calc.lists.vocabulary import vocabulary
from calc.reading.numbers import ALONE, Context
from calc.reading.plates import may_group_thousands, read_plate

_SECOND_FIGURE = re.compile("[A-Za-z][^0-9]*[0-9]")
# Columns of these roles often hold a word in place of a value, such as "Direct".
_WORDED = ("driver", "fit", "installed", "ratio")
_MUCH_FASTER = 1.25
_NOT_CELLS = (*TEXTS, "unit")


class ListRow:
    def __init__(self, line: Line, layout: Layout, catalogue: Catalogue) -> None:
        self.line = line
        self.layout = layout
        self.catalogue = catalogue
        self.cells: dict[str, object] = {}
        self.contexts: dict[str, Context] = {}
        self.places: dict[str, int] = {}
        # The numbers that are given for the whole list.
        self.defaults: dict[str, float] = {}
        # Fields that the row says it does without, which no default may then fill.
        self.lacks: set[str] = set()
        # What could change the size, and what was only taken for granted.
        self.doubts: list[Message] = []
        self.notes: list[Message] = []
        for role, positions in layout.positions.items():
            if role not in _NOT_CELLS:
                for at in positions:
                    if (cell := line.cell(at)) is not None:
                        self._add(role, at, cell)
        texts = (line.cell(at) for role in TEXTS for at in layout.positions.get(role, ()))
        # What the row calls its machine, the most telling first.
        self.texts = [cell_text(text) for text in texts if text is not None]
        if (plate := layout.plate) is not None:
            self._add_plate(plate, layout.table.heading(plate).words.units)
        for role in ("power", "speed"):
            if isinstance(cell := self.cells.get(role), str) and _SECOND_FIGURE.search(cell[:80]):
                self._add_plate(self.places[role], ())
        supply = layout.supply if self.cells.keys().isdisjoint(("speed", "frequency")) else None
        if supply is not None and (mains := mains_in(line.cell(supply))):
            self.cells["frequency"], self.places["frequency"] = mains, supply
        for at in layout.free_texts:
            remark = cell_text(line.cell(at))[:200]
            harsh = at in layout.surroundings and gives_a_harsh_temperature(remark)
            if harsh or self._bears_on_size(remark, at in layout.remarks):
                self.doubts.append(
                    self.in_cell(at, Message("warning.remark", text=excerpt(remark, 80)))
                )

    def value(self, role: str) -> float | None:
        """A number, where the row has it and it can be read."""
        value = self._read(role, self.cells.get(role), self.contexts.get(role, ALONE))
        return value if isinstance(value, float) else None

    def number(self, name: str) -> float | None:
        """The same, or else the default."""
        own = name in self.cells or name in self.lacks
        return self.value(name) if own else self.defaults.get(name)

    def motor_speed(self) -> float | None:
        own = "speed" in self.cells or "poles" in self.cells
        speed, poles = map(self.value if own else self.defaults.get, ("speed", "poles"))
        frequency = self.number("frequency") or 50
        return speed or (poles and loaded_speed(poles, frequency, self.catalogue))

    def torque(self) -> float | None:
        power, speed = self.value("power"), self.motor_speed()
        return TORQUE_CONSTANT * power / speed if power and speed else self.value("torque")

    def reads_as(self, role: str, other: str) -> bool:
        return self._read(other, self.cells.get(role), ALONE) is not None

    def is_engine(self) -> bool:
        return self._read("driver", self.cells.get("driver"), ALONE) in ENGINES

    def move(self, role: str, to: str) -> None:
        if role in self.cells:
            self.cells[to], self.places[to] = self.cells.pop(role), self.places[role]
            self.contexts[to] = self.contexts.get(role, ALONE)

    def as_typed(self, role: str) -> str:
        text = cell_text(self.cells[role])[:200]
        unit = self.contexts.get(role, ALONE).unit
        return f"{text} {unit}".strip() if text[-1].isdigit() else text

    def located(self, error: InputError) -> Message:
        at, text = self.places.get(error.field), error.message
        if at is None:
            if error.field:
                text = Message("labelled", label=Message(f"field.{error.field}"), text=text)
            return Message("error.in-row", row=str(self.line.number), text=text)
        if isinstance(self.line.cell(at), Uncalculated):
            text = Message("error.uncalculated")
        return self.in_cell(at, text)

    def in_cell(self, at: int, text: Message) -> Message:
        table = self.layout.table
        name, heading = table.cell_name(self.line, at), excerpt(table.heading_text(at))
        if table.transposed or not heading:
            return Message("error.in-bare-cell", cell=name, text=text)
        row = str(self.line.number)
        return Message("error.in-cell", cell=name, row=row, heading=heading, text=text)

    def _add(self, role: str, at: int, cell: object) -> None:
        context = self.layout.contexts.get(at, ALONE)
        if (units := self.layout.unit_columns.get(at)) is not None:
            context = context._replace(unit=cell_text(self.line.cell(units)) or context.unit)
        if at in self.layout.in_two_units and isinstance(cell, str):
            cell = cell.replace("(", "/").partition("/")[0].strip() or cell
        if role in _WORDED and self._is_harmless(role, cell):
            self.lacks |= {role} & {"ratio"}
            return
        if role == "installed" and role in self.cells and is_numeric(cell):
            # The type is in one column, and the size in the next.
            self.cells[role] = f"{self.cells[role]} {cell_text(cell)}"
        elif role not in self.cells or self._outweighs(role, at, cell, context):
            self.cells[role], self.contexts[role], self.places[role] = cell, context, at

    def _add_plate(self, at: int, units: tuple[str, ...]) -> None:
        text = cell_text(self.line.cell(at))[:300]
        for name, figure in read_plate(text, units).items():
            if name not in self.cells:
                self.cells[name], self.places[name] = figure, at
                if name == "power" and may_group_thousands(text):
                    self.doubts.append(self.in_cell(at, Message("warning.thousands", text=figure)))

    def _bears_on_size(self, text: str, is_remark: bool) -> bool:
        if gives_a_limit(text):
            return True
        # "On an inverter, up to 4500 rpm".
        top = self._read("speed", read_plate(text, ()).get("speed"), ALONE) if is_remark else None
        return isinstance(top, float) and top > _MUCH_FASTER * (self.motor_speed() or top)

    def _is_harmless(self, role: str, cell: object) -> bool:
        return vocabulary().is_harmless(cell) and self._read(role, cell, ALONE) is None

    def _outweighs(self, role: str, at: int, cell: object, context: Context) -> bool:
        """Whether a second column for the role is to be read in place of the first."""
        first = self._read(role, self.cells[role], self.contexts[role])
        second = self._read(role, cell, context)
        if first is None or second is None or same(role, first, second):
            return first is None and second is not None
        table = self.layout.table
        kept, other = self.places[role], at
        larger = (
            role in LOADS
            and isinstance(first, float)
            and isinstance(second, float)
            and second > first
        )
        if larger:
            kept, other = other, kept
        text = Message("warning.disagree", other=table.cell_name(self.line, other))
        self.doubts.append(self.in_cell(kept, text))
        return larger

    def _read(self, role: str, cell: object, context: Context) -> object:
        field = field_of(role)
        with suppress(InputError):
            return (
                read_field(field, cell, self.catalogue, context)
                if field and cell is not None
                else None
            )
        return None
