"""An installed size with no duty: its data, and other series' candidates."""

from html import escape

from calc.duty.link import write_link
from calc.language.translator import Language
from calc.report import installed
from calc.report.html.markup import grid, pairs, section, table_link
from calc.report.sources import size_data, table_name
from calc.selection.audit import Audit


def size_card(audit: Audit, say: Language) -> str:
    series, size = audit.designation[:2]
    source = table_name(series.table, series.maker_name, say)
    data = pairs(size_data(series.table, size, say))
    data += f"<p>{table_link(series.table, size.key, source, '')}</p>"
    own, *candidates = installed.candidate_rows(audit, say)
    rows = [[*map(escape, own)]]
    for name, *figures in candidates:
        link = f'<a href="#{write_link({"installed": name})}">{escape(name)}</a>'
        rows.append([link, *map(escape, figures)])
    headings = installed.candidate_headings(say)
    caution = say.html("audit.candidates-caution" if len(rows) > 1 else "audit.no-candidates")
    return (
        f'<div class="size-card"><p class="pick"><b>{escape(audit.designation.text)}</b>'
        f"<small>{escape(series.maker_name)}</small></p>"
        f"{section(say('heading.size-data'), data)}"
        f"{section(say('audit.candidates'), f'<p>{caution}</p>' + grid(headings, rows))}</div>"
    )
