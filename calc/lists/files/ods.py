"""Reading OpenDocument spreadsheets. Libraries for them need lxml, or hold the whole tree."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from calc.lists import limits
from calc.lists.cells import Line, Uncalculated
from calc.lists.files.grid import Merge, Sheet
from calc.lists.files.workbooks import aside, attributes, damage_reported, elements, local, shown

_AROUND_NUMBER = re.compile(r"([^0-9]*?)[-−]?([0-9](?:[0-9.,/\s]*[0-9])?)([^0-9]*)")
_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}


def read_sheets(archive: ZipFile) -> Iterator[Sheet]:
    """The sheets. All are in one part, so each is to be read before the next is asked for."""
    struck_styles, hidden_styles = set(), set()
    with damage_reported():
        xml = archive.read("content.xml")
        events = elements(xml, "style", "table-row", "table", opening="table")
        for tag, element in events:
            own = attributes(element)
            if tag == "style":
                style = {name: text for part in element for name, text in attributes(part).items()}
                if style.get("text-line-through-style", "none") != "none":
                    struck_styles.add(own["name"])
                if style.get("display") == "false":
                    hidden_styles.add(own["name"])
            elif tag == "table":
                lines = _lines(events, struck_styles)
                hidden = own.get("style-name") in hidden_styles
                yield Sheet(own.get("name", ""), lines, hidden)
                for _ in lines:
                    pass


def _lines(
    events: Iterator[tuple[str, Element]], struck_styles: set[str]
) -> Iterator[Line | Merge]:
    """The rows up to where the table closes."""
    number = 1
    with damage_reported():
        for tag, row in events:
            if tag == "table":
                return
            own = attributes(row)
            cells: list[object] = []
            struck: list[bool] = []
            position = 0
            for cell in row:
                found = attributes(cell)
                count = max(int(found.get("number-columns-repeated", 1)), 1)
                value = _value(cell, found) if local(cell.tag) == "table-cell" else ""
                if value != "":
                    limits.check_width(number, position + count)
                    cells += [None] * (position - len(cells)) + [value] * count
                    struck += [found.get("style-name") in struck_styles] * count
                    down = int(found.get("number-rows-spanned", 1))
                    across = int(found.get("number-columns-spanned", 1))
                    if down * across > 1:
                        columns = range(position, position + across)
                        yield Merge(range(number, number + down), columns)
                position += count
            repeats = max(int(own.get("number-rows-repeated", 1)), 1)
            hidden = own.get("visibility", "visible") != "visible"
            # More lines than a list may have are enough to refuse it.
            for at in range(min(repeats, 2 * limits.MOST_ROWS) if cells else 0):
                yield Line(number + at, cells, aside=aside(hidden, struck))
            number += repeats


def _value(cell: Element, found: dict[str, str]) -> object:
    text = "\n".join(_text(part) for part in cell if local(part.tag) == "p").strip()
    kind = found.get("value-type")
    if "formula" in found and not kind and not len(cell):
        return Uncalculated("=" + found["formula"].partition("=")[2])
    if kind not in ("float", "percentage", "currency") or "value" not in found:
        return text or found.get("string-value") or found.get("date-value", "")
    number = float(found["value"])
    if kind == "percentage":
        return shown(number, "0%")
    # The text is the number as its format shows it, with any unit and leading zeros.
    around = _AROUND_NUMBER.fullmatch(text[:80])
    if not around or kind == "currency":
        return shown(number, "General")
    before, after = ("".join(f"\\{char}" for char in around[at]) for at in (1, 3))
    zeros = len(around[2]) if re.fullmatch("0[0-9]+", around[2]) else 1
    return shown(number, f"{before}{'0' * zeros}{after}")


def _text(element: Element) -> str:
    inner = (_SPACES.get(local(part.tag), "") + _text(part) + (part.tail or "") for part in element)
    return (element.text or "") + "".join(inner)
