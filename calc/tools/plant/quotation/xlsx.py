"""A quotation as a workbook. The browser downloads this with openpyxl, when it is needed."""

import io
from collections.abc import Sequence
from decimal import Decimal

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from calc.present.xlsx import safe_cell
from calc.sheets.tasks import Task
from calc.text.translator import Language
from calc.tools.plant.quotation.contents import Quotation

# Each column's heading and width. The last four are left out of a request.
_COLUMNS = {
    "quote.line": 12,
    "bill.designation": 30,
    "quote.maker": 12,
    "bill.bores": 30,
    "bill.tags": 40,
    "bill.confirm": 11,
    "bill.quantity": 11,
    "quote.part": 16,
    "quote.availability": 22,
    "quote.unit-price": 16,
    "quote.amount": 16,
}
_OF_A_REQUEST = 7
_MONEY = "#,##0.00##"


def quotation_xlsx(quotation: Quotation, say: Language) -> Task[bytes]:
    book = Workbook(write_only=True)
    sheet = book.create_sheet(quotation.title)
    width = len(_COLUMNS) if quotation.sums else _OF_A_REQUEST
    for position, characters in enumerate(_COLUMNS.values(), 1):
        sheet.column_dimensions[get_column_letter(position)].width = characters
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.oddFooter.right.text = "&P / &N"
    heavy, wrapped = Font(bold=True), Alignment(wrap_text=True, vertical="top")

    def write(values: Sequence[object], bold: bool = False, wrap: bool = False) -> None:
        cells = [safe_cell(sheet, value) for value in values]
        for cell, value in zip(cells, values, strict=True):
            if bold:
                cell.font = heavy
            if wrap:
                cell.alignment = wrapped
            if isinstance(value, Decimal):
                cell.number_format = _MONEY
        sheet.append(cells)

    write([quotation.title], bold=True)
    for text in filter(None, (quotation.issuer, *quotation.contact)):
        write([text])
    for fact in ([], *quotation.facts, []):
        write(fact)
    write([*map(say, _COLUMNS)][:width], bold=True, wrap=True)
    number = 0
    for item in quotation.items:
        number += not item.is_charge
        amounts = (
            say("quote.missing") if a is None else a for a in (item.cost[1], item.cost.total)
        )
        row = [None if item.is_charge else number, item.name, item.maker, item.bores, item.tags]
        row += [item.to_confirm or None, item.cost.quantity, item.part, item.availability]
        write([*row, *amounts][:width], wrap=True)
        yield number
    for label, amount in quotation.sums:
        is_total = label == quotation.sums[-1][0]
        write([*[None] * (width - 3), label, quotation.currency, amount], bold=is_total)
    for text in filter(None, (quotation.shortfall, *quotation.notes.splitlines())):
        write([text])
    for title, points in quotation.open_points.items():
        if points:
            write([])
            write([title], bold=True)
        for text, tags in points:
            write([text])
            write([None, tags])
    write([])
    write([say("disclaimer")])
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
