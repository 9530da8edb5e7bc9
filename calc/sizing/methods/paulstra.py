"""Paulstra: T · K1 · K2 · K3 gives the rating to order; only a few sizes are known."""

from functools import lru_cache

from calc.sizing.catalogue.model import Row, Series, Source, Table
from calc.sizing.checks.check import Check, cell_limit, limit, on_evidence, within
from calc.sizing.checks.kinds import FAIL, MISALIGNMENTS
from calc.sizing.checks.working import Factor
from calc.sizing.duty.model import Duty
from calc.sizing.methods.base import Method, least_bore
from calc.sizing.methods.demand import (
    Demand,
    band_factor,
    class_doubt,
    classify,
    demand_of,
    driver_class,
    factor_in,
    normal_torque,
    outside_table,
    product,
)
from calc.sizing.methods.sizes import Detail
from calc.text.message import Message

_NOTES = Message("note.paulstra-partial"), Message("note.no-temperature")


class Paulstra(Method):
    assumes = ("driver", "hours", "starts", "temperature", "fit", "gap", "angular")
    has_figures_for = MISALIGNMENTS
    partial_list = True
    class_table, class_name = "paulstra-machines", "class.group"

    @staticmethod
    def prepare(duty: Duty, series: Series) -> Demand:
        """The rating to order, in Nm: CN = T · K1 · K2 · K3, of the driver's power."""
        tables = series.tables
        torque, conclusions = normal_torque(duty)
        found = classify(duty, tables["paulstra-machines"], duty.paulstra_class)
        group = str(found.value)
        driver, remarks = driver_class(duty, "motor-turbine", listed=duty.driver != "hydraulic")
        k1 = _driver_factor(tables["paulstra-k1"], group, driver)
        k2 = _starts_factor(tables["paulstra-k2"], group, duty.starts)
        k3 = band_factor("K3", tables["paulstra-k3"], "hours", duty)
        conclusions += [found, *class_doubt(found), *remarks, k1, k2, k3]
        if isinstance(k2, Check) or isinstance(k3, Check):
            return demand_of(torque, None, conclusions, _NOTES)
        safety = product("K", {factor.symbol: factor.value for factor in (k1, k2, k3)})
        required = product("CN", {"K": safety.result.value}, torque)
        return demand_of(torque, required.result.value, [*conclusions, safety, required], _NOTES)

    def in_class(self, value: str) -> Duty:
        return self.duty._replace(paulstra_class=value)

    @staticmethod
    def most_torque(series: Series, size: Row) -> float:
        return size["torque"]

    def checks(self, size: Row) -> list[Check]:
        return [
            self.torque_check(size["torque"], size.source("torque")),
            self._speed_check(size),
            *self.unrated_peak_checks(size),
            *self._bore_checks(size),
            *self.misalignment_checks(size),
        ]

    def _speed_check(self, size: Row) -> Check:
        if "speed_max" in size:
            return self.speed_check(size)
        proved = cell_limit("speed", self.duty.top_speed, size, "speed_proved", "rpm")
        return on_evidence(proved, "data-sheet")

    def _bore_checks(self, size: Row) -> list[Check]:
        if self.duty.shafts is None or "bore_max" in size:
            return self.bore_checks(size)
        small, large = self.duty.shafts
        if "bore_refused" in size and within(size["bore_refused"], large):
            source = size.source("bore_refused")
            return [Check("bore", FAIL, large, unit="mm", source=source, advice="refused")]
        check = cell_limit("bore", large, size, "bore_proved", "mm")
        return [on_evidence(check, "data-sheet"), *least_bore(size, small)]

    def ruled_out(self, size: Row) -> Check | None:
        """Rule out the examples' sizes for a shaft past every bore proved for this torque."""
        shafts, required = self.duty.shafts, self.demand.required or 0
        if shafts is None or "bore_max" in size or self.series.table.added(size.key, "torque"):
            return None
        rows = self.series.table.rows.values()
        proved = [row.get("bore_proved", 0) for row in rows if within(required, row["torque"])]
        if not any(proved) or within(shafts[1], max(proved)):
            return None
        return limit("proved-bore", shafts[1], max(proved), "mm", Source(self.series.id))

    def detail(self, size: Row) -> Detail:
        if not (level := size.text["elasticity"]):
            return Detail()
        return Detail(notes=[Message("note.elasticity", level=Message(f"term.{level}"))])


@lru_cache(maxsize=64)
def _driver_factor(table: Table, group: str, driver: str) -> Factor:
    basis = Message("basis.k1", driver=Message(f"term.{driver}"), group=group)
    return factor_in(table.rows[group], driver, basis, "K1")


@lru_cache(maxsize=512)
def _starts_factor(table: Table, group: str, starts: float) -> Factor | Check:
    row = next(row for row in table.rows.values() if group in row.key.split())
    for column in table.grid:
        if within(starts, float(column)):
            return factor_in(row, column, Message("basis.starts", value=starts), "K2")
    return outside_table("starts", starts, float(column), row.source(column))
