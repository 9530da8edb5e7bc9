"""The one parser of a number's digits, with their decimal and thousands marks.

It gives every reading, as exact text. What to do with `1.250`, which has two, is for its caller.
"""

import re
from collections.abc import Iterable

# Digits grouped by spaces or apostrophes, or else digits with any points and commas.
NUMERAL = r"[0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[.,]?[0-9]+(?:[.,][0-9]+)*[.,]?"
_NUMERAL = re.compile(NUMERAL)
_GROUPED = re.compile("[1-9][0-9]{0,2}(?:[.,][0-9]{3})+")


def readings_of(numeral: str) -> dict[str, str]:
    """Each way to read a numeral, as text for `float` or `Decimal`, by its supposed decimal mark.

    >>> readings_of("1,250"), readings_of("1.250,50"), readings_of("1 250"), readings_of("1.2.3")
    ({'.': '1250', ',': '1.250'}, {',': '1250.50'}, {'.': '1250', ',': '1250'}, {})
    """
    if not _NUMERAL.fullmatch(numeral):
        return {}
    unspaced = re.sub("[ '’]", "", numeral)
    readings = {}
    for mark, thousands in ((".", ","), (",", ".")):
        whole, point, decimals = unspaced.partition(mark)
        if unspaced == numeral and _GROUPED.fullmatch(whole):
            whole = whole.replace(thousands, "")
        if (whole + decimals).isdecimal():
            readings[mark] = f"{whole or 0}.{decimals}" if point else whole
    return readings


def is_ambiguous(numeral: str) -> bool:
    """Whether a numeral's value depends on which mark is the decimal one."""
    return len(set(readings_of(numeral).values())) > 1


def agreed_mark(numerals: Iterable[str]) -> str:
    """The decimal mark that some of the numerals need and none rules out, or else nothing."""
    marks = {mark for found in map(readings_of, numerals) if len(found) == 1 for mark in found}
    return marks.pop() if len(marks) == 1 else ""


def unambiguous(number: str) -> str:
    """A number's text with a fourth decimal if it has three, which could be read as thousands.

    >>> unambiguous("1.125"), unambiguous("1.12"), unambiguous("1e-05")
    ('1.1250', '1.12', '1e-05')
    """
    return number + "0" if re.search(r"\.[0-9]{3}$", number) else number
