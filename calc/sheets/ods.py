"""Reading OpenDocument spreadsheets. Libraries for them need lxml, or hold the whole tree."""

import re
from collections.abc import Iterator
from datetime import datetime
from math import log10
from typing import NamedTuple
from xml.etree.ElementTree import Element

from calc.sheets.cells import Line, Uncalculated
from calc.sheets.grid import Merge, Sheet, clamped, line_of, unstruck_text
from calc.sheets.limits import MOST_WORKBOOK_ROWS
from calc.sheets.number_formats import GENERAL, shown
from calc.sheets.xml_parts import NO_XML, attributes, damage_reported, elements, local

# The elements that define a style.
_STYLE_TAGS = ("style", "number-style", "percentage-style", "currency-style", "text-style")
_STRIKES = ("text-line-through-style", "text-line-through-type")
_MOST_DIGITS, _MOST_DECIMALS, _LONGEST_FIGURE = 30, 15, 80
_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}
_UNIT = re.compile(r"[-−]?[0-9][0-9.,/\s]*([^0-9]+)")
_DURATION = re.compile(r"PT([0-9]+)H([0-9]+)M([0-9.]+)S")


class _Style(NamedTuple):
    # None where the style does not say.
    struck: bool | None = None
    hidden: bool = False
    code: str = ""


class _Styles:
    """A document's styles by name. It is given their elements as they are read."""

    def __init__(self) -> None:
        self._own: dict[str, dict[str, str]] = {}
        # Each number format's code, and the formats that take its place under a condition.
        self._formats: dict[str, tuple[str, list[dict[str, str]]]] = {}
        self._resolved: dict[str, _Style] = {}

    def add(self, element: Element) -> None:
        own = attributes(element)
        if local(element.tag) == "style":
            parts = (part for part in element if local(part.tag) != "map")
            found = {name: text for part in parts for name, text in attributes(part).items()}
            self._own[own.get("name", "")] = found | own
        else:
            maps = [attributes(part) for part in element if local(part.tag) == "map"]
            self._formats[own["name"]] = _code(element), maps

    def __getitem__(self, name: str) -> _Style:
        if name not in self._resolved:
            # Set first, so that a style that is its own ancestor ends the search.
            self._resolved[name] = _Style()
            own = self._own.get(name, {})
            parent = self[own.get("parent-style-name", name)]
            strikes = [own[key] != "none" for key in _STRIKES if key in own]
            self._resolved[name] = _Style(
                struck=all(strikes) if strikes else parent.struck,
                hidden=own.get("display") == "false",
                code=self._whole_code(own.get("data-style-name", "")) or parent.code,
            )
        return self._resolved[name]

    def _whole_code(self, name: str) -> str:
        code, maps = self._formats.get(name, ("", []))
        sections = [
            f"[{found['condition'].removeprefix('value()').replace('!=', '<>').strip()}]{own[0]}"
            for found in maps
            if (own := self._formats.get(found.get("apply-style-name", "")))
        ]
        return ";".join([*sections, code])


def _code(style: Element) -> str:
    """One number style as a section of a spreadsheet's format code."""
    percent, code = local(style.tag) == "percentage-style", ""
    for part in style:
        tag, own = local(part.tag), attributes(part)
        if tag in ("text", "currency-symbol"):
            code += "".join(c if percent and c == "%" else f"\\{c}" for c in part.text or "")
        elif tag == "number":
            code += _digits(part, own)
        elif tag in ("fraction", "scientific-number"):
            code += GENERAL
        elif tag == "text-content":
            code += "@"
    return code or '""'


def _digits(number: Element, own: dict[str, str]) -> str:
    """A number's part of a format code: zeros, text among them, and a comma per ÷ 1000."""
    digits = ["0"] * min(int(own.get("min-integer-digits", 1)), _MOST_DIGITS) or ["#"]
    for text in number:
        at = max(len(digits) - int(attributes(text).get("position", 0)) - 1, 0)
        digits[at] += re.sub("(.)", r"\\\1", text.text or "")
    places = min(int(own.get("decimal-places", 0)), _MOST_DECIMALS)
    thousands = round(log10(float(own.get("display-factor", 1))) / 3)
    code = "".join(digits) + ("." + "0" * places if places else "") + "," * thousands
    return GENERAL if code == "0" and "decimal-places" not in own else code


def read_sheets(content: bytes, shared_styles: bytes = NO_XML) -> Iterator[Sheet]:
    """Stream the sheets. They share one part, so read each before asking for the next."""
    styles = _Styles()
    with damage_reported():
        for _, element in elements(shared_styles, *_STYLE_TAGS):
            styles.add(element)
        tags = *_STYLE_TAGS, "table-column", "table-row", "table"
        events = elements(content, *tags, opening="table")
        for tag, element in events:
            if tag in _STYLE_TAGS:
                styles.add(element)
            elif tag == "table":
                own, lines = attributes(element), _content(events, styles)
                yield Sheet(own.get("name", ""), lines, styles[own.get("style-name", "")].hidden)
                # Pass over the rows that the caller did not read.
                for _ in lines:
                    pass


def _content(events: Iterator[tuple[str, Element]], styles: _Styles) -> Iterator[Line | Merge]:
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
                count = clamped(len(columns) + _count(own, "columns-repeated")) - len(columns)
                columns += [own.get("default-cell-style-name", "")] * count
            elif tag == "table-row":
                yield from _row(element, number, styles, columns)
                number += _count(own, "rows-repeated")


def _count(own: dict[str, str], what: str) -> int:
    return max(int(own.get(f"number-{what}", 1)), 1)


def _row(row: Element, number: int, styles: _Styles, columns: list[str]) -> Iterator[Line | Merge]:
    """A row's merges, then its line as often as it is repeated."""
    of_row = attributes(row)
    cells: list[object] = []
    struck: list[int] = []
    end = 0
    for cell in row:
        own = attributes(cell)
        start = clamped(end)
        end = start + (_count(own, "columns-repeated") if "number-columns-repeated" in own else 1)
        is_filled = len(cell) or own.keys() & {"value-type", "formula"}
        if local(cell.tag) != "table-cell" or not is_filled:
            continue
        name = own.get("style-name") or of_row.get("default-cell-style-name")
        for at in range(start, clamped(end - 1) + 1):
            style = name or (columns[at] if at < len(columns) else "")
            value, is_struck = _cell(cell, own, style, styles)
            if value != "":
                cells += [*[None] * (at - len(cells)), value]
                if is_struck:
                    struck.append(at)
        if "number-rows-spanned" in own or "number-columns-spanned" in own:
            down, across = _count(own, "rows-spanned"), _count(own, "columns-spanned")
            yield Merge(range(number, number + down), range(start, start + across))
    line = line_of(number, cells, struck, of_row.get("visibility", "visible") != "visible")
    # More lines than a workbook may have are enough to refuse it.
    for at in range(min(_count(of_row, "rows-repeated"), MOST_WORKBOOK_ROWS) if cells else 0):
        yield line._replace(number=number + at) if at else line


def _cell(cell: Element, own: dict[str, str], name: str, styles: _Styles) -> tuple[object, bool]:
    """A cell's value, and whether it is struck out."""
    struck = bool(styles[name].struck)
    if len(cell) == 1 and not len(cell[0]) and local(cell[0].tag) == "p":
        text = (cell[0].text or "").strip()
    else:
        paragraphs = (part for part in cell if local(part.tag) == "p")
        runs = [run for part in paragraphs for run in (*_runs(part, struck, styles), ("\n", False))]
        text, struck = unstruck_text(runs) if runs else ("", struck)
    if "formula" in own and "value-type" not in own and not len(cell):
        return Uncalculated("=" + own["formula"].partition("=")[2]), False
    return _value(text, own, styles[name].code), struck


def _value(text: str, own: dict[str, str], code: str) -> object:
    kind = own.get("value-type")
    if kind in ("float", "percentage", "currency") and "value" in own:
        if kind == "percentage" and "%" not in code:
            code = "0%"
        elif not code and (unit := _UNIT.fullmatch(text[:_LONGEST_FIGURE])):
            # A formula's result may borrow a format, which only its text then shows.
            code = GENERAL + re.sub("(.)", r"\\\1", unit[1])
        return shown(float(own["value"]), code or GENERAL)
    if kind == "time" and (time := _DURATION.fullmatch(own.get("time-value", ""))):
        hours, minutes, seconds = map(float, time.groups())
        return shown((hours + minutes / 60 + seconds / 3600) / 24, "[h]:mm")
    if kind == "date" and re.match("[12][0-9]{3}-", date := own.get("date-value", "")):
        return datetime.fromisoformat(date[:19])
    return text or own.get("string-value", "")


def _runs(element: Element, struck: bool, styles: _Styles) -> Iterator[tuple[str, bool]]:
    yield _SPACES.get(local(element.tag), "") + (element.text or ""), struck
    for part in element:
        own = styles[attributes(part).get("style-name", "")].struck
        yield from _runs(part, struck if own is None else own, styles)
        yield part.tail or "", struck
