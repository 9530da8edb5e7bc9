"""Telling a file's kind from its bytes, whatever it is called, and opening it as sheets."""

import re
from collections.abc import Iterable

from calc.sheets import delimited, limits
from calc.sheets.grid import Sheet
from calc.sheets.text_files import ENCODINGS, decode

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(
    r"(?i)\s{0,200}<(?:[?!]|html|head|meta|style|body|div|form|table|h[1-6]|workbook)"
)
_TABLE = re.compile(r"(?i)<table\b[^<>]*>\s*<(?:tr|thead|tbody|col|caption)")
# In characters. The list page fetches the workbook readers on seeing a file's first kilobyte.
_GLANCE = 250
_TABLE_SEARCH = 50_000


def open_sheets(
    content: bytes, count_known: delimited.CountKnown, encodings: list[str] = ENCODINGS
) -> tuple[str, Iterable[Sheet]]:
    """Open a file. Gives its separator, which is empty for a workbook, and its sheets."""
    if len(content) > limits.MOST_BYTES:
        raise limits.refusal("error.file-size", most=limits.MOST_BYTES // limits.MEGABYTE)
    if content.startswith((_ZIP, _OLD_OFFICE)):
        from calc.sheets.books import read_sheets

        return "", read_sheets(content, content.startswith(_ZIP))
    if content.startswith(b"%PDF"):
        raise limits.refusal("error.file-pdf")
    try:
        text = decode(content, encodings)
    except UnicodeError as error:
        raise limits.refusal("error.file-encoding") from error
    if _is_markup(text):
        from calc.sheets.books import read_markup

        return "", read_markup(text)
    if text.startswith(("{\\rtf", "MIME-Version:")):
        raise limits.refusal("error.file-other")
    separator, lines = delimited.split(text, count_known)
    return separator, [Sheet("", lines)]


def _is_markup(text: str) -> bool:
    """Whether a text is a page or XML, and not a delimited list with markup in a cell."""
    if _MARKUP.match(text):
        return True
    table = _TABLE.search(text, 0, _TABLE_SEARCH)
    if table is None:
        return False
    opens = text[:_GLANCE].lstrip().startswith("<")
    return opens or (table.start() < _GLANCE and text[-_GLANCE:].rstrip().endswith(">"))
