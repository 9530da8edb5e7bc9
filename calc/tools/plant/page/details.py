"""One drive of a job in full: its picks and open points, every field, and its line of the list."""

from html import escape

from calc.present import phrases
from calc.present.data_sheet import data_sheet
from calc.present.markup import VERDICT_MARKS, badge, bullets, menu, pairs, paragraph, section
from calc.sheets.cells import cell_text
from calc.sheets.tasks import Task
from calc.sizing.checks.verdict import NONE
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.link import write_link
from calc.sizing.selection.audit import inspect
from calc.text.errors import excerpt
from calc.text.translator import Language
from calc.tools.plant.jobs.sizing import JobRow
from calc.tools.plant.lists.rows.edits import EDITABLE
from calc.tools.plant.page.links import calculator_link, link_values
from calc.tools.plant.results.row_summary import Pick, RowSummary
from calc.tools.plant.results.summary import Summary
from calc.tools.plant.results.values import listed_text, typed_text
from calc.tools.replace.phrases import candidate_line, old_line
from calc.tools.replace.replacement import replacement_for

# These are shown even when empty.
_MAIN = "tag description quantity machine power speed poles frame shaft1 shaft2 gap hours installed"


def pick_menu(row: JobRow, low_speed: bool, say: Language) -> str:
    """A menu of each series' answer, and of each size that does not fail, with its verdict."""
    selection = row.sized.selection
    selection = selection.low_speed if selection and low_speed else selection
    chosen = row.edit.low_speed_pick if low_speed else row.edit.pick
    options = {"": say("job.our-pick")}
    for result in selection.ranked if selection else ():
        name, answer = result.series.name, phrases.short_answer(result, say) or "–"
        mark = VERDICT_MARKS[result.verdict]
        options[result.series.id] = f"{mark} {say('job.best-of', series=name, size=answer)}"
    for result in selection.ranked if selection else ():
        for size in result.series.table.rows.values() if result.size is not None else ():
            if (other := inspect(result.duty, result.series, size)).verdict != NONE:
                options[other.designation] = f"{VERDICT_MARKS[other.verdict]} {other.designation}"
    options.setdefault(chosen, excerpt(chosen))
    field, label = ("low_speed_pick", "list.low-speed") if low_speed else ("pick", "list.pick")
    return menu(f'data-edit="{field}" aria-label="{say.html(label)}"', options.items(), chosen)


def details_html(key: int, summary: Summary) -> str:
    say, whole, row = summary.say, summary.sized.row(key), summary.sized.rows[key].kept
    link = f'href="{escape(calculator_link(row, summary))}" target="_blank" rel="opener"'
    actions = {"count": "job.count"} if row.edit.left_out else {"leave-out": "job.leave-out"}
    if not row.is_added and (row.edit.values or row.edit.pick or row.edit.low_speed_pick):
        actions["as-listed"] = "job.as-listed"
    buttons = "".join(
        f'<button type="button" data-rows="{action}">{say.html(label)}</button>'
        for action, label in actions.items()
    )
    couplings = "".join(
        _coupling(pick, pick_menu(whole, pick is row.low_speed, say), pick is row.low_speed, say)
        for pick in row.picks
    )
    shown = [str(name) for name in EDITABLE if name in _MAIN.split() or typed_text(row, name, say)]
    shown += [name for name in row.edit.values if name not in shown]
    others = [str(name) for name in EDITABLE if name not in shown]
    return (
        f'<h2 id="details-title">{escape(excerpt(summary.name(row), 60))}</h2>'
        f'<p class="actions"><a class="button" {link}>{say.html("action.open")}</a>{buttons}</p>'
        f"{paragraph(row.error, 'problem')}{couplings}{bullets([*row.warnings, *row.notes])}"
        f"{_fields(shown, row, say)}"
        f'<details class="fold"><summary>{say.html("job.other-fields")}</summary>'
        f"{_fields(others, row, say)}</details>{_installed(whole, row, say)}{_own_cells(row, say)}"
    )


def _coupling(pick: Pick, menu_html: str, low_speed: bool, say: Language) -> str:
    place = f"{say.html('list.low-speed')} · " * low_speed
    reserve = say("list.carries", times=say.multiple(pick.reserve)) if pick.reserve else ""
    return (
        f'<p class="actions coupling"><b>{place}{escape(pick.designation)}</b> '
        f"{badge(pick.verdict, pick.verdict_text)} <span>{escape(reserve)}</span>{menu_html}</p>"
        f"{bullets(pick.steps)}"
    )


def _fields(names: list[str], row: RowSummary, say: Language) -> str:
    return f'<div class="fields">{"".join(_field(name, row, say) for name in names)}</div>'


def _field(name: str, row: RowSummary, say: Language) -> str:
    field, text = FIELDS.get(name), typed_text(row, name, say)
    unit = f" <span>({say.unit(field.unit)})</span>" if field and field.unit else ""
    # These two labels already say their unit.
    unit = "" if name in ("hours", "starts") else unit
    attributes = f'id="edit-{name}" data-edit="{name}"'
    if field and field.choices:
        options = {"": "–"} | {c: say.messages.get(f"term.{c}", c) for c in field.choices}
        control: str = menu(attributes, ({text: text} | options).items(), text)
    else:
        kind = 'list="machine-names"' if name == "machine" else 'type="text" autocomplete="off"'
        control = f'<input {kind} {attributes} value="{escape(text)}">'
    note = ""
    if is_edited := name in row.edit.values and not row.is_added:
        listed = say.html("job.listed", text=listed_text(row, name, say) or "–")
        button = f'<button type="button" data-restore="{name}">{say.html("job.restore")}</button>'
        note = f'<div class="note">{listed} {button}</div>'
    return (
        f'<div class="field{" edited" * is_edited}"><label for="edit-{name}">'
        f"{say.html(f'field.{name}')}{unit}</label>{control}{note}</div>"
    )


def _installed(whole: JobRow, row: RowSummary, say: Language) -> str:
    """The installed coupling's verdict, and what could take its place."""
    old, html = row.installed, ""
    if old:
        html = f"<p>{escape(old.designation)} {badge(old.verdict, old.verdict_text)}</p>"
        html += bullets(old.steps)
    found = replacement_for(row.marking, whole.sized.drive.duty, row.read.catalogue)
    if found:
        html += paragraph(old_line(found, say))
        html += "".join(
            f'<p><button type="button" data-pick="{escape(candidate.name)}">'
            f"{say.html('job.take')}</button> {escape(candidate_line(candidate, found, say))}</p>"
            for candidate in found.candidates
        )
    return section(say("list.installed"), html)


def _own_cells(row: RowSummary, say: Language) -> str:
    texts = ((at, cell_text(row.line.cell(at))) for at in row.read.layout.own)
    cells = [(row.table.label(at), excerpt(text, 200)) for at, text in texts if text]
    return section(say("job.in-the-list"), pairs(cells)) if cells else ""


def data_sheets(summary: Summary, keys: list[int], calculator: str, date: str) -> Task[list[str]]:
    """A sheet for each of these drives that is sized. `calculator` is that page's address."""
    sheets = []
    for count, key in enumerate(keys):
        row, whole = summary.sized.rows[key].kept, summary.sized.row(key)
        settings = {"project": summary.job.name, "tag": summary.name(row)}
        address = f"{calculator}#{write_link(link_values(row, summary))}"
        if (duty := whole.sized.drive.duty) and whole.results:
            sheets.append(data_sheet(whole.results, duty, summary.say, settings, address, date))
        yield count
    return sheets
