"""A sized list as CSV or XLSX: the user's own columns, then ours."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from math import floor

from calc.sheets.cells import cell_text, exact_text
from calc.sheets.tasks import Task
from calc.sizing.catalogue.model import Catalogue
from calc.text.translator import Language
from calc.tools.plant.export.own_cells import (
    edited_cells,
    edits_text,
    extra_cell,
    extra_fields,
    numbers_in,
)
from calc.tools.plant.lists.columns.layout import Layout
from calc.tools.plant.lists.roles import Column
from calc.tools.plant.lists.tables.headings import read_heading, with_settled
from calc.tools.plant.results.bill import bill_of
from calc.tools.plant.results.row_summary import Pick, RowSummary
from calc.tools.plant.results.summary import Summary

_PLAIN_NUMBER = re.compile(r"[+-]?[0-9]+([.,][0-9]+)?")
_MOST_TAGS = 500
_PICK_HEADINGS = ("export.verdict", "export.reserve", "export.next")


def result_rows(summary: Summary, with_numbers: bool = False) -> Iterator[list[object]]:
    """The rows of an export: each table under its own header, so that it reads back alike.

    `with_numbers` turns the list's own numbers from text into numbers.
    """
    tables = [[*rows] for _, rows in groupby(summary.rows, lambda row: row.table)]
    owns = [_own_columns(rows[0].read.layout) for rows in tables]
    extras = [*map(extra_fields, tables, owns)]
    width = max((len(own) + len(extra) for own, extra in zip(owns, extras, strict=True)), default=0)
    keeps = any(row.kept for row in summary.rows)
    is_edited = any(row.edit.values and not row.is_added for row in summary.rows)
    for rows, own, extra in zip(tables, owns, extras, strict=True):
        layout, padding = rows[0].read.layout, [None] * (width - len(own) - len(extra))
        if rows is not tables[0]:
            yield []
        headings = [_heading(layout, at) for at in own]
        headings += [with_settled(summary.say(f"field.{name}"), Column(name)) for name in extra]
        kept = with_settled(summary.say("field.defaults"), Column("defaults"))
        yield [*headings, *padding, *[kept] * keeps, *_result_headings(summary, is_edited)]
        numbers = {at: numbers_in(layout, at) for at in own if with_numbers}
        for row in rows:
            line = row.line.cells
            cells = {at: line[at] if at < len(line) else None for at in own}
            cells |= {at: found[cells[at]] for at, found in numbers.items() if cells[at] in found}
            cells |= edited_cells(row, own) if row.edit.values else {}
            yield [
                *cells.values(),
                *(extra_cell(row, name) for name in extra),
                *padding,
                *[row.kept] * keeps,
                *_result_cells(row, summary, is_edited),
            ]


def _own_columns(layout: Layout) -> list[int]:
    return [at for at in layout.own if layout.columns[at].role != "defaults"]


def _heading(layout: Layout, at: int) -> str:
    """A column's heading, with how it was read where the heading alone would no longer tell."""
    table, column = layout.table, layout.columns[at]
    text = table.heading_text(at)
    heading = table.heading(at)
    from_title = column.role == "power" and layout.titles.power_unit and not heading.words.units
    changed = not text or from_title or read_heading(text).scores != heading.scores
    consulted = at in layout.consulted and (not column.role or at == layout.plate)
    told = at in table.settled or (changed and at not in layout.questions and not consulted)
    return with_settled(text, column) if told else text


def _result_headings(summary: Summary, is_edited: bool) -> list[str]:
    say = summary.say
    keys = ["export.error", "export.pick", *_PICK_HEADINGS, "export.spacer", "export.assumptions"]
    keys += ["export.warnings", "export.bores", "export.service-factor", "export.quantity"]
    headings = [say(key) for key in (*keys, "export.place")]
    headings += [say("job.export-edits")] * is_edited
    if summary.geared:
        keys = ["export.pick", *_PICK_HEADINGS, "export.bores"]
        headings += [f"{say('list.low-speed')} – {say(key)}" for key in keys]
    if summary.audits:
        headings += [f"{say('export.installed')} – {say(key)}" for key in _PICK_HEADINGS]
    for name in summary.series_names:
        headings += [name, f"{name} – {say('export.verdict')}"]
    return headings


def _result_cells(row: RowSummary, summary: Summary, is_edited: bool) -> list[object]:
    pick, slow = row.pick, row.low_speed
    cells: list[object] = [row.error, pick and pick.designation, *_pick_cells(pick)]
    cells += [
        pick and pick.spacer,
        "; ".join(map(summary.say.text, row.assumptions)),
        " ".join(row.warnings),
        pick and pick.bores,
    ]
    cells += [
        _rounded_down(pick and pick.service_factor),
        row.quantity,
        _place(summary.place(row.line)),
    ]
    cells += [edits_text(row, summary.say)] if is_edited else []
    if summary.geared:
        cells += [slow and slow.designation, *_pick_cells(slow), slow and slow.bores]
    if summary.audits:
        cells += _pick_cells(row.installed)
    for name in summary.series_names:
        designation, verdict = row.series.get(name, ("", ""))
        cells += [designation, verdict and summary.say(f"verdict.{verdict}")]
    return cells


def _place(place: str) -> object:
    """A row's number, or its sheet and number as text."""
    return int(place) if place.isdecimal() else place


def _pick_cells(pick: Pick | None) -> list[object]:
    return [pick.verdict_text, _rounded_down(pick.reserve), pick.next_steps] if pick else [None] * 3


def _rounded_down(multiple: float | None) -> float | None:
    """Round down to two decimals, so that a shortfall never shows as 1."""
    return multiple and floor(multiple * 100 + 1e-9) / 100


def bill_rows(summary: Summary) -> Iterator[list[object]]:
    keys = ("bill.designation", "bill.quantity", "bill.confirm", "bill.tags", "bill.bores")
    yield [summary.say(key) for key in keys]
    for line in bill_of(summary):
        # A spreadsheet cell holds 32 767 characters at most.
        yield [*line[:3], line.first_tags(_MOST_TAGS), line.bores]


def _skipped_rows(summary: Summary) -> Iterator[list[object]]:
    say = summary.say
    yield [say("export.place"), say("export.reason"), say("export.text")]
    for skipped in summary.skipped:
        yield [_place(skipped.place), say(f"skipped.{skipped.why}"), skipped.text]


def local_separator(say: Language) -> str:
    """The CSV separator that a spreadsheet expects where this language is spoken."""
    return ";" if say.decimal_mark == "," else ","


def write_csv(rows: Iterable[Sequence[object]], separator: str) -> Task[bytes]:
    output = io.StringIO()
    writer = csv.writer(output, delimiter=separator)
    for count, row in enumerate(rows):
        writer.writerow(_csv_cell(cell, separator) for cell in row)
        yield count
    # The byte-order mark makes Excel read accents correctly.
    return output.getvalue().encode("utf-8-sig", "replace")


def _csv_cell(cell: object, separator: str) -> str:
    if isinstance(cell, float):
        return exact_text(cell).replace(".", "," if separator == ";" else ".")
    text = cell_text(cell)
    # A leading quote stops a spreadsheet from running the text as a formula.
    if text.lstrip().startswith(("=", "+", "-", "@")) and not _PLAIN_NUMBER.fullmatch(text):
        return f"'{text}"
    return text


def export(summary: Summary, kind: str) -> Task[bytes]:
    """Write a sized list as "xlsx", "csv" or "tsv", or its "bill" of materials alone as CSV."""
    say = summary.say
    if kind == "xlsx":
        from calc.present.xlsx import write

        sheets = {
            say("export.sheet"): result_rows(summary, with_numbers=True),
            say("export.bill"): bill_rows(summary),
        }
        if summary.skipped:
            sheets[say("list.skipped")] = _skipped_rows(summary)
        return write(sheets)
    own = summary.sizer.drives.separator
    separator = "\t" if kind == "tsv" else own if own in (",", ";") else local_separator(say)
    return write_csv((bill_rows if kind == "bill" else result_rows)(summary), separator)


def template_rows(say: Language, catalogue: Catalogue) -> list[list[object]]:
    """A list to start from, with two made-up drives."""
    headings: list[object] = [*say("template.headings").split("|")]
    pump = say.name(catalogue.machines["centrifugal-pump"])
    conveyor = say.name(catalogue.machines["belt-conveyor"])
    return [
        headings,
        ["P-101", pump, 15, 1460, None, None, 14, 10, 42, 38, None],
        ["C-201", conveyor, 7.5, None, 4, "132M", 16, 5, None, 35, None],
    ]
