"""Drive lists: reading them as people save them, and writing the results."""

import csv
import io
import zipfile

import pytest
from openpyxl import Workbook, load_workbook

from calc import InputError
from calc.language.translator import LANGUAGES, language
from calc.lists.drive_list import finish, read_list
from calc.lists.headers import read_heading
from calc.lists.sizing import Sizer
from calc.report.lists.export import export, local_separator, template_rows, write_csv
from calc.report.lists.summary import Summary
from tests.support import CASES, CATALOGUE


def sized(content, defaults=None, aliases=None):
    content = content.encode() if isinstance(content, str) else content
    return list(Sizer(finish(read_list(content)), defaults or {}, aliases or {}, CATALOGUE).rows())


def summary_of(content, series=""):
    drives = finish(read_list(content))
    summary = Summary(drives, language("en"), series)
    for row in Sizer(drives, {}, {}, CATALOGUE).rows():
        summary.add(row)
    return summary


def size_in(row, series):
    return next(r.size.key for r in row.selection.results if r.series.id == series)


def error_of(row):
    return " ".join(map(language("en").text, row.errors))


def powers(rows):
    return [row.selection and round(row.selection.duty.power, 3) for row in rows]


def workbook(*sheets):
    book = Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def test_clean_list():
    pump, press = sized((CASES / "clean.csv").read_bytes())
    assert (size_in(pump, "av"), size_in(press, "n-eupex")) == ("60", "225")


def test_brazilian_list():
    rows = sized((CASES / "brazil.csv").read_bytes())
    assert (size_in(rows[0], "av"), powers(rows)) == ("60", [14.71, 5.516])
    assert [(row.line.number, row.selection.duty.speed) for row in rows] == [(4, 1750), (6, 3500)]


def test_french_list():
    pump, press, bad = sized((CASES / "france.txt").read_bytes())
    assert [row.selection.duty.shaft1 for row in (pump, press)] == [42, 80]
    assert [row.tag for row in (pump, press, bad)] == ["007", "=1+1", "009"]
    assert error_of(bad).startswith("Cell C4 (row 4, Puissance kW)")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_encoding_and_separator(encoding, separator, newline):
    lines = ["Usine, atelier; été", "", "Repère~PUISSANCE (ch)~Vitesse", 'É1~"7,5"~1450']
    (row,) = sized(newline.join(lines).replace("~", separator).encode(encoding))
    assert (row.tag, row.line.number, *powers([row])) == ("É1", 4, 5.516)


@pytest.mark.parametrize(
    ("heading", "column"),
    [
        ("HP", ("power", "HP")),
        ("Motor RPM", ("speed", "RPM")),
        ("power_kw", ("power", "kw")),
        ("Vitesse [tr/min]", ("speed", "tr/min")),
        ("Vitesse tr/min", ("speed", "tr/min")),
        ("Shaft (in)", ("shaft1", "in")),
        ("Shaft 2", ("shaft2", "")),
        ("Shaft (driven)", ("shaft2", "")),
        ("Ø do eixo do motor (mm)", ("shaft1", "mm")),
        ("Nº de polos", ("poles", "")),
        ("Temp. °F", ("temperature", "°F")),
        ("Power factor", ("", "")),
        ("Hours/year", ("", "")),
        ("Workshop", ("", "")),
    ],
)
def test_heading(heading, column):
    assert read_heading(heading) == column


def test_an_unknown_unit_in_a_heading_is_an_error():
    assert "unknown unit “kVA”" in error_of(sized("Power (kVA),rpm\n15,1500")[0])


def test_a_cell_unit_beats_the_row_of_units():
    assert powers(sized("Power;Speed\nhp;rpm\n-;-\n10;1500\n10 kW;1500")) == [7.457, 10]


@pytest.mark.parametrize(
    ("other", "expected"), [("7,5", 1500), ("7.5", 1.5), ("1.200,5", 1500), ("7", None)]
)
def test_other_values_settle_an_ambiguous_one(other, expected):
    assert powers(sized(f"kW;rpm\n1.500;1000\n{other};1000"))[0] == expected


def test_a_column_that_contradicts_the_plausible_reading_settles_nothing():
    assert "1.75 or 1750" in error_of(sized("kW;rpm\n1;1,750\n1;12,5")[0])


def test_an_unquoted_decimal_comma_is_not_read_as_two_cells():
    assert "decimal comma" in error_of(sized("tag,kW,rpm\nA,7,5,1450")[0])


def test_a_stray_quote_swallows_no_row():
    assert powers(sized('tag;kW;rpm\n"A;1;1000\nB;2;1000\n"C\nD";3;1000\n')) == [1, 2, 3]


def test_defaults_fill_only_what_a_row_leaves_open():
    rows = sized("kW;Frame;Hours;Poles\n1;;;\n1;160;8;2", {"hours": 16, "shaft1": 30, "speed": 900})
    duties = [row.selection.duty for row in rows]
    assert [(d.hours, d.shaft1, d.speed) for d in duties] == [(16, 30, 900), (8, 42, 2940)]


def test_an_unknown_machine_is_asked_about_until_it_has_an_alias():
    text = "kW;rpm;Machine\n1;1000;Pompe centrifuje"
    (row,) = sized(text, {"machine": "press"})
    assert row.selection is None
    assert "Cell C2" in error_of(row) and "Closest: Centrifugal pump" in error_of(row)
    (row,) = sized(text, aliases={"POMPE CENTRIFUJE": "centrifugal-pump"})
    assert row.selection.duty.machine == "centrifugal-pump"


def test_audit():
    rows = "".join(
        f"15;955;centrifugal-pump;30;{name}\n" for name in ("AV 28", "AV 38", "Falk", "")
    )
    summary = summary_of(f"kW;rpm;Machine;Shaft;Accouplement installé\n{rows}".encode())
    verdicts = [row.installed and row.installed.verdict_text for row in summary.rows]
    assert (verdicts, summary.under_rated) == (["Under-rated", "Fits", None, None], 1)
    assert summary.rows[2].error.startswith("Cell E4") and summary.rows[2].pick


def test_bill_of_materials_counts_by_designation_and_spacer():
    rows = "A;1;1000;press;30;\nB;1;1000;press;;\nC;1;1000;press;30;100\n"
    summary = summary_of(f"Tag;kW;rpm;Machine;Shaft;Gap\n{rows}".encode(), "afc")
    assert summary.bill() == [
        ("AFC 10/42", 2, 1, ["A", "B"]),
        ("AFC 11/42, Spacer 103 mm", 1, 0, ["C"]),
    ]


def test_workbook_numbers_are_not_ambiguous_and_the_list_is_found_among_sheets():
    rows = [["Motors"], [], ["Tag", "CV", "rpm"], [7, 1.125, 1750], ["B", "20 kW", "1.750"]]
    rows = sized(workbook([["Notes"], ["none"]], rows))
    assert ([row.tag for row in rows], powers(rows)) == (["7", "B"], [0.827, 20])


def test_a_formula_with_no_value_is_an_error_and_not_an_empty_cell():
    (row,) = sized(workbook([["Tag", "kW", "rpm", "Starts"], ["=1+1", 5, 1000, "=B2*9"]]))
    assert (row.tag, row.selection) == ("=1+1", None)
    assert "Cell D2" in error_of(row)


def test_a_windows_byte_in_a_utf_8_file_spoils_nothing():
    (row,) = sized("Repère;kW;rpm\nçã".encode() + b"\xe9;1;1000")
    assert row.tag == "çãé"


def test_exports_keep_the_users_columns_as_text():
    summary = summary_of((CASES / "france.txt").read_bytes())
    book = load_workbook(io.BytesIO(finish(export(summary, "xlsx"))))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert all(cell.data_type != "f" for cell in cells)
    rows = list(book["Drives"].values)
    assert rows[2][:6] == ("=1+1", "Presse", "110", "4", "315S", "<b>Sud</b>")
    assert (rows[1][0], rows[3][2], rows[3][6][:7]) == ("007", "à voir", "Cell C4")
    for kind in ("csv", "bill"):
        text = finish(export(summary, kind)).decode("utf-8-sig")
        cells = [cell for row in csv.reader(io.StringIO(text)) for cell in row]
        assert "'=1+1" in cells and "=1+1" not in cells


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_template_reads_back_whole(code):
    say = language(code)
    content = finish(write_csv(template_rows(say, CATALOGUE), local_separator(say)))
    assert all(column.field for column in finish(read_list(content)).columns)
    assert powers(sized(content)) == [15, 7.5]


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "old .xls.*as .xlsx"),
        (lambda: b"%PDF-1.7", "PDF.*.xlsx or CSV"),
        (lambda: b"<html><table>", "Save the list as"),
        (lambda: zipped({"content.xml": "<ods/>"}), "Save the list as"),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0", "not readable text"),
        (lambda: workbook([["kW"], [1]])[:900], "damaged"),
        (lambda: b" \n;;\n", "empty"),
        (lambda: b"tag,kW,rpm\nA\0B,1,1000", "not readable text"),
        (lambda: b"x" * (20 * 2**20 + 1), "20 MB"),
        (lambda: b"kW;rpm\n" + b"1;1\n" * 50_001, "50,000 rows"),
        (lambda: b"a;" * 300, "256 columns"),
        (lambda: zipped({"xl/workbook.xml": bytes(101 * 2**20)}), "unpacks"),
        (lambda: zipped({"xl/workbook.xml": "", "xl/worksheets/a": "<v></row>" * 60_000}), "rows"),
    ],
)
def test_refused_file(make, words):
    with pytest.raises(InputError, match=words):
        sized(make())
