"""Reading a price as people write it. Money is a `Decimal` from its cell onwards."""

import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal

from calc.sheets.cells import Formatted, cell_text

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
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([.,' ])[0-9]{3})(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]+)?")
_EITHER = re.compile("[1-9][0-9]{0,2}[.,][0-9]{3}")
_PLAIN = re.compile("[0-9]+(?:([.,])[0-9]+)?")
_PLAIN_SIGNS = str.maketrans("’０１２３４５６７８９．，", "'0123456789.,")
_LONGEST = 18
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


def _figure(cell: str) -> str:
    text = " ".join(_CURRENCY.sub(" ", cell[:100]).translate(_PLAIN_SIGNS).split())
    return _TRIMMINGS.sub("", text).strip()


def _own_mark(figure: str) -> str:
    """The decimal mark that a figure shows by itself. 1.234 shows none."""
    if _EITHER.fullmatch(figure):
        return ""
    if grouped := _GROUPED.fullmatch(figure):
        return grouped[2] or {".": ",", ",": "."}.get(grouped[1], "")
    plain = _PLAIN.fullmatch(figure)
    return (plain and plain[1]) or ""


def decimal_mark_of(cells: Iterable[object]) -> str:
    """The decimal mark of a table's amounts, if they show one and no other."""
    marks = {_own_mark(_figure(cell)) for cell in cells if type(cell) is str} - {""}
    return marks.pop() if len(marks) == 1 else ""


def is_ambiguous(cell: object, mark: str) -> bool:
    """Whether only habit says that a cell's 1.234 is over a thousand."""
    return not mark and type(cell) is str and bool(_EITHER.fullmatch(_figure(cell)))


def read_amount(cell: object, mark: str) -> Decimal | None:
    """A cell's amount, or None if it holds none. `mark` is the table's decimal mark, if known."""
    if isinstance(cell, Formatted):
        cell = None if "%" in cell else cell.number
    if type(cell) in (int, float):
        # Fifteen digits are what the spreadsheet shows of its float.
        figure, mark = cell_text(cell), "."
    else:
        figure = _figure(cell) if isinstance(cell, str) else ""
    if len(figure) > _LONGEST or not (_GROUPED.fullmatch(figure) or _PLAIN.fullmatch(figure)):
        return None
    mark = _own_mark(figure) or mark
    whole, _, decimals = figure.partition(mark) if mark else (figure, "", "")
    amount = Decimal(re.sub("[^0-9]", "", whole) + f".{decimals}" * bool(decimals))
    is_computed = len(decimals.rstrip("0")) > _MOST_DECIMALS
    return amount.quantize(Decimal("0.01"), ROUND_HALF_UP) if is_computed else amount


def read_charge(cell: object, mark: str) -> Decimal | None:
    """The amount of a charge, which is zero where the cell says that it is included."""
    return Decimal(0) if _INCLUDED.fullmatch(cell_text(cell)) else read_amount(cell, mark)
