"""Which of a job's drives the table shows, and in what order."""

from collections import Counter
from collections.abc import Callable, Collection
from typing import NamedTuple

from calc.sizing.checks.verdict import VERDICTS
from calc.sizing.duty.model import TORQUE_CONSTANT
from calc.text.folding import unaccented
from calc.tools.plant.results.bill import natural_order
from calc.tools.plant.results.row_summary import Pick, RowSummary
from calc.tools.plant.results.summary import Summary

# What a row is, beyond the three verdicts.
ERROR, LEFT_OUT, EDITED, CHANGED = "error", "left-out", "edited", "changed"


class View(NamedTuple):
    search: str = ""
    # A verdict, or one of the states above.
    state: str = ""
    # An open point's name.
    point: str = ""
    sort: str = "row"
    descending: bool = False
    page: int = 0
    # Whether the list's own columns are shown too.
    is_wide: bool = False


def _pick_order(pick: Pick | None) -> tuple[float, str]:
    return (VERDICTS.index(pick.verdict), natural_order(pick.designation)) if pick else (3, "")


SORT_KEYS: dict[str, Callable[[RowSummary], tuple[float, str]]] = {
    "row": lambda row: (row.key, ""),
    "tag": lambda row: (0, natural_order(row.tag or row.description)),
    "quantity": lambda row: (row.quantity, ""),
    "machine": lambda row: (0, row.figures.machine),
    "power": lambda row: (row.figures.power or _power_of(row), ""),
    "speed": lambda row: (row.figures.speed or 0, ""),
    "shaft1": lambda row: (row.ends["shaft1"][0] if "shaft1" in row.ends else 0, ""),
    "shaft2": lambda row: (row.ends["shaft2"][0] if "shaft2" in row.ends else 0, ""),
    "pick": lambda row: (0, _pick_order(row.pick)[1]),
    "verdict": lambda row: (VERDICTS.index(row.verdict) if row.verdict else 3, ""),
    "installed": lambda row: _pick_order(row.installed),
}


def _power_of(row: RowSummary) -> float:
    return (row.figures.torque or 0) * (row.figures.speed or 0) / TORQUE_CONSTANT


def states_of(row: RowSummary, changed: Collection[int]) -> list[str]:
    if row.edit.left_out:
        return [LEFT_OUT]
    is_edited = row.edit.pick or row.edit.low_speed_pick or (row.edit.values and not row.is_added)
    marks = (row.verdict, row.error and ERROR, is_edited and EDITED, row.key in changed and CHANGED)
    return [mark for mark in marks if isinstance(mark, str) and mark]


def points_in(summary: Summary) -> Counter[str]:
    return Counter([point for row in summary.rows for point in row.points])


class Finder:
    """Finds rows. It remembers each one's words, since a search comes with every keystroke."""

    def __init__(self) -> None:
        self._words: dict[int, tuple[RowSummary, str]] = {}

    def rows(self, summary: Summary, view: View, changed: Collection[int]) -> list[RowSummary]:
        rows = summary.all_rows
        if view.state:
            rows = [row for row in rows if view.state in states_of(row, changed)]
        if view.point:
            rows = [row for row in rows if view.point in row.points and not row.edit.left_out]
        if phrase := " ".join(unaccented(view.search.lower()).split()):
            # "AV 60" means that size; only if no row has the phrase may its words stand apart.
            whole = [row for row in rows if phrase in self._text(row)]
            words = phrase.split()
            rows = whole or [row for row in rows if all(word in self._text(row) for word in words)]
        return sorted(rows, key=SORT_KEYS[view.sort], reverse=view.descending)

    def _text(self, row: RowSummary) -> str:
        known = self._words.get(row.key)
        if known is None or known[0] is not row:
            texts = [row.tag, row.description, row.figures.machine, *row.edit.values.values()]
            texts += [pick.designation for pick in row.picks]
            texts += [str(cell) for cell in row.line.cells if cell is not None]
            text = "\n".join(texts).lower()
            self._words[row.key] = known = row, text if text.isascii() else unaccented(text)
        return known[1]
