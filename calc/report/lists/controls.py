"""The list page's controls: the questions to answer, and how each column was read."""

from html import escape

from calc.language.translator import Language
from calc.lists.cells import cell_text
from calc.lists.columns.layout import Layout
from calc.lists.drive_list import DriveList
from calc.lists.questions import Question
from calc.lists.roles import ROLES, kind_of_unit
from calc.reading.units import find_unit, symbols_of
from calc.report.html.markup import grid, menu

_MOST_TABLES = 20


def question_html(question: Question, count: int, chosen: str, typed: str, say: Language) -> str:
    """Show a question. `chosen` is the answer given, `typed` a machine that no button offers."""
    text, key = say.html("list.asked", text=question.text, count=count), escape(question.key)
    controls = "".join(
        f'<button type="button" data-question="{key}" value="{escape(value)}" '
        f'aria-pressed="{str(value == chosen).lower()}">{escape(say.text(label))}</button>'
        for _, value, label in question.answers
    )
    if question.kind == "machine":
        controls += (
            f'<input list="machine-names" data-question="{key}" value="{escape(typed)}" '
            f'placeholder="{say.html("answer.other-machine")}" aria-label="{text}">'
        )
    state = ' class="answered"' if chosen else ""
    return f'<li{state}><p>{text}</p><div role="group" aria-label="{text}">{controls}</div></li>'


def columns_html(drives: DriveList, layouts: list[Layout], sheet: str, say: Language) -> str:
    html = ""
    if len(drives.sheets) > 1:
        sheets = [("", say("list.all-sheets")), *((name, name) for name in drives.sheets)]
        sheet_menu = menu("data-sheet", sheets, sheet)
        html = f"<p><label>{say.html('field.sheet')} {sheet_menu}</label></p>"
    headings = [say("list.column"), say("list.samples"), say("list.read-as")]
    shown = sorted(enumerate(layouts), key=lambda pair: not pair[1].has_load)[:_MOST_TABLES]
    for number, layout in shown:
        rows = (_column_row(layout, number, at, say) for at in layout.own)
        html += (
            f"<p>{escape(say.text(layout.table.whereabouts))}</p>{grid(headings, rows, 'columns')}"
        )
    return html


def _column_row(layout: Layout, number: int, at: int, say: Language) -> list[str]:
    role, unit = layout.columns[at]
    heading = layout.table.label(at)
    cells = (line.cell(at) for line in layout.table.lines[:50])
    samples = [text[:30] for text in dict.fromkeys(map(cell_text, cells)) if text][:3]
    place = f'data-table="{number}" data-column="{at}"'
    label = say.html("list.read-as-label", heading=heading)
    roles = [("", say("list.unused")), *((name, say(f"field.{name}")) for name in ROLES)]
    menus = menu(f'{place} data-part="role" aria-label="{label}"', roles, role)
    kind = kind_of_unit(role)
    if len(units := symbols_of(kind)) > 1:
        known = find_unit(kind, unit) if unit else None
        chosen = known.symbol if known else unit or units[0]
        label = say.html("list.unit-label", heading=heading)
        options = [(symbol, say.unit(symbol)) for symbol in dict.fromkeys([*units, chosen])]
        menus += menu(f'{place} data-part="unit" aria-label="{label}"', options, chosen)
    return [escape(heading), escape(" · ".join(samples)), menus]


def columns_line(layouts: list[Layout], say: Language) -> str:
    """Say in one line how the columns were read, for the folded heading."""
    layouts = layouts[:_MOST_TABLES]
    read = dict.fromkeys(
        f"{layout.table.heading_text(at) or layout.table.label(at)} → {say(f'field.{role}')}"
        for layout in layouts
        for at, (role, _) in enumerate(layout.columns)
        if role
    )
    unused = sum(len(layout.unused) for layout in layouts)
    return " · ".join([*read, *[say("list.unused-count", count=unused)] * bool(unused)])
