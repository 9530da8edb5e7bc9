"""Which lines of a list are drives, and what stands over them."""

import pytest

from calc import InputError
from tests.calc.plant.decisions.support import sized
from tests.calc.plant.lists.support import workbook

HEAD = "Tag;Description;kW;rpm\n"
FANS = "F-1;Axial fan;10;1450\nF-2;Axial fan;30;1450\n"
NO_SPEEDS = "Tag;Description;kW\nF-1;Axial fan;100\nF-2;Axial fan;300\n"


def kinds(content, *flags):
    """What each line below the header is taken for, in order."""
    found = sized(content, *flags)
    lines = {row["row"]: "error" if row["error"] else "drive" for row in found["rows"]}
    lines |= {line["row"]: line["kind"] for line in found["skipped"]}
    return [lines[number] for number in sorted(lines)]


LINES = {
    "North yard": "title",
    "North yard;North yard;North yard": "title",
    "Area 2;Area 2;Area 2;Area 2": "title",
    "4.2;Centrifugal pumps": "title",
    "North;yard": "title",
    "Checked by:;J. S.;;May": "title",
    "-;*;;": "title",
    "1;2;3;4": "title",
    ";;0;": "title",
    ";;0,00;": "title",
    "Rev;;1;2": "title",
    "Example;Axial fan;4;1450": "example",
    ";Total;75;": "total",
    "Total;;75;": "total",
    ";Total;75;1450": "total",
    ";;40;": "total",
    ";;39.7;": "total",
    ";;60;": "total",
    "H-1;Space heater;2;": "static",
    "H-1;Space heater;2;1450": "drive",
    "T-1;Total;75;1450": "drive",
    ";Total loss gear pump;4;1450": "drive",
    ";;40;1450": "drive",
    "12;12;12;1450": "drive",
    "Spare;;4;1450": "drive",
    "Spare;;4;": "error",
    "Spare;Axial fan": "error",
    "Spare;;;1450": "error",
    ";Heater fan;2;": "error",
    "F-3": "error",
    "F-3;;40;": "error",
    ";Axial fan;40;": "error",
    ";;39;": "error",
    ";;0;1450": "error",
    ";Axial fan;0;": "error",
    ";;lots;": "error",
}


@pytest.mark.parametrize("line", LINES)
def test_a_line_among_the_drives(line):
    assert kinds(f"{HEAD}{FANS}{line}\nF-9;Axial fan;4;1450") == [
        *("drive", "drive", LINES[line], "drive")
    ]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (";;404", "total"),
        (";;405", "drive"),
        (";;390", "drive"),
        (";;400\nF-3;Axial fan;50\n;;50", "total drive total"),
        (";;400\nF-3;Axial fan;50\n;;450", "total drive total"),
        (";;400\n;;400", "total drive"),
    ],
)
def test_with_no_speeds_a_bare_power_is_a_total_only_within_one_percent_of_a_sum(lines, expected):
    assert kinds(NO_SPEEDS + lines, "--poles", 4)[2:] == expected.split()


def test_with_no_names_no_row_is_a_total():
    assert kinds("kW;rpm\n10;1450\n30;1450\n40;", "--poles", 4) == ["drive"] * 3


def test_a_list_of_torques_has_titles_and_totals_too():
    content = "Tag;Area;Note;Torque (Nm);rpm\nF-1;A;;90;1450\nNorth yard\n7;;;80;\n;B;Total;170;"
    assert kinds(content) == ["drive", "title", "error", "total"]


def test_a_line_merged_with_the_one_above_continues_it_unless_it_has_its_own_tag():
    def merge(book):
        for cells in ("A2:A3", "C2:C3", "B4:B5", "C4:C5", "D4:D5"):
            book.active.merge_cells(cells)

    rows = [["F-1", "Axial fan", 10, 1450], [None, "north side"], ["F-2", "Axial fan", 30, 1450]]
    content = workbook([HEAD.strip().split(";"), *rows, ["F-3"]], change=merge)
    assert kinds(content) == ["drive", "continued", "drive", "drive"]


def machines(content, *flags):
    return [row["duty"]["machine"] for row in sized(content, *flags)["rows"]]


def test_a_title_in_the_plural_names_the_machine_of_the_rows_under_it():
    content = f"Crushers\n{HEAD}A-1;North;4;1450\nA-2;Axial fan;4;1450\n4.2;Centrifugal pumps\n"
    content += "A-3;Pump;4;1450\nA-4;;4;1450\nMill\nA-5;North;4;1450"
    assert machines(content) == ["crusher", "axial-fan", *["centrifugal-pump"] * 2, None]
    assert machines(content, "--machine", "press") == "press axial-fan pump press press".split()
    notes = [str(row["results"]) for row in sized(content)["rows"]]
    assert ["from the title" in text for text in notes] == [True, False, True, True, False]


def test_a_heading_names_the_machine_and_the_lines_above_give_defaults():
    content = "Ambient: 50 °C\nCrusher no.;kW;rpm\nCR-1;4;1450"
    (row,) = sized(content)["rows"]
    assert (row["duty"]["machine"], row["duty"]["temperature"]) == ("crusher", 50)


@pytest.mark.parametrize("name", ["F-2", "doohickey 7", "Doohickey"])
def test_a_row_is_set_aside_by_its_tag_or_its_name(name):
    content = f"{HEAD}F-1;Axial fan;10;1450\nF-2;Doohickey 7;30;1450\n;Axial fan;4;1450"
    assert kinds(content, "--not-a-drive", name, "--not-a-drive", "") == [
        *("drive", "not-a-drive", "drive")
    ]


@pytest.mark.parametrize(
    ("head", "line", "kind"),
    [
        ("rpm", "7,5,1450", "error"),
        ("rpm", "7,1450,spare", "error"),
        ("rpm", "7,1450,,12", "error"),
        ("rpm", "7,1450,,,12", "drive"),
        ("rpm,Colour", "7,1450,red,green", "drive"),
        ("rpm,Colour", "7,5,1450,red", "error"),
    ],
)
def test_a_row_that_a_decimal_comma_may_have_shifted_is_not_sized(head, line, kind):
    plain = "".join(f"F-{n},Axial fan,4,1450\n" for n in range(4))
    assert kinds(f"Tag,Machine,kW,{head}\n{plain}F-9,Axial fan,{line}")[-1] == kind


def test_of_several_sheets_only_the_drives_are_sized_and_a_repeated_tag_is_said():
    def name(book):
        book["S4"].title = "Example"

    head, fan = HEAD.strip().split(";"), ["Axial fan", 4, 1450]
    people = [["Name", "Phone"], ["Ann", "x12"], ["Bob", "x13"]]
    first, again = [head, ["F-1", *fan], ["F-1", *fan]], [head, ["F-2", *fan], ["F-1", *fan]]
    found = sized(workbook(people, first, again, [head, ["F-7", *fan]], change=name))
    assert [(line["sheet"], line["kind"]) for line in found["skipped"]] == [
        ("S1", "no-load"),
        ("Example", "example"),
    ]
    repeats = ["also in row 2 of S2" in str(row["warnings"]) for row in found["rows"]]
    assert repeats == [False, False, False, True]


def asked(lines, *flags):
    questions = sized(HEAD + lines, *flags)["questions"]
    return sorted((one["kind"], one["subject"], one["row_count"]) for one in questions)


def test_each_open_name_is_asked_once_and_only_for_rows_that_an_answer_would_size():
    lines = "A-1;Skimmer no. 1;4;1450\nA-2;skimmer B;4;1450\nA-3;Doohickey;lots;1450\n"
    lines += "A-4;Feed pump;4;1450\nA-5;Crusher and conveyor 2;4;1450"
    names = ["Crusher and conveyor", "Skimmer", "pump"]
    assert asked(lines) == [*zip(["machine"] * 3, names, [1, 2, 1], strict=True)]
    assert [subject for _, subject, _ in asked(lines, "--leave-open", "Skimmer")] == names[::2]


def test_the_speed_is_asked_for_only_where_there_is_a_load():
    lines = "A-1;Axial fan;4;\nA-2;Axial fan;;\nA-3;Axial fan;4;fast\nA-4;Axial fan;4;1450"
    assert [(kind, count) for kind, _, count in asked(lines)] == [("speed", 1)]
    assert "--frequency" in str(sized(HEAD + lines)["questions"])
    assert "--frequency" not in str(sized(HEAD + lines, "--frequency", 60)["questions"])


def test_the_question_about_the_speed_counts_each_kind_of_machine():
    lines = "A-1;Axial fan;4;\nA-2;Axial fan;4;\nA-3;Crusher;4;"
    (question,) = sized(HEAD + lines)["questions"]
    assert [tuple(kind.values()) for kind in question["machines"]] == [
        ("axial-fan", 2),
        ("crusher", 1),
    ]


@pytest.mark.parametrize(
    ("name", "first", "machine"),
    [("Agitatr 2", "Agitatr=agitator", None), ("Crusher and conveyor", "=crusher", "crusher")],
)
def test_a_name_in_doubt_is_offered_its_likeliest_machine_first(name, first, machine):
    found = sized(f"{HEAD}A-1;{name};4;1450", "--frame", "none")
    assert found["questions"][0]["answers"][0]["arguments"][1].endswith(first)
    (row,) = found["rows"]
    assert len(row["warnings"]) == 1 and (machine is None or row["duty"]["machine"] == machine)


def test_a_gearbox_is_asked_what_it_drives():
    (question,) = sized(f"{HEAD}A-1;Gearbox;4;1450")["questions"]
    assert "behind" in question["text"]


def test_poles_for_no_known_machine_are_refused():
    with pytest.raises(InputError) as raised:
        sized(HEAD + FANS, "--poles-of", "doohickey=4")
    assert (raised.value.field, "doohickey" in str(raised.value)) == ("poles-of", True)


def test_a_numbered_title_may_stand_in_the_powers_column():
    content = "kW;rpm;Tag\n10;1450;F-1\n4.2 Centrifugal pumps\n30;1450;F-2"
    assert kinds(content) == ["drive", "title", "drive"]


def test_a_list_with_tags_alone_has_totals_too():
    content = (
        "Area;Tag;kW;rpm\nA;F-1;10;1450\nA;F-2;30;1450\n;;40;\nA;F-3;5;1450\nTotal;;1;\nA;F-4;5;"
    )
    assert kinds(content) == ["drive", "drive", "total", "drive", "total", "error"]
