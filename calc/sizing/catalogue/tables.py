"""Filling a table from its checked lines, and from a distributor's additions to it."""

import re
from pathlib import Path

from calc.sizing.catalogue.added_tables import Addition
from calc.sizing.catalogue.cells import ColumnRules, CsvRow, check_rising, check_run
from calc.sizing.catalogue.model import Spec
from calc.text.folding import fold


def filled_table(
    spec: Spec, header: list[str], lines: list[CsvRow], extra: Path | None = None
) -> tuple[Spec, list[CsvRow]]:
    """The table with its rows, and the line that each row came from."""
    rules, table = ColumnRules(spec), {**spec, "errata": []}
    for name in rules.expected:
        if name not in header:
            raise CsvRow(lines[0].path, 1, {}).fault(name, "the column is missing")
    rows = _keyed(rules, header, lines, table.get("numbered", False))
    table["added"] = {}
    if extra:
        header = _merge(rules, header, rows, extra, table["added"])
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
    table["rows"] = [
        [key, [line.cells.get(name, "") for name in header]] for key, line in rows.items()
    ]
    return table, lines


def _keyed(
    rules: ColumnRules, header: list[str], lines: list[CsvRow], numbered: bool
) -> dict[str, CsvRow]:
    rules.check_header(lines[0].path, header)
    rows: dict[str, CsvRow] = {}
    for position, line in enumerate(lines, 1):
        rules.check_cells(line)
        key = str(position) if numbered else line.cells[header[0]]
        if not key or key in rows:
            raise line.fault(header[0], f"{key!r} is empty or stands twice")
        rows[key] = line
    return rows


def _merge(
    rules: ColumnRules,
    header: list[str],
    rows: dict[str, CsvRow],
    path: Path,
    added: dict[str, list[str]],
) -> list[str]:
    """Add a distributor's cells to `rows`, note them in `added`, and give the wider header."""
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
    return [name for name in merged if name not in grid] + grid


def _in_size_order(rows: dict[str, CsvRow], key_column: str) -> dict[str, CsvRow]:
    def rank(item: tuple[str, CsvRow]) -> float:
        key, line = item
        if by_number:
            number = re.match(r"[0-9]+(\.[0-9]+)?", key)
            if not number:
                raise line.fault(key_column, "sizes of this series start with a number")
            return float(number[0])
        return float(line.cells.get("torque") or 0)

    # Sizes that are names go by their torque.
    by_number = next(iter(rows))[0].isdigit()
    return dict(sorted(rows.items(), key=rank))
