"""Writing XLSX through openpyxl, which the browser downloads only when this module is needed."""

import io
from collections.abc import Generator, Iterable, Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter


def write(sheets: Mapping[str, Iterable[Sequence[object]]]) -> Generator[int, None, bytes]:
    """Yield the count of rows as they are written, and return the file."""
    book = Workbook(write_only=True)
    bold = Font(bold=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        for count, row in enumerate(rows):
            cells = [_cell(sheet, value) for value in row]
            if count == 0:
                for position, cell in enumerate(cells, 1):
                    cell.font = bold
                    width = max(len(str(cell.value or "")) + 3, 16)
                    sheet.column_dimensions[get_column_letter(position)].width = width
            sheet.append(cells)
            yield count
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def _cell(sheet: Any, value: Any) -> Any:
    if not isinstance(value, str):
        return WriteOnlyCell(sheet, value)
    cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value) or None)
    if value:
        # Otherwise text that starts with = becomes a formula.
        cell.data_type = "s"
    return cell
