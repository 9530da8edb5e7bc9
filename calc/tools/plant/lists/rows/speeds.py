"""Defaults for a row with no speed: its poles by its kind of machine, and 60 Hz by its supply."""

from collections.abc import Mapping

from calc.sheets.cells import cell_text
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.motors import synchronous_speed
from calc.sizing.names.machines import find_machine, recognise_machine
from calc.text.errors import InputError, excerpt
from calc.text.message import Message
from calc.tools.plant.lists.families import types_of
from calc.tools.plant.lists.free_text import is_sixty_hertz_voltage
from calc.tools.plant.lists.rows.defaults import Defaults, read_defaults
from calc.tools.plant.lists.rows.row import ListRow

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
