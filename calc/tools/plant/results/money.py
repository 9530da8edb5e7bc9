"""Writing an amount of money, with no float on the way."""

from decimal import Decimal

from calc.text.translator import Language
from calc.tools.plant.jobs.costs import CENT


def money_data(amount: Decimal | None) -> str | None:
    """Write an amount for JSON: with two decimals, or as many more as a unit price has.

    >>> [money_data(Decimal(text)) for text in ("1200", "0.1250", "9.900")]
    ['1200.00', '0.125', '9.90']
    """
    if amount is None:
        return None
    return f"{amount:.2f}" if amount % CENT == 0 else f"{amount:f}".rstrip("0")


def money_text(amount: Decimal | None, say: Language) -> str:
    """Write an amount as the language does, with its thousands always grouped."""
    if amount is None:
        return say("quote.missing")
    whole, _, decimals = str(money_data(abs(amount))).partition(".")
    # Every language groups this figure, so its mark is what stands between the digits.
    thousands = say.number(10_000).strip("01")
    grouped = f"{int(whole):,}".replace(",", thousands)
    return f"{'−' if amount < 0 else ''}{grouped}{say.decimal_mark}{decimals}"
