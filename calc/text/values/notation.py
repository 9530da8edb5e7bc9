"""Taking from a value what people write around it: symbols, fits, tolerances and hedges."""

import re

from calc.text.values.field import Field
from calc.text.values.units import find_unit

_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅓": "1/3", "⅔": "2/3"}
_VULGAR |= {"⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_WIDE = {chr(ord(char) + 0xFEE0): char for char in "0123456789.,-/()"}
_PLAIN = str.maketrans(
    {sign: f" {fraction}" for sign, fraction in _VULGAR.items()}
    | dict.fromkeys("−–—‑", "-")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
    | {"⁄": "/", "…": "...", "[": "(", "]": ")"}
    | _WIDE
)
# Patterns, not compiled: most values need none of them, and compiling is slow in the browser.
_ABOUT = r"~|≈|approx\.?|aprox\.?|about|env\.?|environ|ca\.|cerca de|from|de(?= )|entre"
_AT_MOST = r"<=?|≤|±|\+/?-|m[aá]xi?\.?|up to|jusqu['’][aà]|at[eé]|hasta"
_RATED = r"nom(?:inal)?\.?|rated|each|chacun|cada"
# An upper bound is no figure to size on where less is worse.
_LESS_IS_WORSE = ("speed", "ratio", "share", "stress")
_SYMBOLS = {
    "power": "p[n2]?",
    "torque": "[tc]n?",
    "speed": "n[n12]?",
    "temperature": "ta?",
    "ratio": "i|r|ratio",
    "share": "η|eta",
    "inertia": "j|w[kr][2²]",
    "stress": "re|sy",
}
_DIAMETER = r"[Øø⌀∅Φφϕ]|\bdi[aâá](?:m(?:eter|[eè]tre|etro)?)?\b\.?|^d[1-4]?(?= ?[=:])|^d(?= ?\d)"
_FIT = r"(?<=[0-9m]) ?\(?(?:(?:js|[fghjkmnprs])[5-9](?![0-9.,])/?)+(?<!/)\)?"
_TOLERANCE = r"(?: \(?0 ?/)? ?\(?(?:(?:±|\+/?-|[+-]) ?0[.,][0-9]+ ?/? ?)+(?:-?0(?![.,0-9]))?\)?"
_AT_MAINS = r" ?(?:@|at|[aà]|em|\() ?[56]0 ?hz\)?$"
_ROMAN = {"II": "2", "IV": "4", "VI": "6", "VIII": "8", "X": "10", "XII": "12"}
_ALL_DAY = r"continuous|continu|cont[ií]nuo|permanent|24 ?h? ?/ ?24 ?h?,? 7 ?j? ?/ ?7"


def tidy(field: Field, given: str) -> str:
    text = " ".join(given.translate(_PLAIN).split())
    if re.fullmatch(r"-?[0-9.,]+ ?[A-Za-z]{0,2}", text):
        return text
    hedges = _ABOUT if field.kind in _LESS_IS_WORSE else f"{_ABOUT}|{_AT_MOST}"
    text = _without(rf"^(?:{hedges}) ?(?=[-+.,0-9Øø])| \(?(?:{hedges}|{_RATED})\)?$", text)
    if field.kind == "length":
        # In France, the inch mark stands before the fraction: `1"5/8`.
        text = re.sub(r'^([0-9]+)["″] ?([0-9]+/[0-9]+)$', r'\1 \2"', text)
        text = _without(rf"(?:{_DIAMETER}) ?[=:]?", text)
    if field.name.startswith("shaft"):
        text = _without(_TOLERANCE, _without(_FIT, text))
    elif field.kind in ("power", "speed"):
        text = _without(_AT_MAINS, text)
    elif field.kind == "hours" and re.fullmatch(_ALL_DAY, text, re.IGNORECASE):
        return "24"
    elif field.kind == "poles":
        text = re.sub(r"\b[IVX]+\b", lambda word: _ROMAN.get(word[0], word[0]), text)
    if field.kind in _SYMBOLS:
        text = _without(rf"^(?:{_SYMBOLS[field.kind]}) ?[=:]", text)
    # A plate puts the unit first: `HP 10`, `GD² = 4 kg·m²`.
    first = re.fullmatch(r"([^\W\d][^ =:0-9]*(?:2(?=[ =:]))?) ?[=:]? ?([0-9.,].*)", text)
    if first and first[1].lower() != "m" and find_unit(field.kind, first[1]):
        return f"{first[2]} {first[1]}"
    return text


def _without(pattern: str, text: str) -> str:
    return " ".join(re.sub(pattern, " ", text, flags=re.IGNORECASE).split())
