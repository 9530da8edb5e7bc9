"""A sized list's bill of materials, and what was set aside, as HTML."""

from html import escape

from calc.present.markup import grid, paragraph
from calc.text.errors import excerpt
from calc.tools.plant.results.bill import HEADINGS, bill_of
from calc.tools.plant.results.summary import Summary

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
