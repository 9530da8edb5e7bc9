"""What is struck out in a sheet: part of a cell, a whole cell, or a whole row."""

from collections.abc import Iterable, Sequence

from calc.sheets.cells import STROKE, Line, cell_text, is_numeric


def standing_text(runs: Iterable[tuple[str, bool]]) -> tuple[str, bool]:
    """A text without its struck-out runs, and whether they are all of it, which then stays.

    >>> standing_text([("11", True), (" 15", False)]), standing_text([("11", True), (" ", False)])
    (('15', False), ('11', True))
    """
    runs = list(runs)
    if standing := "".join(text for text, struck in runs if not struck).strip():
        return standing, False
    whole = "".join(text for text, _ in runs).strip()
    return whole, bool(whole)


def line_of(number: int, cells: list[object], struck: Sequence[int], hidden: bool) -> Line:
    """A row as a line. `struck` has the positions of its filled cells that are struck out whole.

    Where they are most of the row, it is set aside. Otherwise each such figure is withdrawn.
    """
    if hidden or not struck:
        return Line(number, cells, aside="hidden" if hidden else "")
    if 2 * len(struck) > sum(cell not in (None, "") for cell in cells):
        return Line(number, cells, aside="struck")
    withdrawn = {at: _stroked(cells[at]) for at in struck if is_numeric(cells[at])}
    return Line(number, [withdrawn.get(at, cell) for at, cell in enumerate(cells)])


def _stroked(cell: object) -> str:
    return "".join(character + STROKE for character in cell_text(cell))
