"""HTML and XML that maintenance systems save under the name of a workbook."""

from html.entities import html5

import pytest

from calc import InputError
from tests.calc.plant.lists.support import read, unzipped
from tests.calc.sheets.books import cells_of, lines_of, ods, ods_row

PAGE = """<html><head><title>kW</title><style>td { color: red }</style></head><body>
<h1>Pot&ecirc;ncias em CV</h1><!-- <tr><td>M-0<td>1<td>1 -->
<TABLE><tr><th rowspan=2>Tag<th colspan="2">Motor<th rowspan=2>&Oslash; eixo<br>bomba
<tr><th>Pot&#234;ncia<th>Rota&ccedil;&atilde;o
<tr><td><b>M&amp;1</b></td><td rowspan='2'>20</td><td>1.760</td><td>&nbsp;</td></tr>
<tr><td>M-2<td>1&nbsp;170<td>55</TABLE>"""
BOOK = """<?xml version="1.0" encoding="windows-1252"?><Workbook xmlns="urn:s" xmlns:ss="urn:s">
<Styles><Style ss:ID="hp"><NumberFormat ss:Format="0\\ &quot;hp&quot;"/></Style></Styles>
<Worksheet ss:Name="Été"><Table><Row><Cell><Data>Tag</Data></Cell>
<Cell ss:Index="3"><Data>Power</Data></Cell><Cell><Data>rpm</Data></Cell></Row>
<Row ss:Index="4"><Cell ss:MergeAcross="1"><Data>M-1</Data></Cell>
<Cell ss:StyleID="hp"><Data ss:Type="Number">20</Data></Cell>
<Cell><Data ss:Type="Number">1760</Data></Cell></Row>
<Row ss:Hidden="1"><Cell><Data>M-2</Data></Cell></Row></Table></Worksheet>
<Worksheet ss:Name="Old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>
</Worksheet></Workbook>"""


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_web_page(encoding):
    found = [
        (row["tag"], round(row["duty"]["power"], 2), row["duty"]["speed"], row["duty"]["shaft2"])
        for row in read(PAGE.encode(encoding)).rows
    ]
    assert found == [("M&1", 14.71, 1760, None), ("M-2", 14.71, 1170, 55)]


def test_an_xml_workbook():
    found = read(BOOK.encode("cp1252"))
    (row,) = found.rows
    assert (row["sheet"], row["row"], row["tag"]) == ("Été", 4, "M-1")
    assert (round(row["duty"]["power"], 2), row["duty"]["speed"]) == (14.91, 1760)
    assert [entry["kind"] for entry in found.skipped] == ["hidden", "hidden-sheet"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (BOOK[:400], "damaged"),
        (BOOK.replace('Index="3"', 'Index="999999999"'), "256 columns"),
        ("<table><tr>" + "<td>a" * 300, "256 columns"),
    ],
    ids=["cut", "far", "wide"],
)
def test_refused(text, words):
    with pytest.raises(InputError, match=words):
        read(text)


def test_every_entity_is_decoded():
    named = {name: text for name, text in html5.items() if not text.isspace()}
    page = "<table>" + "".join(f"<tr><td>a&{name}-" for name in named)
    assert cells_of(page) == [[" ".join(f"a{text}-".split())] for text in named.values()]


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("1&#8542;&#x2033;", "1⅞″"),
        ("&#150;40&degC", "–40°C"),
        ("&amp;lt;b&gt; R&D &nosuch;", "&lt;b> R&D &nosuch;"),
        ("a&#0;&#xD800;&#1114112;&#128167;", "a\ufffd\ufffd\ufffd💧"),
        ("cooling\n<b>water</b><br>pump", "cooling water\npump"),
    ],
)
def test_numbered_and_unfinished_entities(markup, text):
    assert cells_of(f"<table><tr><td>{markup}") == [[text]]


@pytest.mark.parametrize("start", ["<p>Motors</p>", "<center><b>Motors</b>", "Motors<br>"])
def test_a_page_may_start_with_its_title(start):
    page = f"{start}<table><tr><th>Tag<th>kW<th>rpm<tr><td>P-1<td>15<td>1460</table>"
    assert cells_of(page) == [["Motors"], ["Tag", "kW", "rpm"], ["P-1", "15", "1460"]]


def test_markup_in_a_cell_does_not_make_a_page():
    text = "Tag;Note;kW;rpm\nP-1;<table><tr><td>old</table>;15;1460"
    assert cells_of(text)[1] == ["P-1", "<table><tr><td>old</table>", "15", "1460"]


def test_a_page_hides_and_strikes_rows_by_their_style():
    page = """<style><!-- .xl65 {color: red; text-decoration: line-through}
    tr.gone, .other td {display: none} .kept .inner {display: none} --></style><table>
    <tr class=kept><td>A<td>1<tr><td class=xl65>B<td class="big xl65">2<tr class='gone'><td>C<td>3
    <tr style="display:none"><td>D<td>4<tr hidden><td>E<td>5
    <tr style="overflow: hidden"><td>F<td>6"""
    asides = ["", "struck", "hidden", "hidden", "hidden", ""]
    assert [line.aside for line in lines_of(page)] == asides


def test_a_flat_opendocument_file():
    rows = f"<office:spreadsheet/>{ods_row('P-1', '15')}"
    assert cells_of('<?xml version="1.0"?>' + unzipped(ods(("", rows)))["content.xml"]) == [
        ["P-1", "15"]
    ]
