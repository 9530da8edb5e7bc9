"""Telling a drive list's headers, and so its tables: stacked, side by side or transposed."""

import re
from collections.abc import Iterator, Sequence

from calc.sheets import limits
from calc.sheets.cells import EMPTY, Line, is_code, is_numeric
from calc.sheets.tables import HeaderTest, find_tables, side_by_side, tables_under, transposed
from calc.sheets.tasks import Task
from calc.tools.plant.lists.roles import LOADS
from calc.tools.plant.lists.tables import headings
from calc.tools.plant.lists.tables.headings import count_known, is_heading, names_a_figure
from calc.tools.plant.lists.tables.table import ListTable
from calc.tools.plant.lists.vocabulary import vocabulary

_TALLEST_HEADER, _LONGEST_HEADING = 4, 59
# A header is at least this share as full as the fullest line.
_LEAST_FULLNESS = 0.6
# A data sheet has its labels in one of so many first columns.
_LABEL_COLUMNS = 3
_NUMBERED = re.compile("[0-9](?!/m)")


def list_tables(lines: list[Line]) -> Task[tuple[list[ListTable], list[Line]]]:
    """Find a sheet's tables, and the lines above the first."""
    turned = _as_data_sheet(lines)
    lines = turned or lines
    found = yield from find_tables(lines, _header_test(lines))
    found = found or tables_under(lines, [_unknown_header(lines)])
    tables = []
    titles = above = lines[: found[0].start]
    for table in found:
        body = [*_with_dittos_filled(table.body)]
        tables += [ListTable(*part, titles, bool(turned)) for part in _parts(table.header, body)]
        # A title at the foot of one table heads the next.
        titles = [line for line in body[-2:] if len(line.texts) == 1] or titles
    return tables, above


def _header_test(lines: list[Line]) -> HeaderTest:
    # The columns that the last header gives to a power or a speed.
    figures: list[int] = []

    def header_at(at: int, last: range) -> range:
        line = lines[at]
        # Most lines are told from a header at a glance, by a number in one of those columns.
        if any(is_numeric(line.cell(position)) for position in figures):
            return range(0)
        after_gap = bool(last) and line.number > lines[at - 1].number + 1
        # Far down a list with no such number, texts with digits are too many to read each.
        glanced = line if at < limits.HEADER_SEARCH else _without_numbered_texts(line)
        if (_is_header(glanced) and _is_header(line)) or (after_gap and _is_other_header(line)):
            header = _whole_header(lines, at, last.stop)
            cells = (pair for row in header for pair in enumerate(lines[row].cells))
            figures[:] = [position for position, cell in cells if names_a_figure(cell)]
            return header
        return range(0)

    return header_at


def _without_numbered_texts(line: Line) -> Line:
    texts = (cell for cell in line.cells if isinstance(cell, str) and len(cell) <= _LONGEST_HEADING)
    return line._replace(cells=[text for text in texts if not _NUMBERED.search(text)])


def _is_header(line: Line) -> bool:
    """Whether a line heads drives: it names a load or a speed, and is at most half numbers."""
    filled = [cell for cell in line.cells if cell not in EMPTY]
    numbers = sum(map(is_numeric, filled))
    if line.aside or numbers > len(filled) / 2 or not any(map(names_a_figure, filled)):
        return False
    if numbers > len(filled) / 4:
        return _names_several(line)
    # A title or a note may name a power too.
    return count_known(filled) >= 2 or len(line.texts) > 2


def _is_other_header(line: Line) -> bool:
    """Whether a line heads a table of something else, whose numbers must not pass for powers."""
    texts = line.texts
    if any(is_numeric(text) or is_code(text) or text in vocabulary().pending for text in texts):
        return False
    return len(texts) >= 3 and 2 * count_known(texts) >= len(texts)


def _whole_header(lines: list[Line], at: int, floor: int) -> range:
    """Extend a header by the rows of groups above it, and of sub-headings and units below."""
    start, stop = at, at + 1
    while stop < min(len(lines), at + _TALLEST_HEADER) and _continues(lines[stop], lines[stop - 1]):
        stop += 1
    while start > max(floor, stop - _TALLEST_HEADER) and _is_groups(lines[start - 1], lines[start]):
        start -= 1
    return range(start, stop)


def _continues(line: Line, above: Line) -> bool:
    """Whether a line adds sub-headings or units to the header above it."""
    texts = line.texts
    if line.cells == above.cells and not line.merged:
        return False
    has_tag = any(is_code(text) and not is_heading(text) for text in texts)
    if has_tag or (any(map(is_numeric, texts)) and not line.merged):
        return False
    has_unit = any(words.known and words.units for words in map(headings.read_words, texts))
    # A header may be given again in a second language.
    if has_unit or line.merged or (_filled(line) == _filled(above) and _is_header(line)):
        return True
    fills_gaps = any(above.cell(at) in (None, above.cell(at - 1)) for at in _filled(line) if at)
    return len(texts) > 1 and fills_gaps and 2 * count_known(texts) > len(texts)


def _is_groups(line: Line, below: Line) -> bool:
    """Whether a line names groups of the headings below it."""
    texts = line.texts
    if below.number > line.number + 1 or any(is_numeric(t) or t.endswith(":") for t in texts):
        return False
    if below.merged:
        return True
    if any(text[-1].isdigit() for text in texts):
        return False
    # One text from the first column on is a title.
    return (len(texts) > 1 or line.cell(0) is None) and 2 * count_known(texts) >= len(texts)


def _filled(line: Line) -> list[int]:
    return [at for at, cell in enumerate(line.cells) if cell not in EMPTY]


def _unknown_header(lines: list[Line]) -> range:
    """Guess a header that names nothing known: the first full line, unless it has numbers."""
    top = lines[: limits.HEADER_SEARCH]
    wide_enough = _LEAST_FULLNESS * max(len(line.texts) for line in top)
    at = next(at for at, line in enumerate(top) if len(line.texts) >= wide_enough)
    if any(map(is_numeric, top[at].cells)) and count_known(top[at].cells) < 3:
        return range(at, at)
    return _whole_header(lines, at, 0)


def _as_data_sheet(lines: list[Line]) -> list[Line]:
    """Turn a data sheet, which has its headings down a column; give nothing for other sheets."""
    headers = (_is_header(line) and _names_several(line) for line in lines)
    if lines[-1].number > limits.MOST_COLUMNS or any(headers):
        return []
    width = max(len(line.cells) for line in lines)
    labels = next((at for at in range(_LABEL_COLUMNS) if _labels_figures(lines, at)), None)
    if labels is None:
        return []
    # Titles and section names have no value beside them.
    in_use = (line for line in lines if not line.aside)
    rows = [line for line in in_use if set(line.cells[labels:]) - {None, line.cell(labels)}]
    header, *others = transposed(rows, range(labels, width))
    # The units may stand on either side of the values.
    units = [line for line in others if _continues(line, header)]
    return [header, *units, *(line for line in others if line not in units)]


def _names_several(line: Line) -> bool:
    """Whether a line has over two headings, unlike "Frequency | 50 | Speed | 1500"."""
    return len({headings.read_words(t).meanings for t in line.texts if is_heading(t)}) > 2


def _labels_figures(lines: Sequence[Line], at: int) -> bool:
    """Whether a column names a load and another figure, with numbers to their right."""
    labels = [line.cell(at) for line in lines if any(map(is_numeric, line.cells[at + 1 :]))]
    loads = sum(names_a_figure(label, LOADS) for label in labels)
    return loads > 0 and sum(map(names_a_figure, labels)) > 1


def _parts(header: list[Line], body: list[Line]) -> list[tuple[list[Line], list[Line]]]:
    """One table, or several where the same headings come again further right."""
    width = max((len(line.cells) for line in header), default=0)
    names = [tuple(line.cell(at) for line in header) for at in range(width)]
    spans = side_by_side([name if any(name) else None for name in names])
    blocks = {tuple(names[at] for at in span if any(names[at])) for span in spans}
    if len(spans) < 2 or len(blocks) > 1 or len(blocks.pop()) < 2:
        return [(header, body)]
    return [(_only(header, span), _only(body, span)) for span in spans]


def _only(lines: list[Line], span: range) -> list[Line]:
    """Keep a span of columns, in their places, so that each cell keeps its name."""
    return [
        line._replace(cells=[*[None] * span.start, *line.cells[span.start : span.stop]])
        for line in lines
        if any(line.cell(at) is not None for at in span)
    ]


def _with_dittos_filled(lines: list[Line]) -> Iterator[Line]:
    dittos = vocabulary().dittos
    above = None
    for line in lines:
        if above and not dittos.isdisjoint(line.cells):
            cells = [above.cell(at) if c in dittos else c for at, c in enumerate(line.cells)]
            line = line._replace(cells=cells)
        yield line
        # A ditto mark looks past a section's title, and past what is hidden.
        if line.aside != "hidden" and (len(line.cells) > 2 or len(line.texts) > 1):
            above = line
