"""A duty's field must stand everywhere that a duty does."""

import re

import pytest

import calc
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.link import SETTINGS
from calc.text.translator import language
from publish.pages import expand
from publish.pages.forms import choice_label
from tests.support import CATALOGUE, ROOT


def test_the_form_has_one_control_for_each_field():
    form = expand("{{ tool }}", "calculator.md", CATALOGUE, language("en"))
    controls = re.findall(r'<(?:input|select)\b[^>]* name="(\w+)"', form)
    assert sorted(controls) == sorted([*FIELDS, *SETTINGS])


def test_the_manual_names_each_field():
    manual = (ROOT / "docs/manual/interfaces.md").read_text(encoding="utf-8")
    assert [name for name in FIELDS if f"`{name}`" not in manual] == []


def test_a_duty_is_read_only_and_takes_no_unknown_field():
    duty = calc.Duty.parse({"power": 15, "speed": 1450, "machine": "fan"})
    with pytest.raises(AttributeError):
        duty.speed = 5
    with pytest.raises((TypeError, ValueError), match="sped"):
        duty._replace(sped=5)
    assert {duty} == {calc.Duty.parse({"power": 15, "speed": 1450, "machine": "fan"})}


@pytest.mark.parametrize("code", ["fr", "pt"])
def test_every_choice_has_a_translated_name_in_the_form(code):
    for field in FIELDS.values():
        for choice in field.choices:
            label = choice_label(field.name, choice, language(code))
            assert label != choice or not choice.islower(), (field.name, choice)


def test_a_choice_with_no_translation_stops_the_build():
    with pytest.raises(KeyError, match="term.sideways"):
        choice_label("fit", "sideways", language("fr"))
