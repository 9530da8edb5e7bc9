"""Reading a typed number among what people write around it: symbols, fits and hedges."""

import re
from collections.abc import Iterable
from contextlib import suppress
from math import gcd

from calc.text.errors import InputError, excerpt
from calc.text.numerals import agreed_mark
from calc.text.values.field import Field
from calc.text.values.figure import DECIMAL, Context, Reading, measured, not_a_number, read_figure
from calc.text.values.plates import part_plate
from calc.text.values.several import read_several
from calc.text.values.shaft_ends import part_shaft_end
from calc.text.values.units import find_unit

__all__ = ["ALONE", "Context", "Reading", "decimal_mark_of", "read_number"]

ALONE = Context()
_LONGEST = 80
# float() overflows on a huge int, which is out of every range anyway.
_HUGE = 10**30
_MAY_BE_DATE = re.compile(r"[0-9][-/.][0-9]+[-/.][0-9]|[0-9][-/.][A-Za-z]|[A-Za-z.][-/][0-9]")
_ON_PLATES = ("power", "speed")
# The patterns below are not compiled: few values need them, and compiling is slow in the browser.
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


def read_number(field: Field, given: object, context: Context = ALONE) -> Reading:
    """Read a field's number from text or a cell. Raises `InputError` if it holds none."""
    if isinstance(given, int | float) and not isinstance(given, bool):
        number = given if isinstance(given, float) else float(max(-_HUGE, min(given, _HUGE)))
        return measured(field, number, context.unit)
    if not isinstance(given, str) or len(given) > _LONGEST:
        _refuse_date(field, excerpt(given))
        raise not_a_number(field, given)
    if given.isascii() and given.isdecimal():
        return measured(field, float(given), context.unit)
    if _MAY_BE_DATE.search(given):
        _refuse_date(field, given.strip())
    try:
        return _read_text(field, given, context)
    except InputError:
        if field.name.startswith("shaft") and (shaped := _read_shaft_end(field, given, context)):
            return shaped
        rest, others = part_plate(field.name, given) if field.name in _ON_PLATES else (given, {})
        if rest == given or not rest:
            raise
        with suppress(InputError):
            return _read_text(field, rest, context)._replace(beside=tuple(others.items()))
        raise


def _read_shaft_end(field: Field, given: str, context: Context) -> Reading | None:
    """Read a splined or tapered shaft, with its fit beside it. None for any other text."""
    rest, form = part_shaft_end(given)
    if not form:
        return None
    with suppress(InputError):
        reading = _read_text(field, rest, context)
        # In `35 x 31 splined` the second figure is no other shaft, and no length.
        if not reading.figures and not reading.doubt:
            return reading._replace(beside=(("fit", form),))
    key = "error.spline-diameter" if form == "spline" else "error.taper-diameter"
    raise field.refusal(key, text=excerpt(given))


def _refuse_date(field: Field, text: str) -> None:
    if is_date(text):
        raise field.refusal("error.date", text=text.removesuffix(" 00:00:00"))


def _read_text(field: Field, given: str, context: Context) -> Reading:
    text = _tidy(field, given)
    try:
        return read_figure(field, text, context)
    except InputError as error:
        if error.message.key != "error.not-a-number":
            raise
    several = read_several(field, text, context) if re.search("[0-9]", text) else None
    if several is None:
        raise not_a_number(field, given)
    return several


def decimal_mark_of(cells: Iterable[object]) -> str:
    """The decimal mark that a column's unambiguous cells agree on, if there is one."""
    found = (DECIMAL.search(cell[:_LONGEST]) for cell in cells if isinstance(cell, str))
    return agreed_mark(
        number[1]
        for number in filter(None, found)
        # The point of `1.1/8` parts a whole number from its fraction.
        if re.search("[.,][0-9]", number[1]) and not number.string.startswith("/", number.end())
    )


def is_date(text: str) -> bool:
    """Whether a text is a date, as a spreadsheet makes of 7/8. Three ratings are not one.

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
    # A padded day or month shows a date, and so does a usual fraction with a year of our time.
    return "0" in (short[1][0], short[3][0]) or (was_a_fraction and top < 10 and 20 <= year < 50)


def _tidy(field: Field, given: str) -> str:
    """Strip a value of its symbol, fit, tolerance and hedges, and put its unit last."""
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
