"""How a drive is built, as people type it. The cases are model-labelled."""

import csv
import json

import pytest

from calc import Duty, InputError
from calc.sizing.catalogue.machines import spellings
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.parsing import read_field, read_fields
from calc.sizing.names.machines import suggest_machines
from calc.text.translator import language
from calc.text.values.numbers import ALONE
from tests.support import CATALOGUE, ROOT

DUTY = {"power": "15", "speed": "1470"}
with (ROOT / "tests/calc/reading/builds.tsv").open(encoding="utf-8", newline="") as file:
    BUILDS = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]


def said(duty):
    return [language("en").text(note) for note in duty.inferences]


@pytest.mark.parametrize(("text", "others", "machine", "build"), BUILDS)
def test_a_description_gives_its_machine_and_its_build(text, others, machine, build):
    typed = DUTY | {"machine": text} | dict(pair.split("=") for pair in others.split(";") if pair)
    read = read_fields(typed, CATALOGUE)
    filled = {f"{name}={value}" for name, value in read.values.items() if name not in typed}
    assert (read.values["machine"], [*read.doubts, *read.errors]) == (machine, [])
    assert filled | {f"?{mention}" for mention in read.mentions} == set(build.split())

    duty, linked = Duty.parse(typed), Duty.parse(read.for_link())
    assert (linked.to_dict(), linked.mentions) == (duty.to_dict(), duty.mentions)
    assert Duty.parse(json.loads(json.dumps(duty.to_dict()))).to_dict() == duty.to_dict()


def test_no_name_in_the_list_of_machines_says_more_than_a_fire_pump():
    telling = set()
    for machine in CATALOGUE.machines.values():
        for _, name in spellings(machine):
            read = read_fields({"machine": name, "driver": "diesel", "speed": 50}, CATALOGUE)
            if read.mentions or len(read.values) > 3:
                telling.add(name)
    assert telling == {"fire pump", "pompe incendie", "bomba de incêndio"}


def test_the_rules_fill_fields_with_their_own_choices():
    for rule in CATALOGUE.data["machine_words"]["build"].values():
        for name, value in rule.get("says", {}).items():
            assert read_field(FIELDS[name], value, CATALOGUE) == value


@pytest.mark.parametrize(
    ("fields", "sentence"),
    [
        (
            {"machine": "Hoist with brake drum, reversing"},
            "was read as: Crane hoisting gear; Brake (Drum on the coupling); Reversing",
        ),
        ({"machine": "Mixer gearmotor", "speed": 45}, "on the gearmotor’s output shaft"),
        ({"machine": "Winch with rope drum"}, "Give the gearbox ratio"),
        ({"driver": "engine"}, "taken for a diesel"),
        ({"driver": "moteur à gaz"}, "counts as a petrol engine"),
        ({"power": "100 kVA"}, "100 kVA counts as 100 kW"),
        ({"shaft2": "35 mm cannelé"}, "“35 mm cannelé” was read as: Fit (Splined)"),
    ],
)
def test_what_was_understood_is_said_once(fields, sentence):
    assert sum(sentence in text for text in said(Duty.parse(DUTY | fields))) == 1


@pytest.mark.parametrize(
    ("field", "text", "values"),
    [
        ("peak_ratio", "900 Nm", {"peak_torque": 900}),
        ("peak_ratio", "1,2 kNm", {"peak_torque": 1200}),
        ("peak_ratio", "250 %", {"peak_ratio": 2.5}),
        ("power", "1,5 MVA", {"power": 1500}),
        ("power", "100 kVA (80 kW)", {"power": 100}),
        ("driver", "Engine 6 cyl", {"driver": "diesel", "cylinders": 6}),
        ("driver", "four-cylinder gas engine", {"driver": "petrol", "cylinders": 4}),
        ("driver", "moteur thermique monocylindre", {"driver": "diesel", "cylinders": 1}),
        ("driver", "motor a combustão 3 cilindros", {"driver": "diesel", "cylinders": 3}),
        ("driver", "moteur diesel vertical", {"driver": "diesel", "orientation": "vertical"}),
        ("driver", "motor with hydraulic brake", {"driver": "electric"}),
        ("driver", "motor a gás", {"driver": "petrol"}),
        ("driver", "natural gas turbine", {"driver": "turbine"}),
        ("shaft2", "35 mm splined", {"shaft2": 35, "fit": "spline"}),
        ("shaft2", "1 3/8 in 6-spline", {"shaft2": 34.925, "fit": "spline"}),
        ("shaft2", '7/8" 13T 16/32 spline', {"shaft2": 22.225, "fit": "spline"}),
        ("shaft2", "eixo estriado 45 mm 18 dentes", {"shaft2": 45, "fit": "spline"}),
        ("shaft1", "Ø 70 cône 1/10", {"shaft1": 70, "fit": "taper"}),
        ("shaft1", "taper lock 2517 42 mm", {"shaft1": 42, "fit": "taper"}),
        ("zone", "Zone 1", {"zone": "1"}),
        ("zone", "zona 21", {"zone": "21"}),
        ("flywheel", "SAE 11.5", {"flywheel": "11.5"}),
        ("flywheel", "11 1/2", {"flywheel": "11.5"}),
        ("flywheel", 'SAE J620 14"', {"flywheel": "14"}),
        ("construction", "goupilles", {"construction": "shear-pin"}),
        ("fit", "taper lock", {"fit": "taper"}),
    ],
)
def test_a_typed_value(field, text, values):
    read = read_fields({field: text}, CATALOGUE)
    assert (read.values, [*read.doubts]) == (values, [])


@pytest.mark.parametrize(
    "text",
    ["SAE B 13T spline", "cannelé", "estriado", "21 spline", "13T", "W35x2x16 DIN 5480"]
    + ["taper 1:10", "taper lock 2517", "Morse taper 3"],
)
def test_a_shaped_shaft_with_no_diameter_is_asked_for_it(text):
    with pytest.raises(InputError, match="^shaft2: .*outer diameter"):
        Duty.parse(DUTY | {"shaft2": text})


def test_a_splined_shaft_contradicts_a_keyed_fit():
    duty = Duty.parse(DUTY | {"shaft1": 42, "shaft2": "35 mm splined", "fit": "keyed"})
    assert [doubt.key for doubt in duty.doubts] == ["doubt.beside"]


def test_yes_to_a_brake_leaves_its_place_open():
    duty = Duty.parse(DUTY | {"brake": "oui"})
    assert (duty.brake, duty.mentions) == (None, {"brake"})


def test_a_list_has_no_power_in_kva():
    read = read_fields({"power": "100 kVA"}, CATALOGUE, {"power": ALONE})
    assert [error.field for error in read.errors] == ["power"]


@pytest.mark.parametrize("code", ["en", "fr", "pt"])
@pytest.mark.parametrize(
    "name", ["brake", "connection", "orientation", "fit", "construction", "driver"]
)
def test_a_choice_answers_to_its_label(name, code):
    say, field = language(code), FIELDS[name]
    for choice in field.choices:
        for key in say.messages.keys() & {f"choice.{name}-{choice}", f"term.{choice}"}:
            if (name, key) != ("construction", "term.hydraulic"):
                assert read_field(field, say(key), CATALOGUE) == choice


@pytest.mark.parametrize(
    "text",
    """wind turbine, cable car, boat propeller, marine propulsion, sewing machine, turntable,
    shot blasting machine, sugar crystallizer, vacuum filter, cooling coil, paper winder,
    roller coaster, plate heat exchanger, gear hobbing machine, tour de potier, escada rolante,
    máquina de costura""".split(","),
)
def test_a_shared_word_makes_no_suggestion(text):
    assert suggest_machines(text.strip(), CATALOGUE) == ()


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("bukcet elevater", "bucket-elevator"),
        ("woodchipper", "wood-chipper"),
        ("roller tabel", "roller-table-heavy"),
        ("betonera", "concrete-mixer"),
    ],
)
def test_a_misspelt_name_is_suggested(text, machine):
    assert suggest_machines(text, CATALOGUE) == (machine,)
