"""Cells and lines, whatever file they came from."""

import re
from collections.abc import Iterable
from typing import NamedTuple


def in_any_case(words: Iterable[str]) -> frozenset[object]:
    """For looking up many cells without folding each."""
    return frozenset(case(word) for word in words for case in (str.lower, str.upper, str.title))


# Cells that say "nothing here".
EMPTY = in_any_case("- -- --- – — / . n/a n.a. n.a na s/o".split()) | {None}
_CODE = re.compile(r"(?=.*[0-9])(?=.*[A-Za-z])[^\sa-z]{0,4}[\w./+-]*( ?[A-Z0-9/+-]{1,7})?")
_NUMBER_START = re.compile(r"[-+Øø⌀~≈<>]? ?[.,]?[0-9½¼¾](?!/m)")


class Uncalculated(str):
    """A formula whose value the file does not hold."""


class Line(NamedTuple):
    # As a spreadsheet numbers it.
    number: int
    cells: list[object]
    sheet: str = ""
    # "hidden" or "struck", where the user has put the line out of use.
    aside: str = ""
    # The positions of cells that are merged with the line above.
    merged: frozenset[int] = frozenset()

    def cell(self, position: int) -> object:
        """None where the cell says nothing."""
        cell = self.cells[position] if position < len(self.cells) else None
        return None if cell in EMPTY else cell

    @property
    def texts(self) -> list[str]:
        """What the line says. A cell merged across columns counts once."""
        return list(dict.fromkeys(cell_text(cell) for cell in self.cells if cell not in EMPTY))


def cell_text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return "" if cell is None else str(cell)


def exact_text(number: float) -> str:
    """Exactly three decimals could be read as thousands, so they get a fourth."""
    text = cell_text(number)
    return text + "0" if len(text.partition(".")[2]) == 3 and "e" not in text else text


def is_numeric(cell: object) -> bool:
    """A number, or text that starts with one."""
    if isinstance(cell, str):
        return bool(_NUMBER_START.match(cell))
    return isinstance(cell, int | float)


def is_code(cell: object) -> bool:
    """Shaped like a tag: P-101, 21-PM-003A, BC 12. A word with a number, as in Area 10, is not."""
    if not isinstance(cell, str) or len(cell) > 30 or re.match(r"[^\W\d]{4,} |.*[a-z]{4}", cell):
        return False
    return bool(_CODE.fullmatch(cell))


def column_letters(position: int) -> str:
    """A for 0, as a spreadsheet names columns."""
    before, last = divmod(position, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)
