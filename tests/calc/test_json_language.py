"""`--lang` governs every sentence of the JSON."""

import json

import pytest

from calc.cli import main

DUTY = "--power 30 --speed 1470 --machine pump --frame usual --gap 140 --ratio 5".split()


def sentences(data):
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            # An entry is the maker's own wording, and formulas have no words.
            if key not in ("entry", "steps", "designation", "row"):
                yield from sentences(value)
    elif isinstance(data, str) and len(data.split()) > 2 and " = " not in data:
        yield data


@pytest.mark.parametrize("code", ["fr", "pt"])
@pytest.mark.parametrize("command", [["select"], ["check", "AV 24"]])
def test_no_sentence_stays_in_english(capsys, command, code):
    def run(language):
        assert main([*command, *DUTY, "--json", "--lang", language]) == 0
        return set(sentences(json.loads(capsys.readouterr().out)))

    english, translated = run("en"), run(code)
    assert len(english) > 15
    # A citation such as "Lufkin, table 5" is French too.
    assert {text for text in english & translated if ", table " not in text} == set()
