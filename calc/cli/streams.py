"""Readable output where the encoding lacks a sign, as redirected output does on Windows."""

import codecs
import io
import sys
import unicodedata

_SPELLINGS = {
    **dict.fromkeys("−‑–—", "-"),
    **dict.fromkeys("′‘’", "'"),
    **dict.fromkeys("″“”«»", '"'),
    **dict.fromkeys("·⋅•", "*"),
    **dict.fromkeys("×✕", "x"),
    **dict.fromkeys("Ø⌀∅", "dia."),
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "÷": "/", "⁄": "/", "√": "sqrt"},
    **{"→": "->", "←": "<-", "∞": "inf", "°": "deg", "✓": "ok", "œ": "oe", "★": "*"},
}


def _spell(sign: str) -> str:
    if sign in _SPELLINGS or sign.isascii():
        return _SPELLINGS.get(sign, sign)
    if unicodedata.combining(sign):
        return ""
    if (parts := unicodedata.normalize("NFKD", sign)) != sign:
        # 2⅜ must not become 23/8.
        return " " * ("⁄" in parts) + "".join(map(_spell, parts))
    name = unicodedata.name(sign, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower() if sign.islower() else name.split()[-1].title()
    # Such as a tag in another script, which must stay apart from the next one.
    return sign.encode("ascii", "backslashreplace").decode()


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spell, error.object[error.start : error.end])), error.end


def spell_out_missing_signs() -> None:
    codecs.register_error("spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-out")
