"""CSV and TSV as people save them: any usual encoding and separator."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from calc.language.errors import InputError
from calc.language.message import Message
from calc.lists.headers import header_score
from calc.lists.limits import HEADER_SEARCH

_SEPARATORS = "\t;,|"
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_UTF8_LETTER = re.compile(r"[^\x00-\x7f\udc80-\udcff]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(content: bytes) -> str:
    try:
        # A trailing Ctrl-Z is how old programs end a file.
        text = _decode(content).lstrip("\ufeff").rstrip("\x1a")
    except UnicodeError as error:
        raise InputError("", Message("error.file-encoding")) from error
    if re.search("[\0-\x08]", text):
        raise InputError("", Message("error.file-encoding"))
    return text


def _decode(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    start = content[:200]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return content.decode(encoding)
    text = content.decode("utf-8", "surrogateescape")
    sample = text[:1_000_000]
    if len(_STRAY_BYTE.findall(sample)) > len(_UTF8_LETTER.findall(sample)):
        return content.decode("cp1252")
    # A few Windows bytes, pasted into a UTF-8 file, should not spoil its other accents.
    return _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252"), text)


def split(text: str) -> tuple[str, Iterator[list[str]]]:
    """The separator, and the records."""
    declared = re.match(r'"?sep=([\t;,|])"?[\t;,| ]*(?:\r\n|\r|\n)', text)
    if declared:
        return declared[1], _records(text[declared.end() :], declared[1])
    separator = max(_SEPARATORS, key=lambda mark: _fitness(text[:50_000], mark))
    return separator, _records(text, separator)


def _fitness(sample: str, separator: str) -> tuple[int, int]:
    filled = (record for record in _records(sample, separator) if any(record))
    records = list(islice(filled, HEADER_SEARCH))
    known = max((header_score(record[:100]) for record in records), default=0)
    return known, sum(len(record) > 1 for record in records)


def _records(text: str, separator: str) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline="").readlines()
    start = 0
    while start < len(lines):
        rest = (lines[at] for at in range(start, len(lines)))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
        done = 0
        try:
            for record in reader:
                done = reader.line_num
                yield record
            return
        except csv.Error:
            # A stray quote would swallow the rows after it, so this line is split as it stands.
            yield lines[start + done].rstrip("\r\n").split(separator)
            start += done + 1
