"""Machines as plant lists describe them. The cases are model-labelled."""

import csv
import doctest

import pytest

from calc import Duty, InputError
from calc.sizing.names import spelling
from calc.sizing.names.machines import read_machine, recognise_machine, suggest_machines
from calc.text.translator import language
from calc.tools.select.page import Calculator
from tests.support import CASES, CATALOGUE

DUTY = {"power": "15 kW", "speed": 1470}


def reading_of(text):
    """The id, after a ? where it is in doubt."""
    if recognise_machine(text, CATALOGUE) is None:
        return "none"
    found = read_machine(text, CATALOGUE)
    return found.machine if found.sure else f"?{found.machine}"


def test_descriptions():
    with (CASES / "descriptions.tsv").open(encoding="utf-8", newline="") as file:
        cases = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]
    readings = [(text, reading_of(text), answers.split("|")) for text, answers in cases]
    assert len(readings) > 100
    assert [case for case in readings if case[1] not in case[2]] == []


@pytest.mark.parametrize(
    "text", ["", "-", "( )", "de la", "42", "a" * 5000, "<b>", "ポンプ", "&/,"]
)
def test_what_is_no_description_names_nothing(text):
    assert recognise_machine(text, CATALOGUE) is None


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("Agitater", "agitator"),
        ("Convayor", "conveyor"),
        ("BRITADRO TRANSPORTADOR 4", "crusher"),
        ("Crusher 2 - cooling water pmup", "centrifugal-pump"),
        ("Lighting panel", None),
        ("Rotary table", None),
    ],
)
def test_a_suggestion_shares_a_telling_word(text, first):
    found = suggest_machines(text, CATALOGUE)
    assert found[0] == first if first else not {"drying-drum", "lighting-generator"} & {*found}


def slips(word):
    for at in range(1, len(word) - 1):
        yield word[:at] + word[at + 1 :]
        yield word[:at] + word[at] + word[at:]
        yield word[:at] + "z" + word[at + 1 :]
        yield word[:at] + word[at + 1] + word[at] + word[at + 2 :]


@pytest.mark.parametrize(
    ("wording", "head"),
    [
        *(("{} transportador 4", head) for head in ("britador", "exaustor", "compressor")),
        *(("{} broyeur", head) for head in ("ventilateur", "agitateur", "convoyeur")),
        *(("Conveyor {}", head) for head in ("blower", "crusher", "agitator")),
        ("Fan 2 - {}", "heater"),
    ],
)
def test_a_misspelt_head_never_hands_the_row_to_another_noun(wording, head):
    right = reading_of(wording.format(head)).removeprefix("?")
    found = {reading_of(wording.format(slip)).removeprefix("?") for slip in slips(head)}
    assert found <= {right, "none"}


def test_the_example_in_the_source():
    assert doctest.testmod(spelling) == (0, 1)


def test_what_was_understood_is_said():
    say = language("en").text
    described = Duty.parse(DUTY | {"machine": "Cooling water pump 2"})
    assert [say(note) for note in described.inferences] == [
        "“Cooling water pump 2” was read as: Centrifugal pump"
    ]
    assert Duty.parse(DUTY | {"machine": "Pompe centrifuge"}).inferences == ()
    assert "Vibrating screen" in say(Duty.parse(DUTY | {"machine": "Vibrating feeder"}).doubts[0])


@pytest.mark.parametrize("text", ["Gearbox", "Motoréducteur n°2", "REDUTOR 03"])
def test_a_gearbox_asks_for_the_machine_behind_it(text):
    with pytest.raises(InputError, match="^machine: .*behind the gearbox"):
        Duty.parse(DUTY | {"machine": text})


def test_the_page_offers_the_types_of_a_machine_whose_type_is_not_said():
    view = Calculator("power=9&speed=900&machine=air+compressor", "en", CATALOGUE).view()
    assert view["fields"]["machine"]["echo"] == "Compressor, type not said"
    for name in ("Screw compressor", "Piston compressor"):
        assert f'data-set="machine" value="{name}"' in view["html"]
