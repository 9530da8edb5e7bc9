"""What the lines above a table say of all its rows: "Powers in hp", "Ambient: 50 °C"."""

import re
from itertools import pairwise
from typing import NamedTuple

from calc.sheets.cells import Line, is_numeric
from calc.text.folding import fold
from calc.tools.plant.lists.roles import Role
from calc.tools.plant.lists.tables.headings import LIKELY, SURE, read_heading

# Each field that holds for a whole site, and the score that its name needs.
_SITE: dict[Role, int] = {"temperature": SURE, "frequency": LIKELY, "hours": SURE, "starts": SURE}
_POWER_UNIT = re.compile(r"(?i)(?<![0-9])(?<![0-9] )\b(kw|hp|cv|ch)\b(?![-./ ]?[0-9])")
_BREAK = re.compile(r"[:=;|\n]|\s[-–]\s|,\s|(?<=[^\W\d])\s+(?=[-+]?[0-9])")
_VOLTAGE = re.compile(r"(?i)(?<![\w/])((?:[0-9]{3}/)*[0-9]{3}) ?v(?:ac|olts?)?\b")
# "4.2", "B)", "Table 3 -", before a title's own words.
_NUMBERING = re.compile(
    r"(?:[^\W\d]+ )?(?:[0-9]{1,3}(?:\.[0-9]{1,2})*[ .):–—-]|[A-Z]{1,4} ?[.):–—-])[ .):–—-]*"
)
_MOST_LINES, _LONGEST = 30, 400


class Titles(NamedTuple):
    power_unit: str
    # As typed, by field.
    figures: dict[str, str]
    # The first that is mentioned, such as "460".
    voltage: str


def read_titles(lines: list[Line]) -> Titles:
    units: dict[str, str] = {}
    figures: dict[str, str] = {}
    voltages = []
    for line in lines[-_MOST_LINES:]:
        text = "|".join(line.texts)[:_LONGEST]
        units |= {unit.lower(): unit for unit in _POWER_UNIT.findall(text)}
        voltages += _VOLTAGE.findall(text)
        pieces = [piece.strip() for piece in _BREAK.split(text) if piece.strip()]
        for label, value in pairwise(pieces):
            heading = read_heading(label)
            for name, least in _SITE.items():
                if heading.scores.get(name, 0) >= least and is_numeric(value):
                    unit = heading.unit_for(name) if value[-1].isdigit() else ""
                    figures[name] = f"{value} {unit}".strip()
    return Titles(units.popitem()[1] if len(units) == 1 else "", figures, next(iter(voltages), ""))


def without_numbering(title: str) -> str:
    """A section's title without its number: "Centrifugal pumps" for "4.2 Centrifugal pumps"."""
    found = _NUMBERING.match(title)
    return title[found.end() :] if found else title


def is_plural(title: str) -> bool:
    """Whether one of a title's first words is a plural, as that of a section of machines is."""
    words = fold(title).split()[:3]
    return any(len(word) > 3 and word.endswith("s") and word[-2:] != "ss" for word in words)
