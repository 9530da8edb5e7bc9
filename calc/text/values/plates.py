"""Figures inside free text, as maintenance systems keep them: "Motor 15 kW 1460 rpm 4P 160L"."""

import re

# What may be part of a number before its digits: `1 1/2 hp`, `1 460 rpm`, `.75 hp`.
_LEAD = r"[0-9]{1,2} (?=[13]/[24] ?(?:hp|cv))|[1-3] (?=[0-9]{3} ?(?:r|tr))|\."
# After a unit, a slash or a dash parts two figures: `11kW/970rpm`.
_NUMBER = rf"(?<![\w.,])(?<![0-9][/-])((?:[0-9]+ ?x ?)?(?:{_LEAD})?[0-9]+(?:[.,/-][0-9]+)*"
_LONGEST = 300
_FIGURES = {
    "power": re.compile(rf"{_NUMBER} ?(?:kw|hp|cv|ch))\b", re.IGNORECASE),
    "speed": re.compile(rf"{_NUMBER} ?(?:rpm|tr/mi?n|r/min))\b", re.IGNORECASE),
    "poles": re.compile(r"\b([2468]) ?-?(?:p|p[oô]les?|p[oó]los?)\b", re.IGNORECASE),
    "frequency": re.compile(r"(?<![\w/])([56]0) ?hz\b", re.IGNORECASE),
    "frame": re.compile(
        r"(?<![\w.,/-])((?:80|90|100|112|132|160|180|200|225|250|280|315|355)[SML](?:/[ML])?"
        r"|[1-4][0-9]{2}TS?C?)\b"
    ),
}
# What else a plate says, none of which changes a coupling. Not compiled, since it is seldom needed.
_IDLE = (
    r"(?i)\b(?:[0-9][0-9/.,]* ?k?v(?:ac|ca)?|ie ?[1-5]|ip ?[0-9]{2}|s1|b3|b35|b5|tefc|sync\w*)\b"
)


def read_plate(cell: object, units: tuple[str, ...]) -> dict[str, str]:
    """Find the figures in a text, by field. Under `units` kW and rpm, it may say "15 / 1460"."""
    text = cell[:_LONGEST] if isinstance(cell, str) else ""
    if len(figures := text.split("/")) == len(units) > 1:
        text = " ".join(f"{figure.strip()} {units[at]}" for at, figure in enumerate(figures))
    found = {name: pattern.search(text) for name, pattern in _FIGURES.items()}
    return {name: figure[1] for name, figure in found.items() if figure}


def may_group_thousands(text: str) -> bool:
    """Whether a power is unclear: the 1 of "Mill 1 250 kW" may be the mill's number."""
    return bool(re.search(r"(?i)(?<![\w.,/#°º-])[1-9]\s[0-9]{3} ?(?:kw|hp|cv|ch)\b", text))


def part_plate(name: str, text: str) -> tuple[str, dict[str, str]]:
    """Split `15 kW 4P 400 V` into the text for one field, and the other fields' figures."""
    others = {other: figure for other, figure in read_plate(text, ()).items() if other != name}
    for other in others:
        text = _FIGURES[other].sub(" ", text, 1)
    text = re.sub(r"\( *\)| (?:at|[aà]) +$", " ", re.sub(_IDLE, " ", text))
    return text.lstrip(" ,;/").rstrip(" ,;/@-"), others
