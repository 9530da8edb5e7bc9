"""Each kind of list file in the browser, and the libraries that it downloads."""

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.browser.steps import open_app
from tests.support import CASES

LIST = "Repère;Machine;Puissance (ch);Vitesse;Ø arbre\nPré-1;Pompe centrifuge;7½;1\xa0450;38\n"


@pytest.fixture
def libraries(page, server):
    """Opens the list page, and holds the names of the workbook parts that it then asks for."""
    names = []

    def note(request):
        if "workbook" in request.url:
            names.append(request.url.rpartition("/")[2].partition(".")[0])

    page.on("request", note)
    open_app(page, server.url + "lists.html")
    return names


def upload(page, selector, content):
    page.set_input_files(selector, {"name": "a.csv", "mimeType": "text/csv", "buffer": content})


def cells_downloaded(page, selector, path):
    with page.expect_download() as started:
        page.click(selector)
    started.value.save_as(path)
    return {cell for row in load_workbook(path).worksheets[0].values for cell in row}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("files/number-formats.xlsx", "14.91 kW"),
        ("faults/26-old-excel.xls", "90 kW"),
        ("faults/27-libreoffice.ods", "90 kW"),
    ],
)
def test_reading_a_workbook_asks_for_no_writer(page, libraries, name, text):
    page.set_input_files("#list-file", CASES / name)
    expect(page.locator(".drives tbody")).to_contain_text(text)
    assert libraries == ["workbook-readers"]


def test_writing_a_workbook_asks_for_no_reader(page, libraries, tmp_path):
    upload(page, "#list-file", b"Tag,Machine,kW,rpm\nP-1,Centrifugal pump,15,1460\n")
    expect(page.locator(".drives tbody")).to_contain_text("P-1")
    export = cells_downloaded(page, "[data-export=xlsx]", tmp_path / "export.xlsx")
    assert {"P-1", 15, 1460} <= export
    page.click("#tab-quotation")
    quotation = cells_downloaded(page, "[data-export=quotation]", tmp_path / "quotation.xlsx")
    assert any("P-1" in str(cell) for cell in quotation)
    assert libraries == ["workbook-writer"]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16", "utf-16-le", "utf-16-be"])
def test_a_text_list_opens_with_no_workbook_library(page, libraries, encoding):
    upload(page, "#list-file", LIST.encode(encoding))
    # 7.5 × 0.7355 kW.
    for text in ("Pré-1", "5.516 kW", "1450 rpm"):
        expect(page.locator(".drives tbody tr")).to_contain_text(text)
    assert libraries == []
