"""The calculator's answers: a card per series, which opens on its working."""

from html import escape

from calc.duty.link import write_link
from calc.language.message import Quantity
from calc.language.translator import Language
from calc.report import phrases
from calc.report.html.markup import badge, grid, pairs, section, table_link
from calc.selection.audit import Audit
from calc.selection.remarks import uses_added_figures
from calc.selection.result import Result
from calc.selection.verdict import CONFIRM


def card(result: Result, say: Language, verdict: str = "", lead: str = "") -> str:
    size = escape(result.size.key) if result.size is not None else ""
    rating = "" if lead else phrases.rating_to_order(result, say)
    steps = [lead or rating, *phrases.next_steps(result, say)]
    lines = "".join(f'<span class="next">{escape(text)}</span>' for text in steps if text)
    title, maker = result.title, result.series.maker_name
    if rating and result.verdict == CONFIRM:
        # An unconfirmed size from a partial list is only a lead; the rating is the answer.
        title = f"{maker} ≥ {say.quantity(Quantity(result.method.required or 0, 'Nm'))}"
        maker = result.title
    if result.detail.spacer:
        maker += f" · {say('order.spacer', length=Quantity(result.detail.spacer, 'mm'))}"
    if uses_added_figures(result):
        maker += f" · {say('source.distributor')}"
    return (
        f'<details class="result" data-series="{result.series.id}" data-size="{size}" '
        f'data-verdict="{result.verdict}"><summary>'
        f'<span class="pick"><b>{escape(title)}</b><small>{escape(maker)}</small></span>'
        f"{badge(result.verdict, verdict or say(f'verdict.{result.verdict}'))}"
        f'<span class="facts">{_facts(result, say)}</span>{lines}'
        '</summary><div class="working"></div></details>'
    )


def _facts(result: Result, say: Language) -> str:
    if result.size is None:
        return ""
    governing = result.governing
    facts = {
        "margin": result.margin is not None and say.margin(result.margin),
        "governing": governing and say(f"check.{governing.name}"),
        "diameter": result.diameter and say.quantity(Quantity(result.diameter, "mm")),
        "mass": result.mass and say.quantity(Quantity(result.mass, "kg")),
    }
    return "".join(
        f"<span><small>{say.html(f'fact.{name}')}</small> {escape(str(text or '–'))}</span>"
        for name, text in facts.items()
    )


def size_card(audit: Audit, say: Language) -> str:
    """An installed size with no duty: its data, and other series' candidates."""
    series, size = audit.designation[:2]
    source = phrases.table_name(series.table, series.maker_name, say)
    data = pairs(phrases.size_data(series.table, size, say))
    data += f"<p>{table_link(series.table, size.key, source, '')}</p>"
    rows = [[escape(audit.designation.text), *map(escape, phrases.rating_cells(audit.rating, say))]]
    for other, row, rating in audit.candidates:
        name = f"{other.name} {row.key}"
        link = f'<a href="#{write_link({"installed": name})}">{escape(name)}</a>'
        rows.append([link, *map(escape, phrases.rating_cells(rating, say))])
    headings = [say(f"column.{name}") for name in ("size", "torque", "bore_max", "speed_max")]
    caution = say.html("audit.candidates-caution" if len(rows) > 1 else "audit.no-candidates")
    return (
        f'<div class="size-card"><p class="pick"><b>{escape(audit.designation.text)}</b>'
        f"<small>{escape(series.maker_name)}</small></p>"
        f"{section(say('heading.size-data'), data)}"
        f"{section(say('audit.candidates'), f'<p>{caution}</p>' + grid(headings, rows))}</div>"
    )
