"""The pieces of a calculation: factors, formulas and checks."""

from typing import NamedTuple

from calc.catalogue.model import Source
from calc.language.message import Message, Quantity

PASS, FAIL, UNKNOWN = "pass", "fail", "unknown"
MAKER, DRIVE = "maker", "drive"
# The checks whose demand grows with the power.
LOAD_CHECKS = ("torque", "peak", "release")
_ROUNDING = 1e-9


class Factor(NamedTuple):
    symbol: str
    value: float
    source: Source | None
    basis: Message


class MachineClass(NamedTuple):
    """How a maker classes the driven machine."""

    value: str | float
    # "printed", "assumed", "suggested", "untyped", "given" or "missing"
    origin: str
    source: Source
    entry: str = ""


class Step(NamedTuple):
    """One line of hand calculation. `formula` has a {name} for each of `figures`."""

    symbol: str
    formula: str
    figures: dict[str, float | Quantity]
    result: Quantity

    @property
    def terms(self) -> dict[str, Quantity]:
        figures = self.figures.items()
        return {name: it if isinstance(it, Quantity) else Quantity(it) for name, it in figures}


class Check(NamedTuple):
    name: str
    status: str
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    source: Source | None = None
    minimum: float | None = None
    # What to do about a check that did not pass: the name of an `advice.` message, or a sentence.
    advice: str | Message = ""
    # MAKER for a check of the maker's method, DRIVE for one of ours.
    origin: str = MAKER

    @property
    def used(self) -> float | None:
        """The share of the capacity in use; a temperature has none."""
        if self.demand is None or not self.capacity or self.unit == "°C":
            return None
        return self.demand / self.capacity

    @property
    def margin(self) -> float | None:
        used = self.used
        if not used:
            return None
        return 0.0 if abs(used - 1) <= _ROUNDING else 1 / used - 1

    @property
    def reserve(self) -> float | None:
        """Capacity ÷ demand."""
        margin = self.margin
        return None if margin is None else margin + 1

    @property
    def below_minimum(self) -> bool:
        if self.demand is None or self.minimum is None:
            return False
        return not within(self.minimum, self.demand)


def within(demand: float, capacity: float) -> bool:
    """Demand equal to capacity passes, rounding error aside."""
    return demand <= capacity + abs(capacity) * _ROUNDING


def limit(
    name: str,
    demand: float | None,
    capacity: float | None,
    unit: str,
    source: Source | None = None,
    minimum: float | None = None,
    advice: str | Message = "",
) -> Check:
    """A check that passes when the demand is at most the capacity, and at least any minimum."""
    if demand is None or capacity is None:
        status, advice = UNKNOWN, "no-figure"
    elif within(demand, capacity) and (minimum is None or within(minimum, demand)):
        status, advice = PASS, ""
    else:
        status, advice = FAIL, advice or "ask"
    # The hottest line of a keystroke: this skips the generated constructor.
    fields = (name, status, demand, capacity, unit, source, minimum, advice, MAKER)
    return tuple.__new__(Check, fields)


def unknown(name: str, advice: str, demand: float | None = None, unit: str = "") -> Check:
    return Check(name, UNKNOWN, demand, None, unit, None, None, advice)


def left_open(check: Check, advice: str | Message) -> Check:
    """The same figures, where the source does not settle the question."""
    return Check(check.name, UNKNOWN, *check[2:7], advice, check.origin)


def step(symbol: str, formula: str, result: float, unit: str, **terms: float | Quantity) -> Step:
    return Step(symbol, formula, terms, Quantity(result, unit))


def nm(torque: float) -> Quantity:
    return Quantity(torque, "Nm")


def ceiling(
    name: str, demand: float, most: float | None, unit: str, source: Source | None, advice: str
) -> Check:
    """A check against a figure that is known to hold, but is not known to be the limit."""
    check = limit(name, demand, most, unit, source)
    return check if check.status == PASS else left_open(check, advice)
