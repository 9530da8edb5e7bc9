"""Reading old Excel files, through xlrd."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from calc.lists.cells import Line
from calc.lists.files.grid import Merge, Sheet
from calc.lists.files.number_formats import GENERAL, shown, shown_text
from calc.lists.files.struck import line_of, standing_text
from calc.lists.files.xml_parts import damage_reported
from calc.lists.limits import refusal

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
    return [
        Sheet(sheet.name, _content(book, sheet), bool(sheet.visibility)) for sheet in book.sheets()
    ]


def _content(book: Any, sheet: Any) -> Iterator[Line | Merge]:
    with damage_reported():
        for top, bottom, left, right in sheet.merged_cells:
            yield Merge(range(top + 1, bottom + 1), range(left, right))
        runs = sheet.rich_text_runlist_map
        for row in range(sheet.nrows):
            read = [
                _cell(book, cell, runs.get((row, at))) if cell.value != "" else (None, False)
                for at, cell in enumerate(sheet.row(row))
            ]
            struck = [at for at, (_, is_struck) in enumerate(read) if is_struck]
            hidden = row in sheet.rowinfo_map and sheet.rowinfo_map[row].hidden
            yield line_of(row + 1, [value for value, _ in read], struck, hidden)


def _cell(book: Any, cell: Any, runs: list[tuple[int, int]] | None) -> tuple[object, bool]:
    """A cell's value, and whether it is struck out. Each run is where it starts, and its font."""
    style = book.xf_list[cell.xf_index]
    if runs:
        starts, fonts = zip((0, style.font_index), *runs, strict=True)
        return standing_text(
            (cell.value[start:end], _strikes(book, font))
            for start, end, font in zip(starts, (*starts[1:], None), fonts, strict=True)
        )
    found = book.format_map.get(style.format_key)
    value = _value(book, cell, (found and found.format_str) or GENERAL)
    return value, _strikes(book, style.font_index)


def _strikes(book: Any, font: int) -> bool:
    return font < len(book.font_list) and bool(book.font_list[font].struck_out)


def _value(book: Any, cell: Any, code: str) -> object:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return shown(float(cell.value), code, book.datemode)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value)).upper()
    return shown_text(cell.value, code)
