"""How each column of a list was read, with the menus that correct it."""

from calc.present.markup import grid, menu
from calc.sheets.cells import cell_text
from calc.text.html import Html, escaped, joined
from calc.text.translator import Language
from calc.text.values.units import find_unit, symbols_of
from calc.tools.plant.lists.columns.layout import Layout
from calc.tools.plant.lists.roles import ROLES, kind_of_unit
from calc.tools.plant.lists.sizing import Sizer

_MOST_TABLES = 20
# A column shows so many of the different texts in its first lines, cut to so many characters.
_MOST_SAMPLES, _SAMPLED_LINES, _LONGEST_SAMPLE = 3, 50, 30


def columns_html(sizer: Sizer, sheet: str, say: Language) -> Html:
    """A menu of the sheets, then a grid for each table, those with a load first."""
    parts = []
    if len(sizer.drives.sheets) > 1:
        sheets = [("", say("list.all-sheets")), *((name, name) for name in sizer.drives.sheets)]
        sheet_menu = menu(Html("data-sheet"), sheets, sheet)
        parts.append(Html("<p><label>{} {}</label></p>").format(say("field.sheet"), sheet_menu))
    headings = [say("list.column"), say("list.samples"), say("list.read-as"), say("list.why")]
    shown = sorted(enumerate(sizer.layouts), key=lambda pair: not pair[1].has_load)
    for number, layout in shown[:_MOST_TABLES]:
        table = grid(headings, (_row(layout, number, at, say) for at in layout.own), "columns")
        parts.append(Html("<p>{}</p>{}").format(say.text(layout.table.whereabouts), table))
    return joined(*parts)


def _row(layout: Layout, number: int, at: int, say: Language) -> list[Html]:
    (role, unit), heading = layout.columns[at], layout.table.label(at)
    texts = dict.fromkeys(cell_text(line.cell(at)) for line in layout.table.lines[:_SAMPLED_LINES])
    samples = [text[:_LONGEST_SAMPLE] for text in texts if text][:_MOST_SAMPLES]
    why = " ".join(map(say.text, layout.reasons[at]))

    def attributes(part: str, label: str) -> Html:
        html = Html('data-table="{}" data-column="{}" data-part="{}" aria-label="{}"')
        return html.format(number, at, part, say(label, heading=heading))

    roles = [("", say("list.unused")), *((name, say(f"field.{name}")) for name in ROLES)]
    menus = menu(attributes("role", "list.read-as-label"), roles, role)
    kind = kind_of_unit(role)
    if len(units := symbols_of(kind)) > 1:
        known = find_unit(kind, unit) if unit else None
        chosen = known.symbol if known else unit or units[0]
        options = [(symbol, say.unit(symbol)) for symbol in dict.fromkeys([*units, chosen])]
        menus += menu(attributes("unit", "list.unit-label"), options, chosen)
    return [escaped(heading), escaped(" · ".join(samples)), menus, escaped(why)]


def columns_line(layouts: list[Layout], say: Language) -> str:
    """Say in one line how the columns were read, for the folded heading."""
    layouts = layouts[:_MOST_TABLES]
    read = [
        f"{layout.table.heading_text(at) or layout.table.label(at)} → {say(f'field.{role}')}"
        for layout in layouts
        for at, (role, _) in enumerate(layout.columns)
        if role
    ]
    if unused := sum(len(layout.unused) for layout in layouts):
        read.append(say("list.unused-count", count=unused))
    return " · ".join(dict.fromkeys(read))
