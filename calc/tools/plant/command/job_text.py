"""What the terminal says of a job beyond its list: changes, spares and prices."""

from collections.abc import Mapping

from calc.present.columns import aligned
from calc.text.errors import excerpt
from calc.tools.plant.command.list_text import Block, list_text
from calc.tools.plant.jobs.records import Record
from calc.tools.plant.prices.price_list import PriceList
from calc.tools.plant.quotation.contents import quotation_of
from calc.tools.plant.results.changed import CHANGE_HEADINGS, changes_of
from calc.tools.plant.results.money import money_text
from calc.tools.plant.results.standard import SPARE_HEADINGS, rule_text, saving_text, spare_rows
from calc.tools.plant.results.summary import Summary


def job_text(
    summary: Summary, prices: PriceList | None, changed: Mapping[int, Record], explain: bool
) -> str:
    first = [_changes(changed, summary), [*filter(None, [saving_text(summary, prices)])]]
    return list_text(summary, explain, first, [_prices(summary, prices), _spares(summary)])


def _changes(changed: Mapping[int, Record], summary: Summary) -> Block:
    say, rows = summary.say, [[excerpt(c.name), c.was, c.now] for c in changes_of(changed, summary)]
    table = aligned([[*map(say, CHANGE_HEADINGS)], *rows])
    return [say("job.changed", count=len(rows)), *table] if rows else []


def _spares(summary: Summary) -> Block:
    say, rows = summary.say, [[*map(str, row)] for row in spare_rows(summary)]
    table = aligned([[*map(say, SPARE_HEADINGS)], *rows])
    return [say("spares.title"), *table, rule_text(summary)] if rows else []


def _prices(summary: Summary, prices: PriceList | None) -> Block:
    if not prices:
        return []
    say, quotation = summary.say, quotation_of(summary, prices)
    keys = "quote.item bill.bores quote.part list.quantity quote.unit-price quote.amount".split()
    table = [[*map(say, keys)]]
    for item in quotation.items:
        amounts = (money_text(amount, say) for amount in (item.cost.unit_price, item.cost.total))
        name = "  " * item.is_charge + item.name
        table.append([name, item.bores, excerpt(item.part), str(item.cost.quantity), *amounts])
    for label, amount in quotation.sums:
        table.append([label, "", "", "", "", f"{money_text(amount, say)} {quotation.currency}"])
    remarks = [quotation.shortfall, *map(say.text, (*prices.reading, *prices.problems))]
    return [quotation.title, *aligned(table), *filter(None, remarks)]
