"""The numbers of a distributor's table. One that could be read two ways is refused."""

import re
from collections.abc import Iterable
from decimal import Decimal

from calc.sizing.catalogue.cells import Line

_NUMBER = re.compile(r"([0-9]{1,3}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?|[.,]?[0-9][0-9.,]*) ?(.*)")
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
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
    numbers = (found[1] for found in map(_NUMBER.fullmatch, cells) if found)
    marks = {_decimal_mark(number) for number in numbers if not _TWO_WAYS.fullmatch(number)} - {""}
    return marks.pop() if len(marks) == 1 else ""


def _decimal_mark(number: str) -> str:
    marks = re.findall("[.,]", number)
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    return marks[-1] if marks else ""


def plain_number(line: Line, column: str, unit: str, mark: str, commas_part_cells: bool) -> str:
    """The cell with a decimal point and nothing else. What is no number is left for the check."""
    cell = line.cells[column]
    if _SCIENTIFIC.fullmatch(cell):
        return f"{Decimal(cell.replace(',', '.')):f}"
    found = _NUMBER.fullmatch(cell)
    if not found or (found[2] and not is_unit(found[2], unit)):
        return cell
    number = re.sub("[ '’]", "", found[1])
    if not _TWO_WAYS.fullmatch(found[1]):
        mark = _decimal_mark(number) or "."
    else:
        # Between commas a point is a decimal point, as in our own tables.
        mark = mark or ("." if commas_part_cells and "." in number else "")
        if not mark or (mark in number and unit in _WHOLE_UNITS):
            decimal, whole = number.replace(",", ".") + "0", re.sub("[.,]", "", number)
            raise line.fault(column, f"is {cell!r} {decimal} or {whole}? Write it as one of those")
    whole, point, decimals = number.partition(mark)
    if re.fullmatch(r"[0-9]{1,3}([.,][0-9]{3})+", whole):
        whole = re.sub("[.,]", "", whole)
    return f"{whole or 0}.{decimals}" if point else whole
