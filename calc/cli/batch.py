"""`couplings batch`: a drive list from a file to the terminal, JSON or another file."""

import gc
import json
import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from calc.catalogue.model import Catalogue
from calc.cli.arguments import duty_flags
from calc.language.errors import InputError, not_a_choice
from calc.language.message import Message
from calc.language.translator import Language
from calc.lists.columns.corrections import correct_column, split_pair
from calc.lists.drive_list import finish, read_list
from calc.lists.inquiry import Replies
from calc.lists.limits import MOST_BYTES
from calc.lists.roles import LOADS
from calc.lists.sizing import Sizer
from calc.report.data import FORMAT
from calc.report.lists.data import columns_data, question_data, row_data, skipped_data
from calc.report.lists.export import export
from calc.report.lists.summary import Summary
from calc.report.lists.text import list_text


def run_batch(arguments: Namespace, say: Language, catalogue: Catalogue) -> None:
    # By default, the collector goes through a long list's cells again and again for nothing.
    gc.set_threshold(500_000)
    out = _output_path(arguments)
    if arguments.series:
        _require_choice("series", arguments.series, list(catalogue.series))
    sizer = _sizer(arguments, catalogue)
    summary = Summary(sizer, say, arguments.series or "", exported=bool(out))
    if arguments.json or arguments.brief:
        _print_json(sizer, say, summary if out else None, arguments)
    else:
        for row in sizer.rows():
            summary.add(row)
        print(list_text(summary, arguments.explain))
    if out:
        out.write_bytes(finish(export(summary, out.suffix[1:].lower())))


def _sizer(arguments: Namespace, catalogue: Catalogue) -> Sizer:
    drives = finish(read_list(_content(arguments.file), arguments.sheet or ""))
    for correction in arguments.column:
        drives = correct_column(drives, correction)
    replies = Replies(
        dict(split_pair("alias", text) for text in arguments.alias),
        dict(split_pair("poles-of", text) for text in arguments.poles_of),
        arguments.not_a_drive,
        arguments.leave_open,
    )
    sizer = Sizer(drives, duty_flags(arguments), replies, catalogue)
    offered = any(layout.may_have_load for layout in sizer.sized)
    if not (sizer.has_load or offered) and sizer.defaults.typed.keys().isdisjoint(LOADS):
        table = max(drives.tables, key=lambda table: len(table.lines))
        headings = ", ".join(map(table.label, range(min(table.width, 30))))
        raise InputError("power", Message("error.no-load-column", headings=headings))
    return sizer


def _print_json(sizer: Sizer, say: Language, summary: Summary | None, arguments: Namespace) -> None:
    """Print the JSON row by row, because a long list's working does not fit in memory at once."""
    print(f'{{"format": {FORMAT}, "rows": [', end="")
    for count, row in enumerate(sizer.rows()):
        print(
            "," * bool(count) + "\n" + json.dumps(row_data(row, say, not arguments.brief)), end=""
        )
        if summary:
            summary.add(row)
    asked, rare = sizer.inquiry.ranked()
    rest = {
        "skipped": [skipped_data(entry, say) for entry in sizer.skipped],
        "questions": [question_data(one, say) for one in asked],
        "rare_names": [question_data(one, say) for one in rare],
    }
    if arguments.explain:
        rest["columns"] = [one for layout in sizer.sized for one in columns_data(layout, say)]
    print("\n]" + "".join(f',\n"{key}": {json.dumps(rest[key])}' for key in rest) + "}")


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
    # The file itself is compared, since a link or another letter case gives it other names.
    if path.exists() and os.path.samestat(path.stat(), _status(arguments.file)):
        raise InputError("out", Message("error.overwrite"))
    return path


def _status(file: str) -> os.stat_result:
    return os.fstat(0) if file == "-" else Path(file).stat()


def _require_choice(flag: str, text: str, choices: Sequence[str]) -> None:
    if text not in choices:
        raise not_a_choice(flag, text, filter(None, choices))
