"""A text file's bytes as text, in whichever encoding it was saved."""

import codecs
import importlib
import re
from collections import Counter

# Windows first: it wins a tie.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850", "cp437")
CODECS = (*_CODE_PAGES, "utf_16", "utf_16_le", "utf_16_be", "utf_32")
# Python finds a codec only when it is used, too late for the build to ship it to the browser.
for _name in CODECS:
    importlib.import_module(f"encodings.{_name}")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 1_000_000
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_UTF8_LETTER = re.compile(r"[^\x00-\x7f\udc80-\udcff]")
_HIGH_BYTES = re.compile(rb"[A-Za-z]{0,2}[\x80-\xff]+[A-Za-z]{0,2}")
_COMMON_LETTERS = "éèàçãõáíóúêôâñ"
_OTHER_LETTERS = "äöüßîïûùëœøå"
_SIGNS = "°ºª²³½¼¾Øø×±µ·–—’“”«»€£®\xa0"


def decode(content: bytes) -> str:
    """Decode a file in the encoding that it shows. Raises `UnicodeError` for what is not text."""
    # A trailing Ctrl-Z is how old programs end a file.
    text = _decode(content).lstrip("\ufeff").rstrip("\x1a")
    if re.search("[\0-\x08]", text):
        raise UnicodeError("not a text file")
    return text


def _decode(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    start = content[:200]
    for mark, high_bytes in (
        (codecs.BOM_UTF32_LE, start[3::4]),
        (codecs.BOM_UTF32_BE, start[::4]),
    ):
        if start.count(0) > len(start) * 0.6 and not any(high_bytes):
            return (mark + content).decode("utf-32")
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return content.decode(encoding)
    text = content.decode("utf-8", "surrogateescape")
    sample = text[:_SAMPLE]
    if len(_STRAY_BYTE.findall(sample)) > len(_UTF8_LETTER.findall(sample)):
        return content.decode(_code_page(content[:_SAMPLE]), "replace")
    # A few Windows bytes, pasted into a UTF-8 file, should not spoil its other accents.
    return _STRAY_BYTE.sub(
        lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text
    )


def _code_page(content: bytes) -> str:
    """The code page in which the bytes above ASCII look most like western European words."""
    pieces = Counter(_HIGH_BYTES.findall(content)).most_common(300)
    return max(
        _CODE_PAGES,
        key=lambda page: sum(_likeness(piece.decode(page, "replace")) for piece, _ in pieces),
    )


def _likeness(piece: str) -> int:
    score = 0
    for at, char in enumerate(piece):
        if char.isascii():
            continue
        before, after = piece[:at][-2:], piece[at + 1 :][:2]
        if char in _SIGNS:
            inside_a_word = before[-1:].isalpha() and after[:1].isalpha()
            score += 2 if char in "’·\xa0" or not inside_a_word else -1
            score += 2 * (char + after in ("°C", "°F", "ºC", "Ø"))
        elif char.lower() in _COMMON_LETTERS + _OTHER_LETTERS:
            score += _letter_likeness(before, char, after)
        else:
            score -= 3
    return score


def _letter_likeness(before: str, letter: str, after: str) -> int:
    if letter.isupper():
        odd_case = before[-1:].islower() or (before[-1:].isalpha() and after[:1].islower())
    else:
        odd_case = len(before + after) > 1 and (before + after).isupper()
    # Outside a word only these stand alone, and a cedilla comes before a back vowel.
    alone = not (before + after) and letter.lower() not in "àé"
    odd_cedilla = letter in "çÇ" and after[:1].lower() not in tuple("aouãõ")
    if odd_case or alone or odd_cedilla:
        return -1
    return 3 if letter.lower() in _COMMON_LETTERS else 1
