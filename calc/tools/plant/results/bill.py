"""The bill of materials: what is ordered, and how many of each."""

import re
from functools import lru_cache
from typing import NamedTuple

from calc.sizing.checks.verdict import CONFIRM
from calc.text.message import Quantity
from calc.tools.plant.results.row_summary import Pick, RowSummary
from calc.tools.plant.results.summary import Summary

HEADINGS = ("bill.designation", "bill.bores", "bill.quantity", "bill.confirm", "bill.tags")


class BillLine(NamedTuple):
    designation: str
    quantity: int
    to_confirm: int
    tags: list[str]
    bores: str
    # The designation without the spacer.
    coupling: str
    maker: str
    spacer: float | None
    # How many hubs of each are to be bored.
    bored: int

    def first_tags(self, most: int) -> str:
        return ", ".join(self.tags[:most]) + (", …" if len(self.tags) > most else "")


def bill_of(summary: Summary) -> list[BillLine]:
    """Count the couplings to order. Other bores, or another spacer, make another part."""
    say = summary.say
    groups: dict[tuple[str, float | None, str], list[tuple[RowSummary, Pick]]] = {}
    for row in summary.rows:
        for pick in row.picks:
            if pick.is_ordered and row.quantity:
                groups.setdefault((pick.designation, pick.spacer, pick.bores), []).append(
                    (row, pick)
                )
    lines = []
    for (coupling, spacer, bores), members in groups.items():
        name, first = coupling, members[0][1]
        if spacer:
            name += f", {say('order.spacer', length=Quantity(spacer, 'mm'))}"
        quantity = sum(row.quantity for row, _ in members)
        to_confirm = sum(row.quantity for row, pick in members if pick.verdict == CONFIRM)
        tags = [summary.name(row) for row, _ in members]
        lines.append(
            BillLine(
                name, quantity, to_confirm, tags, bores, coupling, first.maker, spacer, first.bored
            )
        )
    return sorted(lines, key=lambda line: natural_order(f"{line.designation} {line.bores}"))


@lru_cache(maxsize=65_536)
def natural_order(text: str) -> str:
    """A sort key under which AV 8 comes before AV 24."""
    return re.sub("[0-9]+", lambda number: number[0].zfill(12), text.lower())
