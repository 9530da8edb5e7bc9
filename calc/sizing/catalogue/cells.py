"""Reading one CSV table and checking each cell against the table's description."""

import csv
import io
import re
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from calc.sizing.catalogue.model import Spec

_NUMBER = re.compile(r"[0-9]{1,12}(\.[0-9]{1,9})?")
_SIZE = re.compile(r"[\w][\w ./+-]{0,39}")
# Each row's number, and its trimmed cells.
_Records = list[tuple[int, list[str]]]


class CatalogueError(ValueError):
    """A fault in a catalogue file, with where it is."""


class CsvRow(NamedTuple):
    """A table's row as text, by heading, with its number as a spreadsheet gives it."""

    path: Path
    number: int
    cells: dict[str, str]

    def fault(self, column: str, problem: str) -> CatalogueError:
        return CatalogueError(f"{self.path}, row {self.number}, column {column}: {problem}")

    def require_distinct(self, headings: list[str]) -> None:
        for name in headings:
            if headings.count(name) > 1:
                raise self.fault(name, "this heading stands twice")


def split_file(path: Path, separators: str, decode: Callable[[bytes], str]) -> dict[str, _Records]:
    """Split a file by each of the separators, into its rows that are not empty."""
    try:
        text = decode(path.read_bytes())
        return {separator: _records(text, separator) for separator in separators}
    except UnicodeError as error:
        raise CatalogueError(f"{path}: save the file as CSV UTF-8") from error
    except (OSError, csv.Error) as error:
        raise CatalogueError(f"{path}: {error}") from error


def _records(text: str, separator: str) -> _Records:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    records = enumerate(([" ".join(cell.split()) for cell in cells] for cells in reader), 1)
    return [(number, cells) for number, cells in records if any(cells)]


def read_lines(path: Path) -> tuple[list[str], list[CsvRow]]:
    """The header and the rows of one of our own tables, which are comma-separated UTF-8."""
    filled = split_file(path, ",", lambda content: content.decode("utf-8-sig"))[","]
    if len(filled) < 2:
        raise CatalogueError(f"{path}: needs a header and at least one row")
    first, header = filled[0]
    CsvRow(path, first, {}).require_distinct(header)
    lines = []
    for number, cells in filled[1:]:
        line = CsvRow(path, number, dict(zip(header, cells, strict=False)))
        if len(cells) != len(header):
            column = header[min(len(cells), len(header) - 1)]
            raise line.fault(column, f"{len(cells)} cells under {len(header)} headings")
        lines.append(line)
    return header, lines


class ColumnRules:
    """What a table's TOML entry allows in each column."""

    def __init__(self, spec: Spec) -> None:
        self.units = dict.fromkeys(spec.get("plain", "").split(), "")
        for unit, names in spec.get("units", {}).items():
            self.units.update(dict.fromkeys(names.split(), unit))
        self.text = {*spec.get("text", "").split(), *spec.get("terms", "").split()}
        self.optional = set(spec.get("optional", "").split())
        self.blank = self.optional | set(spec.get("blank", "").split())
        self.choices = {name: words.split() for name, words in spec.get("choices", {}).items()}
        self.grid = spec.get("grid", {})
        self.required = sorted((self.units.keys() | self.text) - self.blank)
        self.expected = sorted((self.units.keys() | self.text) - self.optional)

    def unit(self, column: str) -> str | None:
        """The unit of a number column; None for text."""
        if self.grid and column.isdecimal():
            return str(self.grid["cell"])
        return self.units.get(column)

    def check_header(self, path: Path, header: list[str]) -> None:
        for name in header:
            if name != "size" and name not in self.text and self.unit(name) is None:
                known = ", ".join(sorted(self.units.keys() | self.text))
                raise CsvRow(path, 1, {}).fault(name, f"unknown heading; the table has {known}")

    def check_cells(self, line: CsvRow) -> None:
        for name, cell in line.cells.items():
            if name == "size" and not _SIZE.fullmatch(cell):
                raise line.fault(name, f"{cell!r} is not a size name")
            if not cell:
                continue
            if self.unit(name) is not None and not (_NUMBER.fullmatch(cell) and float(cell) > 0):
                raise line.fault(name, f"{cell!r} is not a number above 0, such as 12.5")
            if name in self.choices and cell not in self.choices[name]:
                raise line.fault(name, f"{cell!r} is not one of {', '.join(self.choices[name])}")

    def check_row(self, line: CsvRow) -> None:
        """Check a row's cells against each other, once a distributor's have joined them."""
        cells = line.cells
        for name in self.required:
            if not cells.get(name):
                raise line.fault(name, "the cell is empty")
        if cells.get("torque_peak") and float(cells["torque_peak"]) < float(cells["torque"]):
            raise line.fault("torque_peak", f"is under the rated torque, {cells['torque']}")
        for name, low in cells.items():
            high = cells.get(name.removesuffix("_min") + "_max")
            if name.endswith("_min") and low and high and float(low) > float(high):
                raise line.fault(name, f"{low} is above the maximum, {high}")
            if name.endswith("_proved") and low:
                name = name.replace("_proved", "_max")
                if float(cells.get(name) or low) < float(low):
                    raise line.fault(name, f"is too low: the maker's catalogue proves {low}")


def check_run(cells: list[tuple[CsvRow, str]]) -> None:
    """Check a row or column of a grid: it starts with two figures, and has no holes."""
    ended = False
    for position, (line, column) in enumerate(cells):
        filled = bool(line.cells.get(column))
        if (filled and ended) or (not filled and position < 2):
            line, column = cells[position - 1] if filled else (line, column)
            raise line.fault(column, "the cell is empty")
        ended = not filled


def check_rising(lines: list[CsvRow], column: str) -> None:
    for before, line in pairwise(lines):
        low, high = before.cells[column], line.cells[column]
        if float(high) <= float(low):
            # Blame the added row, where one of the two is a distributor's.
            culprit = before if before.path != lines[0].path else line
            raise culprit.fault(column, f"figures must rise down the table: {low}, then {high}")
