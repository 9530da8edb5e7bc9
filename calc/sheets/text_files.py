"""Turning a text file's bytes into text."""

import re

from charset_normalizer import from_bytes

# Unless ASCII is among them, the library never stops at a file that is good UTF-8.
ENCODINGS = "ascii utf_8 utf_16 utf_16_le utf_16_be cp1252 cp850 mac_roman".split()


def decode(content: bytes) -> str:
    """Decode a file in the likeliest of `ENCODINGS`. Raises `UnicodeError` if it is not text."""
    # At the usual threshold, a table's many separators and figures pass for noise.
    match = from_bytes(content, cp_isolation=ENCODINGS, threshold=1).best()
    if match is None or re.search("[\0-\x08]", str(match)):
        raise UnicodeError("not a text file")
    # A trailing Ctrl-Z is how old programs end a file.
    return str(match).lstrip("\ufeff").rstrip("\x1a")
