"""A drive list read from a file: its header found, and its columns understood."""

from collections.abc import Generator, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple, TypeVar

from calc.duty.parsing import is_blank
from calc.language.errors import InputError, not_a_choice
from calc.language.message import Message
from calc.lists import delimited, limits
from calc.lists.headers import Column, as_units, header_score, read_header

Outcome = TypeVar("Outcome")
# A long task yields its count of rows so far, so that a page can show progress and cancel it.
Task = Generator[int, None, Outcome]

_REFUSED = {b"\xd0\xcf\x11\xe0": "error.file-xls", b"%PDF": "error.file-pdf"}
# Cells that say "nothing here".
_PLACEHOLDERS = ("-", "–", "—", "n/a", "n.a.", "s/o")
_DISGUISES = ("<?xml", "<html", "<!doctype", "<table", "{\\rtf")


class Line(NamedTuple):
    # As a spreadsheet numbers it.
    number: int
    cells: list[object]


class DriveList:
    def __init__(self, lines: list[Line], separator: str = "") -> None:
        if not lines:
            raise InputError("", Message("error.file-empty"))
        self.separator = separator
        # The sheet that was read, and all that could be, for a workbook.
        self.sheet = ""
        self.sheets: list[str] = []
        at = _header_position(lines)
        self.header_line, heading_cells = lines[at]
        self.lines = [line for line in lines[at + 1 :] if line.cells != heading_cells]
        self.columns = read_header(heading_cells)
        if self.lines and (with_units := as_units(self.lines[0].cells, self.columns)):
            self.columns = with_units
            del self.lines[0]
        if not self.lines:
            raise InputError("", Message("error.file-empty"))
        if len(self.lines) > limits.MOST_ROWS:
            raise limits.too_many_rows()
        self.headed_width = len(heading_cells)
        self.width = max(len(line.cells) for line in lines[at:])
        self.headings = [cell_text(cell) for cell in heading_cells]
        self.headings += [""] * (self.width - self.headed_width)
        self.columns += read_header(self.headings[self.headed_width :])

    def padded(self, line: Line) -> list[object]:
        return line.cells + [None] * (self.width - len(line.cells))

    def assign(self, position: int, column: Column) -> None:
        """Correct how a column is read. Any other column lets go of the field."""
        self.columns = [Column() if old.field == column.field else old for old in self.columns]
        self.columns[position] = column


def is_empty(cell: object) -> bool:
    return is_blank(cell) or (isinstance(cell, str) and cell.strip().lower() in _PLACEHOLDERS)


def cell_text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return "" if cell is None else str(cell)


def column_letters(position: int) -> str:
    """A for 0, as a spreadsheet names columns."""
    before, last = divmod(position, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def finish(task: Task[Outcome]) -> Outcome:
    while True:
        try:
            next(task)
        except StopIteration as stop:
            outcome: Outcome = stop.value
            return outcome


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def read_list(content: bytes, sheet: str = "") -> Task[DriveList]:
    limits.check_size(len(content))
    for signature, key in _REFUSED.items():
        if content.startswith(signature):
            raise InputError("", Message(key))
    if is_workbook(content):
        return (yield from _read_workbook(content, sheet))
    text = delimited.decode(content)
    if text[:200].lstrip().lower().startswith(_DISGUISES):
        raise InputError("", Message("error.file-other"))
    separator, records = delimited.split(text)
    return DriveList((yield from _gather(records)), separator)


def _read_workbook(content: bytes, sheet: str) -> Task[DriveList]:
    from calc.lists.xlsx import Book

    book = Book(content)
    if not book.names:
        raise InputError("", Message("error.file-empty"))
    if sheet and sheet not in book.names:
        raise not_a_choice("sheet", sheet, book.names)

    def likeness(name: str) -> int:
        top = list(islice(_filled(book.rows(name)), limits.HEADER_SEARCH))
        return max((header_score(line.cells) for line in top), default=-1)

    sheet = sheet or max(book.names, key=likeness)
    drives = DriveList((yield from _gather(book.rows(sheet))))
    drives.sheet, drives.sheets = sheet, book.names
    return drives


def _filled(records: Iterable[Sequence[object]]) -> Iterator[Line]:
    for number, record in enumerate(records, 1):
        cells = list(record)
        while cells and is_blank(cells[-1]):
            cells.pop()
        if len(cells) > limits.MOST_COLUMNS:
            raise InputError(
                "", Message("error.file-columns", row=str(number), most=limits.MOST_COLUMNS)
            )
        if not all(map(is_empty, cells)):
            yield Line(number, cells)


def _gather(records: Iterable[Sequence[object]]) -> Task[list[Line]]:
    lines = []
    for line in _filled(records):
        lines.append(line)
        if len(lines) > limits.MOST_ROWS + limits.HEADER_SEARCH:
            raise limits.too_many_rows()
        yield len(lines)
    return lines


def _header_position(lines: list[Line]) -> int:
    """The row with the most known headings; with none known, the first of the fullest."""
    top = [line.cells for line in lines[: limits.HEADER_SEARCH]]
    scores = [header_score(cells) for cells in top]
    if max(scores) < 2:
        scores = [sum(not is_blank(cell) for cell in cells) for cells in top]
        wide_enough = max(scores) * 0.6
        return next(at for at, score in enumerate(scores) if score >= wide_enough)
    return scores.index(max(scores))
