"""`make bench`: the site's speed and size, measured in one run beside a baseline."""

from typing import NamedTuple

MEGABYTE = 1_000_000


class Figure(NamedTuple):
    measure: str
    result: str
    target: str = ""
    met: bool = True
