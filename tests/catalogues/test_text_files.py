"""Telling a file's encoding from its bytes."""

import pytest

from calc.sheets.text_files import decode

TEXTS = [
    "Tag;Note\nP-1;Façade, arrière",
    "Repère;Désignation;Température °C\nP1;Pompe à eau;40",
    "Descrição;Potência;Rotação\nBomba centrífuga;15;1750",
    "DESCRIÇÃO;POTÊNCIA\nBOMBA D'ÁGUA;15",
    "Máquina;Tamaño\nBomba de recirculación;15",
    "Machine;kW\nÉlévateur;15",
    "Tag;Ø arbre;Temp °C\nP1;42;20",
]


@pytest.mark.parametrize("text", TEXTS)
@pytest.mark.parametrize("encoding", "utf-8-sig utf-16 utf-16-be cp1252 mac_roman cp850".split())
def test_any_usual_encoding(text, encoding):
    assert decode(text.encode(encoding)) == text


def test_the_american_dos_page():
    assert decode("Temp °F;Façade;1½ hp".encode("cp437")) == "Temp °F;Façade;1½ hp"


def test_no_byte_of_a_code_page_is_refused():
    assert decode(b"kW;" + bytes(range(128, 256))).startswith("kW;")


def test_a_windows_byte_does_not_spoil_a_utf_8_file():
    assert decode("Rotação;é;".encode() + b"40 \xb0C") == "Rotação;é;40 °C"


def test_a_binary_file_is_refused():
    with pytest.raises(UnicodeError):
        decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
