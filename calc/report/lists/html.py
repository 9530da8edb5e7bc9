"""A sized drive list as HTML: its rows, what was set aside, and the bill of materials."""

from collections.abc import Callable, Iterable
from html import escape

from calc.checks.verdict import VERDICTS
from calc.duty.link import write_link
from calc.language.errors import excerpt
from calc.language.message import Quantity
from calc.language.translator import Language
from calc.lists.cells import cell_text
from calc.lists.tables.table import ListTable
from calc.report.html.markup import VERDICT_MARKS, badge, grid, paragraph
from calc.report.lists.bill import HEADINGS, bill_of, natural_order
from calc.report.lists.summary import Pick, RowSummary, Summary

PAGE_ROWS = 100
_MOST_OWN_COLUMNS = 30
_MOST_TAGS = 12
_MOST_SKIPPED = 200


def _pick_order(pick: Pick | None) -> tuple[int, str]:
    return (VERDICTS.index(pick.verdict), natural_order(pick.designation)) if pick else (3, "")


SORT_KEYS: dict[str, Callable[[RowSummary], tuple[float, str]]] = {
    # The rows are in the list's order already.
    "row": lambda row: (0, ""),
    "tag": lambda row: (0, natural_order(row.tag or row.description)),
    "pick": lambda row: (0, _pick_order(row.pick)[1]),
    "verdict": lambda row: (3 if row.error else _pick_order(row.pick)[0], ""),
    "torque": lambda row: (row.figures.torque or 0, ""),
    "speed": lambda row: (row.figures.speed or 0, ""),
    "machine": lambda row: (0, row.figures.machine),
    "low-speed": lambda row: _pick_order(row.low_speed),
    "installed": lambda row: _pick_order(row.installed),
}


def rows_html(summary: Summary, sort: str, descending: bool, page: int) -> str:
    say = summary.say
    absent = {"installed": not summary.audits, "low-speed": not summary.geared}
    direction = "descending" if descending else "ascending"
    head = "".join(
        f'<th scope="col" aria-sort="{direction if name == sort else "none"}">'
        f'<button type="button" data-sort="{name}">{say.html(f"list.{name}")}</button></th>'
        for name in SORT_KEYS
        if not absent.get(name)
    )
    rows = sorted(summary.rows, key=SORT_KEYS[sort])[:: -1 if descending else 1]
    first = page * PAGE_ROWS
    shown = rows[first : first + PAGE_ROWS]
    own = _own_columns(summary, {row.table for row in shown})
    headings = [*summary.series_names, *(say("list.own", heading=heading) for heading in own)]
    head += "".join(f'<th scope="col">{escape(heading)}</th>' for heading in headings)
    body = "".join(_row_html(row, summary, own.values()) for row in shown)
    return (
        f'<div class="scroller" tabindex="0" role="region" aria-label="{say.html("list.results")}">'
        f'<table class="drives"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
    ) + _pages_html(page, len(rows), say)


def _own_columns(summary: Summary, tables: set[ListTable]) -> dict[str, dict[ListTable, int]]:
    """Where each heading of the list stands in each table that has it."""
    found: dict[str, dict[ListTable, int]] = {}
    for layout in summary.sizer.layouts:
        table = layout.table
        for at in layout.own if table in tables else ():
            name = excerpt(table.heading_text(at))
            unique = name and table not in found.get(name, ())
            found.setdefault(name if unique else table.label(at), {})[table] = at
    return dict(list(found.items())[:_MOST_OWN_COLUMNS])


def _pages_html(page: int, count: int, say: Language) -> str:
    if count <= PAGE_ROWS:
        return ""
    last = min((page + 1) * PAGE_ROWS, count)
    buttons = [
        f'<button type="button" data-page="{target}" data-turn="{name}"{" disabled" * stop}>'
        f"{label}</button>"
        for name, label, target, stop in (
            ("previous", say.html("list.previous"), page - 1, page == 0),
            ("next", say.html("list.next"), page + 1, last == count),
        )
    ]
    shown = say.html("list.shown", first=page * PAGE_ROWS + 1, last=last, count=count)
    return f'<p class="actions">{buttons[0]}<span>{shown}</span>{buttons[1]}</p>'


def _small(text: str, kind: str = "") -> str:
    return text and f'<small class="{kind}">{escape(text)}</small>'


def _verdict_html(pick: Pick) -> str:
    return badge(pick.verdict, pick.verdict_text) + _small(pick.next_steps, "next")


def _pick_html(pick: Pick, say: Language) -> str:
    reserve = say("list.carries", times=say.multiple(pick.reserve)) if pick.reserve else ""
    return f"<b>{escape(pick.designation)}</b>{_small(reserve, 'reserve')}"


def _mark(verdict: str, say: Language) -> str:
    label = say.html(f"verdict.{verdict}")
    return f'<span role="img" aria-label="{label}" title="{label}">{VERDICT_MARKS[verdict]}</span>'


def _read_cells(row: RowSummary, say: Language) -> list[str]:
    power, torque, speed, machine, shafts, others = row.figures
    loads = [say.quantity(Quantity(v, unit)) for v, unit in ((power, "kW"), (torque, "Nm")) if v]
    return [
        "".join([*map(escape, loads[:1]), *map(_small, loads[1:])]),
        escape(say.quantity(Quantity(speed, "rpm"))) if speed else "",
        escape(machine) + _small(shafts and f"Ø {shafts}") + _small(others, "read"),
    ]


def _row_html(row: RowSummary, summary: Summary, own: Iterable[dict[ListTable, int]]) -> str:
    say = summary.say
    fragment = write_link(row.values | ({"tag": row.tag[:200]} if row.tag else {}))
    link = f'href="calculator.html#{escape(fragment)}" target="_blank" rel="noopener"'
    place = escape(excerpt(summary.place(row.line)))
    tag = f"<a {link}>{escape(excerpt(row.tag))}</a>" if row.tag else ""
    count = f" <b>× {row.quantity}</b>" if row.quantity != 1 else ""
    described = row.description if row.description != row.figures.machine else ""
    cells = [tag + count + _small(excerpt(described, 60), "read")]
    remarks = [_small(row.error, "error"), *(_small(text, "doubt") for text in row.warnings)]
    remarks += [_small(text, "next") for text in row.notes]
    cells.append(_pick_html(row.pick, say) if row.pick else "")
    cells.append((_verdict_html(row.pick) if row.pick else "") + "".join(remarks))
    cells += _read_cells(row, say)
    if summary.geared:
        slow = row.low_speed
        cells.append(_pick_html(slow, say) + _verdict_html(slow) if slow else "")
    if summary.audits:
        old = row.installed
        cells.append(f"{escape(old.designation)} {_verdict_html(old)}" if old else "")
    for name in summary.series_names:
        designation, verdict = row.series.get(name, ("", ""))
        cells.append(verdict and f"{_mark(verdict, say)} {escape(designation)}")
    for places in own:
        cell = row.line.cell(places[row.table]) if row.table in places else None
        cells.append(escape(excerpt(cell_text(cell), 60)))
    number = f'<a {link} title="{say.html("action.open")}">{place}</a>'
    return f'<tr><th scope="row">{number}</th>{"".join(f"<td>{cell}</td>" for cell in cells)}</tr>'


def skipped_html(summary: Summary) -> str:
    say, skipped = summary.say, summary.sizer.skipped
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
