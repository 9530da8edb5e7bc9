"""The list page's smaller panels: what changed, the spares, and how the prices were read."""

from collections.abc import Mapping
from html import escape

from calc.present.markup import bullets, grid, paragraph
from calc.text.errors import excerpt
from calc.text.translator import Language
from calc.tools.plant.jobs.saved import Record
from calc.tools.plant.prices.price_list import PriceList
from calc.tools.plant.results.bill import HEADINGS, bill_of
from calc.tools.plant.results.spares import SPARE_HEADINGS, spare_rows
from calc.tools.plant.results.summary import CHANGE_HEADINGS, Summary, changes_of

_MOST_SHOWN, _MOST_UNFOLDED = 200, 3


def changes_html(changed: Mapping[int, Record], summary: Summary) -> str:
    say, changes = summary.say, changes_of(changed, summary)
    rows = (map(escape, change) for change in changes[:_MOST_SHOWN])
    table = grid(map(say, CHANGE_HEADINGS), rows)
    return table and f"<p>{say.html('job.changed', count=len(changes))}</p>{table}"


def spares_html(summary: Summary) -> str:
    say = summary.say
    rows = ([escape(say.show(cell)) for cell in row] for row in spare_rows(summary))
    return grid(map(say, SPARE_HEADINGS), rows)


def prices_html(prices: PriceList, say: Language) -> str:
    counts = (
        sum(bool(price.amount) for price in found.values())
        for found in (prices.couplings, prices.wear_parts)
    )
    read = say("prices.read", couplings=next(counts), parts=next(counts))
    html = f"<p>{escape(' '.join([read, *map(say.text, prices.reading)]))}</p>"
    if prices.problems:
        title = say.html("prices.problems", count=len(prices.problems))
        items = bullets(map(say.text, prices.problems[:_MOST_SHOWN]))
        unfolded = " open" * (len(prices.problems) <= _MOST_UNFOLDED)
        html += f"<details{unfolded}><summary>{title}</summary>{items}</details>"
    return html


_MOST_TAGS = 12
_MOST_SKIPPED = 200


def skipped_html(summary: Summary) -> str:
    say, skipped = summary.say, summary.skipped
    rows = [
        [
            escape(excerpt(entry.place)),
            say.html(f"skipped.{entry.why}"),
            escape(excerpt(entry.text, 120)),
        ]
        for entry in skipped[:_MOST_SKIPPED]
    ]
    more = len(skipped) - len(rows)
    table = grid([say("export.place"), say("export.reason"), say("export.text")], rows)
    return table + f"<p>{say.html('list.more-skipped', count=more)}</p>" * bool(more)


def bill_html(summary: Summary) -> str:
    say = summary.say
    rows = [
        [
            escape(line.designation),
            escape(line.bores),
            say.number(line.quantity),
            say.number(line.to_confirm),
            escape(line.first_tags(_MOST_TAGS)),
        ]
        for line in bill_of(summary)
    ]
    note = paragraph(say("bill.alike")) if rows and summary.copies_shafts else ""
    return grid([*map(say, HEADINGS)], rows) + note
