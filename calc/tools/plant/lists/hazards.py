"""Telling from a cell that a drive stands in an explosive atmosphere."""

import re

from calc.sheets.cells import cell_text
from calc.text.values.words import match_choice
from calc.tools.plant.lists.vocabulary import vocabulary

_PROTECTION = r"(?:de|[de]b?|ec|n[acr]?|p[xyz]?b?|i[abcd]|t[bcd]|h)"
# "Exh fan" and "EX-101" are none, so "Ex" needs a gas group or the cell's end.
_MARKING = re.compile(
    rf"(?im)\b(?:e?ex[ -]?(?:{_PROTECTION}[ /+-]{{0,2}}){{0,3}}(?:ii{{1,2}}[abc]?|[ab]2[12])\b"
    rf"|e?ex[ -]{_PROTECTION}(?:[ /]{_PROTECTION})? *$|ex[de]$|ii ?[123] ?(?:gd?|d)\b|iecex\b"
    r"|(?<!non.)(?<!not.)(?<!no.)(?<!hors.)(?<!não.)(?<!sans.)"
    r"(?:atex\b|explosion.?proof|flame.?proof|antid[ée]flagra|prova de explos)"
    r"|cl(?:ass|\.)? ?(?:i{1,2}|[12]),? ?div)"
)
_SIGNS = ("ex", "ii", "proof", "flagra", "div")
# Only under a heading that says what they are.
_ZONE = re.compile(r"(?i)\b(?:zon[ea]|z|div\w*|cat\w*)\.? ?[0-3]|^2[012]?$|\be?ex|\bii[abc]\b|^xp$")


def has_marking(text: str) -> bool:
    """Whether a text has an Ex marking, such as "Ex d IIB T4" or "II 2G", or says as much."""
    lowered = text.lower()
    return any(sign in lowered for sign in _SIGNS) and bool(_MARKING.search(text))


def is_hazardous(cell: object) -> bool | None:
    """Read a cell under a heading for the hazardous area. None where it says neither."""
    text = cell_text(cell)[:200]
    if choice := match_choice(text, ("true", "false")):
        return choice == "true"
    if has_marking(text):
        return True
    if vocabulary().mentions("safe", text):
        return False
    return bool(_ZONE.search(text)) or vocabulary().mentions("hazards", text) or None
