"""Number formats keep their meaning, in every kind of workbook."""

import doctest
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.sheets import grid, number_formats
from calc.sheets.number_formats import shown, shown_text
from calc.text.values import numbers
from tests.calc.plant.lists.support import workbook
from tests.calc.sheets.books import cells_of, ods, ods_row, xml_book, xml_cell, xml_format

POWERS = '[>=1000]0.0," MW";[<1]0.00" kW (small)";0" kW"'
FORMATS = [
    # Nothing is rounded, grouped or coloured.
    ("#,##0.0", 1234.56, 1234.56),
    ("[Red].00", 7.5, 7.5),
    ("0.00E+00", 1500, 1500),
    ("#\\ ##0", 1460, 1460),
    ('_("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_);_(@_)', -12, -12),
    ('_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)', 0, 0),
    ("#,##0.00\\ [$€-40C]", 15, 15),
    (";;;", 15, 15),
    ("@", 15, 15),
    # Units.
    ("0.0\\ [$hp]", 20, "20 hp"),
    ("0[$ kW-409]", 20, "20 kW"),
    ("0 mm", 42, "42 mm"),
    ('General" a;b"', 2, "2 a;b"),
    ('0.000" in"', 1.125, "1.1250 in"),
    ('"Ø"0', 42, "Ø42"),
    ("0.0%", 0.955, "95.5 %"),
    ('0"%"', 95, "95 %"),
    # Sections: the sign is the number's, however the section marks it.
    ('0"°C"', -40, "-40 °C"),
    ('+0"°C";-0"°C"', -40, "-40 °C"),
    ('+0"°C";-0"°C"', 40, "+40 °C"),
    ('0" °C";[Blue]\\(0" °C"\\)', -40, "-40 °C"),
    ('0" °C";0" °C"\\-', -40, "-40 °C"),
    ('0" °C";0" °F"', -40, "-40 °F"),
    ('0" °C";0" °F"', 0, "0 °C"),
    ('0" kW";;"none"', 0, "none"),
    ('"-"0', 40, "-40"),
    # Conditions.
    (POWERS, 75, "75 kW"),
    (POWERS, 1000, "1 MW"),
    (POWERS, 0.75, "0.75 kW (small)"),
    ('[<=0.5]0" W";0" kW"', 0.5, "0.5 W"),
    ('[<=0.5]0" W";0" kW"', 0.6, "0.6 kW"),
    ('[=1]"Yes";[=0]"No"', 1, "Yes"),
    ('[=1]"Yes";[=0]"No"', 2, 2),
    # Scaling commas.
    ('0.0," kW"', 15_000, "15 kW"),
    ('#,##0,.0" kW"', 7500, "7.5 kW"),
    ('0.00,," MW"', 2_500_000, "2.5 MW"),
    ("#,##0,", 15_000, 15),
    ('0.0,"k"', 15_000, 15_000),
    ('0" kW, rated"', 15, "15 kW, rated"),
    # Fractions.
    ("# ?/8", 1.875, 1.875),
    ("# ?/10", 7.5, 7.5),
    ('# ??/16\\"', 1.875, '1.8750 "'),
    ('# ?/?" hp"', 0.5, "0.5 hp"),
    # Tags.
    ("000", 7, "007"),
    ('"P-"000"-A"', 7, "P-007-A"),
    ('00"-PM-"000', 21003, "21-PM-003"),
    ("000\\-00", 7, "000-07"),
    # Times and dates.
    ("h:mm", 2 / 3, "16:00"),
    ("hh\\hmm", 7.5 / 24, "7:30"),
    ("[h]:mm:ss", 1, "24:00"),
    ("mm:ss.0", 90 / 86_400, "0:01:30"),
    ("[$-409]d\\-mmm;@", 46_085, datetime(2026, 3, 4)),
    ("m/d/yy h:mm", 46_085.5, datetime(2026, 3, 4, 12)),
]


@pytest.mark.parametrize("module", [number_formats, grid, numbers])
def test_the_examples_in_the_source(module):
    assert doctest.testmod(module) == (0, 1)


@pytest.mark.parametrize(("code", "number", "expected"), FORMATS)
def test_a_format_in_xlsx_and_xml(code, number, expected):
    def change(book):
        book.active["A1"].number_format = code

    row = f"<Row ss:StyleID='f'>{xml_cell(number)}</Row>"
    for content in (workbook([[number]], change=change), xml_book(row, xml_format("f", code))):
        assert cells_of(content) == [[expected]]


def test_a_format_for_text():
    assert shown_text("20", '0;0;0;@" hp"') == "20 hp"
    assert [shown_text("a", code) for code in ("@", "0.0", '0" @"', "_(@_)")] == ["a"] * 4


@given(
    st.text('0#?.,%;"\\[]<>=$-+/ @*_EehmsdykW1', max_size=12),
    st.floats(allow_nan=True) | st.sampled_from([0.0, 7.0, -40.0]),
)
def test_no_format_breaks_the_reading(code, number):
    assert isinstance(shown(number, code), str | int | float | datetime)


def test_xml_times_and_styles_by_parent_row_and_column():
    styles = xml_format("hp", '0" hp"') + xml_format("cv", '0" CV"') + xml_format("t", "Short Time")
    styles += '<Style ss:ID="bold" ss:Parent="hp"><Font ss:Bold="1"/></Style>'
    time = xml_cell("1899-12-31T16:00:00.000", "DateTime", 'ss:StyleID="t"')
    date = xml_cell("2026-03-04T00:00:00.000", "DateTime", 'ss:Index="4"')
    rows = f"<Row>{xml_cell(1) * 4}</Row><Row ss:StyleID='cv'>{xml_cell(2) * 2}</Row>"
    rows += f"<Row>{time}{date}</Row>"
    columns = '<Column ss:Index="2" ss:Span="1" ss:StyleID="bold"/>'
    assert cells_of(xml_book(rows, styles, columns)) == [
        [1, "1 hp", "1 hp", 1],
        ["2 CV", "2 CV"],
        ["16:00", None, None, datetime(2026, 3, 4)],
    ]


def number_style(name, *parts):
    """A cell style, and the number style that it names."""
    cell = f'<style:style style:name="{name}" style:data-style-name="N{name}"/>'
    return f'<number:number-style style:name="N{name}">{"".join(parts)}</number:number-style>{cell}'


def test_ods_number_styles():
    digits = '<number:number number:decimal-places="0" {}/>'.format
    text = "<number:text>{}</number:text>".format
    when = '<style:map style:condition="value(){}" style:apply-style-name="N{}"/>'.format
    styles = number_style("mw", digits('number:display-factor="1000"'), text(" MW"))
    styles += number_style("kw", digits(""), text(" kW"), when("&gt;=1000", "mw"))
    styles += number_style("warm", digits(""), text("°C"))
    styles += number_style("c", text("-"), digits(""), text("°C"), when("&gt;=0", "warm"))
    styles += number_style("in", '<number:fraction number:denominator-value="16"/>', text('"'))
    styles += number_style("tag", text("P-"), digits('number:min-integer-digits="3"'))
    styles += '<style:style style:name="bold" style:parent-style-name="kw"/>'
    number = 'office:value-type="float" office:value="{}" table:style-name="{}"'.format
    numbers = [
        (2500, "kw"),
        (75, "bold"),
        (-40, "c"),
        (40, "c"),
        (1.875, "in"),
        (7, "tag"),
        (3, ""),
    ]
    cells = [("?", number(*pair)) for pair in numbers]
    cells += [("04:00 PM", 'office:value-type="time" office:time-value="PT16H00M00S"')]
    cells += [("03/04/26", 'office:value-type="date" office:date-value="2026-03-04"')]
    column = '<table:table-column table:default-cell-style-name="kw" {}/>'
    rows = column.format('table:number-columns-repeated="16000"') + ods_row(*cells)
    expected = ["2.5 MW", "75 kW", "-40 °C", "40 °C", '1.8750 "', "P-007", "3 kW", "16:00"]
    shared = f'<a xmlns:style="urn:s" xmlns:number="urn:n">{styles}</a>'
    for content in (ods(("", rows), styles=styles), ods(("", rows), **{"styles.xml": shared})):
        assert cells_of(content) == [[*expected, datetime(2026, 3, 4)]]
