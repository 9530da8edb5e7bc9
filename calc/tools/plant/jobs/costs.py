"""What a quotation's lines come to. A missing price is None, and is never counted as zero."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from calc.tools.plant.jobs.terms import Terms, percentage
from calc.tools.plant.prices.price_list import Price

CENT = Decimal("0.01")
# Wide enough that nothing is rounded but to the cent.
_EXACT = Context(prec=80, rounding=ROUND_HALF_UP)


class Cost(NamedTuple):
    """So many of one thing. Its total is rounded half up to the cent."""

    quantity: int
    unit_price: Decimal | None

    @staticmethod
    def of(price: Price | None, quantity: int) -> "Cost":
        return Cost(quantity, price.amount if price else None)

    @property
    def total(self) -> Decimal | None:
        return None if self.unit_price is None else _times(self.unit_price, self.quantity)


class Totals(NamedTuple):
    """The sums of the lines that have a price."""

    subtotal: Decimal
    discount: Decimal
    tax: Decimal
    total: Decimal
    # How many lines have none.
    missing: int


def _times(amount: Decimal, factor: Decimal | int) -> Decimal:
    return _EXACT.multiply(amount, factor).quantize(CENT, context=_EXACT)


def boring_cost(price: Price | None, quantity: int, bores: int) -> Cost | None:
    """The charge for finishing the bores of some couplings, if the list makes one.

    `quantity` is the number of couplings, and `bores` the number to be finished in each.
    """
    if not (price and price.has_boring and bores) or price.boring == 0:
        return None
    return Cost(quantity * (bores if price.is_boring_per_bore else 1), price.boring)


def totals_of(costs: Iterable[Cost], terms: Terms) -> Totals:
    """Add the lines up, take off the discount, and add the tax on what is left.

    >>> totals_of([Cost(3, Decimal("0.10")), Cost(1, None)], Terms(discount="5", tax="20")).total
    Decimal('0.34')
    """
    amounts = [cost.total for cost in costs]
    subtotal = sum(filter(None, amounts), Decimal("0.00"))
    discount = _times(subtotal, percentage("discount", terms.discount) / 100)
    tax = _times(subtotal - discount, percentage("tax", terms.tax) / 100)
    return Totals(subtotal, discount, tax, subtotal - discount + tax, amounts.count(None))
