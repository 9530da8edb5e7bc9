"""What a reader needs to know of a field."""

from collections.abc import Iterable

from calc.text.errors import InputError
from calc.text.message import Message
from calc.text.values.units import UNITS


class Field:
    """A field that takes a typed value: its name, its kind and its range.

    `kind` is a kind of quantity in UNITS, or "choice", "flag", "machine" or "frame".

    A number must lie from `low` to `high`, in the kind's first unit. `usual` is the range in which
    a reading is plausible: it tells 1.750 from 1,750.
    """

    def __init__(
        self,
        name: str,
        kind: str,
        low: float = 0,
        high: float = 0,
        usual: tuple[float, float] | None = None,
        choices: Iterable[str] = (),
    ) -> None:
        self.name, self.kind, self.choices = name, kind, tuple(choices)
        self.low, self.high, self.usual = low, high, usual
        self.unit = UNITS[kind][0].symbol if kind in UNITS else ""

    def refusal(self, key: str, /, **values: object) -> InputError:
        """An error in this field's value, by its message's key."""
        return InputError(self.name, Message(key, **values))
