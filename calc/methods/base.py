"""What every method shares: its working so far, and the rules common to all makers."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import lru_cache

from calc.catalogue.machines import entries_for, most_severe
from calc.catalogue.model import Row, Series, Source, Table
from calc.checks.check import (
    FAIL,
    Check,
    Factor,
    MachineClass,
    Step,
    ceiling,
    limit,
    step,
    unknown,
    within,
)
from calc.duty.fields import ENGINES, FIELDS
from calc.duty.model import TORQUE_CONSTANT, Duty
from calc.language.message import Message, Quantity
from calc.methods.sizes import Allowance, Detail, Rating

MISALIGNMENTS = ("angular", "radial", "axial")
# What a duty can ask for and a source can be silent on.
_ASKS = ("gap", *MISALIGNMENTS, "radial_force", "axial_force", "sid", "fit")
_LARGEST_LISTED_ENGINE = 6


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
    # The maker's list of machines, and the field that overrides the class found in it.
    class_table = class_field = ""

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
        # The torque at which a limiter lets go.
        self.release: float | None = None
        # True where the machine's class is our guess, which the harshest class would settle.
        self.class_assumed = False
        self.torque = self._normal_torque()
        self.peak = duty.peak_torque(self.torque) if duty.peak_ratio else None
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

    def designation(self, size: Row) -> str:
        return f"{self.series.name} {size.key}"

    def spacer(self, size: Row) -> float | None:
        """The length of the spacer to order, where the method gives one."""
        return None

    def detail(self, size: Row) -> Detail:
        return Detail()

    def all_checks(self, size: Row) -> list[Check]:
        checks = self.checks(size)
        if room := self.duty.max_diameter:
            column = self.series.spec["diameter"]
            source = size.source(column) if column in size else None
            checks.append(limit("diameter", self.diameter(size), room, "mm", source, None, "room"))
        return checks

    def ruled_out(self, size: Row) -> Check | None:
        """A reason not to offer a size that is too weak to condemn one already installed."""
        return None

    def refused_pairing(self) -> tuple[str, Message] | None:
        """A size that the maker prints for this very drive and its method refuses, and why."""
        return None

    def diameter(self, size: Row) -> float | None:
        return size.get(self.series.spec["diameter"])

    def printed_torque(self, size: Row) -> float:
        """The size's rating before any service factor."""
        return self.rating(self.series, size).torque

    def hub_length(self, size: Row) -> float | None:
        """The most that a hub's bore can be long, where the source tells."""
        return size.get(self.series.spec.get("hub_length", ""))

    def sliding_seat(self, size: Row) -> tuple[float, str] | None:
        """The diameter and tolerance of a seat on the driver's shaft that must be free to slide."""
        return None

    def allowances(self, size: Row) -> dict[str, Allowance]:
        """The misalignments that the size is known to permit at the duty's speed."""
        return printed_allowances(size)

    def classes(self) -> list[tuple[str | float, dict[str, object]]]:
        """The maker's machine classes from the mildest up, each with the fields that set it."""
        values = _class_values(self.tables[self.class_table]) if self.class_table else []
        return [(value, {self.class_field: value}) for value in values]

    def with_fields(self, fields: dict[str, object]) -> "Method":
        return type(self)(self.duty.but(**fields), self.series)

    def curve(self, size: Row) -> list[tuple[float, float]]:
        """The torque capacity in steps: (up to this speed, this torque)."""
        capacity = self.checks(size)[0].capacity
        rating = self.rating(self.series, size)
        top = rating.speed_max or rating.speed_proved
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

    def classify(self, applies: Callable[[Row], bool] = lambda row: True) -> MachineClass:
        """The maker's class for the machine: as given, else its worst entry for it."""
        table, given = self.class_table, getattr(self.duty, self.class_field)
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
        if self.duty.machine_entry and self.duty.machine_entry["types"]:
            origin = "untyped"
        if origin != "printed":
            self.doubt_class(origin)
        value = worst.get(column) or worst.text[column]
        self.machine_class = MachineClass(value, origin, worst.source(column), worst.text["entry"])
        return self.machine_class

    def doubt_class(self, origin: str) -> None:
        self.conditions.append(unknown("machine", f"machine-{origin}"))
        self.class_assumed = origin in ("assumed", "suggested")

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

    def unrated_peak_checks(self, size: Row) -> list[Check]:
        """Where the source gives no peak rating, only the rated torque is sure to be carried."""
        if not self.peak:
            return []
        return [ceiling("peak", self.peak, size["torque"], "Nm", size.source("torque"), "no-peak")]

    def misalignment_checks(self, size: Row) -> list[Check]:
        """Each against its own limit; several at once are unknown past a combined share of 1."""
        duty = self.duty
        if not (duty.angular or duty.radial or duty.axial):
            return []
        allowed = self.allowances(size)
        checks = []
        for name in MISALIGNMENTS:
            value, unit = getattr(self.duty, name), FIELDS[name].unit
            if value and name in allowed:
                most, source = allowed[name]
                checks.append(limit(name, value, most, unit, source, None, "align"))
            elif value:
                checks.append(unknown(name, "silent", value, unit))
        shares = [check.used for check in checks if check.used]
        if len(shares) > 1:
            checks.append(ceiling("combined", sum(shares), 1, "", None, "combined"))
        return checks


@lru_cache(maxsize=16)
def _class_values(table: Table) -> list[str | float]:
    column = table.spec["class_column"]
    return sorted({row.get(column) or row.text[column] for row in table.rows.values()})


def printed_allowances(row: Row) -> dict[str, Allowance]:
    return {name: Allowance(row[name], row.source(name)) for name in MISALIGNMENTS if name in row}


def least_bore(size: Row, shaft: float) -> list[Check]:
    """A failed check if the shaft is under the size's `bore_min`."""
    if "bore_min" not in size or within(size["bore_min"], shaft):
        return []
    source = size.source("bore_min")
    return [Check("least-bore", FAIL, shaft, None, "mm", source, size["bore_min"], "ask")]
