"""The limits on a list, their messages and the manual agree."""

import re

import pytest

from calc import InputError
from calc.sheets import limits
from calc.sheets.tasks import finish
from calc.tools.plant.lists.drive_list import read_list
from tests.calc.plant.lists.support import read, workbook
from tests.calc.sheets.books import ods, ods_row, xml_book, xml_cell
from tests.support import ROOT

MANUAL = (ROOT / "docs" / "manual" / "list-files.md").read_text(encoding="utf-8")
DRIVES = [["Tag", "kW", "rpm"], ["P-1", 15, 1460]]
CALENDAR = [["Tag", *range(1, 366)]]


def stated(label):
    return int(re.search(rf"\| {label}[^|]*\| ([0-9,]+)", MANUAL)[1].replace(",", ""))


def repeated_rows(name, heading, count):
    rows = ods_row("15", "1460", own=f'table:number-rows-repeated="{count}"')
    return f'table:name="{name}"', ods_row(heading, "rpm") + rows


def test_the_sizes_in_the_manual():
    assert stated("Size of a file") * limits.MEGABYTE == limits.MOST_BYTES
    assert stated("Size of an XLSX") * limits.MEGABYTE == limits.MOST_UNPACKED_BYTES


def test_the_most_rows_in_a_list():
    most = stated("Rows in a list")
    assert finish(read_list(b"Motors\nkW;rpm\n" + b"1;900\n" * most)).line_count == most
    with pytest.raises(InputError, match=f"more than {most:,} rows"):
        finish(read_list(b"kW;rpm\n" + b"1;900\n" * (most + 1)))


def test_the_most_rows_in_a_workbook():
    most = stated("Rows in a workbook")
    sheets = [repeated_rows("A", "kW", most // 2), repeated_rows("B", "hp", most // 2)]
    assert finish(read_list(ods(*sheets))).line_count == most
    with pytest.raises(InputError, match=f"workbook has more than {most:,} rows"):
        finish(read_list(ods(*sheets, repeated_rows("C", "CV", 1))))


def test_the_most_columns():
    most = stated("Columns")
    assert len(read("kW;rpm" + ";x" * (most - 2) + "\n15;1460").rows) == 1
    with pytest.raises(InputError, match=f"Row 1 has more than {most} columns"):
        read("kW;rpm" + ";x" * (most - 1) + "\n15;1460")


def test_a_wide_sheet_beside_the_list_is_set_aside():
    far = xml_cell(1, own='ss:Index="9999"')
    rows = "".join(f"<Row>{''.join(xml_cell(c, 'String') for c in row)}</Row>" for row in DRIVES)
    wide = f'<Worksheet ss:Name="S1"><Table><Row>{far}</Row></Table></Worksheet><Worksheet '
    contents = (
        workbook(CALENDAR, DRIVES),
        xml_book(rows).replace("<Worksheet ", wide),
        ods(
            ('table:name="S1"', ods_row(*CALENDAR[0]) + ods_row("more")),
            ('table:name="S2"', "".join(ods_row(*row) for row in DRIVES)),
        ),
    )
    for found in map(read, contents):
        assert [row["tag"] for row in found.rows] == ["P-1"]
        assert [(entry["sheet"], entry["kind"]) for entry in found.skipped] == [
            ("S1", "wide-sheet")
        ]


def test_a_wide_sheet_is_refused_by_name_where_no_other_holds_drives():
    notes = [["Tag", "Remark"], ["P-1", "noisy"]]
    for content, flags in (
        (workbook(CALENDAR, notes), ()),
        (workbook(CALENDAR, DRIVES), ("--sheet", "S1")),
    ):
        with pytest.raises(InputError, match="S1: Row 1 has more than 256 columns"):
            read(content, *flags)
