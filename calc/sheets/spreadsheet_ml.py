"""Reading Excel 2003's XML workbooks, which maintenance systems save as .xls."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from calc.sheets.cells import Line, Uncalculated
from calc.sheets.grid import Merge, Sheet, clamped, line_of, unstruck_text
from calc.sheets.number_formats import GENERAL, PLAIN_STYLE, CellStyle, shown, shown_text
from calc.sheets.xml_parts import attributes, damage_reported, elements, local

_Named = dict[str, CellStyle]
_DAY_ZERO = datetime(1899, 12, 30)
_NAMED_FORMATS = {
    "Percent": "0%",
    **dict.fromkeys(("Short Time", "Medium Time", "Long Time"), "h:mm"),
    **dict.fromkeys(("General Date", "Short Date", "Medium Date", "Long Date"), "yyyy-mm-dd"),
    **dict.fromkeys(("Fixed", "Standard", "Scientific", "General Number"), GENERAL),
    **dict.fromkeys(("Currency", "Euro Currency"), GENERAL),
    **{pair: '"{0}";"{0}";"{1}"'.format(*pair.split("/")) for pair in ("Yes/No", "On/Off")},
    "True/False": '"TRUE";"TRUE";"FALSE"',
}


def read_sheets(xml: bytes) -> Iterator[Sheet]:
    """The sheets, each read whole, since only its end says whether it is hidden."""
    styles: _Named = {}
    columns: list[str] = []
    content: list[Line | Merge] = []
    number = 0
    with damage_reported():
        for tag, element in elements(xml, "Style", "Column", "Row", "Worksheet"):
            own = attributes(element)
            if tag == "Style":
                styles[own["ID"]] = _style(element, styles.get(own.get("Parent", ""), PLAIN_STYLE))
            elif tag == "Column":
                start = clamped(int(own.get("Index", len(columns) + 1)) - 1)
                columns += [""] * (start - len(columns))
                columns += [own.get("StyleID", "")] * clamped(1 + int(own.get("Span", 0)))
            elif tag == "Row":
                number = int(own.get("Index", number + 1))
                content += _row(element, number, styles, columns)
                number += int(own.get("Span", 0))
            else:
                hidden = "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", "")
                yield Sheet(own.get("Name", ""), content, hidden)
                columns, content, number = [], [], 0


def _style(element: Element, parent: CellStyle) -> CellStyle:
    own = {name: text for part in element for name, text in attributes(part).items()}
    code = own.get("Format", parent.code if element.find("{*}NumberFormat") is None else GENERAL)
    struck = parent.struck if element.find("{*}Font") is None else own.get("StrikeThrough") == "1"
    return CellStyle(_NAMED_FORMATS.get(code, code), struck)


def _row(row: Element, number: int, styles: _Named, columns: list[str]) -> Iterator[Line | Merge]:
    """A row's merges, then its line. A cell with no style has its row's, or else its column's."""
    of_row = attributes(row)
    cells: list[object] = []
    struck = []
    end = 0
    for cell in row:
        own = attributes(cell)
        start = clamped(int(own.get("Index", end + 1)) - 1)
        end = start + 1 + int(own.get("MergeAcross", 0))
        name = own.get("StyleID") or of_row.get("StyleID") or "".join(columns[start : start + 1])
        value, is_struck = _cell(cell, own, styles.get(name, PLAIN_STYLE))
        if value != "":
            cells += [*[None] * (start - len(cells)), value]
            if is_struck:
                struck.append(len(cells) - 1)
            down = int(own.get("MergeDown", 0))
            if down or end > start + 1:
                yield Merge(range(number, number + down + 1), range(start, end))
    yield line_of(number, cells, struck, of_row.get("Hidden") == "1")


def _cell(cell: Element, own: dict[str, str], style: CellStyle) -> tuple[object, bool]:
    """A cell's value, and whether it is struck out."""
    data = next((part for part in cell if local(part.tag) == "Data"), None)
    if data is None:
        return Uncalculated(own["Formula"]) if "Formula" in own else "", False
    kind = attributes(data).get("Type")
    text = ("".join(data.itertext()) if len(data) else data.text or "").strip()
    if text and kind == "Number":
        return shown(float(text), style.code), style.struck
    if text and kind == "DateTime":
        days = (datetime.fromisoformat(text.removesuffix("Z")) - _DAY_ZERO) / timedelta(days=1)
        code = "yyyy-mm-dd" if style.code == GENERAL else style.code
        # A time is written from the last day of 1899, which is one after day zero.
        return shown(days - 1 if text < "1900-03" else days, code), style.struck
    # Rich text says for itself what is struck out, whatever the cell's style.
    if len(data) and any(struck for _, struck in _runs(data, False)):
        return unstruck_text(_runs(data, False))
    return text and shown_text(text, style.code), style.struck


def _runs(element: Element, struck: bool) -> Iterator[tuple[str, bool]]:
    yield element.text or "", struck
    for part in element:
        yield from _runs(part, struck or local(part.tag) == "S")
        yield part.tail or "", struck
