"""The numbers of a distributor's table. One that could be read two ways is refused."""

import re
from collections.abc import Iterable
from decimal import Decimal

from calc.sizing.catalogue.cells import CsvRow
from calc.text.numerals import NUMERAL, agreed_mark, is_ambiguous, readings_of, unambiguous

_NUMBER = re.compile(f"({NUMERAL}) ?(.*)")
_SCIENTIFIC = re.compile(r"[0-9]([.,][0-9]+)?[eE][-+]?[0-9]{1,2}")
_SPELLINGS = {"rpm": "tr/min tr/mn min1 1/min r/min", "Nm": "mn", "daNm": "mdan", "°": "deg º"}
# Nobody gives these to three decimals.
_WHOLE_UNITS = ("rpm", "Nm", "daNm", "N")


def is_unit(text: str, unit: str) -> bool:
    def plain(symbol: str) -> str:
        return re.sub(r"[ .·^⁻-]", "", symbol.lower()).replace("¹", "1").replace("²", "2")

    return plain(text) in (plain(unit), *_SPELLINGS.get(unit, "").split())


def decimal_mark_in(cells: Iterable[str]) -> str:
    """The one that the table's unambiguous numbers agree on, if any."""
    return agreed_mark(found[1] for found in map(_NUMBER.fullmatch, cells) if found)


def plain_number(line: CsvRow, column: str, unit: str, mark: str, commas_part_cells: bool) -> str:
    """The cell with a decimal point and nothing else. What is no number is left for the check."""
    cell = line.cells[column]
    if _SCIENTIFIC.fullmatch(cell):
        return f"{Decimal(cell.replace(',', '.')):f}"
    found = _NUMBER.fullmatch(cell)
    if not found or (found[2] and not is_unit(found[2], unit)):
        return cell
    numeral, readings = found[1], readings_of(found[1])
    if not is_ambiguous(numeral):
        return next(iter(readings.values()), cell)
    # Between commas a point is a decimal point, as in our own tables.
    mark = mark or ("." if commas_part_cells and "." in numeral else "")
    if not mark or (mark in numeral and unit in _WHOLE_UNITS):
        small, large = map(unambiguous, sorted(readings.values(), key=float))
        raise line.fault(column, f"is {cell!r} {small} or {large}? Write it as one of those")
    return readings[mark]
