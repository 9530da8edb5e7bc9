"""A sheet's cells as its user sees them."""

from bisect import bisect_left
from collections.abc import Generator, Iterable, Sequence
from typing import NamedTuple

from calc.sheets import limits
from calc.sheets.cells import EMPTY, Line
from calc.sheets.limits import refusal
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


def reach(position: int) -> int:
    """A column's position, held to the first that is too far, so that no row is built beyond."""
    return min(position, limits.MOST_COLUMNS)


def gather(sheet: Sheet) -> Generator[int, None, list[Line]]:
    """The lines that are not empty, trimmed, and with their merged cells filled."""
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
            raise refusal("error.file-damaged")
        for at in range(first, end):
            cells = lines[at].cells
            cells += [None] * (span.stop - len(cells))
            cells[span.start : span.stop] = [cell] * len(span)
            if at > first:
                lines[at] = lines[at]._replace(merged=lines[at].merged.union(span))
