"""CSV and TSV as people save them: any usual encoding and separator."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from calc.lists.headers import header_score
from calc.lists.limits import HEADER_SEARCH
from calc.messages import InputError, say

_SEPARATORS = "\t;,|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(content: bytes) -> str:
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:200]:
        odd, even = content[1:200:2].count(0), content[:200:2].count(0)
        encodings = ["utf-16-le" if odd > even else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeError:
            continue
        # A trailing Ctrl-Z is how old programs end a file.
        text = text.lstrip("\ufeff").rstrip("\x1a")
        if not re.search("[\0-\x08]", text):
            return text
    raise InputError("", say("error.file-encoding"))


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
