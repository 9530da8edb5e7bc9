"""Reading a price as people write it. Money is a `Decimal` from its cell onwards."""

import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal

from calc.sheets.cells import Formatted, cell_text
from calc.text.numerals import agreed_mark, is_ambiguous, readings_of

_SIGNS = {"R$": "BRL", "US$": "USD", "€": "EUR", "EURO": "EUR", "EUROS": "EUR", "£": "GBP"}
_SIGNS |= {"REAIS": "BRL", "$": "$", "¥": "¥", "₹": "INR"}
_CODES = "AED AOA ARS AUD BRL CAD CHF CLP CNY COP CZK DKK DZD EUR GBP INR JPY MAD MXN MZN NOK NZD"
_CODES += " PLN SAR SEK SGD TND USD XAF XOF ZAR"
_WRITTEN_AS_DOLLARS = set("ARS AUD BRL CAD CLP COP MXN NZD SGD USD".split())
_CURRENCY = re.compile(
    rf"(?i:R\$|US\$|[€£$¥₹]|(?<![a-z])(?:euros?|reais|eur|usd|brl)(?![a-z]))"
    rf"|(?<![A-Za-z])(?:{'|'.join(_CODES.split())})(?![A-Za-z])"
)
_TRIMMINGS = re.compile(
    r"(?i)(?:\bHT|\bnet|\beach|\+ ?(?:VAT|TVA|IVA|tax)|/ ?(?:ea|un|u|pc|pç|pce|unit)\.?|[.,]-+)$"
)
_INCLUDED = re.compile(r"(?i)incl\.?|included|inclus[eo]?|inclu[ií]do|compris|free|gr[aá]tis")
# No price starts or ends with a mark, groups a leading zero, or groups in two ways.
_ODD = re.compile(r"^[.,]|[.,]$|^0[0-9]*[ ']| .*'|'.* ")
_PLAIN_SIGNS = str.maketrans("’０１２３４５６７８９．，", "'0123456789.,")
_LONGEST_CELL, _LONGEST_NUMERAL = 100, 18
_CENT = Decimal("0.01")
# More decimals than any currency has come from a formula, which the sheet shows rounded.
_MOST_DECIMALS = 3


def currency_in(cell: object) -> str:
    """The currency that a cell or a heading names, as its ISO code where the sign tells it."""
    found = _CURRENCY.search(cell) if isinstance(cell, str) else None
    return _SIGNS.get(found[0].upper(), found[0].upper()) if found else ""


def are_other_currencies(one: str, other: str) -> bool:
    """Whether two names or signs cannot mean one currency. A bare $ may be any dollar or peso.

    >>> [are_other_currencies("EUR", typed) for typed in ("€", "euros", "£", "$", "chf", "")]
    [False, False, True, True, True, False]
    """
    codes = {currency_in(text) or text.upper() for text in (one, other)} - {""}
    return len(codes) > 1 and not ("$" in codes and codes & _WRITTEN_AS_DOLLARS)


def _numeral(cell: str) -> str:
    """A cell's text without its currency and its "each" or "+ VAT"; empty if oddly written."""
    text = " ".join(_CURRENCY.sub(" ", cell[:_LONGEST_CELL]).translate(_PLAIN_SIGNS).split())
    text = _TRIMMINGS.sub("", text).strip()
    return "" if _ODD.search(text) else text


def decimal_mark_of(cells: Iterable[object]) -> str:
    """The decimal mark of a table's amounts, if they show one and no other."""
    return agreed_mark(_numeral(cell) for cell in cells if type(cell) is str)


def is_taken_for_thousands(cell: object, mark: str) -> bool:
    """Whether a cell such as 1.234 is read as over a thousand only because that is usual."""
    return not mark and type(cell) is str and is_ambiguous(_numeral(cell))


def read_amount(cell: object, mark: str) -> Decimal | None:
    """A cell's amount, or None if it holds none. `mark` is the table's decimal mark, if known."""
    if isinstance(cell, Formatted):
        cell = None if "%" in cell else cell.number
    if type(cell) in (int, float):
        # Fifteen digits are what the spreadsheet shows of its float.
        numeral, mark = cell_text(cell), "."
    else:
        numeral = _numeral(cell) if isinstance(cell, str) else ""
    if len(numeral) > _LONGEST_NUMERAL or not (readings := readings_of(numeral)):
        return None
    # Where the table's mark does not settle it, 1.234 is the larger amount.
    plain = readings.get(mark) or max(readings.values(), key=Decimal)
    is_computed = len(plain.partition(".")[2].rstrip("0")) > _MOST_DECIMALS
    return Decimal(plain).quantize(_CENT, ROUND_HALF_UP) if is_computed else Decimal(plain)


def read_charge(cell: object, mark: str) -> Decimal | None:
    """The amount of a charge, which is zero where the cell says that it is included."""
    return Decimal(0) if _INCLUDED.fullmatch(cell_text(cell)) else read_amount(cell, mark)
