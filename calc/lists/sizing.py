"""Sizing each drive of a list. A bad row keeps its place, with an error that names its cell."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.catalogue.model import Catalogue
from calc.language.errors import InputError
from calc.language.folding import fold
from calc.language.message import Message
from calc.lists.cells import Line, is_code, is_numeric
from calc.lists.columns.layout import Layout, read_layout
from calc.lists.drive_list import DriveList
from calc.lists.inquiry import Inquiry, Replies
from calc.lists.rows.asides import Asides
from calc.lists.rows.defaults import read_defaults
from calc.lists.rows.drive import Drive, read_drive
from calc.lists.rows.entries import read_row
from calc.lists.rows.machine_names import MachineNames, kind_of
from calc.lists.rows.speeds import default_speed, read_poles_by_kind
from calc.lists.tables.skipped import Skipped
from calc.selection.audit import Audit
from calc.selection.pick import Selection


class SizedRow(NamedTuple):
    drive: Drive
    selection: Selection | None
    audit: Audit | None


class Sizer:
    """Sizes a list row by row, and gathers its questions and what is set aside."""

    def __init__(
        self,
        drives: DriveList,
        defaults: Mapping[str, object],
        replies: Replies,
        catalogue: Catalogue,
    ) -> None:
        self.drives = drives
        self.catalogue = catalogue
        self.defaults = read_defaults(defaults, catalogue)
        self._names = MachineNames(replies.aliases, catalogue)
        self._poles = read_poles_by_kind(replies.poles, catalogue)
        self._not_drives = {fold(name) for name in replies.not_drives} - {""}
        typed, speed = self.defaults.typed, default_speed(self.defaults)
        self.layouts = [read_layout(table, typed, speed, catalogue) for table in drives.tables]
        self.has_load = any(layout.has_load for layout in self.layouts)
        self.sized, aside = _tables_to_size(self.layouts)
        # These grow as the rows are read.
        self.skipped = [*drives.skipped, *aside]
        self.inquiry = Inquiry(replies.left_open)
        self._tags: dict[str, Line] = {}

    def rows(self) -> Iterator[SizedRow]:
        for layout in self.sized:
            asides = Asides(layout.table.titles)
            for line in layout.table.lines:
                row = read_row(line, layout, self.catalogue)
                if why := asides.why_not_a_drive(row):
                    self.skipped.append(Skipped(line, why))
                    continue
                titles = asides.title, line.sheet
                drive = read_drive(row, self.defaults, self._poles, self._names, titles)
                asides.count((drive.duty and drive.duty.power) or 0)
                if self._not_drives and self._is_excluded(drive):
                    self.skipped.append(Skipped(line, "not-a-drive"))
                else:
                    yield self._size(drive)
        order = {name: at for at, name in enumerate(self.drives.sheets)}
        self.skipped.sort(key=lambda skipped: (order.get(skipped.line.sheet), skipped.line.number))

    def _is_excluded(self, drive: Drive) -> bool:
        row = drive.row
        names = (
            drive.tag,
            *row.texts,
            *map(kind_of, row.texts),
            *(q.subject for q in row.questions),
        )
        return not self._not_drives.isdisjoint(map(fold, names))

    def _size(self, drive: Drive) -> SizedRow:
        row = drive.row
        if self._has_spilled(row.line, row.layout):
            spilled = row.located(InputError("", Message("error.extra-cells")))
            drive = drive._replace(duty=None, errors=[*drive.errors, spilled])
        # No answer about its machine would size a row that has an error of its own.
        sizable = drive.duty or any(question.blocks for question in row.questions)
        for question in row.questions:
            if sizable or question.kind != "machine":
                self.inquiry.add(question, drive.values.get("machine", ""))
        first = self._tags.setdefault(drive.tag, row.line)
        if first.sheet != row.line.sheet and is_code(drive.tag):
            # A summary sheet would otherwise double the bill of materials unnoticed.
            text = Message("warning.repeated", sheet=first.sheet, row=str(first.number))
            drive = drive._replace(row=row.remarking(text))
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


def _tables_to_size(layouts: list[Layout]) -> tuple[list[Layout], list[Skipped]]:
    """Choose the tables of drives, and set the others aside. A default may give the load."""
    drives = (
        [layout for layout in layouts if layout.is_surely_drives]
        or [layout for layout in layouts if layout.has_load]
        or [layout for layout in layouts if layout.may_have_load]
        or layouts
    )
    own = [layout for layout in drives if not layout.table.is_example] or drives
    sized, examples = ({layout.table for layout in group} for group in (own, drives))
    others = (layout.table for layout in layouts if layout.table not in sized)
    return own, [Skipped(t.first_line, "example" if t in examples else "no-load") for t in others]
