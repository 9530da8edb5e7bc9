"""Renk TORLOC clamping elements: peak torque ≤ TKS · f, on a shaft equal to d1."""

from calc.sizing.catalogue.model import Row, Series
from calc.sizing.checks.check import Check, cell_limit, limit, within
from calc.sizing.checks.working import Factor, nm, step
from calc.sizing.duty.model import Duty
from calc.sizing.methods.base import Method
from calc.sizing.methods.demand import Demand, demand_of, normal_torque
from calc.sizing.methods.renk import peak_step
from calc.sizing.methods.sizes import Detail, Rating, Space
from calc.text.message import Message, Quantity


class Torloc(Method):
    assumes = ("temperature", "axial_force")
    has_figures_for = ("axial_force", "fit")
    shafts_held = ("shaft1",)

    @staticmethod
    def prepare(duty: Duty, series: Series) -> Demand:
        """The required torque is the peak, in Nm."""
        torque, conclusions = normal_torque(duty)
        peak = peak_step(duty, torque)
        notes = Message("note.torloc"), Message("note.no-temperature")
        return demand_of(torque, peak.result.value, [*conclusions, peak], notes)

    def space(self, size: Row) -> Space:
        return Space(None, size["C"])

    def _band(self, size: Row) -> tuple[str, float]:
        """The first force column that holds the axial force, or the last, and its f."""
        bands = [(f"force_{at}", f) for at, f in enumerate(self.limits["torloc_factors"], 1)]
        force = self.duty.axial_force
        return next((band for band in bands if within(force, size[band[0]])), bands[-1])

    def checks(self, size: Row) -> list[Check]:
        duty = self.duty
        column, factor = self._band(size)
        checks = [self.torque_check(size["torque"] * factor, size.source("torque"))]
        if duty.axial_force:
            checks.append(cell_limit("axial_force", duty.axial_force, size, column, "N"))
        if duty.shaft1:
            bore, source = size["d1"], size.source("d1")
            checks.append(
                limit("bore", duty.shaft1, bore, "mm", source, minimum=bore, advice="exact-shaft")
            )
        return checks

    def detail(self, size: Row) -> Detail:
        (column, f), rated = self._band(size), size["torque"]
        basis = Message("basis.axial", force=Quantity(self.duty.axial_force, "N"))
        capacity = step("Tcap", "{TKS} × {f}", rated * f, "Nm", TKS=nm(rated), f=f)
        return Detail([Factor("f", f, size.source(column), basis)], [capacity])

    @staticmethod
    def rating(series: Series, size: Row) -> Rating:
        return Rating(size["torque"], bore_max=size["d1"], speed_max=None, bore_min=size["d1"])
