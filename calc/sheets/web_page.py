"""Reading the tables of a web page, which maintenance systems save under a workbook's name."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html.entities import html5
from typing import NamedTuple

from calc.sheets.cells import Line
from calc.sheets.grid import Merge, Sheet, clamped, line_of, unstruck_text

_STYLE_SHEET = re.compile(r"(?is)<style\b[^<>]*>(.*?)(?:</style|\Z)")
_UNSHOWN = re.compile(r"(?is)<!--.*?(?:-->|\Z)|<(script|style|title)\b.*?(?:</\1\s*>|\Z)")
_PARTS = re.compile(r"(?i)<(/?)(table|tr|t[dh])\b([^<>]*)>")
_TAG = re.compile(r"<(?=[/!?A-Za-z])(/?)([^\s<>/]*)([^<>]*)>")
_BREAK = re.compile(r"(?i)<br\b[^<>]*>|(?=</(?:p|div|h[1-6])\b)")
_ENTITY = re.compile(r"&(?:#0*([0-9]{1,7});?|#[xX]0*([0-9A-Fa-f]{1,6});?|([A-Za-z0-9]{2,31};?))")
# How far back a closing tag looks for its opening.
_DEEPEST = 50
_STRIKING_TAGS = ("s", "strike", "del")


class _CssStyle(NamedTuple):
    """A style that a tag may have, by its own attribute or through one of its classes."""

    declaration: str
    classes: set[str]

    def applies_to(self, attributes: str) -> bool:
        """Whether a tag with these attributes has the style."""
        if not attributes:
            return False
        named = re.search(r"""(?i)\bclass\s*=\s*("[^"]*|'[^']*|\S*)""", attributes)
        classes = named[1].strip("\"'").split() if named else ()
        return bool(self.classes.intersection(classes) or re.search(self.declaration, attributes))


def read_sheet(text: str) -> Sheet:
    """All of a page's tables, as one sheet."""
    struck = _style_in(text, "(?i)line-through")
    hidden = _style_in(text, r"(?i)display\s*:\s*none|\shidden(?![\w;\"'])")
    return Sheet("HTML", _content(_UNSHOWN.sub("", text), struck, hidden))


def _style_in(page: str, declaration: str) -> _CssStyle:
    """A declaration, with the classes to which the page's style sheets give it."""
    classes = set()
    for rule in "}".join(_STYLE_SHEET.findall(page)).split("}"):
        selectors, _, body = rule.partition("{")
        if re.search(declaration, body.replace(" ", "")):
            for selector in selectors.replace("<!--", "").split(","):
                if found := re.fullmatch(r"\w*\.([\w-]+)(?:[\s>]+td)?", selector.strip()):
                    classes.add(found[1])
    return _CssStyle(declaration, classes)


def _content(text: str, striking: _CssStyle, hiding: _CssStyle) -> Iterator[Line | Merge]:
    # For each column, the first row that no cell above spans.
    free_from: dict[int, int] = {}
    strikes = striking.classes or re.search(r"(?i)line-through|<(?:s|strike|del)[\s>]", text)
    for number, (of_row, row) in enumerate(_rows(text), 1):
        cells: list[object] = []
        struck = []
        for attributes, content in row:
            while free_from.get(len(cells), 0) > number:
                cells.append(None)
            down, across = _spans(attributes)
            columns = range(0)
            if down * across > 1:
                columns = range(len(cells), clamped(len(cells) + across))
                yield Merge(range(number, number + down), columns)
                free_from |= dict.fromkeys(columns, number + down)
            whole = bool(strikes) and any(map(striking.applies_to, (of_row, attributes)))
            shown, is_struck = _shown(content, whole, striking if strikes else None)
            if shown and is_struck:
                struck.append(len(cells))
            cells += [shown, *[None] * (len(columns) - 1)]
        if not row:
            free_from.clear()
        yield line_of(number, cells, struck, hiding.applies_to(of_row))


def _rows(text: str) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """Each row's attributes, and its cells' attributes and content. Closing tags may be missing."""
    before, *parts = _PARTS.split(text)
    yield from _titles(before)
    of_row = ""
    row: list[tuple[str, str]] = []
    for at in range(0, len(parts), 4):
        closing, name, attributes, content = parts[at : at + 4]
        if name.lower() in ("td", "th"):
            row += [] if closing else [(attributes, content)]
            continue
        if row:
            yield of_row, row
        of_row, row = attributes if name.lower() == "tr" else "", []
        if name.lower() == "table":
            yield "", []
            yield from _titles(content)
    yield of_row, row


def _titles(content: str) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """What stands above a table, which may give a unit, as rows of one cell."""
    for title in _shown(content, False, None)[0].splitlines():
        yield "", [("", title.replace("&", "&amp;").replace("<", "&lt;"))]


@lru_cache(maxsize=256)
def _spans(attributes: str) -> tuple[int, int]:
    """The rows and the columns that a cell covers."""
    spans = dict(re.findall(r"(row|col)span\s*=\s*[\"']?([0-9]{1,5})", attributes.lower()))
    return max(int(spans.get("row", 1)), 1), max(int(spans.get("col", 1)), 1)


def _shown(content: str, struck: bool, striking: _CssStyle | None) -> tuple[str, bool]:
    """The text that markup shows, and whether all of it is struck out."""
    if "<" not in content:
        return " ".join(_decoded(content).split()), struck
    content = _BREAK.sub("\n", content.replace("\n", " "))
    if striking:
        text, struck = unstruck_text(_runs(content, struck, striking))
    else:
        text = _decoded(_TAG.sub("", content))
    if "\n" not in text:
        return " ".join(text.split()), struck
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.split("\n")))), struck


def _runs(content: str, struck: bool, striking: _CssStyle) -> Iterator[tuple[str, bool]]:
    """The pieces of text between tags, and whether each is struck out."""
    first, *parts = _TAG.split(content)
    yield _decoded(first), struck
    # The open elements, and whether each strikes out.
    opened: list[tuple[str, bool]] = []
    for at in range(0, len(parts), 4):
        closing, name, attributes, text = parts[at : at + 4]
        name = name.lower()
        if not closing:
            strikes = name in _STRIKING_TAGS or striking.applies_to(attributes)
            opened.append((name, strikes or (opened[-1][1] if opened else struck)))
        elif any(name == other for other, _ in opened[-_DEEPEST:]):
            while opened.pop()[0] != name:
                pass
        yield _decoded(text), opened[-1][1] if opened else struck


def _decoded(text: str) -> str:
    """Text with its entities decoded. The browser's runtime does without `html.unescape`."""
    return _ENTITY.sub(_character, text) if "&" in text else text


def _character(entity: re.Match[str]) -> str:
    decimal, hexadecimal, name = entity.groups()
    if name:
        # The oldest names need no semicolon, as in &degC.
        end = next((end for end in range(len(name), 1, -1) if name[:end] in html5), 0)
        return html5[name[:end]] + name[end:] if end else entity[0]
    code = int(decimal) if decimal else int(hexadecimal, 16)
    if 0x80 <= code < 0xA0:
        # Browsers read these as Windows does.
        return bytes([code]).decode("cp1252", "replace")
    # Surrogates and codes beyond Unicode are no characters.
    return chr(code) if 0 < code < 0xD800 or 0xE000 <= code <= 0x10FFFF else "\ufffd"
