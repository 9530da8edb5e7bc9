"""What a reader needs to know of a field."""

from typing import NamedTuple

from calc.text.values.units import UNITS

NEEDS = ("coupling", "limiter", "clamp")


class Field(NamedTuple):
    name: str
    # A kind of quantity in UNITS, or "choice", "flag", "machine" or "frame".
    kind: str
    low: float = 0
    high: float = 0
    # The range in which a reading is plausible: it tells 1.750 from 1,750.
    usual: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()
    default: float | str | bool | None = None
    needs: tuple[str, ...] = NEEDS

    @property
    def unit(self) -> str:
        return UNITS[self.kind][0].symbol if self.kind in UNITS else ""
