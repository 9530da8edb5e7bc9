"""The wear parts that a plant should stock for its couplings."""

from collections.abc import Iterable
from typing import NamedTuple

from calc.sizing.catalogue.model import Series
from calc.text.errors import InputError, excerpt
from calc.text.message import Message
from calc.tools.replace.spares import WEAR_PARTS, WearPart

_LARGEST = 1000


class SparesRule(NamedTuple):
    """One spare for every `per` couplings of a size, rounded up, and at `least` so many."""

    per: int = 5
    least: int = 1


class Installed(NamedTuple):
    """Some couplings of one designation."""

    series: Series
    size: str
    designation: str
    quantity: int


class Spare(NamedTuple):
    designation: str
    installed: int
    part: WearPart | None
    stock: int


def read_rule(per: str, least: str) -> SparesRule:
    return SparesRule(_whole("spares_per", per, 1), _whole("spares_least", least, 0))


def _whole(field: str, text: str, least: int) -> int:
    digits = text.strip()
    if not (digits.isdecimal() and len(digits) < 9 and least <= int(digits) <= _LARGEST):
        message = Message("job.whole-number", text=excerpt(text), least=least, most=_LARGEST)
        raise InputError(field, message)
    return int(digits)


def spares_for(couplings: Iterable[Installed], rule: SparesRule) -> list[Spare]:
    """A line for each size, in the catalogue's order. A size's models share their wear parts."""
    sizes: dict[tuple[Series, str], list[Installed]] = {}
    for coupling in couplings:
        sizes.setdefault((coupling.series, coupling.size), []).append(coupling)
    spares = []
    for series, size in sorted(sizes, key=lambda s: (s[0].name, [*s[0].table.rows].index(s[1]))):
        first, *others = {coupling.designation for coupling in sizes[series, size]}
        installed = sum(coupling.quantity for coupling in sizes[series, size])
        part = WEAR_PARTS.get(series.construction)
        stock = max(-(-installed // rule.per), rule.least) if part else 0
        spares.append(Spare(f"{series.name} {size}" if others else first, installed, part, stock))
    return spares
