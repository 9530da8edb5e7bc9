"""Telling a date from a number: a spreadsheet turns a typed 1/2 or 7/8 into one."""

import re
from math import gcd

# Patterns, not compiled: few values get this far, and compiling is slow in the browser.
_MONTH = (
    "(?:jan|janv|ene|f[eé][bv]r?|mar|mars|a[pbv]r|ma[iy]|jun|juin|jul|juil|aug|ao[uû]t|ago"
    r"|se[pt]t?|oct|out|nov|d[eé][cz]|dic)\.?"
)
_YEAR = "(?:19|20)[0-9]{2}"
_DAY = "[0-3]?[0-9]"
_DATES = (
    rf"{_YEAR}([-/.]){_DAY}\1{_DAY}(?:[ T][0-9:.]+)?",
    rf"{_DAY}([-/.]){_DAY}\1{_YEAR}(?: [0-9:]+(?: [AP]M)?)?",
    rf"{_DAY}[-/. ]{_MONTH}(?:[-/. ][0-9]{{2,4}})?|{_MONTH}[-/. ][0-9]{{1,4}}",
)


def is_date(text: str) -> bool:
    """Whether a text is a date. A motor's three ratings, such as 11/15/22, are not.

    >>> [is_date(text) for text in ("4-Mar", "01/02/26", "3/4/26", "11/15/22", "4/6/8")]
    [True, True, True, False, False]
    """
    if any(re.fullmatch(date, text, re.IGNORECASE) for date in _DATES):
        return True
    short = re.fullmatch(rf"({_DAY})([-/])({_DAY})\2([0-9]{{2}})", text)
    if not short:
        return False
    top, bottom, year = int(short[1]), int(short[3]), int(short[4])
    was_a_fraction = top < bottom and bottom in (2, 3, 4, 8, 16) and gcd(top, bottom) == 1
    return "0" in (short[1][0], short[3][0]) or (was_a_fraction and top < 10 and 20 <= year < 50)
