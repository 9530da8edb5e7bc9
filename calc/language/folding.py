"""The form in which words are compared."""

import re
import unicodedata

_ACCENTS = re.compile("[\u0300-\u036f]")
_SEPARATORS = re.compile(r"[\W_ºª]+")


def fold(text: str) -> str:
    """Lower case, no accents, and single spaces in place of punctuation."""
    plain = _ACCENTS.sub("", unicodedata.normalize("NFD", text.lower())).replace("œ", "oe")
    return _SEPARATORS.sub(" ", plain).strip()
