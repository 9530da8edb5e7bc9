"""What a column can be read as."""

from typing import NamedTuple

from calc.duty.fields import FIELDS
from calc.reading.field import Field
from calc.reading.units import UNITS

# Besides the fields of a duty. Where one is read like a field, that field is given.
EXTRAS = {
    "tag": "",
    "description": "",
    "quantity": "",
    # How many more drives stand by, beside that quantity.
    "standby": "",
    "installed": "",
    # The unit of a column to its left, row by row.
    "unit": "",
    # `shaft2`, or `shaft4` behind a gearbox.
    "machine_shaft": "shaft2",
    "machine_speed": "speed",
    # A gearbox's, which gives its ratio.
    "output_speed": "speed",
    # Of a motor on an inverter, for the speed limits.
    "top_speed": "speed",
    "least_temperature": "temperature",
    "daily_starts": "starts",
    "peak_torque": "torque",
    # What an export keeps of the defaults and answers that it was made with.
    "defaults": "",
}
ROLES = (*EXTRAS, *FIELDS)
LOADS = ("power", "torque")
# A row reads every column of these, to find its machine.
TEXTS = ("machine", "description")
# What only a drive has.
TURNING = ("speed", "poles", "frame", "shaft1", "machine_speed", "output_speed")
SHAFTS = ("shaft1", "shaft2", "machine_shaft", "shaft3", "shaft4")


class Column(NamedTuple):
    # One of ROLES, or "" for a column that is only carried along.
    role: str = ""
    unit: str = ""

    def __str__(self) -> str:
        """As `--column` writes it."""
        return f"{self.role}:{self.unit}" if self.role and self.unit else self.role


def field_of(role: str) -> Field | None:
    return FIELDS.get(EXTRAS.get(role, role))


def kind_of_unit(role: str) -> str:
    """The kind of quantity that a role's unit measures, if it has one."""
    field = field_of(role)
    return field.kind if field and field.kind in UNITS else ""
