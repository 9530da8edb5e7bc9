"""A job's drives as the page's table, a page at a time. Its script makes the cells editable."""

from collections import Counter
from collections.abc import Collection
from html import escape

from calc.present.markup import badge
from calc.sheets.cells import cell_text
from calc.sizing.checks.verdict import VERDICTS
from calc.text.errors import excerpt
from calc.text.html import NO_HTML
from calc.text.message import Length, Quantity
from calc.text.translator import Language
from calc.tools.plant.lists.tables.table import ListTable
from calc.tools.plant.page.filtering import (
    CHANGED,
    EDITED,
    ERROR,
    LEFT_OUT,
    View,
    points_in,
    states_of,
)
from calc.tools.plant.page.links import calculator_link
from calc.tools.plant.results.row_summary import Pick, RowSummary
from calc.tools.plant.results.summary import Summary
from calc.tools.plant.results.values import listed_text, typed_text

PAGE_ROWS = 100
_MOST_OWN_COLUMNS = 60
_HEADINGS = {
    "row": "list.row",
    "tag": "list.tag",
    "quantity": "list.quantity",
    "machine": "list.machine",
    "power": "field.power",
    "speed": "list.speed",
    "shaft1": "job.shaft1",
    "shaft2": "job.shaft2",
    "pick": "list.pick",
    "verdict": "list.verdict",
    "installed": "list.installed",
}
_STATES = {ERROR: "job.errors", EDITED: "job.edited", LEFT_OUT: "job.left-out"}
_STATES[CHANGED] = "job.changed-rows"
# Where each heading of the list stands in each table that has it.
_OwnColumns = dict[str, dict[ListTable, int]]


def totals_html(summary: Summary, view: View, changed: Collection[int]) -> str:
    """A count for each verdict and state, as a button that filters the table."""
    say = summary.say
    counts = Counter([state for row in summary.all_rows for state in states_of(row, changed)])
    labels = {str(verdict): say(f"verdict.{verdict}") for verdict in VERDICTS}
    labels |= {
        state: say(key) for state, key in _STATES.items() if counts[state] or state == view.state
    }
    counts[""] = len(summary.rows)
    return " ".join(
        f'<button type="button" data-show="{state}" class="total total--{state}" '
        f'aria-pressed="{str(state == view.state).lower()}">'
        f"<b>{say.number(counts[state])}</b> {escape(label)}</button>"
        for state, label in ({"": say("list.results")} | labels).items()
    )


def point_options(summary: Summary) -> list[tuple[str, str]]:
    say = summary.say
    return [(name, f"{name} ({say.number(n)})") for name, n in points_in(summary).most_common()]


class TableWriter:
    """Writes the table. After an edit, only the rows that it changed are written again."""

    def __init__(self) -> None:
        self._columns: object = None
        self._written: dict[int, tuple[RowSummary, str]] = {}

    def __call__(
        self, rows: list[RowSummary], summary: Summary, view: View
    ) -> tuple[str, list[str]]:
        """Give the table with an empty body, and the rows of the page in view."""
        say = summary.say
        if not rows:
            text = say.html("job.no-match" if summary.all_rows else "job.empty")
            return f'<p class="prompt">{text}</p>', []
        page = min(view.page, (len(rows) - 1) // PAGE_ROWS)
        shown = rows[page * PAGE_ROWS : (page + 1) * PAGE_ROWS]
        own = _own_columns(summary, {row.table for row in shown}) if view.is_wide else {}
        columns = own, summary.has_markings, summary.several_sheets
        known = self._written if columns == self._columns else {}
        self._columns, self._written = columns, {}
        for row in shown:
            old, html = known.get(row.key, (None, ""))
            self._written[row.key] = row, html if old is row else _row_html(row, summary, own)
        frame = _frame_html(summary, view, own) + _pages_html(page, len(rows), say)
        return frame, [html for _, html in self._written.values()]


def _frame_html(summary: Summary, view: View, own: _OwnColumns) -> str:
    say = summary.say
    direction = "descending" if view.descending else "ascending"
    head = _tick("all", say("job.select-all"))
    head += "".join(
        f'<th scope="col" aria-sort="{direction if name == view.sort else "none"}">'
        f'<button type="button" data-sort="{name}">{say.html(key)}</button></th>'
        for name, key in _HEADINGS.items()
        if name != "installed" or summary.has_markings
    )
    head += "".join(f'<th scope="col">{escape(heading)}</th>' for heading in own)
    return (
        f'<div class="scroller"><table class="drives" role="grid" aria-describedby="table-keys" '
        f'aria-label="{say.html("list.results")}" aria-multiselectable="true">'
        f"<thead><tr>{head}</tr></thead><tbody></tbody></table></div>"
    )


def _own_columns(summary: Summary, tables: set[ListTable]) -> _OwnColumns:
    found: _OwnColumns = {}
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


def _tick(which: str, label: str) -> str:
    return f'<td><input type="checkbox" data-select="{which}" aria-label="{escape(label)}"></td>'


def _small(text: str, kind: str = "") -> str:
    return text and f'<small class="{kind}">{escape(text)}</small>'


def _row_html(row: RowSummary, summary: Summary, own: _OwnColumns) -> str:
    say, (power, torque, speed, machine, _, _) = summary.say, row.figures

    def cell(column: str, html: str, field: str = "") -> str:
        """A cell that edits a field. Where the row is not sized, it shows what was read."""
        field = field or column
        typed, marks = escape(typed_text(row, field, say)), ""
        if field in row.edit.values and not row.is_added:
            listed = say.html("job.listed", text=listed_text(row, field, say) or "–")
            marks = f' class="edited" title="{listed}"'
        return (
            f'<td data-field="{field}" data-value="{typed}" '
            f'data-label="{say.html(_HEADINGS[column])}"{marks}>{html or typed[:200]}</td>'
        )

    def figure(value: float | None, unit: str) -> str:
        return escape(say.quantity(Quantity(value, unit))) if value else ""

    described = row.description if row.description != machine else ""
    load = "torque" if "torque" in row.values and "power" not in row.values else "power"
    name, place = escape(summary.name(row)), escape(excerpt(summary.place(row.line)))
    cells = [
        _tick("", say("job.select", name=summary.name(row))),
        f'<th scope="row"><a href="{escape(calculator_link(row, summary))}" target="_blank" '
        f'rel="opener" title="{say.html("action.open")}">{place}</a></th>',
        cell("tag", f"<b>{escape(excerpt(row.tag))}</b>{_small(excerpt(described, 60))}"),
        cell("quantity", say.number(row.quantity)),
        cell("machine", escape(machine)),
        cell("power", figure(power, "kW") or figure(torque, "Nm"), load),
        cell("speed", figure(speed, "rpm")),
        *(cell(shaft, _shaft_html(row, shaft, say)) for shaft in ("shaft1", "shaft2")),
        _pick_cell(row, say),
        f"<td data-details>{_verdict_html(row, name, say)}</td>",
    ]
    if summary.has_markings:
        old = row.installed
        audit = old and f"{escape(old.designation)}<br>{badge(old.verdict, old.verdict_text)}"
        cells.append(cell("installed", audit or ""))
    for heading, places in own.items():
        text = cell_text(row.line.cell(places[row.table])) if row.table in places else ""
        cells.append(
            f'<td class="own" data-label="{escape(heading)}">{escape(excerpt(text, 60))}</td>'
        )
    verdict = LEFT_OUT if row.edit.left_out else row.verdict or ERROR
    return (
        f'<tr data-key="{row.key}" data-tag="{escape(row.tag)}" data-verdict="{verdict}">'
        f"{''.join(cells)}</tr>"
    )


def _shaft_html(row: RowSummary, field: str, say: Language) -> str:
    if field not in row.ends:
        return ""
    text = escape(say.show(Length(*row.ends[field])))
    is_assumed = field in row.assumed_shafts
    return f'<i title="{say.html("job.assumed")}">({text})</i>' if is_assumed else text


def _pick_cell(row: RowSummary, say: Language) -> str:
    def named(pick: Pick) -> str:
        moved = pick.moved_from and say("job.moved-from", size=pick.moved_from)
        return f"<b>{escape(pick.designation or '–')}</b>{_small(moved)}"

    html = named(row.pick) if row.pick else ""
    if row.low_speed:
        html += _small(say("list.low-speed")) + named(row.low_speed)
    is_own = row.edit.pick or row.edit.low_speed_pick
    marks = f' class="edited" title="{say.html("job.own-pick")}"' if is_own else ""
    return f'<td data-field="pick" data-label="{say.html("list.pick")}"{marks}>{html}</td>'


def _verdict_html(row: RowSummary, name_html: str, say: Language) -> str:
    if row.edit.left_out:
        state, remarks = say.html("job.left-out"), ""
    else:
        state = badge(row.verdict, say(f"verdict.{row.verdict}")) if row.verdict else NO_HTML
        remarks = _small(row.error, "error") + _small(" · ".join(row.points), "doubt")
    label = say.html("job.details")
    button = f'<button type="button" aria-label="{label}: {name_html}">{label}</button>'
    return f"{button}{state}{remarks}"
