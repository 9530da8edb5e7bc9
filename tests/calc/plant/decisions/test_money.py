"""A price list's figures, as they reach the bill and its totals."""

import pytest

from calc import InputError
from tests.calc.plant.decisions.support import listed, report, sized
from tests.calc.plant.lists.support import workbook

# Three AV 38, with two bores each.
THREE = listed({"quantity": 3})


def priced(prices, *flags, content=THREE):
    return sized(content, "--series", "av", *flags, prices=prices)


@pytest.mark.parametrize(
    ("cell", "unit_price", "total"),
    [
        ("1 200", "1200.00", "3600.00"),
        ("1.234.567", "1234567.00", "3703701.00"),
        ("1,234,567", "1234567.00", "3703701.00"),
        ("0,125", "0.125", "0.38"),
        ("0,1250", "0.125", "0.38"),
        ("0,1255", "0.13", "0.39"),
        ("0,1050", "0.105", "0.32"),
        ("12,- €", "12.00", "36.00"),
        ("12€50", None, None),
        ("EUR 12,30 HT", "12.30", "36.90"),
        ("9" * 18, "9" * 18 + ".00", "2" + "9" * 17 + "7.00"),
        ("9" * 19, None, None),
    ],
)
def test_a_line_is_its_price_times_its_quantity_rounded_half_up(cell, unit_price, total):
    (line,) = priced(f"Designation;Price\nAV 24;9\nAV 38;{cell}")["bill"]
    assert (line["unit_price"], line["total"]) == (unit_price, total)


@pytest.mark.parametrize(
    ("other", "cell", "unit_price"),
    [
        ("1.234.567", "1,234", "1.234"),
        ("1,234,567", "1.234", "1.234"),
        ("1 000,5", "1.234", "1234.00"),
    ],
)
def test_grouped_figures_tell_the_decimal_mark_of_the_others(other, cell, unit_price):
    found = priced(f"Designation;Price\nAV 24;{other}\nAV 38;{cell}")
    assert (found["bill"][0]["unit_price"], found["price_warnings"]) == (unit_price, [])


def test_a_workbooks_number_is_never_taken_for_thousands():
    prices = workbook([["Designation", "Price"], ["AV 24", "9,50"], ["AV 38", 1.234]])
    assert priced(prices)["bill"][0]["unit_price"] == "1.234"


@pytest.mark.parametrize(
    ("heading", "charge", "boring", "total"),
    [
        ("Finish boring", "2,50", [6, "2.50", "15.00"], "45.00"),
        ("Boring per coupling", "2,50", [3, "2.50", "7.50"], "37.50"),
        ("Finish boring", "1", [6, "1.00", "6.00"], "36.00"),
        ("Finish boring", "10", [6, "10.00", "60.00"], "90.00"),
        ("Finish boring", "included", None, "30.00"),
        ("Finish boring", "", [6, None, None], "30.00"),
        # Dearer than the coupling: that is the bored coupling's price.
        ("Finish boring", "12", [6, None, None], "30.00"),
    ],
)
def test_boring_is_charged_by_the_bore_or_by_the_coupling(heading, charge, boring, total):
    found = priced(f"Designation;Price;{heading}\nAV 38;10;{charge}\nAV 24;8;")
    line = found["bill"][0]["boring"]
    assert (line and [*line.values()], found["totals"]["total"]) == (boring, total)


@pytest.mark.parametrize(
    ("cells", "bores"),
    [({"fit": "shrink"}, 2), ({"shaft1": None, "frame": "none"}, None)],
    ids=str,
)
def test_only_known_bores_are_charged(cells, bores):
    prices = "Designation;Price;Finish boring\nAFC 42;10;2\nAFC 53;10;2"
    (line,) = sized(listed(cells), "--series", "afc", prices=prices)["bill"]
    assert (line["unit_price"], line["boring"] and line["boring"]["quantity"]) == ("10.00", bores)


@pytest.mark.parametrize(
    ("flags", "sums"),
    [
        ([], "300.15 0.00 0.00 300.15"),
        # 10 % of 300.15 is 30.015, and 20 % of 270.13 is 54.026.
        (["--discount", "10", "--tax", "20"], "300.15 30.02 54.03 324.16"),
        (["--discount", "100%"], "300.15 300.15 0.00 0.00"),
        (["--tax", "5.5"], "300.15 0.00 16.51 316.66"),
        (["--with-spares", "--spares-per", 2], "308.15 0.00 0.00 308.15"),
        (["--with-spares", "--spares-least", 0, "--spares-per", 1000], "304.15 0.00 0.00 304.15"),
    ],
    ids=str,
)
def test_the_tax_is_on_what_the_discount_leaves(flags, sums):
    totals = priced("Designation;Price;Element price\nAV 38;100,05;4", *flags)["totals"]
    assert [totals[name] for name in ("subtotal", "discount", "tax", "total")] == sums.split()
    assert (totals["missing"], totals["currency"]) == (0, None)


@pytest.mark.parametrize(
    ("rows", "unit_price", "warning"),
    [
        ("AV 38;10\nAV 38;10,00", "10.00", ""),
        ("AV 38;\nAV 38;10", "10.00", ""),
        ("AV 38;10\nAV 38;11", None, "4, 5"),
        ("AV 38;10 USD", None, "USD"),
        ("AV 38;10 €", "10.00", ""),
        ("AV 38;ask", None, "ask"),
        ("AV 38 inox;10", "10.00", "inox"),
        ("Hub for AV 38;10", None, "Hub for AV 38"),
        ("Element for AV 38;10", None, ""),
        ("Spare elements\nAV 38;10", None, ""),
    ],
)
def test_a_price_that_is_in_doubt_is_missing_or_remarked_on(rows, unit_price, warning):
    found = priced(f"Designation;Price\nAV 24;8 €\nAV 28;9 €\n{rows}")
    assert (found["bill"][0]["unit_price"], found["totals"]["currency"]) == (unit_price, "EUR")
    assert [warning in text for text in found["price_warnings"]] == ([True] if warning else [])


@pytest.mark.parametrize(
    ("flag", "good", "bad"),
    [
        (
            "date",
            "2028-02-29 2026-02-28 2026-01-31 2026-12-01",
            "2025-02-29 2028-02-30 2026-04-31 2026-01-00 1/2/2026",
        ),
        ("validity", "1 999", "1000 soon"),
        ("discount", "100 0,0001", "100,01 -5"),
        ("spares-per", "1 1000", "1001 2.5"),
        ("spares-least", "0 1000", "1001 x"),
        ("notes", "x" * 500, "x" * 501),
    ],
    ids=lambda value: value[:12],
)
def test_a_term_is_taken_up_to_its_limits(flag, good, bad):
    for text in good.split():
        assert sized(THREE, f"--{flag}={text}")["bill"]
    for text in bad.split():
        with pytest.raises(InputError) as raised:
            sized(THREE, f"--{flag}={text}")
        assert raised.value.field == flag.replace("-", "_")
        assert "500" in str(raised.value) or text in str(raised.value)


@pytest.mark.parametrize(
    "prices",
    [
        "Designation;Price\n;EUR\nAV 38;12,50",
        "Designation;Price\n;AV 24\nAV 38;12,50 €",
        "Designation;Price;Currency\nAV 38;12,50;EUR",
        "Code;Price (EUR)\nAV 38;12,50",
        "Zzz;Price (EUR)\nAV 38;12,50",
        "Category;Price (EUR)\nAV 38;12,50",
        "Description;Size;Price (EUR)\nJaw coupling;AV 38;12,50",
        "Family;Size;Price (EUR)\nAV;38;12,50",
        "Zzz;Description;Size;Price (EUR)\nAV;Jaw coupling;38;12,50",
        "Description;Series;Size;Price (EUR)\nJaw coupling;AV;38;12,50",
        "Model;Type;Size;Price (EUR)\nA;V;x;1\nAV 38;x;;12,50",
        "Designation;Amount;EUR\nAV 38;99;12,50",
        "Designation;Price with keyway;Price (EUR)\nAV 38;99;12,50",
        "Designation;Price (EUR);Element price\nAV 24;9;\nAV 38;12,50;1",
        "Couplings and spares\nDesignation;Price (EUR)\nAV 38;12,50",
        "Designation,Price (EUR)\nAV 38,12.50",
        "AV 38;12,50 €\nAV 24;9;",
    ],
)
def test_the_designation_and_the_price_are_found_in_any_layout(prices):
    found = priced(prices)
    assert (found["bill"][0]["unit_price"], found["totals"]["currency"]) == ("12.50", "EUR")


def test_a_second_header_line_gives_the_units_and_a_bare_alesage_after_the_price_is_a_charge():
    prices = "Désignation;Alésage;Prix;Alésage;Délai\n;;HT;;jours\nAV 38;45;1.234;1.100;3\n"
    (line,) = priced(prices + "AV 24;30;9.50;2;3")["bill"]
    assert (line["unit_price"], line["boring"]["unit_price"]) == ("1.234", "1.10")
    assert line["lead_time"] == "3 days"


def test_every_visible_sheet_of_a_price_list_counts_and_its_name_may_give_the_series():
    def name(book):
        book["S1"].title, book["S3"].sheet_state = "AV", "hidden"
        book["AV"]["B2"].number_format = '#,##0.00 "€"'
        book["AV"]["B3"].number_format = "0%"

    sizes, named = ["Size", "Price"], ["Designation", "Price"]
    sheets = [sizes, [38, 10.125 + 1e-4], [42, 0.5]], [named, ["AV 48", 30]], [named, ["AV 38", 7]]
    content = listed({}, {"shaft1": 50}, {"shaft1": 56})
    found = priced(workbook(*sheets, change=name), content=content)
    assert [line["unit_price"] for line in found["bill"]] == ["10.13", None, "30.00"]
    assert "AV!3" in found["price_warnings"][0]


@pytest.mark.parametrize(
    ("row", "is_whole"),
    [("Locking element TORLOC SP 40", True), ("Shear tubes for TORLOC SP 40", False)],
)
def test_a_clamp_is_itself_sold_as_an_element(row, is_whole):
    content = listed({"need": "clamp", "peak_ratio": 2, "shaft1": 40})
    (line,) = sized(content, prices=f"Designation;Price\nAV 24;9\n{row};20")["bill"]
    assert line["unit_price"] == ("20.00" if is_whole else None)


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ("Boring per coupling", "“Boring per coupling” is charged for each coupling"),
        ("Bore (EUR)", "“Bore (EUR)” is charged for each bore"),
        ("Element price", "“Element price”"),
    ],
)
def test_the_reading_names_each_column_that_money_comes_from(columns, words):
    text = report(THREE, prices=f"Designation;Net price;{columns}\nAV 38;10;2")
    assert words in " ".join(text.split()) and "prices from “Net price”" in " ".join(text.split())
