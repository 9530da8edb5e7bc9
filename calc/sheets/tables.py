"""Finding the tables among a sheet's lines. Each reader gives only its own test of a header."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calc.sheets.cells import Line
from calc.sheets.tasks import Task

# Given a line's position and those of the last header, the positions of the header that the line
# is part of. Both ranges are empty where there is no header.
HeaderTest = Callable[[int, range], range]


class FoundTable(NamedTuple):
    # The position of its first line among the sheet's.
    start: int
    header: list[Line]
    body: list[Line]


def find_tables(lines: list[Line], header_at: HeaderTest) -> Task[list[FoundTable]]:
    """The tables that stand one under another: each header, with the lines down to the next."""
    headers: list[range] = []
    at = 0
    while at < len(lines):
        if header := header_at(at, headers[-1] if headers else range(0)):
            headers.append(header)
        at = header.stop if header else at + 1
        yield at
    return tables_under(lines, headers)


def tables_under(lines: list[Line], headers: list[range]) -> list[FoundTable]:
    """Cut the lines into tables, at headers whose positions are known."""
    ends = [*(header.start for header in headers[1:]), len(lines)]
    return [
        FoundTable(header.start, lines[header.start : header.stop], lines[header.stop : end])
        for header, end in zip(headers, ends, strict=False)
    ]


def side_by_side(headings: Sequence[object]) -> list[range]:
    """The columns of what may be tables side by side: each starts with the first heading.

    >>> side_by_side(["", "Tag", "kW", "", "Tag", "kW"])
    [range(1, 4), range(4, 6)]
    """
    first = next(filter(None, headings), None)
    starts = [at for at, heading in enumerate(headings) if heading and heading == first]
    return [*map(range, starts, [*starts[1:], len(headings)])]


def transposed(lines: list[Line], columns: range) -> list[Line]:
    """Each column that is not empty as a line, in which a cell's position is that of its row."""
    by_number = {line.number: line for line in lines}
    rows = [by_number.get(number, Line(number, [])) for number in range(1, max(by_number) + 1)]
    turned = (Line(at + 1, [row.cell(at) for row in rows], lines[0].sheet) for at in columns)
    return [line for line in turned if line.texts]
