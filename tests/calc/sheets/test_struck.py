"""What is struck out reads alike in every kind of file."""

import pytest

from tests.calc.plant.lists.support import read, unzipped, verdicts, workbook, zipped
from tests.calc.sheets.books import ods, ods_row, xml_book, xml_cell

HEADER = ["Tag", "kW", "rpm", "Starts an hour"]


def marked(text, plain, struck):
    """Text is written here with its struck-out parts between tildes."""
    runs = enumerate(text.split("~"))
    return "".join((struck if at % 2 else plain).format(run) for at, run in runs if run)


def as_xlsx(rows):
    run = '<r><rPr>{}</rPr><t xml:space="preserve">{{}}</t></r>'.format
    cell = '<c t="inlineStr"><is>{}</is></c>'.format
    cells = ("".join(cell(marked(text, run(""), run("<strike/>"))) for text in row) for row in rows)
    data = "".join(f"<row>{row}</row>" for row in cells)
    sheet = f"<worksheet><sheetData>{data}</sheetData></worksheet>"
    return zipped(unzipped(workbook([])) | {"xl/worksheets/sheet1.xml": sheet})


def as_ods(rows):
    span = '<text:span text:style-name="T1">{}</text:span>'
    strike = '<style:text-properties style:text-line-through-type="single"/>'
    table = "".join(ods_row(*(marked(text, "{}", span) for text in row)) for row in rows)
    return ods(("", table), styles=f'<style:style style:name="T1">{strike}</style:style>')


def as_xml(rows):
    runs = "<Font>{}</Font>", "<S><Font>{}</Font></S>"
    cells = ("".join(xml_cell(marked(text, *runs), "String") for text in row) for row in rows)
    return xml_book("".join(f"<Row>{row}</Row>" for row in cells))


def as_page(struck):
    def page(rows):
        cells = ("".join(f"<td>{marked(text, '{}', struck)}" for text in row) for row in rows)
        return "<table>" + "".join(f"<tr>{row}" for row in cells)

    return page


KINDS = {
    "xlsx": as_xlsx,
    "ods": as_ods,
    "xml": as_xml,
    "page": as_page("<del><b>{}</b></del>"),
    "styled page": as_page('<span style="text-decoration: line-through">{}</span>'),
}
in_every_kind = pytest.mark.parametrize("write", KINDS.values(), ids=KINDS)


@in_every_kind
def test_a_struck_out_part_is_left_out(write):
    powers = ["~11~15", "~30~ 15", "15~ 22~", "1~1~5 kW"]
    rows = [[f"P-{at}", power, "1460", "2"] for at, power in enumerate(powers)]
    found = read(write([HEADER, *rows])).rows
    assert [(row["duty"]["power"], row["warnings"]) for row in found] == [(15, [])] * 4


@in_every_kind
def test_a_row_that_is_mostly_struck_out_is_set_aside(write):
    found = read(write([HEADER, ["~P-1~", "~11~", "~1460~", "2"], ["~P-2~", "15", "1460", "2"]]))
    assert [row["tag"] for row in found.rows] == ["P-2"]
    assert [(entry["text"], entry["kind"]) for entry in found.skipped] == [
        ("P-1 · 11 · 1460 · 2", "struck")
    ]


@in_every_kind
def test_a_figure_that_is_struck_out_whole_is_not_sized_on(write, tmp_path):
    rows = [["P-1", "~11~", "1460", "2"], ["P-2", "15", "1460", "~90~"]]
    rows += [[f"P-{at}", "15", "1460", "2"] for at in (3, 4, 5)]
    content, export = write([HEADER, *rows]), tmp_path / "export.csv"
    for found in (read(content, "--out", export), read(export)):
        no_power, no_starts, *_ = found.rows
        assert "struck out" in no_power["error"]
        assert "struck out" in no_starts["warnings"][0]
        assert "fits" not in verdicts(no_starts)


def test_a_number_with_an_empty_text_is_not_struck_out():
    power = ("<text:span/>", 'office:value-type="float" office:value="15"')
    content = ods(("", ods_row(*HEADER) + ods_row("P-1", power, "1460", "2")))
    assert [row["duty"]["power"] for row in read(content).rows] == [15]


def test_an_xlsx_run_with_no_font_of_its_own_has_its_cell_s():
    files = unzipped(as_xlsx([HEADER, ["P-1", "~11~15", "1460", "2"]]))
    sheet = files["xl/worksheets/sheet1.xml"].replace("<rPr><strike/></rPr>", "")
    fonts = "<fonts><font/><font><strike/></font></fonts>"
    styles = f'<styleSheet>{fonts}<cellXfs><xf fontId="1"/></cellXfs></styleSheet>'
    content = zipped(files | {"xl/worksheets/sheet1.xml": sheet, "xl/styles.xml": styles})
    assert [row["duty"]["power"] for row in read(content).rows] == [15]
