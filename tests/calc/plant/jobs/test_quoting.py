"""A quotation's lines, sums and files."""

import zipfile
from io import BytesIO

import pytest
from openpyxl import load_workbook

from calc.text.errors import InputError
from publish.bundle import bundle
from tests.calc.plant.jobs.support import PLANT, Page, batch
from tests.calc.plant.lists.support import printed
from tests.support import DISTRIBUTOR

PRICES = """Designation;Part number;Price (EUR);Stock;Lead time (weeks);Finish boring
AV 32;=A32;0,10;3;2;0
AV 38;A38;33,335;0;6;10,05
Element AV 38;E38;4,00
"""


@pytest.fixture
def priced(tmp_path):
    (tmp_path / "prices.csv").write_text(PRICES)
    return "--series", "av", "--prices", tmp_path / "prices.csv"


def test_the_sums_are_exact_and_a_missing_price_is_said(priced):
    found = batch(PLANT, *priced, "--discount", "7,5", "--tax", "20 %")
    figures = [[line[key] for key in ("part", "unit_price", "total")] for line in found["bill"]]
    assert figures == [[None, None, None], ["=A32", "0.10", "0.10"], ["A38", "33.335", "66.67"]]
    assert [line["boring"] for line in found["bill"]] == [
        None,
        None,
        {"quantity": 4, "unit_price": "10.05", "total": "40.20"},
    ]
    # 0.10 + 66.67 + 40.20; 7.5 % of that is 8.02275; 20 % of 98.95 is 19.79.
    sums = {"subtotal": "106.97", "discount": "8.02", "tax": "19.79", "total": "118.74"}
    assert found["totals"] == sums | {"currency": "EUR", "missing": 1}
    assert "Total, incomplete" in printed(PLANT, *priced)


def test_the_spares_are_quoted_on_request(priced):
    totals = batch(PLANT, *priced, "--with-spares")["totals"]
    assert (totals["total"], totals["missing"]) == ("110.97", 3)


def test_the_page_has_the_edition_the_terms_the_lines_and_what_is_open(priced, tmp_path):
    content = PLANT + "<i>P-5;Doohickey;7.5;1450\nP-6;Agitator;;1450"
    terms = "--customer", "<s>Acme", "--number", "Q-7", "--date", "2026-03-01", "--validity", "45"
    printed(content, *priced, *terms, "--config", DISTRIBUTOR, "--quote", tmp_path / "q.html")
    html = (tmp_path / "q.html").read_text("utf-8")
    parts = [
        "data:image/svg+xml",
        "&lt;s&gt;Acme",
        "Q-7",
        "2026-03-01",
        "45 days",
        "EUR",
        "no price",
    ]
    parts += ["Acriflex", "Lead time: 6 weeks", "42 mm / 42 mm", "P-3, P-4", "Total, incomplete"]
    parts += ["Still to confirm", "please say which", "Not included", "P-6"]
    for part in parts:
        assert part in html
    assert "<i>" not in html and html.index("Total,") < html.index("Still to")


def test_in_the_workbook_money_is_a_number_and_text_stays_text(priced, tmp_path):
    printed(PLANT, *priced, "--customer", "=1+1", "--quote", tmp_path / "q.xlsx")
    cells = {
        (c.value, c.data_type) for row in load_workbook(tmp_path / "q.xlsx").active for c in row
    }
    assert {("=1+1", "s"), ("=A32", "s"), (33.335, "n"), (106.97, "n"), ("no price", "s")} <= cells


def test_the_drives_with_one_shaft_given_are_named():
    rows = "A-1;Agitator;4;1440;28;\nA-2;Ball mill;450;990;;130\nA-3;Agitator;4;1440;;28"
    html = Page(PLANT + rows).session.quotation("")
    assert "check the other before ordering.<small>A-1, A-2</small>" in html


@pytest.mark.parametrize(("currency", "is_said"), [("£", True), ("R$", True), ("euros", False)])
def test_another_currency_than_the_lists_is_said(priced, tmp_path, currency, is_said):
    printed(PLANT, *priced, "--currency", currency, "--quote", tmp_path / "q.html")
    assert ("no price was converted" in (tmp_path / "q.html").read_text("utf-8")) == is_said


def test_with_no_prices_it_is_a_request():
    page = Page(PLANT, code="fr")
    html = page.session.quotation("")
    assert "Demande de prix" in html and "Total" not in html and "sans prix" not in html
    assert load_workbook(BytesIO(page.export("quotation"))).sheetnames == ["Demande de prix"]


def test_each_sized_drive_has_its_data_sheet():
    page = Page(PLANT + "P-5;;;")
    page.edit([1], pick="AV 60")
    page.change("treat_rows", [0], "leave-out")
    sheets = page.run("data_sheets", [], "calculator.html", "today")
    assert len(sheets) == 3 and "AV 60" in sheets[0] and "P-2" in sheets[0]


@pytest.mark.parametrize(
    ("flag", "value"),
    [
        ("discount", "101"),
        ("tax", "much"),
        ("date", "2026-02-29"),
        ("validity", "0"),
        ("quote", "q.pdf"),
    ],
)
def test_a_bad_term_is_named(flag, value):
    with pytest.raises(InputError, match=f"^{flag}: "):
        batch(PLANT, f"--{flag}", value)


def test_no_output_replaces_the_price_list(priced):
    with pytest.raises(InputError, match="^out: "):
        batch(PLANT, *priced, "--out", priced[-1])


def test_an_editions_prices_go_into_the_bundle_alone(priced, tmp_path):
    page = tmp_path / "site" / "fr" / "lists.html"
    page.parent.mkdir(parents=True)
    page.write_text('<script defer src="../assets/plant.12ab.js" data-top="./../"></script>')
    with zipfile.ZipFile(BytesIO(bundle(tmp_path / "site", priced[-1]))) as files:
        assert b'src="./../prices.js"' in files.read("couplings-offline/fr/lists.html")
        assert b"prices.csv" in files.read("couplings-offline/prices.js")
    assert b"prices" not in bundle(tmp_path / "site") + page.read_bytes()
    (tmp_path / "own.toml").write_text('name = "Own"\nprices = "prices.csv"')
    assert (
        batch(PLANT, "--series", "av", "--config", tmp_path / "own.toml")["totals"]["missing"] == 1
    )
