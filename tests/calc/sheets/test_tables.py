"""The finder of tables that every reader shares."""

from calc.sheets.cells import Line
from calc.sheets.tables import find_tables, side_by_side, transposed
from calc.sheets.tasks import finish


def lines_of(*rows):
    return [Line(number, row.split()) for number, row in enumerate(rows, 1)]


def test_each_header_takes_the_lines_down_to_the_next():
    lines = lines_of("title", "name mass", "name kg", "a 1", "b 2", "name length", "name m")
    asked = []

    def two_rows(at, last):
        asked.append((at, last))
        return range(at, at + 2) if lines[at].cells[0] == "name" else range(0)

    assert finish(find_tables(lines, two_rows)) == [(1, lines[1:3], lines[3:5]), (5, lines[5:], [])]
    assert asked == [(0, range(0)), (1, range(0)), *((at, range(1, 3)) for at in (3, 4, 5))]


def test_lines_with_no_header_hold_no_table():
    assert finish(find_tables(lines_of("a 1", "b 2"), lambda at, last: range(0))) == []


def test_empty_headings_start_no_table():
    assert side_by_side([None, None]) == []


def test_a_transposed_cell_keeps_the_position_of_its_row():
    lines = [Line(1, ["name", None, "a"], "S"), Line(3, ["mass", None, 1], "S")]
    assert transposed(lines, range(3)) == [
        Line(1, ["name", None, "mass"], "S"),
        Line(3, ["a", None, 1], "S"),
    ]
