"""Filling a table from its checked lines, and from a distributor's additions to it."""

import re
from pathlib import Path

from calc.sizing.catalogue.added_tables import Addition
from calc.sizing.catalogue.cells import ColumnRules, CsvRow, check_rising, check_run
from calc.sizing.catalogue.model import Spec
from calc.text.folding import fold

_ByKey = dict[str, CsvRow]


def filled_table(
    spec: Spec, header: list[str], lines: list[CsvRow], extra: Path | None = None
) -> tuple[Spec, list[CsvRow]]:
    """Check a table's rows, add those of the file `extra`, and give its data and its rows."""
    rules, table = ColumnRules(spec), {**spec, "errata": [], "added": {}}
    for name in rules.expected:
        if name not in header:
            raise CsvRow(lines[0].path, 1, {}).fault(name, "the column is missing")
    rows = _keyed(rules, header, lines, table.get("numbered", False))
    if extra:
        header, table["added"] = _add(rules, header, rows, extra)
        rows = _in_size_order(rows, header[0])
    lines = list(rows.values())
    for line in lines:
        rules.check_row(line)
    if "rising" in table:
        check_rising(lines, table["rising"])
    grid = [name for name in header if name.isdecimal()]
    if grid and header[0] == "speed":
        check_rising(lines, "speed")
        for column in grid:
            check_run([(line, column) for line in lines])
    elif grid:
        for line in lines:
            check_run([(line, column) for column in grid])
    units = {name: rules.unit(name) for name in header}
    table["columns"] = header
    table["column_units"] = {name: unit for name, unit in units.items() if unit is not None}
    table["rows"] = [[key, [rows[key].cells.get(name, "") for name in header]] for key in rows]
    return table, lines


def _keyed(rules: ColumnRules, header: list[str], lines: list[CsvRow], numbered: bool) -> _ByKey:
    """Check each row's cells, and key the row by its first cell or else by its position."""
    rules.check_header(lines[0].path, header)
    rows: _ByKey = {}
    for position, line in enumerate(lines, 1):
        rules.check_cells(line)
        key = str(position) if numbered else line.cells[header[0]]
        if not key or key in rows:
            raise line.fault(header[0], f"{key!r} is empty or stands twice")
        rows[key] = line
    return rows


def _add(rules: ColumnRules, header: list[str], rows: _ByKey, path: Path) -> tuple[list[str], Spec]:
    """Add a distributor's cells to `rows`. Gives the wider header, and each row's new columns."""
    added = {}
    extra_header, lines = Addition(path, rules, header, rows).read()
    for key, line in _keyed(rules, extra_header, lines, numbered=False).items():
        # Two spellings of one size would share a designation and an anchor.
        if key not in rows and any(fold(key) == fold(other) for other in rows):
            raise line.fault(header[0], f"{key!r} is another spelling of a size that exists")
        printed = rows[key].cells if key in rows else {}
        new = {name: cell for name, cell in line.cells.items() if cell and not printed.get(name)}
        for name, cell in line.cells.items():
            if cell and name not in new and cell != printed[name]:
                raise line.fault(name, f"the maker prints {printed[name]}, which stays")
        rows[key] = line._replace(cells={**printed, **new})
        added[key] = list(new)
    merged = header + [name for name in extra_header if name not in header]
    grid = sorted((name for name in merged if name.isdecimal()), key=int)
    return [name for name in merged if name not in grid] + grid, added


def _in_size_order(rows: _ByKey, key_column: str) -> _ByKey:
    def rank(key: str) -> float:
        line = rows[key]
        if by_number and (number := re.match(r"[0-9]+(\.[0-9]+)?", key)):
            return float(number[0])
        if by_number:
            raise line.fault(key_column, "sizes of this series start with a number")
        return float(line.cells.get("torque") or 0)

    # Sizes that are names go by their torque.
    by_number = next(iter(rows))[0].isdigit()
    return {key: rows[key] for key in sorted(rows, key=rank)}
