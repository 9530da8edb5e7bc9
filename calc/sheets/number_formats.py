"""Spreadsheet number formats, as ECMA-376 part 1, 18.8.31 defines them.

A format can add to a number's meaning: a unit, a scale, leading zeros, a date or a time. That is
kept. Its rounding, grouping, fractions and colours are not, since the number itself is exact.
"""

import operator
import re
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from xlrd import xldate_as_datetime

from calc.sheets.cells import Formatted, exact_text

GENERAL = "General"
_LONGEST_CODE = 255
_TOKENS = re.compile(
    r"""(?P<text>"[^"]*"?|[\\!].)
    |(?P<filler>[_*].)
    |\[\$(?P<currency>[^\]-]*)[^\]]*\]
    |\[(?P<condition>(?:<[=>]?|>=?|=)\ *[-+]?[0-9]*\.?[0-9]+(?:E[-+]?[0-9]+)?)\]
    |(?P<elapsed>\[(?:h+|m+|s+)\])
    |(?P<style>\[[^\]]*\])
    |(?P<whole>General|@|[0#?][0#?,.]*E[-+][0#?]+|[0#?]+(?:\\?\ |"\ ")?/(?:\\?\ |"\ ")?[0-9#?]+)
    |(?P<clock>(?<![a-z])(?:AM/PM|A/P)|(?:(?<=s)|(?<=s\]))\.0+)
    |(?P<digits>\.?[0#?][0#?,.]*|,+)
    |(?P<sign>.)""",
    re.IGNORECASE | re.VERBOSE | re.DOTALL,
)
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
# What tells a unit or a prefix from mere punctuation.
_MEANINGFUL = re.compile(r"""[\w°"”″'%℃℉]""")
_MONEY = re.compile("[$€£¥]")
_SIGNS = re.compile(r"^[\s(]*[-−]?\s*|(?<=[\s=:(])[-−]$|^\s*[-−)]|[-−)]\s*$")
# In days: the end of the year 9999, and the longest span that is shown as hours.
_LAST_DAY, _LONGEST_TIME = 2_958_465, 366


class CellStyle(NamedTuple):
    code: str = GENERAL
    struck: bool = False


PLAIN_STYLE = CellStyle()


class _Section(NamedTuple):
    """One of a format's parts between semicolons."""

    kind: Literal["number", "date", "time", "words"]
    # A comparison and its bound.
    condition: tuple[str, float] | None
    # The text before, between and after the groups of digits.
    literals: tuple[str, ...]
    groups: tuple[str, ...] = ()
    scale: float = 1


def shown(number: float, code: str, from_1904: bool = False) -> object:
    """A number with what its format adds to its meaning.

    >>> shown(15000.0, '0.0," kW"'), shown(-40.0, '0"°C";(0)"°C"'), shown(7.0, '"P-"000')
    ('15 kW', '-40 °C', 'P-007')
    """
    if code == GENERAL or not _sections(code):
        return _plain(number)
    return _in_format(number, code, from_1904)


def shown_text(text: str, code: str) -> str:
    """Text with what its format puts around it, as `@" hp"` does."""
    around = _around_text(code)
    return text.join(around).strip() if around else text


@lru_cache(maxsize=256)
def _around_text(code: str) -> tuple[str, ...]:
    parts = (_section(tokens).literals for tokens in _split(code) if ("whole", "@") in tokens)
    return next((literals for literals in parts if "".join(literals).strip()), ())


# A list's figures repeat.
@lru_cache(maxsize=1024)
def _in_format(number: float, code: str, from_1904: bool) -> object:
    sections = _sections(code)
    section = sections[0] if len(sections) == 1 else _section_for(number, sections)
    if section is None:
        return _plain(number)
    if section.kind == "time" and 0 <= number <= _LONGEST_TIME:
        return Formatted.of(_clock(number), number, code)
    if section.kind in ("date", "time"):
        return xldate_as_datetime(number, from_1904) if 1 <= number <= _LAST_DAY else _plain(number)
    if section.kind == "words":
        words = section.literals[0].strip()
        return words if re.search(r"\w", words) else _plain(number)
    scaled = _plain(number if section.scale == 1 else float(f"{number * section.scale:.15g}"))
    text = _written(scaled, section)
    return scaled if text is None else Formatted.of(text, number, code)


def simplest(code: str) -> str:
    """Replace a format that adds no meaning by the general one, which is quicker to apply."""
    return code if _sections(code) or _around_text(code) else GENERAL


def _plain(number: float) -> float:
    """A whole number as an `int`, if it fits a spreadsheet's fifteen digits."""
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def _clock(days: float) -> str:
    """A time as h:mm or h:mm:ss. The hours do not wrap, or a day's 24:00 would show as 0:00."""
    minutes, seconds = divmod(round(days * (24 * 60 * 60)), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}".removesuffix(":00")


def _section_for(number: float, sections: tuple[_Section, ...]) -> _Section | None:
    """The first section whose condition holds. With none given, they are: above, below, zero."""
    usual = (">=" if len(sections) == 2 else ">", 0), ("<", 0), None
    for at, section in enumerate(sections):
        # The second of two takes all that a stated first condition leaves.
        condition = section.condition or (usual[at] if at < len(sections) - 1 else None)
        if condition is None or _COMPARISONS[condition[0]](number, condition[1]):
            return section
    return None


def _written(number: float, section: _Section) -> str | None:
    """The number among its section's literals, or None where they add nothing."""
    before, *between, after = section.literals
    # A tag such as 007 is often the number 7 with the format 000.
    whole = isinstance(number, int) and number >= 0 and not "".join(section.groups).strip("0#")
    width = "".join(section.groups).count("0") if whole else 0
    if number <= 0:
        # However the section marks a negative number, it gets one plain minus.
        before, after = _SIGNS.sub("", before), _SIGNS.sub("", after)
    around = before + after
    if _MONEY.search(around) or not (_MEANINGFUL.search(around) or before.strip() == "-"):
        before = after = ""
    parted = whole and "".join(between).strip(" \xa0\u202f.,'")
    if not (before or after or parted or width > 1 == len(section.groups)):
        return None
    digits = exact_text(number).zfill(width if parted or not between else 0)
    if parted:
        # Digits fill the groups from the right, and the first takes what is left.
        tail = ""
        for literal, group in zip(between[::-1], section.groups[:0:-1], strict=True):
            digits, tail = digits[: -len(group)], literal + digits[-len(group) :] + tail
        digits += tail
    gap = "" if after[:1] in "-/." else " "
    return f"{before}{digits}{gap}{after.strip()}".strip()


@lru_cache(maxsize=256)
def _sections(code: str) -> tuple[_Section, ...]:
    """The sections for numbers, or none where the format adds nothing to any number."""
    parts = _split(code)
    if len(parts) > 1 and ("whole", "@") in parts[-1]:
        parts = parts[:-1]
    sections = tuple(map(_section, parts[:3]))
    plain = (s.kind == "number" and s.scale == 1 and _written(1, s) is None for s in sections)
    return () if all(plain) else sections


def _split(code: str) -> list[list[tuple[str, str]]]:
    """Each section's tokens, as their kind and their text."""
    parts: list[list[tuple[str, str]]] = [[]]
    for token in _TOKENS.finditer(code[:_LONGEST_CODE]):
        kind = token.lastgroup or ""
        if token[0] == ";":
            parts.append([])
        elif kind == "text":
            opening, text = token[0][0], token[0][1:]
            parts[-1].append((kind, text.removesuffix('"') if opening == '"' else text))
        elif kind not in ("filler", "style"):
            parts[-1].append((kind, token[kind]))
    return parts


def _section(tokens: list[tuple[str, str]]) -> _Section:
    condition = None
    literals, groups = [""], []
    for (before, _), (kind, text) in pairwise([("", ""), *tokens]):
        if kind == "condition":
            bound = text.lstrip("<=>")
            condition = text.removesuffix(bound), float(bound)
        elif kind == "digits" and not text.strip(",") and before not in ("digits", "whole"):
            literals[-1] += text
        elif kind in ("digits", "whole"):
            groups.append(text if kind == "digits" else "?")
            literals.append("")
        else:
            literals[-1] += text
    if not groups:
        return _Section(_kind_without_digits(tokens), condition, tuple(literals))
    # A comma with no digit after it divides by a thousand; a bare percent sign multiplies.
    commas = sum(len(run) for run in re.findall(r",+(?=\.|$)", "".join(groups)))
    if literals[-1].strip() in {1: ("k", "K"), 2: ("M", "m")}.get(commas, ()):
        # "15 k" only abbreviates 15000.
        commas, literals[-1] = 0, ""
    scale = 100 ** tokens.count(("sign", "%")) / 1000**commas
    return _Section("number", condition, tuple(literals), tuple(groups), scale)


def _kind_without_digits(tokens: list[tuple[str, str]]) -> Literal["date", "time", "words"]:
    letters = "".join(text for kind, text in tokens if kind in ("sign", "elapsed")).lower()
    if re.search("[hs]|\\[m", letters) and not re.search("[dy]", letters):
        return "time"
    return "date" if re.search("[dmy]", letters) else "words"
