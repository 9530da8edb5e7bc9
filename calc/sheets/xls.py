"""Reading old Excel files, through xlrd."""

import io
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd

from calc.sheets.cells import Line
from calc.sheets.grid import Merge, Sheet, line_of, unstruck_text
from calc.sheets.limits import refusal
from calc.sheets.number_formats import GENERAL, CellStyle, shown, shown_text, simplest
from calc.sheets.xml_parts import damage_reported

# An XLSX with a password is stored in the old container, under this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_sheets(content: bytes) -> list[Sheet]:
    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except xlrd.XLRDError as error:
        if _ENCRYPTED in content or "encrypted" in str(error):
            raise refusal("error.file-password") from error
        raise refusal("error.file-other") from error
    styles = [_style(book, style) for style in book.xf_list]
    return [Sheet(s.name, _content(book, s, styles), bool(s.visibility)) for s in book.sheets()]


def _style(book: Any, style: Any) -> CellStyle:
    found = book.format_map.get(style.format_key)
    code = simplest((found and found.format_str) or GENERAL)
    return CellStyle(code, _strikes(book, style.font_index))


def _content(book: Any, sheet: Any, styles: list[CellStyle]) -> Iterator[Line | Merge]:
    with damage_reported():
        for top, bottom, left, right in sheet.merged_cells:
            yield Merge(range(top + 1, bottom + 1), range(left, right))
        for row in range(sheet.nrows):
            cells, struck = sheet.row_values(row), []
            for at, cell in enumerate(sheet.row(row)):
                if cell.value == "":
                    continue
                code, is_struck = styles[cell.xf_index]
                if runs := sheet.rich_text_runlist_map.get((row, at)):
                    cells[at], is_struck = _rich_text(book, cell.value, runs, is_struck)
                else:
                    cells[at] = _value(book, cell, code)
                if is_struck:
                    struck.append(at)
            hidden = row in sheet.rowinfo_map and sheet.rowinfo_map[row].hidden
            yield line_of(row + 1, cells, struck, hidden)


def _rich_text(book: Any, text: str, runs: list[tuple[int, int]], struck: bool) -> tuple[str, bool]:
    """Drop what is struck out of rich text. A run is its start and its font."""
    starts = [start for start, _ in runs]
    pieces = (text[start:end] for start, end in pairwise([0, *starts, len(text)]))
    strikes = struck, *(_strikes(book, font) for _, font in runs)
    return unstruck_text(zip(pieces, strikes, strict=True))


def _strikes(book: Any, font: int) -> bool:
    return font < len(book.font_list) and bool(book.font_list[font].struck_out)


def _value(book: Any, cell: Any, code: str) -> object:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return shown(float(cell.value), code, book.datemode)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value)).upper()
    return shown_text(cell.value, code) if "@" in code else cell.value
