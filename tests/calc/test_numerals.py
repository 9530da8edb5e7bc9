"""The one parser of decimal and thousands marks."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.text.numerals import agreed_mark, is_ambiguous, readings_of, unambiguous


@pytest.mark.parametrize(
    ("numeral", "readings"),
    [
        ("7,5", {",": "7.5"}),
        (".5", {".": "0.5"}),
        ("0.750", {".": "0.750"}),
        ("1234.567", {".": "1234.567"}),
        ("1.750", {".": "1.750", ",": "1750"}),
        ("1.234.567", {",": "1234567"}),
        ("1,234.50", {".": "1234.50"}),
        ("1 234,567", {",": "1234.567"}),
        ("1’500", {".": "1500", ",": "1500"}),
        ("12345678901234567,89", {",": "12345678901234567.89"}),
        *((text, {}) for text in ("", ".", "1 23", "1,23,456", "1.2,3", "-5", "1e3", "١٢")),
    ],
)
def test_every_reading_is_given_exactly(numeral, readings):
    assert readings_of(numeral) == readings


@pytest.mark.parametrize(
    ("numerals", "mark"),
    [("1.750 7,5 12", ","), ("1.750 1.234.567", ","), ("1.750 12", ""), ("7.5 7,5", "")],
)
def test_the_mark_that_numerals_agree_on(numerals, mark):
    assert agreed_mark(numerals.split()) == mark


@given(st.integers(0, 10**7), st.integers(0, 5))
def test_a_number_made_unambiguous_has_one_value_which_is_its_own(digits, places):
    number = Decimal(digits).scaleb(-places)
    text = unambiguous(f"{number:f}")
    assert not is_ambiguous(text)
    assert Decimal(readings_of(text)["."]) == number
