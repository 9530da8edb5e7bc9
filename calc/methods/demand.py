"""What a method makes of a duty before it looks at any size, and the steps that methods share."""

from collections.abc import Callable, Iterable
from math import prod
from typing import NamedTuple

from calc.catalogue.machines import entries_for, most_severe
from calc.catalogue.model import Row, Series, Source, Table
from calc.checks.check import Check, limit, unknown, within
from calc.checks.kinds import Advice, Band
from calc.checks.working import ClassOrigin, Factor, MachineClass, Step, Symbol, nm, step
from calc.duty.fields import FIELDS
from calc.duty.model import TORQUE_CONSTANT, Duty
from calc.language.message import Message, Quantity

_LARGEST_LISTED_ENGINE = 6
_CLASS_ADVICE: dict[ClassOrigin, Advice] = {
    "assumed": "machine-assumed",
    "suggested": "machine-suggested",
    "untyped": "machine-untyped",
    "missing": "machine-missing",
}
# One thing that a step of a method finds. A message is an assumption.
Finding = Factor | Step | Check | MachineClass | Message


class Demand(NamedTuple):
    """The torques that every size is held to, in Nm, and how they were reached."""

    torque: float
    # None when the duty lies outside the method's tables.
    required: float | None
    # The torque at which a limiter lets go.
    release: float | None
    machine_class: MachineClass | None
    factors: tuple[Factor, ...]
    steps: tuple[Step, ...]
    # Checks that hold for every size alike.
    conditions: tuple[Check, ...]
    assumptions: tuple[Message, ...]
    notes: tuple[Message, ...]


def demand_of(
    torque: float,
    required: float | None,
    findings: list[Finding],
    notes: Iterable[Message] = (),
    release: float | None = None,
) -> Demand:
    """Sort a method's findings by kind, keeping their order."""
    return Demand(
        torque,
        required,
        release,
        next((found for found in findings if isinstance(found, MachineClass)), None),
        tuple(found for found in findings if isinstance(found, Factor)),
        tuple(found for found in findings if isinstance(found, Step)),
        tuple(found for found in findings if isinstance(found, Check)),
        tuple(found for found in findings if isinstance(found, Message)),
        tuple(notes),
    )


def normal_torque(duty: Duty, absorbed: bool = False) -> tuple[float, list[Finding]]:
    """The torque of the driver's power, or of the `absorbed` power where that is given."""
    power = (absorbed and duty.absorbed_power) or duty.power
    torque = duty.absorbed_torque if absorbed else duty.driver_torque
    if not power:
        return torque, [step("T", "", torque, "Nm")]
    terms = {"P": Quantity(power, "kW"), "n": Quantity(duty.speed, "rpm")}
    working = step("T", f"{TORQUE_CONSTANT} × {{P}} ÷ {{n}}", torque, "Nm", **terms)
    assumed = absorbed and not duty.absorbed_power
    return torque, [working, Message("assumed.absorbed")] if assumed else [working]


def product(symbol: Symbol, terms: dict[str, float], torque: float | None = None) -> Step:
    """The step that multiplies some factors together, or a torque by them."""
    first = {} if torque is None else {"T": nm(torque)}
    formula = " × ".join(f"{{{name}}}" for name in [*first, *terms])
    result = prod(terms.values(), start=torque or 1)
    return step(symbol, formula, result, "Nm" if first else "", **first, **terms)


def factor_in(row: Row, column: str, basis: Message, symbol: str = "") -> Factor:
    """The factor in a table's cell. Its symbol is the column's name, unless another is given."""
    return Factor(symbol or column, row[column], row.source(column), basis)


def band_factor(symbol: str, table: Table, field: Band, duty: Duty) -> Factor | Check:
    """The factor of the first band that holds the field's value; a failed check past the last."""
    value, edge = getattr(duty, field), f"{field}_up_to"
    for row in table.rows.values():
        if within(value, row[edge]):
            return factor_in(row, symbol, Message(f"basis.{field}", value=value))
    return outside_table(field, value, row[edge], row.source(edge))


def outside_table(field: Band, value: float, last: float, source: Source) -> Check:
    return limit(field, value, last, FIELDS[field].unit, source, advice="outside-table")


def driver_class(duty: Duty, motor: str, listed: bool = True) -> tuple[str, list[Finding]]:
    """The maker's line for the driver. One that is not `listed` counts as a smooth engine."""
    if not listed:
        return "engine-4-6", [unknown("driver", "driver-unlisted")]
    if duty.cylinders is None:
        return motor, []
    if duty.cylinders > _LARGEST_LISTED_ENGINE:
        return "engine-4-6", [Message("assumed.cylinders", cylinders=duty.cylinders)]
    return "engine-1-3" if duty.cylinders <= 3 else "engine-4-6", []


def classify(
    duty: Duty,
    table: Table,
    given: str | float | None,
    applies: Callable[[Row], bool] = lambda row: True,
) -> MachineClass:
    """The maker's class for the machine: as `given`, else the worst of its entries that applies."""
    if given is not None:
        return MachineClass(given, "given", Source(table.id))
    origin: ClassOrigin = "missing"
    entries = list(table.rows.values())
    if machine := duty.machine_entry:
        entries, assumed = entries_for(machine, table)
        origin = "untyped" if machine["types"] else "assumed" if assumed else "printed"
    entries = list(filter(applies, entries))
    found = class_in(most_severe(entries, table.class_column), table, origin)
    if origin != "printed" or len(entries) == 1:
        return found
    others = {class_in(entry, table, origin).value for entry in entries} - {found.value}
    return found._replace(milder=tuple(others))


def class_in(entry: Row, table: Table, origin: ClassOrigin) -> MachineClass:
    column = table.class_column
    value = entry.get(column) or entry.text[column]
    return MachineClass(value, origin, entry.source(column), entry.text["entry"])


def class_doubt(found: MachineClass) -> list[Check]:
    """An open check, unless the class is printed or given."""
    return [unknown("machine", advice)] if (advice := _CLASS_ADVICE.get(found.origin)) else []


def class_factor(symbol: str, found: MachineClass) -> Factor:
    """The factor, for makers whose class is itself the factor."""
    basis = Message("basis.given" if found.origin == "given" else "basis.machine")
    return Factor(symbol, float(found.value), found.source, basis)


def temperature_check(duty: Duty, series: Series) -> Check:
    low, high = series.spec["temperature"]
    return limit("temperature", duty.temperature, high, "°C", None, low)
