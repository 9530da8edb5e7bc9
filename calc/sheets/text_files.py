"""Turning a text file's bytes into text."""

import re

from charset_normalizer import from_bytes

# Unless ASCII is among them, the library never stops at a file that is good UTF-8.
USUAL_ENCODINGS = "ascii utf_8 utf_16 utf_16_le utf_16_be utf_32 utf_32_le utf_32_be cp1252".split()
# The library often mistakes Windows-1252's euro sign for a letter of these two.
ENCODINGS = [*USUAL_ENCODINGS, "cp850", "mac_roman"]


def decode(content: bytes, encodings: list[str] = ENCODINGS) -> str:
    """Decode a file in the likeliest of some encodings. Raises `UnicodeError` if it is not text."""
    # At the usual threshold, a table's many separators and figures pass for noise.
    matches = from_bytes(content, cp_isolation=encodings, threshold=1)
    # The likeliest comes first, but nothing is good UTF-8 by chance.
    match = min(matches, key=lambda match: match.encoding != "utf_8", default=None)
    if match is None or re.search("[\0-\x08]", str(match)):
        raise UnicodeError("not a text file")
    # A trailing Ctrl-Z is how old programs end a file.
    return str(match).lstrip("\ufeff").rstrip("\x1a")
