"""The flags that only `couplings batch` takes."""

from argparse import ArgumentParser


def add_batch_arguments(batch: ArgumentParser) -> None:
    batch.add_argument("file", help="CSV, TSV, XLSX, XLS or ODS; - for standard input")
    batch.add_argument(
        "--out", metavar="FILE", help="also write the results as .csv, .tsv or .xlsx"
    )
    batch.add_argument("--series", help="pick from this series, not the recommended one")
    batch.add_argument("--sheet", help="read only this sheet of a workbook")
    batch.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="HEADING=FIELD[:UNIT]",
        help="correct how a column, named by heading or letter, is read; no field ignores it",
    )
    batch.add_argument(
        "--alias",
        action="append",
        default=[],
        metavar="NAME=MACHINE",
        help="say which machine a name in the list means, or a whole family such as pump",
    )
