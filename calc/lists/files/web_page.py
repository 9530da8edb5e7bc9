"""The tables of a web page, which maintenance systems save under the name of a workbook.

The standard parser needs html.entities, which the browser's runtime does without.
"""

import re
import unicodedata
from collections.abc import Iterator

from calc.lists import limits
from calc.lists.cells import Line
from calc.lists.files.grid import Merge, Sheet

_UNSHOWN = re.compile(r"(?is)<!--.*?(?:-->|\Z)|<(script|style|title)\b.*?(?:</\1\s*>|\Z)")
_PARTS = re.compile(r"(?i)<(/?)(table|tr|t[dh])\b([^<>]*)>")
_BREAK = re.compile(r"(?i)<(?:br|/p|/div|/h[1-6])\b[^<>]*>")
_TAG = re.compile(r"<[/!?A-Za-z][^<>]*>")
_ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#[xX]([0-9A-Fa-f]{1,6})|([A-Za-z])([a-z0-9]{1,7}));")
_ACCENTS = dict(
    zip(
        "grave acute circ tilde uml cedil".split(),
        "\u0300\u0301\u0302\u0303\u0308\u0327",
        strict=True,
    )
)
# Each sign, then its name.
_NAMED = """&amp <lt >gt "quot 'apos °deg ºordm ªordf ØOslash øoslash ²sup2 ³sup3 ¼frac14 ½frac12
¾frac34 ×times ·middot ±plusmn −minus –ndash —mdash ’rsquo ”rdquo ″Prime »raquo œoelig"""
_SIGNS = {"nbsp": " "} | {named[1:]: named[0] for named in _NAMED.split()}


def read_sheet(text: str) -> Sheet:
    return Sheet("HTML", _lines(_UNSHOWN.sub("", text)))


def _lines(text: str) -> Iterator[Line | Merge]:
    # For each column, the first row that no cell above reaches down into.
    free_from: dict[int, int] = {}
    for number, row in enumerate(_rows(text), 1):
        cells: list[object] = []
        for attributes, content in row:
            while free_from.get(len(cells), 0) > number:
                cells.append(None)
            down, across = _span("row", attributes), _span("col", attributes)
            columns = range(len(cells), min(len(cells) + across, limits.MOST_COLUMNS))
            if down * across > 1:
                yield Merge(range(number, number + down), columns)
                free_from |= dict.fromkeys(columns, number + down)
            cells += [_shown(content), *[None] * (len(columns) - 1)]
        if not row:
            free_from.clear()
        yield Line(number, cells)


def _rows(text: str) -> Iterator[list[tuple[str, str]]]:
    """Each row's cells as attributes and content. Closing tags may be left out."""
    before, *parts = _PARTS.split(text)
    # What stands above a table is its title, which may give a unit.
    yield from ([("", title)] for title in _shown(before).splitlines())
    row: list[tuple[str, str]] = []
    for at in range(0, len(parts), 4):
        closing, name, attributes, content = parts[at : at + 4]
        if name.lower() in ("td", "th"):
            row += [] if closing else [(attributes, content)]
            continue
        if row:
            yield row
        row = []
        if name.lower() == "table":
            yield []
            yield from ([("", title)] for title in _shown(content).splitlines())
    yield row


def _span(way: str, attributes: str) -> int:
    found = attributes and re.search(rf"(?i){way}span\s*=\s*[\"']?([0-9]{{1,5}})", attributes)
    return max(int(found[1]), 1) if found else 1


def _shown(content: str) -> str:
    lines = (_ENTITY.sub(_character, _TAG.sub("", line)) for line in _BREAK.split(content))
    return "\n".join(filter(None, (" ".join(line.split()) for line in lines)))


def _character(entity: re.Match[str]) -> str:
    decimal, hexadecimal, letter, rest = entity.groups()
    if letter:
        if rest in _ACCENTS:
            return unicodedata.normalize("NFC", letter + _ACCENTS[rest])
        return _SIGNS.get(letter + rest, entity[0])
    code = int(decimal) if decimal else int(hexadecimal, 16)
    return chr(code) if code < 0xD800 else "\ufffd"
