"""OpenDocument's styles: what they strike out or hide, and their number formats as codes."""

import re
from collections.abc import Iterable
from math import log10
from typing import NamedTuple
from xml.etree.ElementTree import Element

from calc.sheets.number_formats import GENERAL
from calc.sheets.xml_parts import attributes, local

# The elements that define a style.
TAGS = ("style", "number-style", "percentage-style", "currency-style", "text-style")
_STRIKES = ("text-line-through-style", "text-line-through-type")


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
