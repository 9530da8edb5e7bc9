"""In an XLSX export, numbers are numbers, and the list still reads back as it was."""

import pytest
from openpyxl import load_workbook

from tests.calc.plant.lists.support import read, workbook
from tests.support import CASES


@pytest.fixture
def exported(tmp_path):
    def exported(content):
        path = tmp_path / "export.xlsx"
        before = read(content, "--out", path).rows
        assert [row["duty"] for row in read(path).rows] == [row["duty"] for row in before]
        return list(load_workbook(path).worksheets[0].iter_rows())

    return exported


def test_the_numbers_of_a_text_file_become_numbers(exported):
    text = """Tag;kW;rpm;Ambient;Frame;Price;Item;Serial
    101;7,5;1.460;-10;132;1.250,50;1.10;0042
    007;15 kW;2 950;20;160L;1.250;1.2;123456789012345"""
    header, first, second = exported(text)
    assert [cell.value for cell in first[:8]] == [
        "101",
        7.5,
        1460,
        -10,
        "132",
        "1.250,50",
        1.1,
        "0042",
    ]
    assert [cell.value for cell in second[:8]] == [
        "007",
        "15 kW",
        2950,
        20,
        "160L",
        "1.250",
        1.2,
        "123456789012345",
    ]
    assert first[6].number_format == "0.00"
    ours = {heading.value: cell.value for heading, cell in zip(header, first, strict=True)}
    assert ours["Row in the list"] == 2


def test_decimals_stay_text_where_they_tell_how_another_cell_is_read(exported):
    rows = exported("Tag;Power;rpm\nA;7,5;1460\nB;1.500 kW;990\nC;11;990")
    assert [row[1].value for row in rows[1:]] == ["7,5", "1.500 kW", 11]


def test_a_formatted_number_keeps_its_value_and_its_format(exported):
    formats = {"A2": '"P-"000', "B2": '0.0," kW"', "D2": "h:mm"}

    def change(book):
        for name, code in formats.items():
            book.active[name].number_format = code

    rows = [["Tag", "Power", "rpm", "Hours a day"], [7, 15_000, 1460, 0.5]]
    tag, power, _, hours, *_ = exported(workbook(rows, change=change))[1]
    assert (tag.value, power.value, hours.value.hour) == (7, 15_000, 12)
    assert [cell.number_format for cell in (tag, power, hours)] == [*formats.values()]


@pytest.mark.parametrize("path", sorted((CASES / "registers").iterdir()), ids=lambda p: p.name)
def test_a_register_reads_back_alike(exported, path):
    assert any(isinstance(cell.value, int | float) for cell in exported(path)[1])
