"""Limits on a file of any kind, well above any real list."""

from calc.text.errors import InputError
from calc.text.message import Message

MEGABYTE = 1024 * 1024
MOST_BYTES = 20 * MEGABYTE
MOST_UNPACKED_BYTES = 100 * MEGABYTE
MOST_ROWS = 50_000
# Beside its list, a workbook may hold as much again of other things.
MOST_WORKBOOK_ROWS = 2 * MOST_ROWS
MOST_COLUMNS = 256
# A header that names nothing known is looked for among this many filled rows.
HEADER_SEARCH = 30


def refusal(key: str, **values: object) -> InputError:
    """An error about the file as a whole."""
    return InputError("", Message(key, **values))


def too_many_rows() -> InputError:
    return refusal("error.file-rows", most=MOST_ROWS)
