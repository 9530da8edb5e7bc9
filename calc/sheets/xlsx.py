"""Reading XLSX workbooks. openpyxl's streaming would lose merges and hidden rows."""

import posixpath
import re
from collections.abc import Iterator
from functools import cache
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from xlrd.formatting import std_format_strings

from calc.sheets.cells import Line, Uncalculated
from calc.sheets.grid import Merge, Sheet, clamped, line_of, unstruck_text
from calc.sheets.number_formats import GENERAL, PLAIN_STYLE, CellStyle, shown, shown_text, simplest
from calc.sheets.xml_parts import attributes, damage_reported, elements, items, local, member

_ESCAPE = re.compile("_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")
# The built-in formats that are dates in East Asia's calendars.
_LOCAL_DATES = (*range(27, 32), 36, *range(50, 59))
# Pieces of text, and whether each is struck out; None where it has its cell's font.
_Runs = list[tuple[str, bool | None]]


class Book:
    """A workbook's sheets, with the styles and strings that their cells refer to."""

    def __init__(self, archive: ZipFile, path: str) -> None:
        self._archive = archive
        self._from_1904 = self._awaits_calculation = False
        self.sheets: list[Sheet] = []
        folder, name = posixpath.split(path.replace("\\", "/"))
        parts = relationships(archive, folder, name)
        for tag, element in elements(archive.read(path), "sheet", "workbookPr", "calcPr"):
            found = attributes(element)
            self._from_1904 |= found.get("date1904") in _TRUE
            self._awaits_calculation |= found.get("fullCalcOnLoad") in _TRUE
            if tag == "sheet" and parts[found["id"]][0] == "worksheet":
                lines = self._lines(parts[found["id"]][1])
                hidden = found.get("state", "visible") != "visible"
                self.sheets.append(Sheet(_unescaped(found["name"]), lines, hidden))
        paths = dict(parts.values())
        self._styles = _styles(member(archive, paths.get("styles")))
        strings = member(archive, paths.get("sharedStrings"))
        self._strings = [_text(element) for element in items(strings, "sst")]

    def _lines(self, path: str) -> Iterator[Line | Merge]:
        number = 0
        with damage_reported():
            for element in items(self._archive.read(path), "sheetData", "mergeCells"):
                if local(element.tag) == "row":
                    number = int(element.get("r", number + 1))
                    yield self._line(number, element)
                # A merge of whole rows or columns names no cell, and fills none.
                elif corners := re.findall("([A-Z]+)([0-9]+)", element.get("ref", "")):
                    (left, top), (right, bottom) = corners[0], corners[-1]
                    columns = _column_number(left) - 1, _column_number(right)
                    yield Merge(range(int(top), int(bottom) + 1), range(*columns))

    def _line(self, number: int, row: Element) -> Line:
        cells: list[object] = []
        struck = []
        column = 0
        for cell in row:
            letters = cell.get("r", "").rstrip("0123456789")
            column = _column_number(letters) if letters else column + 1
            code, is_struck = self._styles.get(cell.get("s", "0"), PLAIN_STYLE)
            value = self._value(cell, code)
            if type(value) is list:
                runs = ((text, is_struck if own is None else own) for text, own in value)
                value, is_struck = unstruck_text(runs)
            if value is not None and value != "":
                at = column - 1
                if at != len(cells):
                    at = clamped(at)
                    cells += [None] * (at - len(cells))
                if "@" in code and type(value) is str:
                    value = shown_text(value, code)
                cells[at : at + 1] = (value,)
                if is_struck:
                    struck.append(at)
        return line_of(number, cells, struck, row.get("hidden") in _TRUE)

    def _value(self, cell: Element, code: str) -> object:
        text = formula = None
        for child in cell:
            name = local(child.tag)
            if name == "v":
                text = child.text
            elif name == "f":
                formula = child.text or ""
            elif name == "is":
                return _text(child)
        kind = cell.get("t", "n")
        # Programs that cannot calculate write nothing, or a zero and a request to calculate.
        has_no_value = (text == "0" and self._awaits_calculation) if text else kind != "str"
        if formula is not None and has_no_value:
            return Uncalculated(f"={formula}")
        if not text:
            return None
        if kind == "n":
            return shown(float(text), code, self._from_1904)
        if kind == "s":
            return self._strings[int(text)]
        return str(text in _TRUE).upper() if kind == "b" else _unescaped(text)


@cache
def _column_number(letters: str) -> int:
    """A column's number from its letters: 1 for A, and 27 for AA."""
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(c) - ord("A") + 1) * 26**at for at, c in enumerate(reversed(letters.upper())))


def relationships(archive: ZipFile, folder: str = "", name: str = "") -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that a part refers to, by id."""
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    # Some programs write names with backslashes, or in another case.
    paths = {path.replace("\\", "/").lower(): path for path in archive.namelist()}
    found = {}
    for _, link in elements(member(archive, paths.get(listing.lower())), "Relationship"):
        target = link.attrib["Target"].replace("\\", "/")
        path = posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
        kind = link.attrib["Type"].rpartition("/")[2]
        # A link to a missing part is harmless, unless that part is a sheet.
        is_needed = path.lower() in paths or kind == "worksheet"
        found[link.attrib["Id"]] = (kind, paths[path.lower()]) if is_needed else ("", "")
    return found


def _styles(xml: bytes) -> dict[str, CellStyle]:
    """The cell styles, by the number that a cell gives."""
    built_in = dict.fromkeys(_LOCAL_DATES, "yyyy-mm-dd") | std_format_strings
    formats = {str(number): code for number, code in built_in.items()}
    struck: set[str] = set()
    for tag, group in elements(xml, "numFmts", "fonts", "cellXfs"):
        if tag == "numFmts":
            formats |= {entry.get("numFmtId", ""): entry.get("formatCode", "") for entry in group}
        elif tag == "fonts":
            struck = {str(at) for at, font in enumerate(group) if _is_struck(font)}
        else:
            codes = [simplest(formats.get(xf.get("numFmtId", ""), GENERAL)) for xf in group]
            strikes = [xf.get("fontId") in struck for xf in group]
            return {str(at): style for at, style in enumerate(map(CellStyle, codes, strikes))}
    return {}


def _text(string: Element) -> str | _Runs:
    """Plain text, or the runs of rich text."""
    if len(string) == 1 and local(string[0].tag) == "t":
        return _unescaped(string[0].text or "")
    return [
        (_unescaped(run.findtext("{*}t") or ""), None if font is None else _is_struck(font))
        for run in (string, *string.findall("{*}r"))
        for font in [run.find("{*}rPr")]
    ]


def _is_struck(font: Element) -> bool:
    strike = font.find("{*}strike")
    return strike is not None and strike.get("val", "1") in _TRUE


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
