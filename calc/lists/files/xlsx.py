"""Reading XLSX workbooks. openpyxl's streaming would lose merges and hidden rows."""

import posixpath
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import column_index_from_string

from calc.lists import limits
from calc.lists.cells import Line, Uncalculated
from calc.lists.files.grid import Merge, Sheet
from calc.lists.files.workbooks import (
    aside,
    attributes,
    damage_reported,
    elements,
    items,
    local,
    shown,
)

_ESCAPE = re.compile("_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")
_PLAIN = ("General", False)


class Book:
    def __init__(self, archive: ZipFile, path: str) -> None:
        self._archive = archive
        self._from_1904 = self._awaits_calculation = False
        self.sheets: list[Sheet] = []
        folder, name = posixpath.split(path)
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
        self._styles = _styles(archive.read(paths["styles"])) if "styles" in paths else {}
        strings = archive.read(paths["sharedStrings"]) if "sharedStrings" in paths else b"<none/>"
        self._strings = [_text(element) for element in items(strings, "sst")]

    def _lines(self, path: str) -> Iterator[Line | Merge]:
        number = 0
        with damage_reported():
            for element in items(self._archive.read(path), "sheetData", "mergeCells"):
                if local(element.tag) == "row":
                    number = int(element.get("r", number + 1))
                    yield self._line(number, element)
                else:
                    corners = re.findall("([A-Z]+)([0-9]+)", element.get("ref", ""))
                    (left, top), (right, bottom) = corners[0], corners[-1]
                    columns = column_index_from_string(left) - 1, column_index_from_string(right)
                    yield Merge(range(int(top), int(bottom) + 1), range(*columns))

    def _line(self, number: int, row: Element) -> Line:
        cells: list[object] = []
        struck = []
        column = 0
        for cell in row:
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            number_format, is_struck = self._styles.get(cell.get("s", "0"), _PLAIN)
            value = self._value(cell, number_format)
            if value is not None and value != "":
                if column != len(cells) + 1:
                    limits.check_width(number, column)
                    cells += [None] * (column - len(cells))
                cells[column - 1 : column] = (value,)
                struck.append(is_struck)
        return Line(number, cells, aside=aside(row.get("hidden") in _TRUE, struck))

    def _value(self, cell: Element, number_format: str) -> object:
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
        if formula is not None and (
            text == "0" and self._awaits_calculation or not text and kind != "str"
        ):
            return Uncalculated(f"={formula}")
        if not text:
            return None
        if kind == "n":
            return shown(float(text), number_format, self._from_1904)
        if kind == "s":
            return self._strings[int(text)]
        return str(text in _TRUE).upper() if kind == "b" else _unescaped(text)


def relationships(archive: ZipFile, folder: str = "", name: str = "") -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that a part refers to, by id."""
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    paths = {path.lower(): path for path in archive.namelist()}
    found = {}
    for _, link in elements(archive.read(listing), "Relationship") if listing in paths else ():
        path = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        kind = link.attrib["Type"].rpartition("/")[2]
        if path.lower() in paths or kind == "worksheet":
            found[link.attrib["Id"]] = kind, paths[path.lower()]
        else:
            found[link.attrib["Id"]] = "", ""
    return found


def _styles(xml: bytes) -> dict[str, tuple[str, bool]]:
    """Each style's number format, and whether it strikes out."""
    formats = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    struck: set[str] = set()
    for tag, group in elements(xml, "numFmts", "fonts", "cellXfs"):
        if tag == "numFmts":
            formats |= {entry.get("numFmtId", ""): entry.get("formatCode", "") for entry in group}
        elif tag == "fonts":
            struck = {str(at) for at, font in enumerate(group) if _is_struck(font)}
        else:
            return {
                str(at): (
                    formats.get(xf.get("numFmtId", ""), "General"),
                    xf.get("fontId") in struck,
                )
                for at, xf in enumerate(group)
            }
    return {}


def _text(string: Element) -> str:
    """Plain or rich text, without the runs that are struck out beside others."""
    if len(string) == 1 and local(string[0].tag) == "t":
        return _unescaped(string[0].text or "")
    runs = string.findall("{*}r")
    kept = [run for run in runs if not _is_struck(run)] or runs
    return _unescaped("".join(part.findtext("{*}t") or "" for part in [string, *kept]))


def _is_struck(font: Element) -> bool:
    strike = font.find(".//{*}strike")
    return strike is not None and strike.get("val", "1") in _TRUE


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
