"""How many drives a row stands for."""

import re

from calc.lists.cells import cell_text

_MOST = 999
# "2", "2 off", "2.0", or duty and standby as "2+1" or "2W+1S".
_COUNT = re.compile(r"x? ?([0-9]{1,3})(?:[.,]0+)? ?[^\W\d]{0,9}\.?", re.IGNORECASE)
_TWICE = re.compile(r"([^()]+)\(([^()]+)\)")
_TWINS = re.compile(r"[0-9][ -]?([A-H](?: ?[/&,+] ?[A-HRS])+)")


def read_count(cell: object) -> int | None:
    text = cell_text(cell)[:40]
    # "3 (2+1)" says it twice.
    if (twice := _TWICE.fullmatch(text)) and read_count(twice[1]) == read_count(twice[2]):
        text = twice[1]
    terms = [_COUNT.fullmatch(term.strip()) for term in text.split("+")]
    counts = [int(term[1]) for term in terms if term]
    return sum(counts) if len(counts) == len(terms) and sum(counts) <= _MOST else None


def count_in_tag(tag: str) -> int:
    """How many drives a tag names: three for P-101 A/B/C."""
    found = _TWINS.search(tag[-20:])
    return len(re.findall("[A-Z]", found[1])) if found and tag.endswith(found[1]) else 1
