"""Reading a row as a drive. A cell that cannot be read is left out, and the row is told."""

from collections.abc import Mapping
from typing import Any

from calc.duty.model import Duty, complete
from calc.duty.parsing import read_fields
from calc.duty.starting import STARTING_FIELDS
from calc.language.errors import InputError, excerpt
from calc.language.folding import fold
from calc.language.message import Message
from calc.lists import questions
from calc.lists.cells import cell_text
from calc.lists.counts import count_in_tag, read_count
from calc.lists.roles import LOADS
from calc.lists.rows.defaults import ALIAS, Defaults, fill, read_kept, write_kept
from calc.lists.rows.machine_names import MachineNames, Naming
from calc.lists.rows.row import ListRow
from calc.lists.rows.train import settle_train
from calc.lists.vocabulary import vocabulary
from calc.reading.designations import Designation, ForeignCoupling, read_designation
from calc.reading.machines import may_name_equipment, read_machine, recognise_machine

# Without these there is no duty, and their defaults never give way to a contradiction.
_ESSENTIAL = (*LOADS, "speed", "poles", "need", "driver")


class Drive:
    def __init__(
        self, row: ListRow, defaults: Defaults, names: MachineNames, titles: tuple[str, str]
    ) -> None:
        """`titles` are that of the row's section, and the name of its sheet."""
        self.line, self.table = row.line, row.layout.table
        self._row, self._catalogue = row, row.catalogue
        cells = row.cells
        self.tag = cell_text(cells.pop("tag", None))
        self.description = row.texts[0] if row.texts else ""
        self.duty: Duty | None = None
        self.errors: list[Message] = []
        asked = row.layout.questions
        self.questions = [asked[at] for at in asked if self.line.cell(at) is not None]
        # About the row, but no doubt about its size.
        self.remarks: list[Message] = []
        self.notes = row.notes
        # The row's fields for a calculator link: as read, or as typed where they could not be.
        self.values: dict[str, Any] = {}
        # What an export must keep of the defaults and answers, to read back the same.
        self._kept: dict[str, object] = {}
        counts: dict[str, object] = {
            role: cells.pop(role) for role in ("quantity", "standby") if role in cells
        }
        self.installed = self._read_installed()
        kept, aliases = self._read_kept()
        given = fill((), defaults.typed, kept.typed, row.layout.titles.figures)
        unnamed = any(titles) and not any(
            may_name_equipment(text, self._catalogue) for text in row.texts
        )
        implying = titles if unnamed and "machine" not in given else ()
        if implied := next(filter(None, map(self._implied_machine, implying)), ""):
            given["machine"] = implied
        self._name_machine(names, aliases, given)
        row.defaults = kept.numbers | defaults.numbers
        settle_train(row)
        if self.installed and row.number("ratio"):
            self.notes.append(Message("row.installed-side"))
        row.doubts += [question.warning for question in self.questions if question.warning]
        for at in row.layout.free_texts:
            if vocabulary().mentions("withdrawn", text := self.line.cell(at)):
                said = Message("warning.withdrawn", text=excerpt(text, 60))
                self.remarks.append(row.in_cell(at, said))
        self.quantity = self._count(counts, self._read_duty(given))

    @property
    def warnings(self) -> list[Message]:
        duty = self.duty
        doubts = [*duty.doubts] if duty else [*self._row.doubts]
        if duty and duty.low_speed:
            doubts += [doubt for doubt in duty.low_speed.doubts if doubt not in doubts]
        return doubts + self.remarks

    @property
    def kept(self) -> str:
        return write_kept(self._kept)

    def _read_kept(self) -> tuple[Defaults, dict[str, str]]:
        row = self._row
        try:
            return read_kept(cell_text(row.cells.pop("defaults", None)), self._catalogue)
        except InputError as error:
            text = row.in_cell(row.places["defaults"], error.message)
            row.doubts.append(Message("warning.unread", text=text))
            return read_kept("", self._catalogue)

    def _read_installed(self) -> Designation | None:
        row = self._row
        if "installed" not in row.cells:
            return None
        self.values["installed"] = text = cell_text(row.cells.pop("installed"))[:200]
        try:
            found = read_designation(text, self._catalogue, row.cells.get("need"))
        except InputError as error:
            # The calculator would refuse it too, and size nothing.
            del self.values["installed"]
            # "Pin and bush" only says what kind it is, and nobody expects it to be checked.
            if isinstance(error, ForeignCoupling) or any(map(str.isdigit, text)):
                self.remarks.append(row.located(error))
            return None
        row.cells.setdefault("need", found.series.need)
        return found

    def _implied_machine(self, title: str) -> str:
        """Under "Centrifugal pumps" each row is one; "Mill" alone is more likely a place."""
        plural = any(word.endswith("s") and word[-2:] != "ss" for word in fold(title).split()[:2])
        machine = recognise_machine(title, self._catalogue) if plural else None
        if machine and read_machine(title, self._catalogue).sure:
            self.notes.append(Message("row.titled", text=excerpt(title)))
            return machine
        return ""

    def _name_machine(
        self, names: MachineNames, aliases: dict[str, str], given: Mapping[str, object]
    ) -> None:
        row = self._row
        if row.cells.get("need", given.get("need")) == "clamp":
            return
        naming = names.name(row.texts, aliases)
        if not naming.text and (default := given.get("machine") or row.layout.machine):
            # It may be a whole family, which is then asked about like any other.
            text, question, alias = names.name([str(default)], aliases)
            # A description need not name a machine, but a cell under "Machine" is meant to.
            named = any(map(self.line.cell, row.layout.positions.get("machine", ())))
            unknown = naming.question if named and "machine" in given else None
            naming = Naming(text, question or unknown, alias)
            self._kept |= {"machine": default} if "machine" in given else {}
        self._kept |= {ALIAS: naming.alias} if naming.alias else {}
        if naming.text:
            row.cells["machine"] = naming.text
        if naming.question:
            self.questions.append(naming.question)
        if "driver" not in row.cells and "driver" not in given:
            texts = (*row.texts, *(cell_text(self.line.cell(at)) for at in row.layout.remarks))
            engines = (text for text in texts if vocabulary().mentions("engines", text))
            if engine := next(engines, ""):
                row.doubts.append(Message("warning.engine", text=excerpt(engine, 60)))

    def _read_duty(self, given: Mapping[str, object]) -> int:
        """Give the number of motors that the power's cell counts."""
        row, cells = self._row, self._row.cells
        filled = fill({*cells, *row.lacks}, given)
        if "driver" in cells and not row.is_engine():
            # They are the compressor's.
            cells.pop("cylinders", None)
        if not all(name in cells or name in filled for name in STARTING_FIELDS):
            # A list often has the motor's part of what a starting peak needs, and no more.
            if "load_inertia" in cells or not filled.keys().isdisjoint(STARTING_FIELDS):
                self.notes.append(Message("row.no-start"))
            for name in STARTING_FIELDS:
                cells.pop(name, None)
                filled.pop(name, None)
        while True:
            read = read_fields(filled | cells, self._catalogue, row.contexts)
            read.doubts += row.doubts
            read.inferences += row.notes
            errors = read.errors
            try:
                self.duty = complete(read, self._catalogue)
                break
            except InputError as error:
                errors = errors or [error]
            spare = next((error for error in errors if self._can_spare(error.field, filled)), None)
            if spare is None:
                self.errors += map(row.located, errors)
                self.values |= {e.field: row.as_typed(e.field) for e in errors if e.field in cells}
                break
            if spare.field in cells:
                self._leave_out(spare)
                if spare.field in given:
                    filled |= fill({*cells, *filled}, {spare.field: given[spare.field]})
            else:
                del filled[spare.field]
        self.values = read.for_link() | self.values
        self._kept |= filled
        if not self.duty and not {"speed", "poles"} & {*row.layout.positions, *cells, *filled}:
            self.questions.append(questions.ABOUT_SPEED)
        return read.quantity

    def _can_spare(self, name: str, filled: Mapping[str, object]) -> bool:
        cells = self._row.cells
        if name in cells:
            other = {"speed": "poles", "poles": "speed"}.get(name)
            return other in cells if other else name not in LOADS
        # A default for all rows may not suit this one, as cylinders do not a motor.
        return name in filled and name not in _ESSENTIAL

    def _leave_out(self, error: InputError) -> None:
        row, name = self._row, error.field
        # Beside a speed, neither is needed.
        if not (name in ("poles", "frequency") and "speed" in row.cells):
            row.doubts.append(Message("warning.unread", text=row.located(error)))
            self.values[name] = row.as_typed(name)
        del row.cells[name]

    def _count(self, counts: dict[str, object], multiple: int) -> int:
        """`multiple` is the 2 of a power of "2 x 15"."""
        row = self._row
        if not counts:
            twins = count_in_tag(self.tag)
            if twins > 1 and multiple == 1:
                self.notes.append(Message("row.twins", count=twins))
            return multiple if multiple > 1 else twins
        written = "+".join(map(cell_text, counts.values()))
        count = read_count(written)
        if count is None:
            count = multiple
            text = Message("warning.quantity", text=excerpt(written), count=count)
        elif min(count, multiple) > 1:
            # Two machines with two motors each, or the same two motors said twice.
            count = count if count == multiple else count * multiple
            text = Message("warning.multiple", count=count)
        else:
            return count * multiple
        self.remarks.append(row.in_cell(row.places[next(iter(counts))], text))
        return count
