"""CSV and TSV as people save them: any usual separator, and quotes gone astray."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from calc.sheets.cells import Line
from calc.sheets.limits import HEADER_SEARCH

_SEPARATORS = "\t;,|"
# In lines. It bounds the search for a quote that never closes.
_LONGEST_RECORD = 200
# What is read to find the separator, and the count of known headings that settles it.
_SAMPLE_LENGTH, _SAMPLE_COLUMNS, _ENOUGH_HEADINGS = 50_000, 100, 3
# What an export puts before text that a spreadsheet would run as a formula.
_GUARD = re.compile("'(?=[=+@-])")
# Counts the cells of a line that are known headings.
CountKnown = Callable[[list[str]], int]


def split(text: str, count_known: CountKnown) -> tuple[str, Iterator[Line]]:
    """Find the text's separator, and split it into lines of cells."""
    declared = re.match(r'"?sep=([\t;,|])"?[\t;,| ]*(?:\r\n|\r|\n)', text)
    if declared:
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda mark: _fitness(text, mark, count_known))
    records = _records(text, separator)
    if _GUARD.search(text):
        records = (
            [_GUARD.sub("", cell, 1) if cell[:1] == "'" else cell for cell in record]
            for record in records
        )
    return separator, (Line(number, [*record]) for number, record in enumerate(records, 1))


def _fitness(text: str, separator: str, count_known: CountKnown) -> tuple[int, int]:
    """Score a separator by the lines that it splits, and the headings that it shows."""
    filled = (record for record in _records(text[:_SAMPLE_LENGTH], separator) if any(record))
    records = [record for record in islice(filled, HEADER_SEARCH) if len(record) > 1]
    widths = Counter(map(len, records))
    known = max((count_known(record[:_SAMPLE_COLUMNS]) for record in records), default=0)
    return len(records) * (1 + min(known, _ENOUGH_HEADINGS)), max(widths.values(), default=0)


def _records(text: str, separator: str) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline="").readlines()
    at = width = 0
    while at < len(lines):
        record, taken = lines[at].rstrip("\r\n").split(separator), 1
        if '"' in lines[at] and not _has_ditto(record, width):
            rest = lines[at : at + _LONGEST_RECORD]
            reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
            # A stray quote would swallow the rows after it, so its line is split as it stands.
            with suppress(csv.Error):
                quoted = next(reader)
                spanned = lines[at : at + reader.line_num]
                are_rows = all(line.count(separator) + 1 >= width > 1 for line in spanned)
                if len(spanned) == 1 or not are_rows:
                    record, taken = quoted, reader.line_num
        at += taken
        width = len(record) if any(record) else width
        yield record


def _has_ditto(cells: list[str], width: int) -> bool:
    """Whether a full line has a quote alone in a cell, and no other that opens a quotation."""
    opening = {cell for cell in map(str.strip, cells) if cell.startswith('"')}
    return len(cells) >= width > 1 and opening == {'"'}
