"""Reading a row as a drive: the order of the steps, and the record that they end in."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.sheets.cells import cell_text
from calc.sizing.duty.model import Duty
from calc.sizing.names.designations import Designation, ForeignCoupling, read_designation
from calc.text.errors import InputError, excerpt
from calc.text.message import Message
from calc.tools.plant.lists.counts import count_in_description, count_in_tag, read_count
from calc.tools.plant.lists.questions import ABOUT_POLES, ABOUT_SPEED
from calc.tools.plant.lists.roles import LOADS
from calc.tools.plant.lists.rows.completion import complete_row
from calc.tools.plant.lists.rows.defaults import (
    SIXTY_HERTZ,
    Defaults,
    joined,
    poles_for,
    read_kept,
    sign_of_sixty_hertz,
    write_kept,
)
from calc.tools.plant.lists.rows.figures import restate_figures
from calc.tools.plant.lists.rows.machine import MachineNames, name_machine
from calc.tools.plant.lists.rows.row import ListRow, RowEntry
from calc.tools.plant.lists.vocabulary import vocabulary


class Drive(NamedTuple):
    # As the last step left it, with its notes and questions.
    row: ListRow
    tag: str
    quantity: int
    duty: Duty | None
    installed: Designation | None
    errors: list[Message]
    # The row's fields, for a calculator link.
    values: dict[str, Any]
    # What an export must keep of the defaults and answers, to read back the same.
    kept: str
    on_usual_frame: bool
    # The installed coupling as it is written, whether or not it is one of ours.
    marking: str

    @property
    def description(self) -> str:
        return self.row.texts[0] if self.row.texts else ""

    @property
    def warnings(self) -> list[Message]:
        doubts = (self.duty or self.row).doubts
        slow = self.duty.low_speed.doubts if self.duty and self.duty.low_speed else ()
        return [*doubts, *(doubt for doubt in slow if doubt not in doubts), *self.row.remarks]


def read_drive(
    whole: ListRow,
    defaults: Defaults,
    poles: Mapping[str, Defaults],
    names: MachineNames,
    titles: tuple[str, str],
) -> Drive:
    """Read a row's installed coupling, defaults, machine, train, duty and count, in that order.

    `poles` are by kind of machine. `titles` are the row's section's, and its sheet's name.
    """
    line, layout = whole.line, whole.layout
    asked = tuple(about for at, about in layout.questions.items() if line.cell(at) is not None)
    row, installed = _read_installed(whole._replace(questions=asked) if asked else whole)
    row, kept, aliases = _read_kept(row)
    given = joined(defaults, kept, Defaults({**layout.titles.figures}, {}))
    row, keep = name_machine(row, names, aliases, given.typed, titles)
    given = joined(poles_for(row, poles), given) if poles else given
    row, given = _with_mains(row, given)
    row = restate_figures(row._replace(defaults=given.numbers) if given.numbers else row)
    if installed and row.number("ratio"):
        row = row.noting(Message("row.installed-side"))
    row = _with_warnings(row).without("tag", "quantity", "standby", "installed", "defaults")
    row, duty, errors, values, filled, multiple, usual = complete_row(row, given.typed)
    if not duty:
        row = _asking_for_speed(row, {*row.entries, *filled})
    marking = cell_text(whole.cell("installed"))[:200]
    if installed:
        values["installed"] = marking
    tag = cell_text(whole.cell("tag"))
    counts = [entry for role, entry in whole.entries.items() if role in ("quantity", "standby")]
    row, quantity = _count(row, tag, counts, multiple)
    memory = write_kept(keep | filled)
    return Drive(row, tag, quantity, duty, installed, errors, values, memory, usual, marking)


def _with_mains(row: ListRow, given: Defaults) -> tuple[ListRow, Defaults]:
    """Add 60 Hz to the defaults of a row whose speed rests on it, where the row suggests it."""
    has_speed = row.has("speed", "base_speed") or ("speed" in given.typed and not row.has("poles"))
    if has_speed or row.has("frequency") or "frequency" in given.typed:
        return row, given
    note = sign_of_sixty_hertz(row)
    return (row.noting(note), joined(given, SIXTY_HERTZ)) if note else (row, given)


def _asking_for_speed(row: ListRow, stated: set[str]) -> ListRow:
    """Add the question about poles to a row that has, or may have, a load but has no speed."""
    has_load = not stated.isdisjoint(LOADS) or any(question.blocks for question in row.questions)
    if not has_load or not stated.isdisjoint(("speed", "poles")):
        return row
    question = ABOUT_POLES if "frequency" in stated else ABOUT_SPEED
    return row._replace(questions=(*row.questions, question))


def _read_installed(row: ListRow) -> tuple[ListRow, Designation | None]:
    if not (text := cell_text(row.cell("installed"))[:200]):
        return row, None
    try:
        found = read_designation(text, row.catalogue, row.cell("need"))
    except InputError as error:
        # "Pin and bush" only says what kind it is, and nobody expects it to be checked.
        meant = isinstance(error, ForeignCoupling) or any(map(str.isdigit, text))
        return row.remarking(row.located(error)) if meant else row, None
    return row if row.has("need") else row.giving("need", RowEntry(found.series.need)), found


def _read_kept(row: ListRow) -> tuple[ListRow, Defaults, dict[str, str]]:
    """Read the defaults and aliases that an export kept in the row."""
    cell, at, _ = row.entry("defaults")
    try:
        return row, *read_kept(cell_text(cell), row.catalogue)
    except InputError as error:
        text = Message("warning.unread", text=row.in_cell(at, error.message))
        return row.doubting(text), *read_kept("", row.catalogue)


def _with_warnings(row: ListRow) -> ListRow:
    """Add the warning of each open question, and of any word that the drive is gone."""
    for question in row.questions:
        row = row.doubting(question.warning) if question.warning else row
    for at in row.layout.free_texts:
        if vocabulary().mentions("withdrawn", text := row.line.cell(at)):
            row = row.remarking(Message("warning.withdrawn", text=excerpt(text, 60)), at)
    return row


def _count(row: ListRow, tag: str, counts: list[RowEntry], multiple: int) -> tuple[ListRow, int]:
    """Count the drives that a row stands for. `multiple` is the 2 of a power of "2 x 15"."""
    if not counts:
        if multiple == 1 and (twins := count_in_tag(tag)) > 1:
            return row.noting(Message("row.twins", count=twins)), twins
        said = (count_in_description(text, row.catalogue) for text in row.texts)
        if multiple == 1 and (twins := max(said, default=1)) > 1:
            return row.noting(Message("row.several", count=twins)), twins
        return row, multiple
    written = "+".join(cell_text(entry.cell) for entry in counts)
    if (count := read_count(written)) is None:
        text = Message("warning.quantity", text=excerpt(written), count=multiple)
        return row.remarking(text, counts[0].at), multiple
    if min(count, multiple) > 1:
        # Two machines with two motors each, or the same two motors said twice.
        count = count if count == multiple else count * multiple
        return row.remarking(Message("warning.multiple", count=count), counts[0].at), count
    return row, count * multiple
