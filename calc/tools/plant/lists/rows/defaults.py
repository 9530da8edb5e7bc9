"""What fills a row's empty cells: the user's defaults, the list's titles, or an export's memory."""

from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, quote

from calc.sheets.cells import cell_text
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.motors import synchronous_speed
from calc.sizing.duty.parsing import is_blank, read_fields
from calc.sizing.names.machines import find_machine, recognise_machine
from calc.text.errors import InputError, excerpt
from calc.text.folding import fold
from calc.text.message import Message
from calc.tools.plant.lists.families import types_of
from calc.tools.plant.lists.free_text import is_sixty_hertz_voltage
from calc.tools.plant.lists.rows.row import ListRow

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


SIXTY_HERTZ = Defaults({"frequency": 60}, {"frequency": 60.0})


def default_speed(defaults: Defaults) -> float | None:
    """Roughly the speed that the defaults give to a row with none."""
    numbers = defaults.numbers
    if "speed" in numbers or "poles" not in numbers:
        return numbers.get("speed")
    return synchronous_speed(numbers["poles"], numbers.get("frequency", 50))


def read_poles_by_kind(poles: Mapping[str, str], catalogue: Catalogue) -> dict[str, Defaults]:
    """Check the poles given for kinds of machine. Raises `InputError`."""
    try:
        return {
            find_machine(kind, catalogue): read_defaults({"poles": count}, catalogue)
            for kind, count in poles.items()
        }
    except InputError as error:
        raise InputError("poles-of", error.message) from error


def poles_for(row: ListRow, by_kind: Mapping[str, Defaults]) -> Defaults | None:
    """The poles given for a row's own machine, or else for its family, such as `pump` or `fan`."""
    catalogue = row.catalogue
    machine = recognise_machine(cell_text(row.cell("machine")), catalogue) if by_kind else None
    if machine is None:
        return None
    wider = (k for k in by_kind if machine in types_of(k, catalogue) or k in machine.split("-"))
    return by_kind.get(machine) or by_kind.get(next(wider, ""))


def sign_of_sixty_hertz(row: ListRow) -> Message | None:
    """The note that a row's mains are taken at 60 Hz, if its frame or its voltage says so."""
    layout, frame = row.layout, row.read("frame", row.entry("frame"))
    volts = None if layout.voltage is None else row.line.cell(layout.voltage)
    if is_sixty_hertz_voltage(volts := volts or layout.titles.voltage):
        return Message("row.sixty-by-voltage", volts=excerpt(cell_text(volts)).rstrip(" Vv"))
    if str(frame).startswith("NEMA") or (layout.is_american and not frame):
        return Message("row.sixty-by-frame")
    return None
