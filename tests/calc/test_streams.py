"""Redirected output in an encoding that lacks some signs, as on Windows."""

import os
import subprocess
import sys

import pytest

from calc.cli.streams import spell_out_missing_signs
from calc.text.po import read_messages
from tests.support import ROOT


def test_french_under_cp1252():
    flags = ["--power", "20 CV", "--speed", "1750", "--shaft1", "70", "--lang", "fr"]
    run = subprocess.run(
        [sys.executable, "-m", "calc", "select", *flags],
        cwd=ROOT,
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
        capture_output=True,
    )
    text = run.stdout.decode("cp1252")
    assert "1 750 tr/min" in text
    assert "é" in text
    assert "\\" not in text


@pytest.mark.parametrize(
    ("text", "encoding", "spelt"),
    [
        ("−10 °C ≤ 1\u202f750 → η", "cp1252", "-10 °C <= 1 750 -> eta"),
        ("Pompe à 2⅜″, Łódź", "cp1252", 'Pompe à 2 3/8", \\u0141ódz'),
        ("Rotação ≥ 5 kg·m²", "ascii", "Rotacao >= 5 kg*m2"),
    ],
)
def test_missing_signs_are_spelt_out(text, encoding, spelt):
    spell_out_missing_signs()
    assert text.encode(encoding, "spell-out").decode(encoding) == spelt


@pytest.mark.parametrize("code", ["en", "fr", "pt"])
def test_every_message_can_be_spelt_in_cp1252(code):
    spell_out_missing_signs()
    texts = read_messages(code).values()
    assert [text for text in texts if b"\\u" in text.encode("cp1252", "spell-out")] == []
