"""Reading OpenDocument spreadsheets. Libraries for them need lxml, or hold the whole tree."""

import re
from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element

from calc.sheets import limits
from calc.sheets.cells import Line, Uncalculated
from calc.sheets.grid import Merge, Sheet, reach
from calc.sheets.number_formats import GENERAL, shown
from calc.sheets.ods_styles import TAGS, Style, Styles
from calc.sheets.struck import line_of, standing_text
from calc.sheets.xml_parts import attributes, damage_reported, elements, local

_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}
_UNIT = re.compile(r"[-−]?[0-9][0-9.,/\s]*([^0-9]+)")
_DURATION = re.compile(r"PT([0-9]+)H([0-9]+)M([0-9.]+)S")


def read_sheets(content: bytes, shared_styles: bytes = b"<none/>") -> Iterator[Sheet]:
    """The sheets. All are in one part, so each is to be read before the next is asked for."""
    styles = Styles()
    with damage_reported():
        for _, element in elements(shared_styles, *TAGS):
            styles.add(element)
        events = elements(content, *TAGS, "table-column", "table-row", "table", opening="table")
        for tag, element in events:
            if tag in TAGS:
                styles.add(element)
            elif tag == "table":
                own, lines = attributes(element), _content(events, styles)
                yield Sheet(own.get("name", ""), lines, styles[own.get("style-name", "")].hidden)
                for _ in lines:
                    pass


def _content(events: Iterator[tuple[str, Element]], styles: Styles) -> Iterator[Line | Merge]:
    """The rows up to where the table closes."""
    number = 1
    # Each column's style, for the cells that have none.
    columns: list[str] = []
    with damage_reported():
        for tag, element in events:
            if tag == "table":
                return
            own = attributes(element)
            if tag == "table-column":
                count = reach(len(columns) + _count(own, "columns-repeated")) - len(columns)
                columns += [own.get("default-cell-style-name", "")] * count
            elif tag == "table-row":
                line, merges = _row(element, number, styles, columns)
                yield from merges
                repeats = _count(own, "rows-repeated")
                # More lines than a list may have are enough to refuse it.
                for at in range(min(repeats, 2 * limits.MOST_ROWS) if line.cells else 0):
                    yield line._replace(number=number + at) if at else line
                number += repeats


def _count(own: dict[str, str], what: str) -> int:
    return max(int(own.get(f"number-{what}", 1)), 1)


def _row(row: Element, number: int, styles: Styles, columns: list[str]) -> tuple[Line, list[Merge]]:
    of_row = attributes(row)
    cells: list[object] = []
    struck: list[int] = []
    merges = []
    end = 0
    for cell in row:
        own = attributes(cell)
        start = reach(end)
        end = start + (_count(own, "columns-repeated") if "number-columns-repeated" in own else 1)
        if local(cell.tag) != "table-cell" or not (
            len(cell) or own.keys() & {"value-type", "formula"}
        ):
            continue
        name = own.get("style-name") or of_row.get("default-cell-style-name")
        for at in range(start, reach(end - 1) + 1):
            style = styles[name or (columns[at] if at < len(columns) else "")]
            value, is_struck = _cell(cell, own, style, styles)
            if value != "":
                cells += [*[None] * (at - len(cells)), value]
                struck += [at] * is_struck
        if "number-rows-spanned" in own or "number-columns-spanned" in own:
            down, across = _count(own, "rows-spanned"), _count(own, "columns-spanned")
            merges.append(Merge(range(number, number + down), range(start, start + across)))
    return line_of(number, cells, struck, of_row.get("visibility", "visible") != "visible"), merges


def _cell(cell: Element, own: dict[str, str], style: Style, styles: Styles) -> tuple[object, bool]:
    """A cell's value, and whether it is struck out."""
    struck = bool(style.struck)
    if len(cell) == 1 and not len(cell[0]) and local(cell[0].tag) == "p":
        text = (cell[0].text or "").strip()
    else:
        paragraphs = (part for part in cell if local(part.tag) == "p")
        runs = [run for part in paragraphs for run in (*_runs(part, struck, styles), ("\n", False))]
        text, struck = standing_text(runs) if runs else ("", struck)
    if "formula" in own and "value-type" not in own and not len(cell):
        return Uncalculated("=" + own["formula"].partition("=")[2]), False
    return _value(text, own, style.code), struck


def _value(text: str, own: dict[str, str], code: str) -> object:
    kind = own.get("value-type")
    if kind in ("float", "percentage", "currency") and "value" in own:
        if kind == "percentage" and "%" not in code:
            code = "0%"
        elif not code and (unit := _UNIT.fullmatch(text[:80])):
            # A formula's result may borrow a format, which only its text then shows.
            code = GENERAL + re.sub("(.)", r"\\\1", unit[1])
        return shown(float(own["value"]), code or GENERAL)
    if kind == "time" and (time := _DURATION.fullmatch(own.get("time-value", ""))):
        hours, minutes, seconds = map(float, time.groups())
        return shown((hours + minutes / 60 + seconds / 3600) / 24, "[h]:mm")
    if kind == "date" and re.match("[12][0-9]{3}-", date := own.get("date-value", "")):
        return datetime.fromisoformat(date[:19])
    return text or own.get("string-value", "")


def _runs(element: Element, struck: bool, styles: Styles) -> Iterator[tuple[str, bool]]:
    yield _SPACES.get(local(element.tag), "") + (element.text or ""), struck
    for part in element:
        own = styles[attributes(part).get("style-name", "")].struck
        yield from _runs(part, struck if own is None else own, styles)
        yield part.tail or "", struck
