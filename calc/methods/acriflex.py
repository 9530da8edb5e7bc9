"""Acriflex AV jaw couplings: T · F1 · F2 · F3 · F4 against the rated torque."""

from calc.catalogue.model import Row, Series, Table
from calc.checks.check import Check, limit, or_open
from calc.checks.kinds import FAIL, MISALIGNMENTS, PASS
from calc.checks.working import MachineClass
from calc.duty.model import TORQUE_CONSTANT, Duty
from calc.language.conversions import CV_IN_KW
from calc.language.message import Message
from calc.methods.base import Method, printed_allowances
from calc.methods.demand import (
    Demand,
    band_factor,
    class_doubt,
    class_factor,
    class_in,
    classify,
    demand_of,
    driver_class,
    factor_in,
    normal_torque,
    product,
    temperature_check,
)
from calc.methods.sizes import Allowance


class Acriflex(Method):
    uses = ("driver", "hours", "starts", "temperature", "fit", "gap", "angular")
    answers = ("gap", *MISALIGNMENTS)
    class_table = "av-f4"

    @staticmethod
    def prepare(duty: Duty, series: Series) -> Demand:
        tables = series.tables
        torque, findings = normal_torque(duty)
        f1 = band_factor("F1", tables["av-f1"], "hours", duty)
        f2 = band_factor("F2", tables["av-f2"], "starts", duty)
        driver, remarks = driver_class(
            duty, "electric", duty.driver not in ("turbine", "hydraulic")
        )
        f3 = factor_in(tables["av-f3"].rows[driver], "F3", Message(f"term.{driver}"))
        found, doubts = _machine_class(duty, tables["av-f4"])
        f4 = class_factor("F4", found)
        findings += [f1, f2, *remarks, f3, found, *doubts, f4, temperature_check(duty, series)]
        if duty.gap:
            findings.append(Check("gap", FAIL, duty.gap, None, "mm", advice="no-spacer"))
        if isinstance(f1, Check) or isinstance(f2, Check):
            return demand_of(torque, None, findings)
        service = product("Fs", {factor.symbol: factor.value for factor in (f1, f2, f3, f4)})
        required = product("Treq", {"Fs": service.result.value}, torque)
        return demand_of(torque, required.result.value, [*findings, service, required])

    def checks(self, size: Row) -> list[Check]:
        return [
            self.torque_check(size["torque"], size.source("torque")),
            self.speed_check(size),
            *self.unrated_peak_checks(size),
            *self.bore_checks(size),
            *self.misalignment_checks(size),
        ]

    def in_class(self, value: float) -> Duty:
        return self.duty._replace(acriflex_f4=value)

    def allowances(self, size: Row) -> dict[str, Allowance]:
        return printed_allowances(self.series.companion(size.key))

    def hub_length(self, size: Row) -> float:
        # The two hubs are alike, and L is their length together.
        return size["L"] / 2


def _machine_class(duty: Duty, table: Table) -> tuple[MachineClass, list[Check]]:
    """The class and its checks. A fan past its entry's N/n takes the next class up."""
    found = classify(duty, table, duty.acriflex_f4)
    entry = table.rows.get(found.source.row)
    if entry is None or "power_per_speed" not in entry:
        return found, class_doubt(found)
    ratio = duty.driver_torque / TORQUE_CONSTANT / CV_IN_KW
    check = limit("fan", ratio, entry["power_per_speed"], "CV/rpm", entry.source("power_per_speed"))
    checks = [*class_doubt(found), or_open(check, "large-fan")]
    if check.status == PASS:
        return found, checks
    harsher = (row for row in table.rows.values() if row["F4"] > entry["F4"])
    return class_in(min(harsher, key=lambda row: row["F4"]), table, "assumed"), checks
