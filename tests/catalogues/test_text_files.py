"""Telling a file's encoding from its bytes."""

import pytest

from calc.sheets.text_files import USUAL_ENCODINGS, decode

TEXTS = [
    "Tag;Note\nP-1;Façade, arrière",
    "Repère;Désignation;Température °C\nP1;Pompe à eau;40",
    "Descrição;Potência;Rotação\nBomba centrífuga;15;1750",
    "Máquina;Tamaño\nBomba de recirculación;15",
    "Machine;kW\nÉlévateur;15",
]
CAPITALS = "DESCRIÇÃO;POTÊNCIA\nBOMBA D'ÁGUA;15"
SIGNS = "Tag;Ø arbre;Temp °C\nP1;42;20"


@pytest.mark.parametrize("text", TEXTS)
@pytest.mark.parametrize("encoding", "utf-8-sig utf-16 utf-16-be cp1252 mac_roman cp850".split())
def test_any_usual_encoding(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize("text", [CAPITALS, SIGNS, "Prix (€)\n1\u202f234,50"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_marked_file_is_never_mistaken(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize("text", [CAPITALS, SIGNS])
@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman", "cp850"])
def test_a_mistaken_code_page_changes_no_digit_or_separator(text, encoding):
    def plain(text):
        return [char for char in text if char.isascii()]

    assert plain(decode(text.encode(encoding))) == plain(text)


def test_bytes_that_are_no_text_in_any_encoding_are_refused():
    with pytest.raises(UnicodeError):
        decode(b"kW;" + bytes(range(128, 256)))


def test_a_binary_file_is_refused():
    with pytest.raises(UnicodeError):
        decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize("row", ["AV 60;120,50 €", "AV 60;€99", "AV 60;£99", "AV 60;1\xa0234,50"])
def test_a_short_price_list_keeps_its_signs(row, encoding):
    text = f"Désignation;Prix HT €\n{row}\n"
    assert decode(text.encode(encoding), USUAL_ENCODINGS) == text
