"""Renk TORLOC clamping elements: peak torque ≤ TKS · f, on a shaft equal to d1."""

from calc.catalogue.model import Row, Series
from calc.checks.check import Check, Factor, limit, nm, step, within
from calc.language.message import Message, Quantity
from calc.methods.base import Method
from calc.methods.overload import peak_torque
from calc.methods.sizes import Detail, Rating


class Torloc(Method):
    uses = ("temperature", "axial_force")
    answers = ("axial_force", "fit")
    shafts_held = ("shaft1",)

    def prepare(self) -> None:
        self.required = peak_torque(self)
        self.notes += [Message("note.torloc"), Message("note.no-temperature")]

    def _band(self, size: Row) -> tuple[str, float]:
        """The first force column that holds the axial force, or the last, and its f."""
        bands = [(f"force_{at}", f) for at, f in enumerate(self.limits["torloc_factors"], 1)]
        force = self.duty.axial_force
        return next((band for band in bands if within(force, size[band[0]])), bands[-1])

    def checks(self, size: Row) -> list[Check]:
        duty = self.duty
        column, factor = self._band(size)
        checks = [
            limit("torque", self.required, size["torque"] * factor, "Nm", size.source("torque"))
        ]
        if duty.axial_force:
            source = size.source(column)
            checks.append(limit("axial_force", duty.axial_force, size[column], "N", source))
        if duty.shaft1:
            bore, source = size["d1"], size.source("d1")
            checks.append(limit("bore", duty.shaft1, bore, "mm", source, bore, "exact-shaft"))
        return checks

    def detail(self, size: Row) -> Detail:
        detail = super().detail(size)
        column, factor = self._band(size)
        basis = Message("basis.axial", force=Quantity(self.duty.axial_force, "N"))
        detail.factors.append(Factor("f", factor, size.source(column), basis))
        rated = size["torque"]
        detail.steps.append(
            step("Tcap", "{TKS} × {f}", rated * factor, "Nm", TKS=nm(rated), f=factor)
        )
        return detail

    @classmethod
    def rating(cls, series: Series, size: Row) -> Rating:
        return Rating(size["torque"], size["d1"], None, size["d1"])
