"""The bill of materials: what is ordered, and how many of each."""

import re
from functools import lru_cache
from typing import NamedTuple

from calc.sizing.methods.arrangements import Variant
from calc.text.message import Quantity
from calc.tools.plant.results.row_summary import RowSummary, WordedPick
from calc.tools.plant.results.summary import Summary

BILL_HEADINGS = ("bill.designation", "bill.bores", "bill.quantity", "bill.confirm", "bill.tags")
# Numbers are padded to this width, so that they sort as text.
_SORTED_DIGITS = 12


class BillLine(NamedTuple):
    # All that tells it from other parts, but for its bores.
    name: str
    # The size alone. A type that is ordered by its rating has its title here.
    designation: str
    variants: tuple[Variant, ...]
    # See `WordedPick`.
    types: tuple[str, ...]
    maker: str
    # In mm.
    spacer: float | None
    bores: str
    # How many hubs of each are to be bored.
    bored: int
    quantity: int
    to_confirm: int
    tags: list[str]

    def cells(self, most_tags: int) -> tuple[str, str, int, int, str]:
        """Its cells under `BILL_HEADINGS`."""
        tags = ", ".join(self.tags[:most_tags]) + (", …" if len(self.tags) > most_tags else "")
        return self.name, self.bores, self.quantity, self.to_confirm, tags


def bill_of(summary: Summary) -> list[BillLine]:
    """Count the couplings to order. Another version, spacer, zone or bore makes another part."""
    parts: dict[object, list[tuple[RowSummary, WordedPick]]] = {}
    for row in summary.rows:
        for one in row.couplings:
            if one.pick.is_billed and row.drive.quantity:
                part = one.title, one.spacer, one.particulars, one.bores
                parts.setdefault(part, []).append((row, one))
    lines = [_line(alike, summary) for alike in parts.values()]
    return sorted(lines, key=lambda line: natural_order(f"{line.name} {line.bores}"))


def _line(alike: list[tuple[RowSummary, WordedPick]], summary: Summary) -> BillLine:
    _, first = alike[0]
    name = first.title
    if first.spacer:
        name += f", {summary.say('order.spacer', length=Quantity(first.spacer, 'mm'))}"
    return BillLine(
        name="; ".join((name, *first.particulars)),
        designation=first.pick.designation or first.title,
        variants=first.pick.variants,
        types=first.types,
        maker=first.pick.series.maker_name,
        spacer=first.spacer,
        bores=first.bores,
        bored=first.bored,
        quantity=sum(row.drive.quantity for row, _ in alike),
        to_confirm=sum(row.drive.quantity for row, one in alike if not one.pick.is_ready),
        tags=[summary.name(row) for row, _ in alike],
    )


@lru_cache(maxsize=65_536)
def natural_order(text: str) -> str:
    """A sort key under which AV 8 comes before AV 24."""
    return re.sub("[0-9]+", lambda number: number[0].zfill(_SORTED_DIGITS), text.lower())
