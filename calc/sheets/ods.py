"""Reading OpenDocument spreadsheets. Libraries for them need lxml, or hold the whole tree."""

import re
from collections.abc import Iterable, Iterator
from datetime import datetime
from math import log10
from typing import NamedTuple
from xml.etree.ElementTree import Element

from calc.sheets import limits
from calc.sheets.cells import Line, Uncalculated
from calc.sheets.grid import Merge, Sheet, line_of, reach, standing_text
from calc.sheets.number_formats import GENERAL, shown
from calc.sheets.xml_parts import attributes, damage_reported, elements, local

# The elements that define a style.
TAGS = ("style", "number-style", "percentage-style", "currency-style", "text-style")
_STRIKES = ("text-line-through-style", "text-line-through-type")
_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}
_UNIT = re.compile(r"[-−]?[0-9][0-9.,/\s]*([^0-9]+)")
_DURATION = re.compile(r"PT([0-9]+)H([0-9]+)M([0-9.]+)S")


class Style(NamedTuple):
    # None where the style does not say.
    struck: bool | None = None
    hidden: bool = False
    code: str = ""


class Styles:
    """A document's styles by name. It is given their elements as they are read."""

    def __init__(self) -> None:
        self._own: dict[str, dict[str, str]] = {}
        # Each number format's code, and the formats that take its place under a condition.
        self._formats: dict[str, tuple[str, list[dict[str, str]]]] = {}
        self._resolved: dict[str, Style] = {}

    def add(self, element: Element) -> None:
        own = attributes(element)
        if local(element.tag) == "style":
            parts = (part for part in element if local(part.tag) != "map")
            found = {name: text for part in parts for name, text in attributes(part).items()}
            self._own[own.get("name", "")] = found | own
        else:
            maps = [attributes(part) for part in element if local(part.tag) == "map"]
            self._formats[own["name"]] = _code(element), maps

    def __getitem__(self, name: str) -> Style:
        if name not in self._resolved:
            # Set first, so that a style that is its own ancestor ends the search.
            self._resolved[name] = Style()
            own = self._own.get(name, {})
            parent = self[own.get("parent-style-name", name)]
            strikes = [own[key] != "none" for key in _STRIKES if key in own]
            self._resolved[name] = Style(
                all(strikes) if strikes else parent.struck,
                own.get("display") == "false",
                self._whole_code(own.get("data-style-name", "")) or parent.code,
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
    percent = local(style.tag) == "percentage-style"
    return "".join(_parts(style, percent)) or '""'


def _parts(style: Element, percent: bool) -> Iterable[str]:
    for part in style:
        tag, own = local(part.tag), attributes(part)
        if tag in ("text", "currency-symbol"):
            yield "".join(c if percent and c == "%" else f"\\{c}" for c in part.text or "")
        elif tag == "number":
            yield _digits(part, own)
        elif tag in ("fraction", "scientific-number"):
            yield GENERAL
        elif tag == "text-content":
            yield "@"


def _digits(number: Element, own: dict[str, str]) -> str:
    """The zeros, with any text among them, and a comma for each thousand that divides."""
    digits = ["0"] * min(int(own.get("min-integer-digits", 1)), 30) or ["#"]
    for text in number:
        at = max(len(digits) - int(attributes(text).get("position", 0)) - 1, 0)
        digits[at] += re.sub("(.)", r"\\\1", text.text or "")
    places = min(int(own.get("decimal-places", 0)), 15)
    thousands = round(log10(float(own.get("display-factor", 1))) / 3)
    code = "".join(digits) + f".{'0' * places}" * bool(places) + "," * thousands
    return GENERAL if code == "0" and "decimal-places" not in own else code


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
