"""Reading a distributor's price list."""

from decimal import Decimal

import pytest

from calc.jobs.prices.reading import read_prices
from calc.language.errors import InputError
from calc.language.translator import language
from calc.lists.drive_list import finish
from tests.calc.lists.support import workbook
from tests.support import CATALOGUE


def read(content):
    return finish(read_prices(content.encode() if type(content) is str else content, CATALOGUE))


def price(content, name="AV 60"):
    found = read(content).coupling(name, CATALOGUE)
    return found and found.amount and str(found.amount)


def problems(content):
    return " ".join(map(language("en").text, read(content).problems))


@pytest.mark.parametrize(
    "cell",
    [
        "1234.50",
        "1234,50",
        "1,234.50",
        "1.234,50",
        "1\u202f234,50 €",
        "R$ 1.234,50",
        "1'234.50 CHF",
    ],
)
def test_an_amount_as_people_write_it(cell):
    assert price(f"Designation;Price\nAV 60;{cell}") == "1234.50"


@pytest.mark.parametrize(
    "cell", ["", "-", "0", "0,00", "on request", "-5", "12-15", "1e3", "1.2.3"]
)
def test_what_is_no_price_is_missing_and_never_zero(cell):
    assert price(f"Designation;Price\nAV 48;9\nAV 60;{cell}") is None


@pytest.mark.parametrize(
    ("other", "amount", "warned"),
    [("9,50", "1234", False), ("9.50", "1.234", False), ("9", "1234", True)],
)
def test_the_other_prices_tell_thousands_from_decimals(other, amount, warned):
    content = f"Designation;Price\nAV 48;{other}\nAV 60;1.234"
    assert (price(content), "is read as 1234" in problems(content)) == (amount, warned)


@pytest.mark.parametrize(
    "content",
    [
        "Tarif 2026;;\n\nRéférence;Désignation;Prix HT\nX1;Acriflex AV-60;12,30",
        "Código\tDescrição\tCusto\tPreço (R$)\nX1\tAcoplamento av60 com elemento\t7,00\t12,30",
        "SKU,Series,Size,Discount %,Net price\nX1,AV,60,5,12.30",
        "Part no.|Description|Model|EUR\nX1|Jaw coupling|AV 60|12.30",
        "AV 60;X1;12,30",
        "Item;Part number;Price\nAV 48;X0;9,00\nItem;Price;Part number\nAV 60;12,30;X1",
    ],
)
def test_the_columns_are_found_by_their_headings_and_their_cells(content):
    found = read(content).coupling("AV 60", CATALOGUE)
    assert (found.part, found.amount) == ("X1", Decimal("12.30"))


def test_a_workbooks_float_is_the_price_that_it_shows():
    content = workbook(
        [["Note"]], [["Designation", "Price"], ["AV 60", 0.1 + 0.2], ["AV 48", 1.234]]
    )
    assert (price(content), price(content, "AV 48")) == ("0.3", "1.234")


@pytest.mark.parametrize(
    ("rows", "is_wear_part"),
    [
        ("Element for AV 60;5", True),
        ("AV 60 coupling spider;5", True),
        ("Spare elements;\nAV 60;5", True),
        ("Cubo AV 60;5", False),
        ("Demi-accouplement AV 60;5", False),
    ],
)
def test_a_parts_price_is_never_the_couplings(rows, is_wear_part):
    prices = read(f"Designation;Price\nAV 48;9\n{rows}")
    assert prices.coupling("AV 60", CATALOGUE) is None
    assert bool(prices.wear_part("AV 60", CATALOGUE)) == is_wear_part


@pytest.mark.parametrize(
    ("listed", "picked", "is_priced"),
    [
        ("N-Eupex A200", "N-EUPEX 200", True),
        ("N-EUPEX H 125", "N-EUPEX 125", False),
        ("N-EUPEX B 125", "N-EUPEX H 125", False),
        ("AFC 100", "AFC 10/100", True),
        ("AFC 100", "AFC 11/100", False),
        ("afc 10/100", "AFC 10/100 E", False),
    ],
)
def test_a_price_is_for_its_own_model_and_finish(listed, picked, is_priced):
    assert bool(price(f"Designation;Price\n{listed};5", picked)) == is_priced


@pytest.mark.parametrize(
    "rows",
    [
        "Accouplements flexibles;\nAV 60;5",
        "Jaw coupling AV 60, steel hubs;5",
        "Pad coupling AV 60;5",
    ],
)
def test_a_coupling_may_be_described_by_its_parts(rows):
    assert price(f"Designation;Price\n{rows}") == "5"


def test_every_size_can_be_priced_by_its_name():
    names = [f"{s.name} {size}" for s in CATALOGUE.series.values() for size in s.table.rows]
    prices = read("Designation;Price\n" + "".join(f"{n};{at}\n" for at, n in enumerate(names, 1)))
    assert [prices.coupling(name, CATALOGUE).amount for name in names] == [
        *range(1, len(names) + 1)
    ]


@pytest.mark.parametrize(
    ("rows", "words"),
    [("AV 60;10\nAV-60;11", "rows 4, 5"), ("AV 60;10 USD", "Row 4 is in USD and the list in EUR")],
)
def test_a_price_that_is_in_doubt_is_missing_and_named(rows, words):
    content = f"Designation;Price\nAV 48;9 €\nAV 42;8 €\n{rows}"
    assert price(content) is None and words in problems(content)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Designation;Weight\nAV 60;5", "headed as a price"),
        ("Item;Price\nWidget;5", "Widget"),
        ("%PDF", "PDF"),
    ],
)
def test_a_file_with_no_price_of_ours_is_refused(content, words):
    with pytest.raises(InputError, match=f"prices: .*{words}"):
        read(content)
