"""The flags that only `couplings batch` takes."""

from argparse import ArgumentParser, BooleanOptionalAction

from calc.tools.flags import add_duty_flags, add_report_flags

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
_JOB = (
    ("--save", "FILE", "save the job, which batch and the list page open again"),
    ("--prices", "FILE", "price the bill from this CSV or workbook"),
    ("--quote", "FILE", "write the quotation, or without prices a request, as .xlsx or .html"),
    ("--name", "TEXT", "the job's name; the list's by default"),
    ("--spares-per", "N", "stock one spare for every N couplings of a size; 5 by default"),
    ("--spares-least", "N", "and at least N for each size; 1 by default"),
    ("--issuer", "TEXT", "who the quotation is from; the edition's name by default"),
    ("--customer", "TEXT", "who it is for"),
    ("--number", "TEXT", "its number"),
    ("--date", "YYYY-MM-DD", "its date; today by default"),
    ("--validity", "DAYS", "how long it holds; 30 by default"),
    ("--currency", "TEXT", "the price list's by default; nothing is converted"),
    ("--discount", "PERCENT", "taken off the subtotal"),
    ("--tax", "PERCENT", "added after the discount"),
    ("--notes", "TEXT", "printed under the total"),
)
_SWITCHES = (
    ("--fewest-sizes", "pick so that the plant needs the fewest different sizes"),
    ("--with-spares", "put the spares on the quotation"),
)


def add_batch_arguments(batch: ArgumentParser) -> None:
    batch.add_argument("file", help="CSV, TSV, XLSX, XLS, ODS or a saved job; - for standard input")
    batch.add_argument(
        "--out", metavar="FILE", help="also write the results as .csv, .tsv or .xlsx"
    )
    batch.add_argument("--series", help="pick from this series, not the recommended one")
    batch.add_argument("--sheet", help="read only this sheet of a workbook")
    batch.add_argument("--brief", action="store_true", help="print JSON without the working")
    batch.add_argument("--explain", action="store_true", help="say why each column took its role")
    for flag, value, text in _ANSWERS:
        batch.add_argument(flag, action="append", default=[], metavar=value, help=text)
    job = batch.add_argument_group("job", "A saved job keeps all of these but the files.")
    for flag, value, text in _JOB:
        job.add_argument(flag, metavar=value, help=text)
    for flag, text in _SWITCHES:
        job.add_argument(flag, action=BooleanOptionalAction, help=text)
    add_report_flags(batch)
    add_duty_flags(batch)
