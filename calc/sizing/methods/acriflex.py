"""Acriflex AV jaw couplings: the factors of its catalogue.toml, with its rule for large fans."""

from calc.sizing.catalogue.model import Row, Table
from calc.sizing.checks.check import Check, cell_limit, or_open
from calc.sizing.checks.kinds import FAIL, MISALIGNMENTS, PASS
from calc.sizing.checks.working import MachineClass
from calc.sizing.duty.model import Duty
from calc.sizing.methods.base import printed_allowances
from calc.sizing.methods.demand import class_doubt, class_in, classify
from calc.sizing.methods.factors import FactorProduct
from calc.sizing.methods.gaps import gap_check, gap_to_set, is_close
from calc.sizing.methods.sizes import Allowance, Space
from calc.text.conversions import CV_IN_KW, TORQUE_CONSTANT


class Acriflex(FactorProduct):
    has_figures_for = ("gap", *MISALIGNMENTS)

    @staticmethod
    def machine_class(duty: Duty, table: Table) -> tuple[MachineClass, list[Check]]:
        """The class and its checks. A fan past its entry's N/n takes the next class up."""
        found = classify(duty, table, duty.acriflex_f4)
        entry = table.rows.get(found.source.row)
        if entry is None or "power_per_speed" not in entry:
            return found, class_doubt(found)
        # N/n, in CV per rpm.
        ratio = duty.driver_torque / TORQUE_CONSTANT / CV_IN_KW
        check = cell_limit("fan", ratio, entry, "power_per_speed", "CV/rpm")
        checks = [*class_doubt(found), or_open(check, "large-fan")]
        if check.status == PASS:
            return found, checks
        harsher = (row for row in table.rows.values() if row["F4"] > entry["F4"])
        return class_in(min(harsher, key=lambda row: row["F4"]), table, "assumed"), checks

    def checks(self, size: Row) -> list[Check]:
        return [*super().checks(size), *self._gap_checks()]

    def _gap_checks(self) -> list[Check]:
        """The element lies between the shaft ends, and the source gives no gap and no spacer."""
        gap = self.duty.gap
        if not gap:
            return []
        return [gap_to_set(gap) if is_close(gap) else gap_check(FAIL, gap, advice="no-spacer")]

    def has_spacer(self, size: Row | None) -> bool:
        return False

    def space(self, size: Row) -> Space:
        return Space(None, size["L"])

    def in_class(self, value: float) -> Duty:
        return self.duty._replace(acriflex_f4=value)

    def allowances(self, size: Row) -> dict[str, Allowance]:
        return printed_allowances(self.series.companion(size.key))

    def hub_length(self, size: Row) -> float:
        # The two hubs are alike, and L is their length together.
        return size["L"] / 2
