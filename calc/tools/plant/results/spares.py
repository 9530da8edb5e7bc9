"""A job's spares, and what "Fewest sizes" saves."""

from collections import Counter
from decimal import Decimal

from calc.text.translator import Language
from calc.tools.plant.jobs.costs import Cost, totals_of
from calc.tools.plant.jobs.spares import Spare, spares_for
from calc.tools.plant.jobs.terms import Terms
from calc.tools.plant.prices.price_list import PriceList
from calc.tools.plant.results.money import money_text
from calc.tools.plant.results.summary import Summary

SPARE_HEADINGS = ("spares.size", "spares.installed", "spares.part", "spares.stock")


def spares_of(summary: Summary, unmoved: bool = False) -> list[Spare]:
    """The job's spares, or with `unmoved` those that it would need without "Fewest sizes"."""
    ordered = ((pick.unmoved if unmoved else pick, n) for pick, n in summary.sized.ordered())
    return spares_for(ordered, summary.job.spares)


def part_name(spare: Spare, say: Language) -> str:
    return say(f"wear.{spare.part}") if spare.part else "–"


def spare_rows(summary: Summary) -> list[tuple[str, int, str, int]]:
    """The cells under `SPARE_HEADINGS`."""
    say, spares = summary.say, spares_of(summary)
    return [(one.designation, one.installed, part_name(one, say), one.stock) for one in spares]


def saving_text(summary: Summary, prices: PriceList | None) -> str:
    """Say how many sizes and spares "Fewest sizes" saves, and what the larger couplings cost."""
    if not summary.job.fewest_sizes:
        return ""
    say, before, after = summary.say, spares_of(summary, unmoved=True), spares_of(summary)
    moved = sum(quantity for pick, quantity in summary.sized.ordered() if pick.moved_from)
    if not moved:
        return say("spares.no-saving", count=len(after)) if after else ""
    text = say(
        "spares.saving",
        before=len(before),
        after=len(after),
        stock_before=sum(spare.stock for spare in before),
        stock_after=sum(spare.stock for spare in after),
        moved=moved,
    )
    if prices and (extra := _extra_cost(summary, prices)) is not None:
        amount = f"{'+' if extra >= 0 else ''}{money_text(extra, say)} {prices.currency}".strip()
        text += " " + say("spares.extra-cost", amount=amount)
    return text


def _extra_cost(summary: Summary, prices: PriceList) -> Decimal | None:
    """What the moved couplings cost more. None unless each has a price before and after."""
    old, new = Counter[str](), Counter[str]()
    for pick, quantity in summary.sized.ordered():
        if pick.moved_from and pick.variants:
            # A price list has only the plain coupling.
            return None
        if pick.moved_from:
            old[pick.moved_from.designation] += quantity
            new[pick.designation] += quantity

    def cost(designation: str, quantity: int) -> Cost:
        return Cost.of(prices.coupling(designation, summary.sizer.catalogue), quantity)

    before, after = (totals_of(map(cost, side, side.values()), Terms()) for side in (old, new))
    return None if before.missing or after.missing else after.total - before.total
