"""A job's spares, and what "Fewest sizes" saves."""

from collections.abc import Iterable
from decimal import Decimal

from calc.sizing.catalogue.model import Catalogue
from calc.text.translator import Language
from calc.tools.plant.jobs.costs import Cost, totals_of
from calc.tools.plant.jobs.spares import Installed, Spare, spares_for
from calc.tools.plant.jobs.terms import Terms
from calc.tools.plant.prices.price_list import PriceList
from calc.tools.plant.results.money import money_text
from calc.tools.plant.results.summary import Summary

SPARE_HEADINGS = ("spares.size", "spares.installed", "spares.part", "spares.stock")


def spares_of(summary: Summary, unmoved: bool = False) -> list[Spare]:
    return spares_for(summary.sized.installed(unmoved), summary.job.spares)


def part_name(spare: Spare, say: Language) -> str:
    return say(f"wear.{spare.part}") if spare.part else "–"


def spare_rows(summary: Summary) -> list[tuple[str, int, str, int]]:
    return [
        (spare.designation, spare.installed, part_name(spare, summary.say), spare.stock)
        for spare in spares_of(summary)
    ]


def rule_text(summary: Summary) -> str:
    per, least = summary.job.spares
    return summary.say("spares.rule", per=per, least=least)


def saving_text(summary: Summary, prices: PriceList | None) -> str:
    """Say how many sizes and spares "Fewest sizes" saves, and what the larger couplings cost."""
    if not summary.job.fewest_sizes:
        return ""
    say, before, after = summary.say, spares_of(summary, unmoved=True), spares_of(summary)
    moved = sum(row.quantity for row in summary.rows for pick in row.picks if pick.moved_from)
    if not moved:
        return say("spares.no-saving", count=len(after)) if after else ""
    stocks = [sum(spare.stock for spare in spares) for spares in (before, after)]
    text = say(
        "spares.saving",
        before=len(before),
        after=len(after),
        stock_before=stocks[0],
        stock_after=stocks[1],
        moved=moved,
    )
    if prices and (extra := _extra_cost(summary, prices)) is not None:
        amount = f"{'+' * (extra >= 0)}{money_text(extra, say)} {prices.currency}".strip()
        text += " " + say("spares.extra-cost", amount=amount)
    return text


def _extra_cost(summary: Summary, prices: PriceList) -> Decimal | None:
    """None unless every coupling that moves has a price before and after."""
    sized = summary.sized
    pairs = zip(sized.installed(unmoved=True), sized.installed(), strict=True)
    moved = [pair for pair in pairs if pair[0] != pair[1]]
    before, after = (
        totals_of(_costs((pair[side] for pair in moved), prices, sized.sizer.catalogue), Terms())
        for side in (0, 1)
    )
    return None if before.missing or after.missing else after.total - before.total


def _costs(couplings: Iterable[Installed], prices: PriceList, catalogue: Catalogue) -> list[Cost]:
    counts: dict[str, int] = {}
    for coupling in couplings:
        counts[coupling.designation] = counts.get(coupling.designation, 0) + coupling.quantity
    found = ((prices.coupling(name, catalogue), count) for name, count in counts.items())
    return [Cost(count, price.amount if price else None) for price, count in found]
