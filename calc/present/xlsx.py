"""Writing XLSX through openpyxl, which the browser downloads only when this module is needed."""

import io
import re
from collections.abc import Generator, Iterable, Mapping, Sequence
from math import isfinite
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from calc.sheets.cells import Formatted

# What XML 1.0 cannot hold.
_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Text that a spreadsheet would take for an escaped character.
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_TEXT = 32_767
# In characters: a column is as wide as its heading, within these bounds.
_PADDING, _NARROWEST, _WIDEST = 3, 16, 60


def write(sheets: Mapping[str, Iterable[Sequence[object]]]) -> Generator[int, None, bytes]:
    """Write sheets of rows as an XLSX file, yielding the count of rows as it goes."""
    book = Workbook(write_only=True)
    bold = Font(bold=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        is_header = True
        for count, row in enumerate(rows):
            cells = [safe_cell(sheet, value) for value in row]
            for cell in cells if is_header else ():
                cell.font = bold
            # An empty row parts one table from the header of the next.
            is_header = not cells
            if count == 0:
                for position, cell in enumerate(cells, 1):
                    width = min(max(len(str(cell.value or "")) + _PADDING, _NARROWEST), _WIDEST)
                    sheet.column_dimensions[get_column_letter(position)].width = width
            sheet.append(cells)
            yield count
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def safe_cell(sheet: Any, value: Any) -> Any:
    """A cell in which text stays text."""
    if isinstance(value, Formatted) and not _ILLEGAL.search(value.code):
        cell = WriteOnlyCell(sheet, value.number)
        cell.number_format = value.code
        return cell
    if isinstance(value, float) and not isfinite(value):
        value = str(value)
    if not isinstance(value, str):
        return WriteOnlyCell(sheet, value)
    text = _LIKE_AN_ESCAPE.sub("_x005F_", _ILLEGAL.sub(" ", value))
    cell = WriteOnlyCell(sheet, text[:_LONGEST_TEXT] or None)
    if value:
        # Otherwise text that starts with = becomes a formula.
        cell.data_type = "s"
    return cell
