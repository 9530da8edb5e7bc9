"""A quotation's terms, kept as they were typed."""

import re
from collections.abc import Mapping
from decimal import Decimal
from time import strftime
from typing import NamedTuple

from calc.text.errors import InputError, excerpt
from calc.text.message import Message

_LONGEST = 500
_MONTH_DAYS = (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


class Terms(NamedTuple):
    # Empty for the edition's name.
    issuer: str = ""
    customer: str = ""
    number: str = ""
    # As 2026-12-31; empty for the day on which it is written.
    date: str = ""
    # In days.
    validity: str = "30"
    # Empty for the price list's.
    currency: str = ""
    # Both in percent.
    discount: str = ""
    tax: str = ""
    notes: str = ""
    with_spares: bool = False

    @property
    def day(self) -> str:
        return self.date or strftime("%Y-%m-%d")


TYPED_TERMS = tuple(name for name in Terms._fields if name != "with_spares")


def with_terms(terms: Terms, typed: Mapping[str, str]) -> Terms:
    """The terms with what was typed. Raises `InputError`, which names the term."""
    texts = {name: typed.get(name, getattr(terms, name)).strip() for name in TYPED_TERMS}
    for name, text in texts.items():
        if len(text) > _LONGEST:
            raise InputError(name, Message("job.too-long", most=_LONGEST))
    new = Terms(**texts, with_spares=terms.with_spares)
    if new.date and not _is_date(new.date):
        raise InputError("date", Message("job.not-a-date", text=excerpt(new.date)))
    if not re.fullmatch("([1-9][0-9]{0,2})?", new.validity):
        message = Message("job.whole-number", text=excerpt(new.validity), least=1, most=999)
        raise InputError("validity", message)
    percentage("discount", new.discount)
    percentage("tax", new.tax)
    return new


def percentage(field: str, text: str) -> Decimal:
    found = re.fullmatch(r"([0-9]{1,3}(?:[.,][0-9]{1,4})?)\s?%?", text or "0")
    if not found or (share := Decimal(found[1].replace(",", "."))) > 100:
        raise InputError(field, Message("job.not-a-percentage", text=excerpt(text)))
    return share


def _is_date(text: str) -> bool:
    if not re.fullmatch("2[0-9]{3}-(0[1-9]|1[0-2])-[0-9]{2}", text):
        return False
    year, month, day = map(int, text.split("-"))
    return 1 <= day <= _MONTH_DAYS[month - 1] - (month == 2 and year % 4 > 0)
