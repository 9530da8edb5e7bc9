"""Excel 2003's XML workbooks, which maintenance systems save as .xls."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from calc.lists import limits
from calc.lists.cells import Line, Uncalculated
from calc.lists.files.grid import Merge, Sheet
from calc.lists.files.workbooks import aside, attributes, damage_reported, elements, shown

_NAMED_FORMATS = {
    "Percent": "0%",
    **dict.fromkeys(("Fixed", "Standard", "General Number"), "General"),
}
# Each style's number format, and whether it strikes out.
Styles = dict[str, tuple[str, bool]]


def read_sheets(xml: bytes) -> Iterator[Sheet]:
    """The sheets, each read whole, since only its end says whether it is hidden."""
    styles: Styles = {}
    content: list[Line | Merge] = []
    number = 0
    with damage_reported():
        for tag, element in elements(xml, "Style", "Row", "Worksheet"):
            own = attributes(element)
            if tag == "Style":
                style = {name: text for part in element for name, text in attributes(part).items()}
                code = style.get("Format", "General")
                styles[own["ID"]] = (
                    _NAMED_FORMATS.get(code, code),
                    style.get("StrikeThrough") == "1",
                )
            elif tag == "Row":
                number = int(own.get("Index", number + 1))
                content += _row(element, number, own.get("Hidden") == "1", styles)
                number += int(own.get("Span", 0))
            else:
                hidden = "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", "")
                yield Sheet(own.get("Name", ""), content, hidden)
                content, number = [], 0


def _row(row: Element, number: int, hidden: bool, styles: Styles) -> Iterator[Line | Merge]:
    cells: list[object] = []
    struck = []
    end = 0
    for cell in row:
        own = attributes(cell)
        start = int(own.get("Index", end + 1)) - 1
        end = start + 1 + int(own.get("MergeAcross", 0))
        number_format, is_struck = styles.get(own.get("StyleID", ""), ("General", False))
        if (value := _value(cell, own, number_format)) != "":
            limits.check_width(number, start + 1)
            cells += [*[None] * (start - len(cells)), value]
            struck.append(is_struck)
            down = int(own.get("MergeDown", 0))
            if down or end > start + 1:
                yield Merge(range(number, number + down + 1), range(start, end))
    yield Line(number, cells, aside=aside(hidden, struck))


def _value(cell: Element, own: dict[str, str], number_format: str) -> object:
    data = cell.find("{*}Data")
    text = "" if data is None else "".join(data.itertext()).strip()
    if data is None or not text:
        return Uncalculated(own["Formula"]) if "Formula" in own and data is None else ""
    return shown(float(text), number_format) if attributes(data).get("Type") == "Number" else text
