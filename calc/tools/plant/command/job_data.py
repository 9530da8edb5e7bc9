"""What `batch --json` says of a job as a whole: its bill, spares, totals and changes."""

from collections.abc import Mapping

from calc.present.data import Data
from calc.tools.plant.jobs.costs import totals_of
from calc.tools.plant.jobs.records import Record
from calc.tools.plant.prices.price_list import PriceList
from calc.tools.plant.quotation.contents import PricedLine, currency_of, items_of, priced_bill
from calc.tools.plant.results.changed import changes_of
from calc.tools.plant.results.money import money_data
from calc.tools.plant.results.standard import spares_of
from calc.tools.plant.results.summary import Summary


def job_data(summary: Summary, prices: PriceList | None, changed: Mapping[int, Record]) -> Data:
    job, spares = summary.job, spares_of(summary)
    data: Data = {
        "bill": [_line_data(line, summary, bool(prices)) for line in priced_bill(summary, prices)],
        "spares": [spare._asdict() for spare in spares],
        "changed": [change._asdict() for change in changes_of(changed, summary)],
    }
    if job.fewest_sizes:
        data["sizes"] = {"before": len(spares_of(summary, unmoved=True)), "after": len(spares)}
    if prices:
        totals = totals_of((item.cost for item in items_of(summary, prices)), job.terms)
        data["totals"] = {
            "currency": currency_of(job.terms, prices) or None,
            **{n: money_data(getattr(totals, n)) for n in ("subtotal", "discount", "tax", "total")},
            "missing": totals.missing,
        }
        data["price_warnings"] = [*map(summary.say.text, prices.problems)]
    return data


def _line_data(priced: PricedLine, summary: Summary, with_prices: bool) -> Data:
    line, price, cost, boring = priced
    data: Data = {
        "designation": line.coupling,
        "maker": line.maker,
        "spacer_mm": line.spacer,
        "bores": line.bores,
        "quantity": line.quantity,
        "to_confirm": line.to_confirm,
        "tags": line.tags,
    }
    if with_prices:
        data |= {
            "part": (price and price.part) or None,
            "unit_price": money_data(cost.unit_price),
            "total": money_data(cost.total),
            "stock": (price and price.stock) or None,
            "lead_time": (price and summary.say.show(price.lead_time)) or None,
            "boring": boring
            and {
                "quantity": boring.quantity,
                "unit_price": money_data(boring.unit_price),
                "total": money_data(boring.total),
            },
        }
    return data
