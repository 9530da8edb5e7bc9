"""What a method says of one size, besides its checks."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.sizing.catalogue.model import Source
from calc.sizing.checks.working import Factor, Step
from calc.text.message import Message


class Rating(NamedTuple):
    """A size's headline figures, before any factor: Nm, mm and rpm."""

    torque: float
    bore_max: float | None
    speed_max: float | None
    bore_min: float | None = None
    # Where no maximum is printed: what the size is known to take, and what it probably takes.
    bore_proved: float | None = None
    bore_indicative: float | None = None
    speed_proved: float | None = None


class Allowance(NamedTuple):
    """A permitted misalignment, in its field's unit."""

    value: float
    source: Source | None = None


class Detail(NamedTuple):
    """The part of the working that belongs to one size, and what its order needs."""

    factors: Sequence[Factor] = ()
    steps: Sequence[Step] = ()
    order: Sequence[Message] = ()
    notes: Sequence[Message] = ()


class Space(NamedTuple):
    """The room that a size needs along the shafts, in mm. What no source gives is None."""

    gap: float | None = None
    length: float | None = None


class HubSize(NamedTuple):
    """A hub's length and outer diameter in mm, where its table has them."""

    length: float | None
    diameter: float | None
