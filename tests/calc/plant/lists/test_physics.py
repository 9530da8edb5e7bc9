"""A column or a cell is believed only where its row bears it out."""

import pytest

from calc import InputError
from tests.calc.plant.lists.support import printed, read, values, verdicts

START = "Tag;Machine;kW;rpm"
PUMPS = [f"P-{n};Centrifugal pump;{kw};1470" for n, kw in enumerate((15, 22, 30, 45))]
FRAMES = ["160L", "180L", "200L", "225M"]


def pumps(**columns):
    rows = (";".join(map(str, cells)) for cells in zip(PUMPS, *columns.values(), strict=True))
    return "\n".join([";".join([START, *columns]).replace("_", " "), *rows])


def test_counts_under_bore_are_dropped_without_a_question_beside_frames():
    found = read(pumps(Frame=FRAMES, Bore=[4, 4, 8, 8]))
    assert [row["duty"]["shaft1"] for row in found.rows] == [42, 48, 55, 60]
    assert (found.questions, [row["warnings"] for row in found.rows]) == ([], [[]] * 4)


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"Pump_shaft": [4, 5, 5, 6]}, "could not carry"),
        ({"Motor_shaft": [80, 90, 100, 110]}, "far from the shafts"),
        ({"Torque_(Nm)": [2000, 2900, 3900, 5800]}, "contradict the power"),
        ({"Max_torque": [320, 300, 310, 290]}, "below the running torque"),
    ],
)
def test_a_clear_heading_over_impossible_values_is_asked_about_and_not_read(columns, words):
    found, plain = read(pumps(Frame=FRAMES, **columns)), read(pumps(Frame=FRAMES))
    (question,) = found.questions
    assert words in question["text"]
    assert [row["duty"] for row in found.rows] == [row["duty"] for row in plain.rows]
    assert all("fits" not in verdicts(row) for row in found.rows)


def test_a_maximum_torque_is_a_percentage_once_the_user_says_so():
    text = pumps(Max_torque=[320, 300, 310, 290])
    answer = read(text).questions[0]["answers"][0]["arguments"]
    assert values(text, "peak_ratio", *answer) == [3.2, 3.0, 3.1, 2.9]


def test_a_peak_below_its_rows_torque_is_not_clamped():
    # The running torques are 97, 143, 195 and 292 Nm.
    rows = read(pumps(**{"Peak torque (Nm)": [250, 350, 500, 75]})).rows
    assert (rows[0]["duty"]["peak_ratio"], rows[3]["duty"]["peak_ratio"]) == (
        pytest.approx(250 / 97.45, rel=1e-3),
        None,
    )
    assert "under the running torque" in rows[3]["warnings"][0]


@pytest.mark.parametrize(
    ("slip", "shaft", "words"),
    [(5.4, 55, "no shaft of 5.4 mm"), (4, 55, "no shaft of 4 mm"), (95, 95, "about 55 mm")],
)
def test_one_impossible_shaft_in_a_good_column_is_pointed_out(slip, shaft, words):
    rows = read(pumps(Frame=FRAMES, Shaft=[42, 48, slip, 60])).rows
    assert [row["duty"]["shaft1"] for row in rows] == [42, 48, shaft, 60]
    (warning,) = (warning for row in rows for warning in row["warnings"])
    assert warning.startswith("Cell F4") and words in warning


def test_a_shaft_that_is_only_guessed_is_offered_and_sizes_nothing():
    text = pumps(Zapfen=[42, 48, 55, 60])
    (question,) = read(text).questions
    assert values(text, "shaft1") == [None] * 4
    assert values(text, "shaft1", *question["answers"][0]["arguments"]) == [42, 48, 55, 60]


def test_a_power_that_is_only_guessed_is_offered_and_sizes_nothing():
    text = "Tag;Leistung;rpm\nA-1;11;1460\nA-2;18,5;1460\nA-3;22;1460"
    (question,) = read(text).questions
    assert values(text, "power") == [None] * 3
    assert values(text, "power", *question["answers"][0]["arguments"]) == [11, 18.5, 22]


def test_frames_bear_out_a_power_under_an_unknown_heading():
    text = "Tag;Leistung;rpm;Frame\nA-1;11;1460;{}\nA-2;18,5;1460;{}"
    assert values(text.format("160M", "180M"), "power") == [11, 18.5]
    assert values(text.format("71M", "80M"), "power") == [None, None]


def test_a_table_with_nothing_like_a_power_is_refused():
    with pytest.raises(InputError, match="no column holds a power"):
        read("ID;Description;Phase;Voltage\n1;Main board;3;415\n1;Lighting board;3;415")


@pytest.mark.parametrize(
    "columns",
    [
        {"Zapfen": [42, 48, 55, 60]},
        {"Fluid": ["Water"] * 4, "Temp": [20, 35, 40, 25]},
        {"Required_gap": [3, 4, 4, 5]},
    ],
)
def test_a_doubt_that_could_change_nothing_is_not_asked(columns):
    found = read(pumps(Frame=FRAMES, **columns))
    assert found.questions == []
    assert all("fits" in verdicts(row) for row in found.rows)


def test_a_gearboxs_output_torque_alone_gives_the_motors():
    (row,) = read("Ratio;Output rpm;Output torque (Nm)\n20;73;2000").rows
    assert (row["duty"]["torque"], row["low_speed"]["duty"]["torque"]) == (100, 2000)


def test_explain_gives_each_columns_reasons():
    text = pumps(Frame=FRAMES, Bore=[4, 4, 8, 8], Colour=["Red"] * 4)
    columns = {column["heading"]: column for column in read(text, "--explain").columns}
    assert (columns["kW"]["role"], columns["kW"]["cell"]) == ("power", "C1")
    assert "The values are standard motor ratings." in columns["kW"]["reasons"]
    assert (columns["Bore"]["role"], len(columns)) == (None, 7)
    assert "could not carry" in " ".join(columns["Bore"]["reasons"])
    assert "could not carry" in printed(text, "--explain")
    assert "could not carry" not in printed(text)


def test_shafts_written_as_inch_sizes_are_inches():
    found = read(pumps(Frame=FRAMES, Pump_shaft=[1.375, 1.625, 1.875, 2]))
    assert [row["duty"]["shaft2"] for row in found.rows] == pytest.approx(
        [34.925, 41.275, 47.625, 50.8]
    )
    assert [row["warnings"] for row in found.rows] == [[]] * 4


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        ("PN;Torque (Nm);rpm\n16;98;1460\n40;145;1460", "torque", [98, 145]),
        ("PS;kW;rpm\n16;4;1460\n40;11;1460", "power", [4, 11]),
        ("Rev;kW;Poles\n12;4;4\n14;11;4", "speed", [1430, 1430]),
    ],
)
def test_a_heading_in_shorthand_yields_to_a_plain_one_that_it_contradicts(text, name, expected):
    assert values(text, name) == expected
    assert "contradict" in read(text).questions[0]["text"]


@pytest.mark.parametrize(
    "heading",
    ["kW/ton", "kW/100cfm", "hp per 1000 gal", "$/hp", "Kt [Nm/A]", "b[Nm s/rad]", "Nm/rad"]
    + ["Losses (W)", "Heat rejection (kW)", "Brake torque (Nm)"],
)
def test_a_rate_a_loss_or_a_brake_is_no_load(heading):
    with pytest.raises(InputError, match="no column holds a power"):
        read(f"Tag;Machine;rpm;{heading}\nF-1;Fan;1470;0.55\nF-2;Fan;1475;0.75")


@pytest.mark.parametrize("heading", ["Motor kW/unit", "kW per motor", "kW/400V"])
def test_a_stroke_alone_makes_no_rate(heading):
    text = f"Tag;Machine;rpm;{heading}\nF-1;Fan;1470;11\nF-2;Fan;1475;18.5"
    assert values(text, "power") == [11, 18.5]


@pytest.mark.parametrize(
    "heading",
    ["Ke [V/(rad/s)]", "V/rpm", "Pole pairs", "Nb de paires de pôles", "Pares de polos"],
)
def test_a_motor_constant_or_a_count_of_pole_pairs_gives_no_speed(heading):
    # Two pairs are four poles: read as two, they would halve the torque.
    found = read(f"Tag;Machine;kW;{heading}\nF-1;Fan;15;2\nF-2;Fan;22;4")
    assert [row["duty"] for row in found.rows] == [None, None]
    assert [question["kind"] for question in found.questions] == ["speed"]
