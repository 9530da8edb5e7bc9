"""What the lines above a table say of all its rows: "Powers in hp", "Ambient: 50 °C"."""

import re
from typing import NamedTuple

from calc.lists.cells import Line, is_numeric
from calc.lists.roles import Role
from calc.lists.tables.headings import LIKELY, SURE, read_heading

# Each field that holds for a whole site, and the score that its name needs.
_SITE: dict[Role, int] = {"temperature": SURE, "frequency": LIKELY, "hours": SURE, "starts": SURE}
_POWER_UNIT = re.compile(r"(?i)(?<![0-9])(?<![0-9] )\b(kw|hp|cv|ch)\b(?![-./ ]?[0-9])")
_BREAK = re.compile(r"[:=;|\n]|\s[-–]\s|,\s|(?<=[^\W\d])\s+(?=[-+]?[0-9])")
_MOST_LINES = 30


class Titles(NamedTuple):
    power_unit: str
    # As typed, by field.
    figures: dict[str, str]


def read_titles(lines: list[Line]) -> Titles:
    units: dict[str, str] = {}
    figures: dict[str, str] = {}
    for line in lines[-_MOST_LINES:]:
        text = "|".join(line.texts)[:400]
        units |= {unit.lower(): unit for unit in _POWER_UNIT.findall(text)}
        pieces = [piece.strip() for piece in _BREAK.split(text) if piece.strip()]
        for label, value in zip(pieces, pieces[1:], strict=False):
            heading = read_heading(label)
            for name, least in _SITE.items():
                if heading.scores.get(name, 0) >= least and is_numeric(value):
                    figures[name] = (
                        f"{value} {heading.unit_for(name) * value[-1].isdigit()}".strip()
                    )
    return Titles(units.popitem()[1] if len(units) == 1 else "", figures)
