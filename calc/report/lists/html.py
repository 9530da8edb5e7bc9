"""A sized drive list as HTML: how its columns were read, its rows, and the bill of materials."""

from collections.abc import Callable
from html import escape

from calc.catalogue.model import Catalogue
from calc.duty.fields import FIELDS
from calc.language.errors import excerpt
from calc.language.message import Quantity
from calc.language.translator import Language
from calc.lists.drive_list import DriveList, cell_text, column_letters
from calc.lists.headers import EXTRAS, units_of
from calc.reading.machines import suggest_machines
from calc.reading.units import find_unit
from calc.report.html.markup import VERDICT_MARKS, badge, grid, menu
from calc.report.lists.summary import Pick, RowSummary, Summary, natural_order
from calc.selection.verdict import VERDICTS

PAGE_ROWS = 100
_MOST_UNKNOWN_MACHINES = 30
_MOST_OWN_COLUMNS = 30
_MOST_TAGS = 12


def _pick_order(pick: Pick | None) -> tuple[int, str]:
    return (VERDICTS.index(pick.verdict), natural_order(pick.designation)) if pick else (3, "")


_SORT_KEYS: dict[str, Callable[[RowSummary], tuple[float, str]]] = {
    "row": lambda row: (row.line.number, ""),
    "tag": lambda row: (0, natural_order(row.tag)),
    "torque": lambda row: (row.torque or 0, ""),
    "speed": lambda row: (row.speed or 0, ""),
    "installed": lambda row: _pick_order(row.installed),
    "pick": lambda row: (0, _pick_order(row.pick)[1]),
    "verdict": lambda row: (3 if row.error else _pick_order(row.pick)[0], ""),
}


def columns_html(drives: DriveList, say: Language) -> str:
    roles = [
        ("", say("list.unused")),
        *((name, say(f"field.{name}")) for name in (*EXTRAS, *FIELDS)),
    ]
    rows = []
    for at, (field, unit) in enumerate(drives.columns):
        heading = f"{column_letters(at)} · {drives.headings[at]}"
        cells = (line.cells[at] for line in drives.lines[:50] if at < len(line.cells))
        samples = [text[:30] for text in map(cell_text, cells) if text][:2]
        label = say.html("list.read-as-label", heading=heading)
        menus = menu(f'data-column="{at}" data-part="field" aria-label="{label}"', roles, field)
        if units := units_of(field):
            known = find_unit(FIELDS[field].kind, unit) if unit else None
            chosen = known.symbol if known else unit or units[0]
            label = say.html("list.unit-label", heading=heading)
            options = [(symbol, say.unit(symbol)) for symbol in dict.fromkeys([*units, chosen])]
            menus += menu(
                f'data-column="{at}" data-part="unit" aria-label="{label}"', options, chosen
            )
        rows.append([escape(heading), escape(" · ".join(samples)), menus])
    sheets = ""
    if len(drives.sheets) > 1:
        sheet_menu = menu("data-sheet", ((name, name) for name in drives.sheets), drives.sheet)
        sheets = f"<p><label>{say.html('field.sheet')} {sheet_menu}</label></p>"
    found = say.html("list.header-row", row=str(drives.header_line))
    headings = [say(f"list.{name}") for name in ("column", "samples", "read-as")]
    return f"{sheets}<p>{found}</p>{grid(headings, rows, 'columns')}"


def columns_line(drives: DriveList, say: Language) -> str:
    """The same in one line, for the folded heading."""
    read = [
        f"{heading} → {say(f'field.{column.field}') if column.field else say('list.unused')}"
        for heading, column in zip(drives.headings, drives.columns, strict=True)
    ]
    sheet = (
        [say("labelled", label=say("field.sheet"), text=drives.sheet)] if drives.sheets[1:] else []
    )
    return " · ".join(sheet + read)


def machines_html(summary: Summary, aliases: dict[str, str], catalogue: Catalogue) -> str:
    """A menu for each machine name that the list of machines lacks."""
    say = summary.say
    unknown = [name for name, _ in summary.unknown_machines.most_common(_MOST_UNKNOWN_MACHINES)]
    rows = []
    for name in [*aliases, *unknown]:
        buttons = "".join(
            f'<button type="button" data-alias="{escape(name)}" value="{machine}">'
            f"{escape(say.name(catalogue.machines[machine]))}</button>"
            for machine in (() if name in aliases else suggest_machines(name, catalogue))
        )
        chosen = escape(say.name(catalogue.machines[aliases[name]])) if name in aliases else ""
        box = (
            f'<input list="machine-names" data-alias="{escape(name)}" value="{chosen}" '
            f'placeholder="{say.html("list.other-machine")}" '
            f'aria-label="{say.html("list.read-as-label", heading=name)}">'
        )
        rows.append([escape(name), buttons + box])
    table = grid([say("list.machine-name"), say("list.read-as")], rows, "columns")
    return table and f"<h2>{say.html('list.unknown-machines')}</h2>{table}"


def rows_html(summary: Summary, sort: str, descending: bool, page: int) -> str:
    say = summary.say
    names = [name for name in _SORT_KEYS if name != "installed" or summary.audits]
    direction = "descending" if descending else "ascending"
    head = "".join(
        f'<th scope="col" aria-sort="{direction if name == sort else "none"}">'
        f'<button type="button" data-sort="{name}">{say.html(f"list.{name}")}</button></th>'
        for name in names
    )
    head += "".join(f'<th scope="col">{escape(name)}</th>' for name in summary.series_names)
    for heading in summary.drives.headings[:_MOST_OWN_COLUMNS]:
        head += f'<th scope="col">{say.html("list.own", heading=excerpt(heading))}</th>'
    rows = sorted(summary.rows, key=_SORT_KEYS[sort], reverse=descending)
    first = page * PAGE_ROWS
    body = "".join(_row_html(row, summary) for row in rows[first : first + PAGE_ROWS])
    html = (
        f'<div class="scroller" tabindex="0" role="region" aria-label="{say.html("list.results")}">'
        f'<table class="drives"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
    )
    if len(rows) <= PAGE_ROWS:
        return html
    last = min(first + PAGE_ROWS, len(rows))
    buttons = [
        f'<button type="button" data-page="{target}" data-turn="{name}"{" disabled" * stop}>'
        f"{say.html(f'list.{name}')}</button>"
        for name, target, stop in (
            ("previous", page - 1, page == 0),
            ("next", page + 1, last == len(rows)),
        )
    ]
    shown = say.html("list.shown", first=first + 1, last=last, count=len(rows))
    return f'{html}<p class="actions">{buttons[0]}<span>{shown}</span>{buttons[1]}</p>'


def _verdict_html(pick: Pick) -> str:
    steps = pick.next_steps and f'<small class="next">{escape(pick.next_steps)}</small>'
    return badge(pick.verdict, pick.verdict_text) + steps


def _mark(verdict: str, say: Language) -> str:
    label = say.html(f"verdict.{verdict}")
    return f'<span role="img" aria-label="{label}" title="{label}">{VERDICT_MARKS[verdict]}</span>'


def _row_html(row: RowSummary, summary: Summary) -> str:
    say = summary.say
    link = f'href="calculator.html#{escape(row.link)}" target="_blank" rel="noopener"'
    number = f'<a {link} title="{say.html("action.open")}">{row.line.number}</a>'
    cells = [
        f"<a {link}>{escape(excerpt(row.tag))}</a>" if row.tag else "",
        escape(say.quantity(Quantity(row.torque, "Nm"))) if row.torque else "",
        escape(say.quantity(Quantity(row.speed, "rpm"))) if row.speed else "",
    ]
    if row.power:
        cells[1] += f"<small>{escape(say.quantity(Quantity(row.power, 'kW')))}</small>"
    if summary.audits:
        old = row.installed
        cells.append(f"{escape(old.designation)} {_verdict_html(old)}" if old else "")
    error = row.error and f'<span class="error">{escape(row.error)}</span>'
    cells.append(f"<b>{escape(row.pick.designation)}</b>" if row.pick else "")
    cells.append((_verdict_html(row.pick) if row.pick else "") + error)
    for name in summary.series_names:
        designation, verdict = row.series.get(name, ("", ""))
        cells.append(verdict and f"{_mark(verdict, say)} {escape(designation)}")
    own = summary.drives.padded(row.line)
    cells += [escape(excerpt(cell_text(cell), 60)) for cell in own[:_MOST_OWN_COLUMNS]]
    return f'<tr><th scope="row">{number}</th>{"".join(f"<td>{cell}</td>" for cell in cells)}</tr>'


def bill_html(summary: Summary) -> str:
    rows = [
        [
            escape(line.designation),
            summary.say.number(line.quantity),
            summary.say.number(line.to_confirm),
            escape(line.first_tags(_MOST_TAGS)),
        ]
        for line in summary.bill()
    ]
    names = ("designation", "quantity", "confirm", "tags")
    return grid([summary.say(f"bill.{name}") for name in names], rows)
