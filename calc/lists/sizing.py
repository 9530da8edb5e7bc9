"""Sizing each drive of a list. A bad row keeps its place, with an error that names its cell."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.catalogue.model import Catalogue
from calc.language.errors import InputError
from calc.language.message import Message
from calc.lists.cells import Line, is_code, is_numeric
from calc.lists.columns.layout import Layout, read_layout
from calc.lists.drive_list import DriveList
from calc.lists.questions import Question
from calc.lists.rows.asides import Asides
from calc.lists.rows.defaults import read_defaults
from calc.lists.rows.drive import Drive, read_drive
from calc.lists.rows.entries import read_row
from calc.lists.rows.machine_names import MachineNames
from calc.lists.rows.row import ListRow
from calc.lists.tables.skipped import Skipped
from calc.selection.audit import Audit
from calc.selection.pick import Selection


class SizedRow(NamedTuple):
    drive: Drive
    selection: Selection | None
    audit: Audit | None


class Sizer:
    """Sizes a list row by row, and gathers its questions and what is set aside.

    `defaults` fill empty cells; `aliases` say which machine a list's own name means.
    """

    def __init__(
        self,
        drives: DriveList,
        defaults: Mapping[str, object],
        aliases: Mapping[str, str],
        catalogue: Catalogue,
    ) -> None:
        self.drives = drives
        self.catalogue = catalogue
        self.defaults = read_defaults(defaults, catalogue)
        self._names = MachineNames(aliases, catalogue)
        self.layouts = [
            read_layout(table, self.defaults.typed, catalogue) for table in drives.tables
        ]
        self.has_load = any(layout.has_load for layout in self.layouts)
        # The tables to size. Where none has a load, a default may give it.
        self.sized = (
            [layout for layout in self.layouts if layout.is_surely_drives]
            or [layout for layout in self.layouts if layout.has_load]
            or self.layouts
        )
        # These grow as the rows are read.
        self.skipped = list(drives.skipped)
        self._asked: dict[str, Question] = {}
        self._resting: Counter[str] = Counter()
        self._tags: dict[str, Line] = {}

    @property
    def questions(self) -> list[tuple[Question, int]]:
        """Each with the count of rows that rest on it: columns first, then the most rows."""
        keys = sorted(self._asked, key=lambda key: (key.startswith("machine"), -self._resting[key]))
        return [(self._asked[key], self._resting[key]) for key in keys]

    def rows(self) -> Iterator[SizedRow]:
        sized = {layout.table for layout in self.sized}
        others = (layout for layout in self.layouts if layout.table not in sized)
        self.skipped += [Skipped(layout.table.first_line, "no-load") for layout in others]
        for layout in self.sized:
            asides = Asides(layout.table.titles)
            for line in layout.table.lines:
                row = read_row(line, layout, self.catalogue)
                if why := asides.why_not_a_drive(row):
                    self.skipped.append(Skipped(line, why))
                    continue
                drive = read_drive(row, self.defaults, self._names, (asides.title, line.sheet))
                asides.count((drive.duty and drive.duty.power) or 0)
                yield self._size(drive, row)
        order = {name: at for at, name in enumerate(self.drives.sheets)}
        self.skipped.sort(key=lambda skipped: (order.get(skipped.line.sheet), skipped.line.number))

    def _size(self, drive: Drive, row: ListRow) -> SizedRow:
        if self._has_spilled(row.line, row.layout):
            spilled = row.located(InputError("", Message("error.extra-cells")))
            drive = drive._replace(duty=None, errors=[*drive.errors, spilled])
        for question in drive.row.questions:
            self._asked.setdefault(question.key, question)
            self._resting[question.key] += 1
        first = self._tags.setdefault(drive.tag, row.line)
        if first.sheet != row.line.sheet and is_code(drive.tag):
            # A summary sheet would otherwise double the bill of materials unnoticed.
            text = Message("warning.repeated", sheet=first.sheet, row=str(first.number))
            drive = drive._replace(row=drive.row.remarking(text))
        duty, audit = drive.duty, None
        try:
            audit = Audit(drive.installed, duty) if drive.installed and duty else None
        except InputError as error:
            drive = drive._replace(errors=[*drive.errors, row.located(error)])
        return SizedRow(drive, Selection(duty, self.catalogue) if duty else None, audit)

    def _has_spilled(self, line: Line, layout: Layout) -> bool:
        """Whether a line has more cells than headings, as after an unquoted decimal comma."""
        table = layout.table
        if self.drives.separator != "," or not 0 < table.headed_width < len(line.cells):
            return False
        last_is_read = bool(layout.columns[table.headed_width - 1].role)
        # A comma in a closing remark shifts nothing that is read.
        return any(map(is_numeric, line.cells[table.headed_width - 1 :])) or last_is_read
