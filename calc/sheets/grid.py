"""A sheet's cells as its user sees them: merged, hidden or struck out."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calc.sheets import limits
from calc.sheets.cells import EMPTY, STROKE, Line, cell_text, is_numeric
from calc.sheets.tasks import Task
from calc.text.errors import InputError, excerpt
from calc.text.message import Message


class Merge(NamedTuple):
    # Row numbers, and column positions.
    rows: range
    columns: range


class Sheet(NamedTuple):
    name: str
    # Read from the file as it is asked for.
    content: Iterable[Line | Merge]
    hidden: bool = False


class TooWide(InputError):
    """A sheet has more columns than a list may have."""


def clamped(position: int) -> int:
    """Cap a column's position just past the limit, so that no huge row is ever built."""
    return min(position, limits.MOST_COLUMNS)


def gather(sheet: Sheet) -> Task[list[Line]]:
    """Read a sheet's lines that are not empty, trimmed, and with their merged cells filled."""
    lines: list[Line] = []
    merges: list[Merge] = []
    for line in sheet.content:
        if isinstance(line, Merge):
            merges.append(line)
            continue
        cells = [(cell.strip() or None) if type(cell) is str else cell for cell in line.cells]
        while cells and cells[-1] is None:
            cells.pop()
        if len(cells) > limits.MOST_COLUMNS:
            text = Message("error.file-columns", row=str(line.number), most=limits.MOST_COLUMNS)
            raise TooWide("", _in_sheet(sheet, text))
        if not EMPTY.issuperset(cells):
            lines.append(Line(line.number, cells, sheet.name, line.aside))
            if len(lines) > limits.MOST_ROWS + limits.HEADER_SEARCH:
                raise InputError("", _in_sheet(sheet, limits.too_many_rows().message))
        yield len(lines)
    _fill_merged(lines, merges)
    return lines


def _in_sheet(sheet: Sheet, text: Message) -> Message:
    return Message("labelled", label=excerpt(sheet.name), text=text) if sheet.name else text


def _fill_merged(lines: list[Line], merges: Sequence[Merge]) -> None:
    numbers = [line.number for line in lines]
    width = max((len(line.cells) for line in lines), default=0)
    room = len(lines) * width
    for rows, columns in merges:
        first, end = bisect_left(numbers, rows.start), bisect_left(numbers, rows.stop)
        if first >= end or numbers[first] != rows.start:
            continue
        cell = lines[first].cell(columns.start)
        if cell is None:
            continue
        span = range(columns.start, min(columns.stop, width))
        room -= (end - first) * len(span)
        if room < 0:
            # Only merges that overlap can cover more than the sheet.
            raise limits.refusal("error.file-damaged")
        for at in range(first, end):
            cells = lines[at].cells
            cells += [None] * (span.stop - len(cells))
            cells[span.start : span.stop] = [cell] * len(span)
            if at > first:
                lines[at] = lines[at]._replace(merged=lines[at].merged.union(span))


def unstruck_text(runs: Iterable[tuple[str, bool]]) -> tuple[str, bool]:
    """Drop the struck-out runs of a text. If all are struck out, keep them and say so.

    >>> unstruck_text([("11", True), (" 15", False)]), unstruck_text([("11", True), (" ", False)])
    (('15', False), ('11', True))
    """
    runs = list(runs)
    if kept := "".join(text for text, struck in runs if not struck).strip():
        return kept, False
    whole = "".join(text for text, _ in runs).strip()
    return whole, bool(whole)


def line_of(number: int, cells: list[object], struck: Sequence[int], hidden: bool) -> Line:
    """A row as a line. `struck` has the positions of its filled cells that are struck out whole.

    Where they are most of the row, it is set aside. Otherwise each such figure is withdrawn.
    """
    if hidden or not struck:
        return Line(number, cells, aside="hidden" if hidden else "")
    if 2 * len(struck) > sum(cell not in (None, "") for cell in cells):
        return Line(number, cells, aside="struck")
    for at in set(struck):
        if is_numeric(cells[at]):
            cells[at] = "".join(character + STROKE for character in cell_text(cells[at]))
    return Line(number, cells)
