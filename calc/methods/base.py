"""What every method shares: its working so far, and the rules common to all makers."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NamedTuple

from calc.catalogue.machines import entries_for, most_severe
from calc.catalogue.model import Row, Series, Source
from calc.duty.checks import (
    FAIL,
    Check,
    Factor,
    MachineClass,
    Step,
    left_open,
    limit,
    unknown,
    within,
)
from calc.duty.fields import ENGINES, FIELDS
from calc.duty.model import TORQUE_CONSTANT, Duty
from calc.language.message import Message, Quantity

MISALIGNMENTS = ("angular", "radial", "axial")
# What a duty can ask for and a source can be silent on.
_ASKS = ("gap", *MISALIGNMENTS, "radial_force", "axial_force", "sid", "fit")
_LARGEST_LISTED_ENGINE = 6


class Rating(NamedTuple):
    """A size's headline figures, before any factor: Nm, mm and rpm."""

    torque: float
    bore_max: float | None
    speed_max: float | None
    bore_min: float | None = None


class Detail:
    """The part of the working that belongs to one size, and what its order needs."""

    def __init__(self, designation: str) -> None:
        self.designation = designation
        self.spacer: float | None = None
        self.factors: list[Factor] = []
        self.steps: list[Step] = []
        self.order: list[Message] = []
        self.notes: list[Message] = []


def step(symbol: str, formula: str, result: float, unit: str, **terms: float | Quantity) -> Step:
    named = {
        name: term if isinstance(term, Quantity) else Quantity(term) for name, term in terms.items()
    }
    return Step(symbol, formula, named, Quantity(result, unit))


def nm(torque: float) -> Quantity:
    return Quantity(torque, "Nm")


class Method(ABC):
    """One maker's method, applied to one duty and one series."""

    # Fields whose defaults matter to this method, so are listed as assumptions.
    uses: tuple[str, ...] = ()
    # The asks that this method has figures for. Any other is unknown.
    answers: tuple[str, ...] = ()
    starts_from_absorbed_power = False
    # True where the sizes are only some of the maker's range.
    partial_list = False
    # The shafts that the part sits on; none if it is flanged.
    shafts_held: tuple[str, ...] = ("shaft1", "shaft2")

    def __init__(self, duty: Duty, series: Series) -> None:
        self.duty = duty
        self.series = series
        self.tables = series.tables
        self.limits = series.limits
        self.machine_class: MachineClass | None = None
        self.factors: list[Factor] = []
        self.steps: list[Step] = []
        # Checks that hold for every size alike.
        self.conditions: list[Check] = []
        self.assumptions: list[Message] = []
        self.notes: list[Message] = []
        # None when the duty lies outside the method's tables.
        self.required: float | None = None
        self.torque = self._normal_torque()
        self.prepare()
        self._leave_open_what_is_unanswered()

    @abstractmethod
    def prepare(self) -> None:
        """Work out the factors, the required torque and the conditions."""

    @abstractmethod
    def checks(self, size: Row) -> list[Check]:
        """The checks of one size, the torque check first."""

    @classmethod
    @abstractmethod
    def rating(cls, series: Series, size: Row) -> Rating: ...

    def detail(self, size: Row) -> Detail:
        return Detail(f"{self.series.name} {size.key}")

    def curve(self, size: Row) -> list[tuple[float, float]]:
        """The torque capacity in steps: (up to this speed, this torque)."""
        capacity = self.checks(size)[0].capacity
        top = self.rating(self.series, size).speed_max
        return [(top, capacity)] if top and capacity else []

    def _normal_torque(self) -> float:
        duty = self.duty
        absorbed = self.starts_from_absorbed_power and duty.absorbed_power
        power = absorbed or duty.power
        torque = duty.absorbed_torque if absorbed else duty.driver_torque
        if power:
            formula = f"{TORQUE_CONSTANT} × {{P}} ÷ {{n}}"
            terms = {"P": Quantity(power, "kW"), "n": Quantity(duty.speed, "rpm")}
            self.steps.append(step("T", formula, torque, "Nm", **terms))
        else:
            self.steps.append(step("T", "", torque, "Nm"))
        if self.starts_from_absorbed_power and duty.power and not absorbed:
            self.assumptions.append(Message("assumed.absorbed"))
        return torque

    def _leave_open_what_is_unanswered(self) -> None:
        duty = self.duty
        if self.shafts_held and duty.shafts is None:
            self.conditions.append(unknown("bore", "give-shafts"))
        for name in _ASKS:
            value = getattr(duty, name)
            if name not in self.answers and value and value != "keyed":
                demand = value if isinstance(value, float) else None
                self.conditions.append(unknown(name, "silent", demand, FIELDS[name].unit))

    def add_factor(self, symbol: str, row: Row, column: str, basis: Message) -> float:
        self.factors.append(Factor(symbol, row[column], row.source(column), basis))
        return row[column]

    def band_factor(self, symbol: str, table: str, field: str) -> float | None:
        """The factor of the first band that holds the field's value; None past the last."""
        value = getattr(self.duty, field)
        rows = list(self.tables[table].rows.values())
        edge = f"{field}_up_to"
        for row in rows:
            if within(value, row[edge]):
                return self.add_factor(symbol, row, symbol, Message(f"basis.{field}", value=value))
        self.outside_table(field, value, rows[-1][edge], rows[-1].source(edge))
        return None

    def outside_table(self, field: str, value: float, last: float, source: Source) -> None:
        unit = FIELDS[field].unit
        self.conditions.append(limit(field, value, last, unit, source, advice="outside-table"))

    def driver_class(self, motor: str, unlisted: tuple[str, ...] = ()) -> str:
        """The maker's line for the driver. One it does not list counts as a smooth engine."""
        duty = self.duty
        if duty.driver in unlisted:
            self.conditions.append(unknown("driver", "driver-unlisted"))
            return "engine-4-6"
        if duty.driver not in ENGINES:
            return motor
        cylinders = duty.cylinders or 1
        if cylinders > _LARGEST_LISTED_ENGINE:
            self.assumptions.append(Message("assumed.cylinders", cylinders=cylinders))
        return "engine-1-3" if cylinders <= 3 else "engine-4-6"

    def classify(
        self,
        table: str,
        given: str | float | None,
        applies: Callable[[Row], bool] = lambda row: True,
    ) -> MachineClass:
        """The maker's class for the machine: as given, else its worst entry for it."""
        rows, column = self.tables[table].rows, self.tables[table].spec["class_column"]
        if given is not None:
            self.machine_class = MachineClass(given, "given", Source(table))
            return self.machine_class
        if self.duty.machine_entry is None:
            entries, origin = list(rows.values()), "missing"
        else:
            entries, assumed = entries_for(self.duty.machine_entry, self.tables[table])
            origin = "assumed" if assumed else "printed"
        worst = most_severe(filter(applies, entries), column)
        if origin != "printed":
            self.conditions.append(unknown("machine", f"machine-{origin}"))
        value = worst.get(column) or worst.text[column]
        self.machine_class = MachineClass(value, origin, worst.source(column), worst.text["entry"])
        return self.machine_class

    def class_factor(self, symbol: str, found: MachineClass) -> float:
        """For makers whose class is itself the factor."""
        basis = Message("basis.given" if found.origin == "given" else "basis.machine")
        self.factors.append(Factor(symbol, float(found.value), found.source, basis))
        return float(found.value)

    def temperature_check(self) -> Check:
        low, high = self.limits["temperature_min"], self.limits["temperature_max"]
        return limit("temperature", self.duty.temperature, high, "°C", None, low)

    def speed_check(self, row: Row, advice: str = "") -> Check:
        source = row.source("speed_max")
        return limit("speed", self.duty.top_speed, row["speed_max"], "rpm", source, None, advice)

    def bore_checks(self, size: Row) -> list[Check]:
        """Both shafts against the size's `bore_max`, and its `bore_min` if it has one."""
        if self.duty.shafts is None:
            return []
        small, large = self.duty.shafts
        most = size["bore_max"]
        return [limit("bore", large, most, "mm", size.source("bore_max")), *least_bore(size, small)]

    def misalignment_checks(self, row: Row) -> list[Check]:
        """Each against its own limit; several at once are unknown past a combined share of 1."""
        checks = []
        for name in MISALIGNMENTS:
            value, unit = getattr(self.duty, name), FIELDS[name].unit
            if value and name in row:
                checks.append(limit(name, value, row[name], unit, row.source(name), None, "align"))
            elif value:
                checks.append(unknown(name, "silent", value, unit))
        shares = [check.used for check in checks if check.used]
        if len(shares) > 1:
            combined = limit("combined", sum(shares), 1, "")
            if not within(sum(shares), 1):
                combined = left_open(combined, "combined")
            checks.append(combined)
        return checks


def least_bore(size: Row, shaft: float) -> list[Check]:
    """A failed check if the shaft is under the size's `bore_min`."""
    if "bore_min" not in size or within(size["bore_min"], shaft):
        return []
    source = size.source("bore_min")
    return [Check("least-bore", FAIL, shaft, None, "mm", source, size["bore_min"], "ask")]
