"""What fills a row's empty cells: the user's defaults, the list's titles, or an export's memory."""

from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, quote

from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.parsing import is_blank, read_fields
from calc.sizing.names.machines import find_machine
from calc.text.folding import fold

# A default gives way to these fields of a row, which say the same in another way.
_ALTERNATIVES = {
    "power": "torque",
    "torque": "power",
    "speed": "poles",
    "poles": "speed",
    "shaft1": "frame",
    "frame": "shaft1",
}
ALIAS = "alias"


class Defaults(NamedTuple):
    typed: dict[str, object]
    numbers: dict[str, float]


def read_defaults(given: Mapping[str, object], catalogue: Catalogue) -> Defaults:
    """Check the defaults for a whole list. Raises `InputError`, which names the field."""
    typed = {name: value for name, value in given.items() if not is_blank(value)}
    # An absorbed power may be a share of each row's own.
    read = read_fields({"power": 1, **typed}, catalogue)
    if read.errors:
        raise read.errors[0]
    return Defaults(
        typed, {n: v for n, v in read.values.items() if n in typed and type(v) is float}
    )


def fill(own: Collection[str], *sources: Mapping[str, object]) -> dict[str, Any]:
    """What the sources add to a row's own fields. An earlier source comes before a later."""
    filled: dict[str, object] = {}
    for source in sources:
        given = {*own, *filled}
        for name, value in source.items():
            if name not in given and _ALTERNATIVES.get(name) not in given:
                filled[name] = value
    return filled


def write_kept(pairs: Mapping[str, object]) -> str:
    """Write defaults for an export's own column, so that it reads back as the same drives."""
    return "&".join(f"{name}={quote(str(pairs[name]), safe=' =,/')}" for name in sorted(pairs))


@lru_cache(maxsize=256)
def read_kept(text: str, catalogue: Catalogue) -> tuple[Defaults, dict[str, str]]:
    """Read back an export's defaults and aliases. Raises `InputError` if the cell was spoilt."""
    pairs = dict(parse_qsl(text[:2000]))
    name, _, machine = pairs.get(ALIAS, "").rpartition("=")
    defaults = read_defaults({field: pairs[field] for field in pairs if field in FIELDS}, catalogue)
    return defaults, {fold(name): find_machine(machine, catalogue)} if name else {}


def joined(*sources: Defaults | None) -> Defaults:
    """Join defaults. An earlier source comes before a later."""
    present = [source for source in sources if source and source.typed]
    if len(present) == 1:
        return present[0]
    typed = fill((), *(source.typed for source in present))
    numbers = fill((), *(source.numbers for source in present))
    return Defaults(typed, {name: numbers[name] for name in numbers if name in typed})
