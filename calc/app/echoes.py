"""What the form shows under each field: how it was read, or how to mend it."""

from typing import Any, NamedTuple

from calc.catalogue.model import Catalogue
from calc.duty.fields import FIELDS
from calc.duty.model import Duty
from calc.language.errors import InputError
from calc.language.message import Quantity
from calc.language.translator import Language
from calc.reading.field import Field
from calc.reading.numbers import read_number
from calc.reading.units import UNITS


class Echoes(NamedTuple):
    typed: dict[str, str]
    values: dict[str, Any]
    duty: Duty | None
    catalogue: Catalogue
    say: Language

    def by_field(self) -> dict[str, str]:
        return {name: self._echo(FIELDS[name]) for name in self.typed if name in self.values}

    def _echo(self, field: Field) -> str:
        say, value = self.say, self.values[field.name]
        if field.kind == "machine":
            name = say.name(self.catalogue.machines[value])
            return "" if self.typed["machine"] in (name, value) else name
        if field.kind == "frame":
            shaft = self.duty and "shaft1" not in self.typed and self.duty.shaft1
            return f"{value} → Ø {say.quantity(Quantity(shaft, 'mm'), 5)}" if shaft else str(value)
        if field.kind not in UNITS:
            return ""
        typed, read = read_number(field, self.typed[field.name]).typed, Quantity(value, field.unit)
        if field.name == "poles" and self.duty and "speed" not in self.typed:
            return f"→ {say.quantity(Quantity(self.duty.speed, 'rpm'))}"
        if typed.unit == read.unit:
            return " = ".join(
                dict.fromkeys([say.as_given(read, 7), say.quantity(read, 4 if say.us_units else 7)])
            )
        return f"{say.as_given(typed, 7)} = {say.as_given(read)}"


def corrections(error: InputError, say: Language) -> list[str]:
    """Corrections that one click can put in the field."""
    values: Any = error.message.values
    if error.message.key == "error.machine-close":
        return [say.name(machine) for machine in values["close"]]
    if error.message.key == "error.ambiguous":
        return [f"{values[name]} {values['unit']}".strip() for name in ("decimal", "thousands")]
    return []
