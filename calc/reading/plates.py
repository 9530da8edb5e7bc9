"""Figures inside free text, as maintenance systems keep them: "Motor 15 kW 1460 rpm 4P 160L"."""

import re

_NUMBER = r"(?<![\w.,/-])((?:[0-9]+ ?x ?)?[0-9]+(?:[.,/][0-9]+)*"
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


def read_plate(cell: object, units: tuple[str, ...]) -> dict[str, str]:
    """`units` are the heading's: under "kW / rpm", a cell may say just "15 / 1460"."""
    text = cell[:300] if isinstance(cell, str) else ""
    if len(figures := text.split("/")) == len(units) > 1:
        text = " ".join(
            f"{figure.strip()} {unit}" for figure, unit in zip(figures, units, strict=True)
        )
    found = {name: pattern.search(text) for name, pattern in _FIGURES.items()}
    return {name: figure[1] for name, figure in found.items() if figure}
