"""Any method that holds a product of service factors against a table of sizes.

The maker's catalogue.toml declares the factors: what each goes by, and its table.
"""

from calc.sizing.catalogue.model import Row, Series, Table
from calc.sizing.checks.check import Check, cell_limit, unknown
from calc.sizing.checks.kinds import MISALIGNMENTS, Requirement
from calc.sizing.checks.working import Factor, MachineClass
from calc.sizing.duty.fields import ENGINES
from calc.sizing.duty.model import Duty
from calc.sizing.methods.base import Method
from calc.sizing.methods.demand import (
    Demand,
    band_factor,
    class_doubt,
    class_factor,
    classify,
    demand_of,
    driver_class,
    factor_in,
    normal_torque,
    product,
    temperature_check,
)
from calc.text.message import Message


class FactorProduct(Method):
    has_figures_for: tuple[Requirement, ...] = MISALIGNMENTS

    def __init__(self, duty: Duty, series: Series) -> None:
        tables = {factor["by"]: factor["table"] for factor in series.factors.values()}
        bands = [name for name in ("hours", "starts") if name in tables]
        self.assumes = ("driver", *bands, "temperature", "fit", "gap", "angular")
        self.class_table = tables["machine"]
        super().__init__(duty, series)

    @classmethod
    def prepare(cls, duty: Duty, series: Series) -> Demand:
        """The required torque in Nm: the driver's × Fs, the product of the declared factors."""
        torque, conclusions = normal_torque(duty)
        for symbol, factor in series.factors.items():
            table = series.tables[factor["table"]]
            if factor["by"] == "machine":
                found, doubts = cls.machine_class(duty, table)
                conclusions += [found, *doubts, class_factor(symbol, found)]
            elif factor["by"] == "driver":
                listed = duty.driver in table.rows or duty.driver in ENGINES
                driver, remarks = driver_class(duty, duty.driver, listed)
                basis = Message(f"term.{driver}")
                conclusions += [*remarks, factor_in(table.rows[driver], symbol, basis)]
            else:
                conclusions.append(band_factor(symbol, table, factor["by"], duty))
        terms = {found.symbol: found.value for found in conclusions if isinstance(found, Factor)}
        conclusions += cls.other_conditions(duty, series)
        if len(terms) < len(series.factors):
            return demand_of(torque, None, conclusions)
        service = product("Fs", terms)
        required = product("Treq", {"Fs": service.result.value}, torque)
        notes = [] if "temperature" in series.spec else [Message("note.no-temperature")]
        return demand_of(torque, required.result.value, [*conclusions, service, required], notes)

    @staticmethod
    def machine_class(duty: Duty, table: Table) -> tuple[MachineClass, list[Check]]:
        """The machine's class, and the checks that it leaves open."""
        found = classify(duty, table, None)
        return found, class_doubt(found)

    @staticmethod
    def other_conditions(duty: Duty, series: Series) -> list[Check]:
        """The temperature range, and an engine that no factor allows for."""
        checks = [temperature_check(duty, series)] if "temperature" in series.spec else []
        if duty.driver in ENGINES and all(f["by"] != "driver" for f in series.factors.values()):
            checks.append(unknown("driver", "silent"))
        return checks

    @staticmethod
    def widest_bore(series: Series, size: Row) -> float:
        return size["bore_max"]

    @staticmethod
    def most_torque(series: Series, size: Row) -> float:
        return size["torque"]

    def checks(self, size: Row) -> list[Check]:
        peaks = self.unrated_peak_checks(size)
        if self.peak and "torque_peak" in size:
            peaks = [cell_limit("peak", self.peak, size, "torque_peak", "Nm")]
        rated = self.torque_check(size["torque"], size.source("torque"))
        others = *self.bore_checks(size), *self.misalignment_checks(size)
        return [rated, self.speed_check(size), *peaks, *others]

    def in_class(self, value: float) -> Duty:
        table = self.series.tables[self.class_table]
        key = next(row.key for row in table.rows.values() if row[table.class_column] == value)
        return self.duty._replace(machine_entry={table.maker: key, "types": ""})
