"""A sized list for the terminal: its questions first, then what was read and what was picked."""

from collections.abc import Iterator

from calc.language.errors import excerpt
from calc.language.message import Message, Quantity
from calc.lists.columns.layout import Layout
from calc.lists.questions import Answer
from calc.report.lists.bill import HEADINGS, bill_of
from calc.report.lists.data import as_flag
from calc.report.lists.summary import Pick, RowSummary, Summary
from calc.report.text import aligned

_MOST_QUESTIONS = 30
_MOST_SKIPPED = 50
Block = list[str]


def list_text(summary: Summary) -> str:
    blocks = [
        *_questions(summary),
        *(_columns(layout, summary) for layout in summary.sizer.sized),
        _values(summary),
        _picks(summary),
        _remarks(summary),
        _skipped(summary),
        _bill(summary),
        _closing(summary),
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _questions(summary: Summary) -> Iterator[Block]:
    say, questions = summary.say, summary.sizer.questions
    for number, (question, count) in enumerate(questions[:_MOST_QUESTIONS], 1):
        answers = question.answers
        if question.kind == "machine":
            other = Answer("alias", f"{question.subject}=MACHINE", Message("answer.other-machine"))
            answers = [*answers, other]
        title = say("list.question", number=number, text=question.text, count=count)
        options = aligned([[as_flag(answer), say.text(answer.label)] for answer in answers])
        yield [title, *(f"  {option}" for option in options)]
    if questions[_MOST_QUESTIONS:]:
        yield [say("list.more-questions", count=len(questions) - _MOST_QUESTIONS)]


def _columns(layout: Layout, summary: Summary) -> Block:
    say, table = summary.say, layout.table
    read = [
        [table.label(at), f"{role} {unit}".strip()]
        for at, (role, unit) in enumerate(layout.columns)
        if role
    ]
    unused = [table.label(at) for at in layout.unused]
    block = (
        [say.text(table.whereabouts)] if len(summary.sizer.layouts) > 1 or not table.header else []
    )
    block += aligned([[say("list.column"), say("list.read-as")], *read])
    return block + [say("list.unused-columns", columns=", ".join(unused))] * bool(unused)


def _values(summary: Summary) -> Block:
    say = summary.say
    keys = ["list.row", "list.tag", "list.quantity", "list.torque", "list.speed", "list.shafts"]
    table = [[*map(say, [*keys, "list.machine", "list.others"])]]
    for row in summary.rows:
        power, torque, speed, machine, shafts, others = row.figures
        load = Quantity(power, "kW") if power else Quantity(torque or 0, "Nm")
        figures = [say.quantity(load), say.quantity(Quantity(speed, "rpm"))] if speed else ["", ""]
        table.append([*_name(row, summary), str(row.quantity), *figures, shafts, machine, others])
    return _without_empty_columns(table)


def _picks(summary: Summary) -> Block:
    say = summary.say
    keys = ["list.row", "list.tag", "list.installed", "list.pick", "list.verdict", "list.reserve"]
    table = [[*map(say, keys), say("list.low-speed"), *summary.series_names]]
    for row in summary.rows:
        pick = row.pick
        cells = [*_name(row, summary), _with_verdict(row.installed)]
        cells += [pick.designation, pick.verdict_text] if pick else ["", say("export.error")]
        cells += [say.multiple(pick.reserve) if pick and pick.reserve else ""]
        cells.append(_with_verdict(row.low_speed))
        for name in summary.series_names:
            designation, verdict = row.series.get(name, ("", ""))
            cells.append(f"{designation or '–'}{' ?' * (verdict == 'confirm')}")
        table.append(cells)
    return _without_empty_columns(table)


def _name(row: RowSummary, summary: Summary) -> list[str]:
    return [excerpt(summary.place(row.line)), excerpt(row.tag or row.description)]


def _with_verdict(pick: Pick | None) -> str:
    return f"{pick.designation or '–'}: {pick.verdict_text}" if pick else ""


def _without_empty_columns(table: list[list[str]]) -> Block:
    columns = [column for column in zip(*table, strict=True) if any(column[1:])]
    return aligned([[*row] for row in zip(*columns, strict=True)]) if columns else []


def _remarks(summary: Summary) -> Block:
    """Errors, then every other remark once, with the rows that it is about."""
    say, errors = summary.say, []
    places: dict[str, list[str]] = {}
    for row in summary.rows:
        if row.error:
            errors.append(f"{excerpt(row.line.sheet)}: " * summary.several_sheets + row.error)
        picks = (pick for pick in (row.installed, *row.picks) if pick and pick.next_steps)
        steps = (_steps(pick, row, summary) for pick in picks)
        for remark in dict.fromkeys((*row.warnings, *row.notes, *steps)):
            places.setdefault(remark, []).append(excerpt(summary.place(row.line)))
    return errors + [
        say(
            "labelled",
            label=say("list.rows" if rows[1:] else "list.row-number", row=", ".join(rows)),
            text=remark,
        )
        for remark, rows in places.items()
    ]


def _steps(pick: Pick, row: RowSummary, summary: Summary) -> str:
    """A coupling's next steps, which say whose they are unless it is the row's main one."""
    if pick is row.pick:
        return pick.next_steps
    whose = summary.say("list.installed" if pick is row.installed else "list.low-speed")
    return f"({whose}) {pick.next_steps}"


def _skipped(summary: Summary) -> Block:
    say, skipped = summary.say, summary.sizer.skipped
    rows = [
        [excerpt(entry.place), say(f"skipped.{entry.why}"), excerpt(entry.text, 60)]
        for entry in skipped[:_MOST_SKIPPED]
    ]
    if not rows:
        return []
    more = len(skipped) - len(rows)
    block = [say("list.skipped"), *(f"  {line}" for line in aligned(rows))]
    return block + [say("list.more-skipped", count=more)] * bool(more)


def _bill(summary: Summary) -> Block:
    lines = [
        [
            line.designation,
            line.bores,
            str(line.quantity),
            str(line.to_confirm),
            excerpt(line.first_tags(20), 60),
        ]
        for line in bill_of(summary)
    ]
    return aligned([[*map(summary.say, HEADINGS)], *lines]) if lines else []


def _closing(summary: Summary) -> Block:
    say = summary.say
    hint = summary.lacks_shafts and "frame" not in summary.sizer.defaults.typed
    return [summary.tally(), *[say("list.usual-flag")] * hint, say("disclaimer")]
