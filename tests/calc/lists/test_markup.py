"""HTML and XML that maintenance systems save under the name of a workbook."""

import pytest

from calc import InputError
from tests.calc.lists.support import read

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
