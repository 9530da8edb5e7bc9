"""Which column is read as what, and when that is a question."""

import shlex
from typing import get_args

import pytest

from calc.sizing.duty.fields import FIELDS
from calc.text.translator import LANGUAGES, language
from calc.tools.plant.lists.roles import ROLES, Role
from calc.tools.plant.lists.tables.headings import LIKELY, read_heading
from tests.calc.plant.lists.support import read, values, verdicts, workbook

START = "Tag;Machine;kW;rpm"
PUMPS = ["P-1;Centrifugal pump;15;1465", "P-2;Centrifugal pump;30;1475"]


def with_columns(headings, *cells):
    return "\n".join([f"{START};{headings}", *map(";".join, zip(PUMPS, cells, strict=True))])


@pytest.mark.parametrize(
    ("heading", "role", "unit"),
    [
        ("HP", "power", "HP"),
        ("power_kw", "power", "kw"),
        ("kW rating", "power", "kW"),
        ("Pot. Nom. (CV)", "power", "CV"),
        ("Puiss. utile kW", "power", "kW"),
        ("Motor RPM", "speed", "RPM"),
        ("Vitesse [tr/min]", "speed", "tr/min"),
        ("n (1/min)", "speed", "1/min"),
        ("Velocidad de salida", "output_speed", ""),
        ("Shaft (in)", "shaft1", "in"),
        ("Ø do eixo do motor (mm)", "shaft1", "mm"),
        ("Bout d'arbre moteur", "shaft1", ""),
        ("Shaft 2", "shaft2", ""),
        ("Gearbox input shaft", "shaft2", ""),
        ("Shaft (driven)", "machine_shaft", ""),
        ("Eje de la bomba", "machine_shaft", ""),
        ("Nº de polos", "poles", ""),
        ("Temp. °F", "temperature", "°F"),
        ("Hauteur d'axe", "frame", ""),
        ("Horas/dia", "hours", ""),
        ("Shaft power (kW)", "absorbed_power", "kW"),
        ("Couple (daN.m)", "torque", "daN.m"),
        ("Max. coupling diameter", "max_diameter", ""),
        *[
            (heading, None, "")
            for heading in (
                "Power factor|Hours/year|Workshop|Shaft length|Bearing temp|Space heater (W)|"
                "Belt speed (m/s)|Frame (A)|Fator de serviço|Impeller diameter|H (m)"
            ).split("|")
        ],
    ],
)
def test_heading(heading, role, unit):
    found = read_heading(heading)
    likely = [name for name, score in found.scores.items() if score >= LIKELY]
    assert max(likely, key=found.scores.get, default=None) == role
    assert role is None or found.unit_for(role) == unit


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_fields_name_and_its_label_are_headings(code):
    for name in FIELDS:
        for heading in (name, language(code)(f"field.{name}")):
            roles = (name, "machine_shaft") if name == "shaft4" else (name,)
            assert max(read_heading(heading).scores.get(role, 0) for role in roles) >= LIKELY, (
                heading
            )


def test_a_cell_unit_beats_the_row_of_units():
    assert values("Power;Speed\nhp;rpm\n-;-\n10;1500\n10 kW;1500", "power") == [7.457, 10]


def test_a_title_gives_the_unit_that_the_heading_lacks():
    assert values("Motores (potências em cv)\nTag;Potência;Rotação\nA;10;1750", "power") == [7.355]


def test_a_heading_in_two_units_reads_the_first():
    assert values("Tag;Power kW/hp;rpm\nA;22/30;1470\nB;7,5 (10);1450", "power") == [22, 7.5]


@pytest.mark.parametrize(
    ("other", "expected"), [("7,5", 1500), ("7.5", 1.5), ("1.200,5", 1500), ("7", None)]
)
def test_other_values_settle_an_ambiguous_one(other, expected):
    assert values(f"kW;rpm\n1.500;1000\n{other};1000", "power")[0] == expected


def test_a_column_that_contradicts_the_plausible_reading_settles_nothing():
    assert "1.75 or 1750" in read("kW;rpm\n1;1,750\n1;12,5").rows[0]["error"]


@pytest.mark.parametrize(
    ("text", "name", "meanwhile", "answer", "answered"),
    [
        (
            with_columns("Frame;Fluid;Temp", "160L;Oil;150", "200L;Water;80"),
            "temperature",
            20,
            0,
            150,
        ),
        (with_columns("Frame;Cooler shaft", "160L;60", "200L;70"), "shaft2", 42, 1, 60),
        (with_columns("Frame;Wellendurchmesser", "160L;48", "200L;60"), "shaft1", 42, 0, 48),
        (with_columns("Frame;Spacer", "160L;140", "200L;180"), "gap", None, 0, 140),
        (with_columns("Frame;hp", "160L;40", "200L;75"), "power", 15, 1, 29.828),
        ("Machine;Rating;rpm;Shaft\nFan;20;1750;42\nFan;25;1750;42", "power", 20, 1, 14.914),
        ("Machine;Power;rpm;Frame\nFan;20;1750;256T", "power", 20, 1, 14.914),
        ("Machine;Power;rpm;Shaft\nFan;1.2;990;120", "power", 1.2, 1, 1200),
        ("Machine;hp;rpm;Shaft;Ambient\nFan;20;1750;42;104", "temperature", 104, 1, 40),
    ],
)
def test_a_doubtful_column_is_asked_about_once(text, name, meanwhile, answer, answered):
    found = read(text)
    (question,) = found.questions
    assert question["row_count"] == len(found.rows)
    assert all(row["warnings"] and "fits" not in verdicts(row) for row in found.rows)
    assert values(text, name)[0] == meanwhile
    flag = shlex.split(question["answers"][answer]["flag"])
    assert (values(text, name, *flag)[0], read(text, *flag).questions) == (answered, [])


def test_a_list_with_no_speed_is_asked_for_its_poles():
    (question,) = read("Tag;kW\nA;11\nB;15").questions
    assert question["answers"][1]["flag"] == "--poles 4 --frequency 50"


def test_two_columns_alike_are_two_shafts():
    found = read(with_columns("Shaft;Shaft", "42;60", "55;70"))
    assert [(row["duty"]["shaft1"], row["duty"]["shaft2"]) for row in found.rows] == [
        (42, 60),
        (55, 70),
    ]


def test_a_row_whose_twin_columns_disagree_takes_the_larger():
    text = "kW;hp;rpm\n11;15;1460\n15;20;1460\n22;30;1460\n3;40;1460"
    assert [len(row["warnings"]) for row in read(text).rows] == [0, 0, 0, 1]
    assert values(text, "power") == [11, 15, 22, 29.828]


def test_a_correction_reaches_each_table_with_the_heading_or_only_the_one_named():
    content = workbook([["X", "kW", "rpm"], [9, 1, 900]], [["kW", "rpm", "X"], [1, 900, 8]])
    assert values(content, "hours", "--column", "x=hours") == [9, 8]
    assert values(content, "hours", "--column", "S2!C1=hours") == [24, 8]


def test_each_role_that_the_code_names_is_a_role():
    assert set(get_args(Role)) - set(ROLES) == {""}


def test_a_doubtful_column_of_frames_leaves_the_rows_sized():
    rows = read("Tag;kW;rpm;Baugr\nP-0;0.75;970;80\nP-1;75;970;405T\nP-2;0.75;970;80").rows
    assert [row["duty"]["power"] for row in rows] == [0.75, 75, 0.75]
