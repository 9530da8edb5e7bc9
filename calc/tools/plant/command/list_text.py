"""A sized list for the terminal: totals, questions and the bill, then what was read and picked."""

from collections.abc import Mapping
from itertools import groupby

from calc.present.columns import aligned
from calc.sheets.cells import Line
from calc.sizing.duty.shafts import USUAL_FRAME_DOUBT
from calc.text.errors import excerpt
from calc.text.message import Message, Quantity
from calc.tools.plant.command.list_data import as_flags
from calc.tools.plant.jobs.saved import Record
from calc.tools.plant.lists.columns.layout import Layout
from calc.tools.plant.lists.inquiry import Asked
from calc.tools.plant.lists.questions import Answer
from calc.tools.plant.prices.price_list import PriceList
from calc.tools.plant.quotation.contents import quotation_of
from calc.tools.plant.results.bill import HEADINGS, bill_of
from calc.tools.plant.results.money import money_text
from calc.tools.plant.results.row_summary import Pick, RowSummary
from calc.tools.plant.results.spares import SPARE_HEADINGS, rule_text, saving_text, spare_rows
from calc.tools.plant.results.summary import CHANGE_HEADINGS, Summary, changes_of

_MOST_SKIPPED = 50
_MOST_RARE = 100
_MOST_KINDS = 8
Block = list[str]


def list_text(summary: Summary, explain: bool, news: list[Block], order: list[Block]) -> str:
    """Write the report, with `news` after its totals and `order` after its bill.

    `explain` adds why each column took its role.
    """
    asked, rare = summary.inquiry.ranked()
    say = summary.say
    blocks = [
        _totals(summary),
        *news,
        *(_question(number, one, summary) for number, one in enumerate(asked, 1)),
        _rare_names(len(asked) + 1, rare, summary),
        [say("list.ways-out", flag=as_flags(asked[-1].question.ways_out[0]))] if asked else [],
        _bill(summary),
        *order,
        *(_columns(layout, summary, explain) for layout in summary.sizer.sized),
        _values(summary),
        _picks(summary),
        _candidates(summary),
        _remarks(summary),
        _skipped(summary),
        [say("disclaimer")],
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _totals(summary: Summary) -> Block:
    say, assumed = summary.say, summary.on_usual_frames
    usual = f"{say('list.usual-frames', count=assumed)} {say('list.usual-flag')}"
    return [summary.tally(), *[usual] * bool(assumed)]


def _question(number: int, asked: Asked, summary: Summary) -> Block:
    say, (question, count, machines) = summary.say, asked
    answers = [*question.answers]
    if question.kind == "machine":
        other = Message("answer.other-machine" if answers else "answer.any-machine")
        answers.append(Answer({"alias": f"{question.subject}=MACHINE"}, other))
        answers += [] if question.answers else question.ways_out[:1]
    for name, rows in machines[:_MOST_KINDS] if len(machines) > 1 else ():
        label = Message("answer.poles-of", name=summary.sizer.catalogue.machines[name], count=rows)
        answers.append(Answer({"poles-of": f"{name}=POLES"}, label))
    options = aligned([[as_flags(answer), say.text(answer.label)] for answer in answers], "  ")
    return [say("list.question", number=number, text=question.text, count=count), *options]


def _rare_names(number: int, rare: list[Asked], summary: Summary) -> Block:
    if not rare:
        return []
    say, count = summary.say, sum(asked.row_count for asked in rare)
    table = [[say("list.name"), say("list.row-count"), say("list.perhaps")]]
    for question, rows, _ in rare[:_MOST_RARE]:
        likely = (answer.flags["alias"].rpartition("=")[2] for answer in question.answers[:3])
        table.append([question.subject, str(rows), ", ".join(likely)])
    more = len(rare) - _MOST_RARE
    return [
        say("list.question", number=number, text=Message("question.rare"), count=count),
        f"  {say('list.rare-flags')}",
        *aligned(table, "  "),
        *[f"  {say('list.more-questions', count=more)}"] * (more > 0),
    ]


def _columns(layout: Layout, summary: Summary, explain: bool) -> Block:
    say, table = summary.say, layout.table
    rows = [[say("list.column"), say("list.read-as"), *[say("list.why")] * explain]]
    for at in layout.own:
        role, unit = layout.columns[at]
        if role or explain:
            why = [" ".join(map(say.text, layout.reasons[at]))] if explain else []
            rows.append([table.label(at), f"{role} {unit}".strip() or "–", *why])
    unused = "" if explain else ", ".join(map(table.label, layout.unused))
    placed = len(summary.sizer.layouts) > 1 or not table.header
    block = [say.text(table.whereabouts)] * placed + aligned(rows)
    return block + [say("list.unused-columns", columns=unused)] * bool(unused)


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
        cells = [*_name(row, summary), _with_verdict(row.installed) or excerpt(row.marking)]
        cells += [pick.designation, pick.verdict_text] if pick else ["", say("export.error")]
        cells += [say.multiple(pick.reserve) if pick and pick.reserve else ""]
        cells.append(_with_verdict(row.low_speed))
        for name in summary.series_names:
            designation, verdict = row.series.get(name, ("", ""))
            cells.append(f"{designation or '–'}{' ?' * (verdict == 'confirm')}")
        table.append(cells)
    return _without_empty_columns(table)


def _candidates(summary: Summary) -> Block:
    """What could replace each installed coupling that fails or was not checked."""
    say, lines = summary.say, []
    for row in filter(lambda row: row.replacing, summary.rows):
        old, *candidates = row.replacing
        lines.append(f"  {say('labelled', label=excerpt(summary.name(row)), text=old)}")
        lines += [f"    {candidate}" for candidate in candidates]
    return [say("candidate.list-heading"), *lines] if lines else []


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
    places: dict[str, list[Line]] = {}
    for row in summary.rows:
        # The questions and the totals have said the rest.
        asked = [*filter(summary.inquiry.is_open, row.read.questions)]
        said = [question.warning for question in asked if question.kind == "machine"]
        repeats = [
            text
            for text, doubt in zip(row.warnings, row.doubts, strict=True)
            if doubt.key == USUAL_FRAME_DOUBT or doubt in said
        ]
        if row.error and not any(question.blocks for question in asked):
            errors.append(f"{excerpt(row.line.sheet)}: " * summary.several_sheets + row.error)
        picks = (pick for pick in (row.installed, *row.picks) if pick and pick.steps)
        steps = (_steps(pick, row, summary) for pick in picks)
        for remark in dict.fromkeys((*row.warnings, *row.notes, *steps)):
            if remark not in repeats:
                places.setdefault(remark, []).append(row.line)
    for remark, lines in places.items():
        rows = say("list.rows" if lines[1:] else "list.row-number", row=_spans(lines, summary))
        errors.append(say("labelled", label=rows, text=remark))
    return errors


def _spans(lines: list[Line], summary: Summary) -> str:
    """Name rows, with each run of them as a span: "2–5, 9"."""
    spans = []
    for _, run in groupby(enumerate(lines), lambda pair: (pair[1].sheet, pair[1].number - pair[0])):
        first, *others = (line for _, line in run)
        sheet = f"{excerpt(first.sheet)}!" if summary.several_sheets else ""
        spans.append(f"{sheet}{first.number}" + (f"–{others[-1].number}" if others else ""))
    return ", ".join(spans)


def _steps(pick: Pick, row: RowSummary, summary: Summary) -> str:
    """A coupling's next steps, which say whose they are unless it is the row's main one."""
    if pick is row.pick:
        return pick.next_steps
    whose = summary.say("list.installed" if pick is row.installed else "list.low-speed")
    return f"({whose}) {pick.next_steps}"


def _skipped(summary: Summary) -> Block:
    say, skipped = summary.say, summary.skipped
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
    say = summary.say
    table = aligned([[*map(say, HEADINGS)], *lines])
    return (
        [say("export.bill"), *table, *[say("bill.alike")] * summary.copies_shafts] if lines else []
    )


def job_text(
    summary: Summary, prices: PriceList | None, changed: Mapping[int, Record], explain: bool
) -> str:
    first = [_changes(changed, summary), [*filter(None, [saving_text(summary, prices)])]]
    return list_text(summary, explain, first, [_prices(summary, prices), _spares(summary)])


def _changes(changed: Mapping[int, Record], summary: Summary) -> Block:
    say, rows = summary.say, [[excerpt(c.name), c.was, c.now] for c in changes_of(changed, summary)]
    table = aligned([[*map(say, CHANGE_HEADINGS)], *rows])
    return [say("job.changed", count=len(rows)), *table] if rows else []


def _spares(summary: Summary) -> Block:
    say, rows = summary.say, [[*map(str, row)] for row in spare_rows(summary)]
    table = aligned([[*map(say, SPARE_HEADINGS)], *rows])
    return [say("spares.title"), *table, rule_text(summary)] if rows else []


def _prices(summary: Summary, prices: PriceList | None) -> Block:
    if not prices:
        return []
    say, quotation = summary.say, quotation_of(summary, prices)
    keys = "quote.item bill.bores quote.part list.quantity quote.unit-price quote.amount".split()
    table = [[*map(say, keys)]]
    for item in quotation.items:
        amounts = (money_text(amount, say) for amount in (item.cost.unit_price, item.cost.total))
        name = "  " * item.is_charge + item.name
        table.append([name, item.bores, excerpt(item.part), str(item.cost.quantity), *amounts])
    for label, amount in quotation.sums:
        table.append([label, "", "", "", "", f"{money_text(amount, say)} {quotation.currency}"])
    remarks = [quotation.shortfall, *map(say.text, (*prices.reading, *prices.problems))]
    return [quotation.title, *aligned(table), *filter(None, remarks)]
