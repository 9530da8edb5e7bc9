"""A sized list as CSV or XLSX: the user's own columns, then ours."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence

from calc.catalogue.model import Catalogue
from calc.language.translator import Language, whole_percent
from calc.lists.drive_list import Task, cell_text
from calc.report.lists.summary import Pick, Summary

_PLAIN_NUMBER = re.compile(r"[+-]?[0-9]+([.,][0-9]+)?")
_MOST_TAGS = 500


def result_rows(summary: Summary) -> Iterator[list[object]]:
    say, drives = summary.say, summary.drives
    pick_headings = [say(f"export.{name}") for name in ("verdict", "margin", "next")]
    header: list[object] = [*drives.headings, say("export.error"), say("export.pick")]
    header += [*pick_headings, say("export.spacer"), say("export.assumptions")]
    if summary.audits:
        header += [f"{say('export.installed')} – {heading}" for heading in pick_headings]
    for name in summary.series_names:
        header += [name, f"{name} – {say('export.verdict')}"]
    yield header
    for row in summary.rows:
        cells = drives.padded(row.line)
        cells += [row.error, row.pick and row.pick.designation, *_pick_cells(row.pick)]
        cells += [row.pick and row.pick.spacer, row.assumptions]
        if summary.audits:
            cells += _pick_cells(row.installed)
        for name in summary.series_names:
            designation, verdict = row.series.get(name, ("", ""))
            cells += [designation, verdict and say(f"verdict.{verdict}")]
        yield cells


def _pick_cells(pick: Pick | None) -> list[object]:
    if pick is None:
        return [None] * 3
    margin = None if pick.margin is None else whole_percent(pick.margin)
    return [pick.verdict_text, margin, pick.next_steps]


def bill_rows(summary: Summary) -> Iterator[list[object]]:
    yield [summary.say(f"bill.{name}") for name in ("designation", "quantity", "confirm", "tags")]
    for line in summary.bill():
        # A spreadsheet cell holds 32 767 characters at most.
        yield [line.designation, line.quantity, line.to_confirm, line.first_tags(_MOST_TAGS)]


def local_separator(say: Language) -> str:
    """What a spreadsheet expects where this language is spoken."""
    return ";" if say.decimal_mark == "," else ","


def write_csv(rows: Iterable[Sequence[object]], separator: str) -> Task[bytes]:
    output = io.StringIO()
    writer = csv.writer(output, delimiter=separator)
    for count, row in enumerate(rows):
        writer.writerow(_csv_cell(cell, separator) for cell in row)
        yield count
    # The byte-order mark makes Excel read accents correctly.
    return output.getvalue().encode("utf-8-sig")


def _csv_cell(cell: object, separator: str) -> str:
    text = cell_text(cell)
    if isinstance(cell, float) and separator == ";":
        return text.replace(".", ",")
    # A leading quote stops a spreadsheet from running the text as a formula.
    if text.lstrip().startswith(("=", "+", "-", "@")) and not _PLAIN_NUMBER.fullmatch(text):
        return f"'{text}"
    return text


def export(summary: Summary, kind: str) -> Task[bytes]:
    """`kind` is "xlsx", "csv", "tsv", or "bill" for the bill of materials alone as CSV."""
    say = summary.say
    if kind == "xlsx":
        from calc.report.spreadsheets import write

        return write(
            {say("export.sheet"): result_rows(summary), say("export.bill"): bill_rows(summary)}
        )
    own = summary.drives.separator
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
