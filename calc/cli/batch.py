"""`couplings batch`: a drive list from a file to the terminal, JSON or another file."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path

from calc.catalogue.model import Catalogue
from calc.cli.arguments import duty_flags
from calc.duty.fields import FIELDS
from calc.language.errors import InputError, excerpt, not_a_choice
from calc.language.folding import fold
from calc.language.message import Message
from calc.language.translator import Language
from calc.lists.drive_list import DriveList, column_letters, finish, read_list
from calc.lists.headers import EXTRAS, Column
from calc.lists.limits import MOST_BYTES
from calc.lists.sizing import SizedRow, Sizer
from calc.report.data import FORMAT, audit_data, result_data
from calc.report.lists.export import bill_rows, export
from calc.report.lists.summary import Summary
from calc.report.text import aligned


def run_batch(arguments: Namespace, language: Language, catalogue: Catalogue) -> None:
    out = _output_path(arguments)
    if arguments.series:
        _require_choice("series", arguments.series, list(catalogue.series))
    drives = finish(read_list(_content(arguments.file), arguments.sheet or ""))
    for correction in arguments.column:
        _correct_column(drives, correction)
    aliases = dict(_pair("alias", text) for text in arguments.alias)
    sizer = Sizer(drives, duty_flags(arguments), aliases, catalogue)
    if not {"power", "torque"} & (sizer.positions.keys() | sizer.defaults.keys()):
        headings = ", ".join(excerpt(heading) for heading in drives.headings[:30])
        raise InputError("power", Message("error.no-load-column", headings=headings))
    summary = Summary(drives, language, arguments.series or "")
    if arguments.json:
        # Streamed, because a long list's working does not fit in memory at once.
        print(f'{{"format": {FORMAT}, "rows": [', end="")
    for count, row in enumerate(sizer.rows()):
        if arguments.json:
            print("," * bool(count) + "\n" + json.dumps(_row_data(row, language)), end="")
        if out or not arguments.json:
            summary.add(row)
    print("\n]}" if arguments.json else "\n\n".join(map("\n".join, _text_blocks(summary))))
    if out:
        out.write_bytes(finish(export(summary, out.suffix[1:].lower())))


def _content(file: str) -> bytes:
    # One byte past the limit is enough to refuse the file.
    if file == "-":
        return sys.stdin.buffer.read(MOST_BYTES + 1)
    with Path(file).open("rb") as stream:
        return stream.read(MOST_BYTES + 1)


def _output_path(arguments: Namespace) -> Path | None:
    if not arguments.out:
        return None
    path = Path(arguments.out)
    _require_choice("out", path.suffix.lower(), [".csv", ".tsv", ".xlsx"])
    if path.resolve() == Path(arguments.file).resolve():
        raise InputError("out", Message("error.overwrite"))
    return path


def _require_choice(flag: str, text: str, choices: Sequence[str]) -> None:
    if text not in choices:
        raise not_a_choice(flag, text, filter(None, choices))


def _pair(flag: str, text: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not equals:
        raise InputError(flag, Message("error.pair", text=excerpt(text)))
    return name, value


def _correct_column(drives: DriveList, correction: str) -> None:
    heading, role = _pair("column", correction)
    field, _, unit = role.partition(":")
    _require_choice("column", field, ["", *EXTRAS, *FIELDS])
    positions = {column_letters(at).lower(): at for at in range(drives.width)}
    positions |= {fold(text): at for at, text in enumerate(drives.headings)}
    if fold(heading) not in positions:
        _require_choice("column", heading, drives.headings)
    drives.assign(positions[fold(heading)], Column(field, unit))


def _row_data(row: SizedRow, language: Language) -> dict[str, object]:
    selection = row.selection
    data: dict[str, object] = {
        "row": row.line.number,
        "tag": row.tag or None,
        "error": " ".join(map(language.text, row.errors)) or None,
        "duty": selection and selection.duty.to_dict(),
        "results": [result_data(result) for result in selection.results] if selection else [],
    }
    if row.audit:
        data["installed"] = audit_data(row.audit)
    return data


def _text_blocks(summary: Summary) -> Iterable[list[str]]:
    words, drives = summary.say, summary.drives
    if drives.sheets[1:]:
        yield [f"{words('field.sheet')}: {drives.sheet} ({', '.join(drives.sheets)})"]
    columns = [
        [
            f"{column_letters(at)} {excerpt(drives.headings[at])}",
            f"{field} {unit}".strip() or words("list.unused"),
        ]
        for at, (field, unit) in enumerate(drives.columns)
    ]
    yield aligned([[words("list.column"), words("list.read-as")], *columns])
    names = ["row", "tag", *["installed"] * summary.audits, "pick", "verdict"]
    table = [[*(words(f"list.{name}") for name in names), *summary.series_names]]
    remarks = []
    for row in summary.rows:
        old, pick = row.installed, row.pick
        cells = [str(row.line.number), excerpt(row.tag)]
        cells += [f"{old.designation}: {old.verdict_text}" if old else ""] * summary.audits
        cells += [pick.designation, pick.verdict_text] if pick else ["", words("export.error")]
        for name in summary.series_names:
            designation, verdict = row.series.get(name, ("", ""))
            cells.append(f"{designation or '–'}{' ?' * (verdict == 'confirm')}")
        table.append(cells)
        remarks += [row.error] if row.error else []
        for checked in (old, pick):
            if checked and checked.next_steps:
                where = words("list.row-number", row=str(row.line.number))
                remarks.append(f"{where}, {checked.designation or '–'}: {checked.next_steps}")
    yield aligned(table)
    if remarks:
        yield remarks
    yield aligned([[excerpt(cell, 60) for cell in line] for line in bill_rows(summary)])
    yield [summary.tally(), words("disclaimer")]
