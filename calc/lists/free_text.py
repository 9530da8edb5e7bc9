"""What a row's remarks, and other text that no role takes, may say about its coupling."""

import re

from calc.lists.vocabulary import vocabulary

_MEASURE = re.compile(
    r'(?i)[0-9] ?(mm\b|[°º"]|inch|pol\b|starts|démarr|partidas|arranq)|[ø⌀] ?[0-9]'
)
_MAINS = re.compile(r"(?i)(?<![\w/])([56]0) ?hz\b|^[0-9]{3} ?v?/ ?3 ?(?:ph)?/ ?([56]0)\b")


def gives_a_limit(cell: object) -> bool:
    """As "Pump shaft 65 mm" and "S4, 150 starts/h" do."""
    measured = isinstance(cell, str) and _MEASURE.search(cell[:200])
    return bool(measured) and vocabulary().mentions("limits", cell)


def mains_in(cell: object) -> str | None:
    """The frequency of a supply such as "440 V 60 Hz" or "460/3/60"."""
    found = _MAINS.search(cell[:80]) if isinstance(cell, str) else None
    return found[1] or found[2] if found else None
