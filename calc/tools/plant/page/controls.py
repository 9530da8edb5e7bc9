"""The list page's controls: the questions to answer, and how each column was read."""

from collections.abc import Mapping
from html import escape
from typing import NamedTuple

from calc.present.markup import grid, menu
from calc.sheets.cells import cell_text
from calc.sizing.catalogue.model import Catalogue
from calc.text.message import Message
from calc.text.translator import Language
from calc.text.values.units import find_unit, symbols_of
from calc.tools.plant.jobs.answers import Answers
from calc.tools.plant.lists.columns.layout import Layout
from calc.tools.plant.lists.drive_list import DriveList
from calc.tools.plant.lists.inquiry import Asked
from calc.tools.plant.lists.questions import Answer, Question
from calc.tools.plant.lists.roles import ROLES, kind_of_unit

_MOST_TABLES = 20
_WAYS_OUT = {"not-a-drive": "answer.not-a-drive", "leave-open": "answer.leave-open"}


class Choice(NamedTuple):
    """What the user has answered to one question."""

    answer: Answer | None = None
    # For the speed, the answer for each kind of machine.
    by_machine: Mapping[str, Answer] = {}


def question_html(asked: Asked, choice: Choice, catalogue: Catalogue, say: Language) -> str:
    question = asked.question
    text = say.html("list.asked", text=question.text, count=asked.row_count)
    controls = _controls(question, choice, text, question.answers, say)
    kinds = "".join(
        _kind_html(
            question,
            name,
            choice,
            say("answer.poles-of", name=catalogue.machines[name], count=count),
            say,
        )
        for name, count in (asked.machines if len(asked.machines) > 1 else ())
    )
    if kinds:
        opened, title = " open" * bool(choice.by_machine), say.html("list.by-kind")
        controls += f'<details class="kinds"{opened}><summary>{title}</summary>{kinds}</details>'
    state = ' class="answered"' if choice.answer or choice.by_machine else ""
    return f"<li{state}><p>{text}</p>{controls}</li>"


def rare_names_html(rare: list[tuple[Asked, Choice]], say: Language) -> str:
    """One table for the names that too few rows have for a question each."""
    rows = (
        [
            escape(question.subject),
            say.number(count),
            _controls(question, choice, escape(say.text(question.text)), question.answers[:1], say),
        ]
        for (question, count, _), choice in rare
    )
    table = grid([say("list.name"), say("list.row-count"), say("list.machine")], rows, "rare")
    count = sum(asked.row_count for asked, _ in rare)
    text = say.html("list.asked", text=Message("question.rare"), count=count)
    opened = " open" * any(choice.answer for _, choice in rare)
    return table and f"<li><details{opened}><summary>{text}</summary>{table}</details></li>"


def earlier_html(answers: Answers, catalogue: Catalogue, say: Language) -> str:
    """The answers whose questions are no longer asked, each as a button that withdraws it."""
    buttons = ""
    for about, flags in answers.items():
        text = "; ".join(_answer_text(*pair, catalogue, say) for pair in flags.items())
        buttons += (
            f'<button type="button" data-withdraw="{escape(about)}" '
            f'aria-label="{say.html("job.withdraw", text=text)}">{escape(text)} ✕</button>'
        )
    title = say.html("job.answered")
    return buttons and f'<li class="answered"><p>{title}</p><div role="group">{buttons}</div></li>'


def _answer_text(flag: str, value: str, catalogue: Catalogue, say: Language) -> str:
    def named(word: str) -> str:
        return say.name(catalogue.machines[word]) if word in catalogue.machines else word

    name, _, said = value.rpartition("=")
    if flag in _WAYS_OUT:
        return f"{named(value)} → {say(_WAYS_OUT[flag])}"
    if flag == "column":
        role, _, unit = said.partition(":")
        return f"{name} → {say(f'field.{role}') if role else say('list.unused')} {unit}".strip()
    if flag == "poles-of":
        return f"{named(name)} → {say('answer.poles', poles=said)}"
    if flag == "alias":
        return f"{named(name)} → {named(said)}"
    return say("labelled", label=say(f"field.{flag}"), text=value)


def _controls(
    question: Question, choice: Choice, label_html: str, offered: list[Answer], say: Language
) -> str:
    """A button for each answer, whose value is its place among the question's, and a box."""
    key, answers = escape(question.key), [*question.answers, *question.ways_out]

    def button(answer: Answer) -> str:
        return (
            f'<button type="button" data-question="{key}" value="{answers.index(answer)}" '
            f'aria-pressed="{str(answer == choice.answer).lower()}">'
            f"{escape(say.text(answer.label))}</button>"
        )

    html = "".join(map(button, offered))
    if question.kind == "machine":
        own = choice.answer and choice.answer not in (*offered, *question.ways_out)
        typed = escape(say.text(choice.answer.label)) if choice.answer and own else ""
        hint = say.html("answer.other-machine" if offered else "answer.any-machine")
        html += (
            f'<input list="machine-names" data-question="{key}" value="{typed}" '
            f'placeholder="{hint}" aria-label="{label_html}">'
        )
    html += f'<span class="ways-out">{"".join(map(button, question.ways_out))}</span>'
    return f'<div role="group" aria-label="{label_html}">{html}</div>'


def _kind_html(question: Question, machine: str, choice: Choice, label: str, say: Language) -> str:
    """A menu of the question's answers for one kind of machine, each valued `machine=place`."""
    answers = {f"{machine}={at}": answer for at, answer in enumerate(question.answers)}
    chosen = next(
        (v for v, answer in answers.items() if answer == choice.by_machine.get(machine)), ""
    )
    options = [
        (f"{machine}=", "–"),
        *((v, say.text(answer.label)) for v, answer in answers.items()),
    ]
    attributes = f'data-question="{escape(question.key)}" data-machine="{escape(machine)}"'
    return f"<label>{escape(label)} {menu(attributes, options, chosen)}</label>"


def columns_html(drives: DriveList, layouts: list[Layout], sheet: str, say: Language) -> str:
    html = ""
    if len(drives.sheets) > 1:
        sheets = [("", say("list.all-sheets")), *((name, name) for name in drives.sheets)]
        sheet_menu = menu("data-sheet", sheets, sheet)
        html = f"<p><label>{say.html('field.sheet')} {sheet_menu}</label></p>"
    headings = [say("list.column"), say("list.samples"), say("list.read-as"), say("list.why")]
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
    why = " ".join(map(say.text, layout.reasons[at]))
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
    return [escape(heading), escape(" · ".join(samples)), menus, escape(why)]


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
