"""Files as people save them."""

import re
from datetime import datetime

import pytest
from openpyxl.styles import Font

from calc import Duty, InputError
from calc.sheets.tasks import finish
from calc.tools.plant.lists.drive_list import read_list
from tests.calc.plant.lists.support import (
    assert_read_as,
    read,
    unzipped,
    values,
    verdicts,
    workbook,
    zipped,
)
from tests.calc.sheets.books import ods, ods_row
from tests.support import CASES

HEADER = ["Tag", "kW", "rpm"]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac_roman", "cp850"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize(
    ("separator", "newline"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\n")]
)
def test_any_encoding_and_separator(encoding, separator, newline):
    lines = ["Usine, atelier; été", "", "Repère~PUISSANCE (ch)~Vitesse", 'Pré1~"7,5"~1450']
    (row,) = read(newline.join(lines).replace("~", separator).encode(encoding)).rows
    assert (row["tag"], row["row"], round(row["duty"]["power"], 3)) == ("Pré1", 4, 5.516)


@pytest.mark.parametrize("encoding", ["utf-32", "utf-32-le", "utf-32-be"])
def test_utf_32(encoding):
    (row,) = read("Repère;kW;rpm\nPré1;7,5;1450".encode(encoding)).rows
    assert (row["tag"], row["duty"]["power"]) == ("Pré1", 7.5)


def test_a_list_in_unmarked_utf_32():
    rows = read((CASES / "files" / "utf-32-unmarked.csv").read_bytes()).rows
    assert [(row["tag"], row["duty"]["speed"]) for row in rows] == [("P-101", 1750), ("PR-7", 1430)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("count", [1, 12])
@pytest.mark.parametrize(
    ("heading", "cell", "field", "value"),
    [
        ("Shaft", "Ø42", "shaft1", 42),
        ("Shaft", '1½"', "shaft1", 38.1),
        ("Ø arbre", "42", "shaft1", 42),
        ("Ambient temp", "104 °F", "temperature", 40),
        ("Ambient temp °F", "104", "temperature", 40),
        ("Ambient temp", "–20", "temperature", -20),
        ("Gap", "1\xa0450", "gap", 1450),
    ],
)
def test_a_sign_in_a_figure_is_read_in_a_tiny_file(encoding, count, heading, cell, field, value):
    rows = "".join(f"P-{at};Centrifugal pump;15;1450;{cell}\n" for at in range(count))
    content = f"Tag;Machine;kW;rpm;{heading}\n{rows}".encode(encoding)
    assert values(content, field) == [value] * count


def test_an_unquoted_decimal_comma_is_not_read_as_two_cells():
    assert "decimal comma" in read("tag,kW,rpm\nA,7,5,1450").rows[0]["error"]
    assert values("tag,kW,rpm,Remark\nA,7,1450,old, noisy", "power") == [7]


@pytest.mark.parametrize(
    "rows", ['"A;1;1000\nB;2;1000\n"C\nD";3;1000\n', '"A;1;1000\nB;2;1000\nC 2";3;1000\n']
)
def test_a_stray_quote_swallows_no_row(rows):
    assert values(f"tag;kW;rpm\n{rows}", "power") == [1, 2, 3]


def test_a_ditto_mark_repeats_the_cell_above():
    text = 'Tag,Note,kW,rpm\nA-1,"old, noisy",11,1460\nA-2,",",idem\nA-3,"",15,"\n'
    assert (values(text, "power"), values(text, "speed")) == ([11, 11, 15], [1460] * 3)


def test_workbook_numbers_are_not_ambiguous():
    rows = [["Motors"], [], ["Tag", "CV", "rpm"], [7, 1.125, 1750], ["B", "20 kW", "1.750"]]
    content = workbook([["Notes"], ["none"]], rows)
    assert (values(content, "power"), values(content, "speed")) == ([0.827, 20], [1750, 1750])


def test_number_formats_keep_their_meaning():
    def change(book):
        formats = {
            "A2": '"P-"000',
            "B2": '0.0" hp"',
            "A3": "000",
            "B3": "#,##0.00",
            "C3": "0\\ \\r\\p\\m",
        }
        for name, code in formats.items():
            book.active[name].number_format = code

    rows = [
        ["Tag", "Power", "Speed"],
        [7, 1.125, 1750],
        [8, 1200, 990],
        [9, datetime(2024, 5, 7), 990],
    ]
    content = workbook(rows, change=change)
    assert [row["tag"] for row in read(content).rows] == ["P-007", "008", "9"]
    assert values(content, "power") == [0.839, 1200, None]


def test_a_formula_with_no_value_is_not_an_empty_cell():
    rows = [[*HEADER, "Starts"], ["A", 5, 1000, "=B2*9"], ["B", "=B2", 1000, 2]]
    first, second = read(workbook(rows)).rows
    assert re.match("Cell D2.*never calculated", first["warnings"][0])
    assert re.match("Cell B3.*never calculated", second["error"])
    assert "fits" not in verdicts(first)


def test_what_is_hidden_or_struck_out_is_set_aside():
    def change(book):
        book["S1"].row_dimensions[2].hidden = True
        for cell in (*book["S1"][3], book["S1"]["A4"]):
            cell.font = Font(strike=True)
        book["S2"].sheet_state = "hidden"

    rows = [HEADER, ["A", 1, 900], ["B", 2, 900], ["C", 3, 900]]
    content = workbook(rows, [HEADER, ["D", 4, 900]], change=change)
    found = read(content)
    assert [row["tag"] for row in found.rows] == ["C"]
    skipped = [(entry["sheet"], entry["row"], entry["kind"]) for entry in found.skipped]
    assert skipped == [("S1", 2, "hidden"), ("S1", 3, "struck"), ("S2", 1, "hidden-sheet")]
    assert values(content, "power", "--sheet", "S2") == [4]


def test_merged_headings_titles_and_drives():
    def change(book):
        for cells in "A1:E1 A2:A3 B2:C2 D2:E2 A4:E4 A5:A6 B5:B6 C5:C6".split():
            book.active.merge_cells(cells)

    rows = [["Motor list"], ["Tag", "Motor", None, "Bearing"], [None, "kW", "rpm", "Temp", "Size"]]
    rows += [["100 - CRUSHING"], ["M-1", 11, 1460, 70, 6309], [None, None, None, 65, 6209]]
    found = read(workbook(rows, change=change))
    assert [(row["duty"]["power"], row["duty"]["temperature"]) for row in found.rows] == [(11, 20)]
    assert [entry["kind"] for entry in found.skipped] == ["title", "title", "continued"]
    assert found.questions == []


def test_every_sheet_is_read_under_its_own_header_unless_one_is_asked_for():
    content = workbook([HEADER, ["M-1", 1, 900]], [["rpm", "Tag", "hp"], [900, "M-1", 10]])
    first, second = read(content).rows
    assert [(row["sheet"], round(row["duty"]["power"], 2)) for row in (first, second)] == [
        ("S1", 1),
        ("S2", 7.46),
    ]
    assert "row 2 of S1" in second["warnings"][0]
    assert values(content, "power", "--sheet", "S1") == [1]
    with pytest.raises(InputError, match="sheet: .*S1, S2"):
        read(content, "--sheet", "S3")


@pytest.mark.parametrize("form", ["prefixed", "strict"])
def test_other_forms_of_xlsx(form):
    files = unzipped(workbook([HEADER, ["A", 11, 1460]]))
    for name, xml in files.items():
        if form == "strict":
            xml = xml.replace(
                "schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml"
            )
            files[name] = xml.replace(
                "schemas.openxmlformats.org/officeDocument/2006",
                "purl.oclc.org/ooxml/officeDocument",
            )
        elif "spreadsheetml/2006/main" in xml:
            files[name] = re.sub(r"<(/?)(\w+[ />])", r"<\1x:\2", xml).replace("xmlns=", "xmlns:x=")
    assert values(zipped(files), "power") == [11]


def test_ods_repeats_spans_formats_and_hidden_rows():
    number = 'office:value-type="float" office:value="{}"'.format
    rows = ods_row("Tag", "Power", "rpm", ("", 'table:number-columns-repeated="16000"'))
    rows += ods_row("A", ("1,1 hp", number(1.125)), ("900", 'table:number-rows-spanned="2"'))
    rows += ods_row("B<text:s/>2", ("1.500", number(1500)))
    rows += ods_row("C", "3", "900", own='table:visibility="collapse"')
    rows += ods_row(
        ("4", 'table:number-columns-repeated="3"'), own='table:number-rows-repeated="2"'
    )
    rows += ods_row("", own='table:number-rows-repeated="1000000"')
    other = ods_row(*HEADER) + ods_row("D", "5", "900")
    content = ods(('table:name="One"', rows), ('table:name="Two"', other))
    found = read(content)
    assert [(row["sheet"], row["row"], row["tag"]) for row in found.rows] == [
        ("One", 2, "A"),
        ("One", 3, "B 2"),
        ("One", 5, "4"),
        ("One", 6, "4"),
        ("Two", 2, "D"),
    ]
    assert values(content, "power") == [0.839, 1500, 4, 4, 5]
    assert values(content, "power", "--sheet", "Two") == [5]


def test_a_sheet_longer_than_one_chunk_keeps_every_row_and_merge():
    rows = [["Tag", "kW", "rpm"], *([f"Drive {at}", 15, 1460] for at in range(2000))]
    content = workbook(rows, change=lambda book: book["S1"].merge_cells("B2000:B2001"))
    (table,) = finish(read_list(content)).tables
    assert [line.cells for line in table.lines] == rows[1:]


def with_sheet(xml):
    return zipped(unzipped(workbook([HEADER])) | {"xl/worksheets/sheet1.xml": xml})


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: (CASES / "faults" / "26-old-excel.xls").read_bytes()[:700], "damaged"),
        (lambda: ods(**{"META-INF/manifest.xml": "<a><encryption-data/></a>"}), "has a password"),
        (lambda: b"MIME-Version: 1.0\n\n<table><tr><td>kW<tr><td>1", "Save the list as"),
        (lambda: b"%PDF-1.7", "PDF.*.xlsx or CSV"),
        (lambda: b"<html><table>", "Save the list as"),
        (lambda: zipped({"word/document.xml": "<a/>"}), "Save the list as"),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0", "not readable text"),
        (lambda: workbook([["kW"], [1]])[:900], "damaged"),
        (lambda: with_sheet('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "damaged"),
        (lambda: b" \n;;\n", "empty"),
        (lambda: b"tag;kW;rpm\n", "empty"),
        (lambda: b"tag,kW,rpm\nA\0B,1,1000", "not readable text"),
        (lambda: b"Power (kVA),rpm\n15,1500", "no column holds a power"),
        (lambda: b"x" * (20 * 2**20 + 1), "20 MB"),
        (lambda: b"kW;rpm\n" + b"1;1\n" * 50_001, "50,000 rows"),
        (lambda: b"a;" * 300, "256 columns"),
        (lambda: zipped({"xl/workbook.xml": bytes(101 * 2**20)}), "unpacks"),
        (
            lambda: with_sheet('<sheetData><row><c r="XFD1"><v>1</v></c></row></sheetData>'),
            "256 columns",
        ),
        (lambda: ods(("", ods_row("1", own='table:number-rows-repeated="999999999"'))), "rows"),
        (lambda: ods(("", ods_row(("1", 'table:number-columns-repeated="999999999"')))), "columns"),
    ],
)
def test_refused_file(make, words):
    with pytest.raises(InputError, match=words):
        read(make())


PUMP = {"power": 15, "speed": 1460}
STRUCK = dict.fromkeys(("P-1", "P-3", "P-4", "P-5", "P-8"), PUMP)
SAMPLES = {
    "number-formats.xlsx": {
        "P-1": {"power": 15},
        "P-2": {"power": 75},
        "P-3": {"power": 14.914},
        "P-4": {"shaft1": 47.625},
        "P-5": {"shaft1": 47.625},
        "P-6": {"power": 7.5},
        "P-7": {"hours": 16},
        "P-8": {"temperature": -40},
        "P-9": {"temperature": -40},
    },
    "partly-struck.ods": STRUCK,
    "partly-struck.xls": STRUCK,
    "wide-other-sheet.xlsx": {"P-1": PUMP},
    "backslash-parts.xlsx": {"P-1": PUMP | {"shaft1": 42}},
    "whole-column-merge.xlsx": {"P-1": PUMP | {"shaft1": 42}},
    "row-and-column-styles.xml": {"P-1": {"power": 14.914, "speed": 1750}},
    "html-starts-with-text.xls": {"P-1": PUMP},
}


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_file_gives_its_drives_and_no_others(name):
    rows = read(CASES / "files" / name).rows
    assert [row["tag"] for row in rows] == list(SAMPLES[name])
    for row in rows:
        assert_read_as(row, SAMPLES[name][row["tag"]])


def test_a_fraction_that_became_a_date_is_named_as_that():
    whole, half, three_quarters, shaft = read(CASES / "files" / "fraction-became-date.csv").rows
    assert_read_as(whole, {"power": 3.7285})
    assert re.match("Cell C3.*01/02/26” is a date.*fraction", half["error"])
    assert re.match("Cell C4.*4-Mar” is a date", three_quarters["error"])
    assert any(re.match("Cell E5.*is a date", warning) for warning in shaft["warnings"])
    assert "fits" not in verdicts(shaft)


@pytest.mark.parametrize(
    "cell",
    [datetime(2026, 1, 2), "1/2/26", "1/2/2026", "2026-03-04", "01/fev", "02-janv.", "Mar-04"],
)
def test_a_date_is_no_power_however_it_is_written(cell):
    rows = [["Tag", "hp", "rpm"], ["A", 5, 1750], ["B", 10, 1750], ["C", cell, 1750]]
    assert "is a date" in read(workbook(rows)).rows[2]["error"]


@pytest.mark.parametrize("text", ["11/15/22", "2/4/22"])
def test_three_figures_need_not_be_a_date(text):
    assert Duty.parse({"power": text, "speed": 900}).power == 22
