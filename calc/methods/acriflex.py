"""Acriflex AV jaw couplings: the factors of its catalogue.toml, with its rule for large fans."""

from calc.catalogue.model import Row, Series, Table
from calc.checks.check import Check, limit, or_open
from calc.checks.kinds import FAIL, MISALIGNMENTS, PASS
from calc.checks.working import MachineClass
from calc.duty.model import TORQUE_CONSTANT, Duty
from calc.language.conversions import CV_IN_KW
from calc.methods.base import printed_allowances
from calc.methods.demand import (
    class_doubt,
    class_in,
    classify,
    temperature_check,
)
from calc.methods.factors import FactorProduct
from calc.methods.sizes import Allowance


class Acriflex(FactorProduct):
    answers = ("gap", *MISALIGNMENTS)

    @staticmethod
    def machine_class(duty: Duty, table: Table) -> tuple[MachineClass, list[Check]]:
        """The class and its checks. A fan past its entry's N/n takes the next class up."""
        found = classify(duty, table, duty.acriflex_f4)
        entry = table.rows.get(found.source.row)
        if entry is None or "power_per_speed" not in entry:
            return found, class_doubt(found)
        ratio = duty.driver_torque / TORQUE_CONSTANT / CV_IN_KW
        source = entry.source("power_per_speed")
        check = limit("fan", ratio, entry["power_per_speed"], "CV/rpm", source)
        checks = [*class_doubt(found), or_open(check, "large-fan")]
        if check.status == PASS:
            return found, checks
        harsher = (row for row in table.rows.values() if row["F4"] > entry["F4"])
        return class_in(min(harsher, key=lambda row: row["F4"]), table, "assumed"), checks

    @staticmethod
    def other_conditions(duty: Duty, series: Series) -> list[Check]:
        gap = Check("gap", FAIL, duty.gap, None, "mm", advice="no-spacer")
        return [temperature_check(duty, series), *[gap] * bool(duty.gap)]

    def in_class(self, value: float) -> Duty:
        return self.duty._replace(acriflex_f4=value)

    def allowances(self, size: Row) -> dict[str, Allowance]:
        return printed_allowances(self.series.companion(size.key))

    def hub_length(self, size: Row) -> float:
        # The two hubs are alike, and L is their length together.
        return size["L"] / 2
