"""An installed size with no duty: its data, and the way to the page that replaces it."""

from html import escape

from calc.present.markup import pairs, section, table_link
from calc.present.sources import size_data, table_name
from calc.sizing.duty.link import write_link
from calc.sizing.selection.audit import Audit
from calc.text.translator import Language


def replace_link(marking: str, say: Language) -> str:
    """A paragraph that leads to "Replace a coupling", with what was typed."""
    link = write_link({"installed": marking[:300]} | ({"units": "us"} if say.us_units else {}))
    return f'<p><a class="button" href="replace.html#{link}">{say.html("audit.replace")}</a></p>'


def size_card(audit: Audit, say: Language) -> str:
    series, size = audit.designation[:2]
    source = table_name(series.table, series.maker_name, say)
    data: str = pairs(size_data(series.table, size, say))
    data += f"<p>{table_link(series.table, size.key, source, '')}</p>"
    return (
        f'<div class="size-card"><p class="pick"><b>{escape(audit.designation.text)}</b>'
        f"<small>{escape(series.maker_name)}</small></p>"
        f"{replace_link(audit.designation.text, say)}"
        f"{section(say('heading.size-data'), data)}</div>"
    )
