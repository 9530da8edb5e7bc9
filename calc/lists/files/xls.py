"""Reading old Excel files, through xlrd."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from calc.lists.cells import Line
from calc.lists.files.grid import Merge, Sheet
from calc.lists.files.workbooks import aside, damage_reported, shown
from calc.lists.limits import refusal


def read_sheets(content: bytes) -> list[Sheet]:
    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except xlrd.XLRDError as error:
        # A workbook of any age that has a password is stored in this same container.
        raise refusal("error.file-locked") from error
    return [
        Sheet(sheet.name, _lines(book, sheet), bool(sheet.visibility)) for sheet in book.sheets()
    ]


def _lines(book: Any, sheet: Any) -> Iterator[Line | Merge]:
    with damage_reported():
        for top, bottom, left, right in sheet.merged_cells:
            yield Merge(range(top + 1, bottom + 1), range(left, right))
        for at in range(sheet.nrows):
            row = sheet.row(at)
            styles = (book.xf_list[cell.xf_index] for cell in row if cell.value != "")
            struck = [bool(book.font_list[style.font_index].struck_out) for style in styles]
            hidden = at in sheet.rowinfo_map and sheet.rowinfo_map[at].hidden
            yield Line(at + 1, [_value(book, cell) for cell in row], aside=aside(hidden, struck))


def _value(book: Any, cell: Any) -> object:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        found = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return shown(float(cell.value), (found and found.format_str) or "General", book.datemode)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A")
    return str(bool(cell.value)).upper() if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
