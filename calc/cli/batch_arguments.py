"""The flags that only `couplings batch` takes."""

from argparse import ArgumentParser

# Each of these may be given many times.
_ANSWERS = (
    (
        "--column",
        "HEADING=FIELD[:UNIT]",
        "correct how a column, named by heading or letter, is read; no field ignores it",
    ),
    (
        "--alias",
        "NAME=MACHINE",
        "say which machine a name in the list means, or a whole family such as pump",
    ),
    ("--poles-of", "MACHINE=POLES", "give the poles of one kind of machine's motors with no speed"),
    ("--not-a-drive", "NAME", "set aside the rows with this name or tag, or under this question"),
    ("--leave-open", "NAME", "do not ask about this name or column; its rows stay to confirm"),
)


def add_batch_arguments(batch: ArgumentParser) -> None:
    batch.add_argument("file", help="CSV, TSV, XLSX, XLS or ODS; - for standard input")
    batch.add_argument(
        "--out", metavar="FILE", help="also write the results as .csv, .tsv or .xlsx"
    )
    batch.add_argument("--series", help="pick from this series, not the recommended one")
    batch.add_argument("--sheet", help="read only this sheet of a workbook")
    batch.add_argument("--brief", action="store_true", help="print JSON without the working")
    batch.add_argument("--explain", action="store_true", help="say why each column took its role")
    for flag, value, text in _ANSWERS:
        batch.add_argument(flag, action="append", default=[], metavar=value, help=text)
