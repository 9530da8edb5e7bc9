"""Renk shear-pin gear couplings: T · K1 against TKN = 9550 · PKN/n."""

from calc.sizing.catalogue.model import Row, Series, Source
from calc.sizing.checks.check import Check, cell_limit, limit, within
from calc.sizing.checks.kinds import FAIL
from calc.sizing.checks.working import Factor, Symbol, nm, step
from calc.sizing.duty.fields import ENGINES
from calc.sizing.duty.model import Duty
from calc.sizing.methods.base import least_bore
from calc.sizing.methods.demand import (
    Demand,
    class_doubt,
    class_factor,
    classify,
    demand_of,
    normal_torque,
    product,
)
from calc.sizing.methods.renk import RenkCoupling, release_torque
from calc.sizing.methods.sizes import Detail, Rating
from calc.text.conversions import TORQUE_CONSTANT
from calc.text.message import Message, Quantity

_CAPACITIES: dict[Symbol, str] = {"Tmax,adm": "peak_capacity", "TA,adm": "release_capacity"}


def _rated_torque(size: Row) -> float:
    """TKN in Nm, from the PKN/n of Renk's table, in kW per rpm."""
    return TORQUE_CONSTANT * size["rating"]


class ShearPin(RenkCoupling):
    assumes = ("driver", "temperature", "fit", "angular")
    has_figures_for = ("fit", "gap")
    class_table = "renk-k1"

    @staticmethod
    def prepare(duty: Duty, series: Series) -> Demand:
        """The required torque in Nm: T · K1, and × 1.1 for an engine or a hydraulic motor."""
        torque, conclusions = normal_torque(duty)
        found = classify(duty, series.tables["renk-k1"], duty.renk_k1)
        factors = [class_factor("K1", found)]
        if duty.driver in (*ENGINES, "hydraulic"):
            basis = Message(f"term.{duty.driver}")
            factors.append(Factor("Kd", series.limits["engine_factor"], Source("renk-k1"), basis))
        required = product("Treq", {factor.symbol: factor.value for factor in factors}, torque)
        release, working = release_torque(duty, series, torque)
        conclusions += [found, *class_doubt(found), *factors, required, *working]
        # A release torque set above the absorbed peak can still be under the driver's.
        if within(release, peak := duty.peak_over(torque)):
            conclusions.append(Check("early", FAIL, peak, release, "Nm", advice="early"))
        notes = [Message("note.no-temperature")]
        return demand_of(torque, required.result.value, conclusions, notes, release)

    def in_class(self, value: float) -> Duty:
        return self.duty._replace(renk_k1=value)

    def checks(self, size: Row) -> list[Check]:
        rated, source = _rated_torque(size), size.source("rating")
        release = self.demand.release
        checks = [
            self.torque_check(rated, source),
            limit("peak", self.peak, self.limits["peak_capacity"] * rated, "Nm", source),
            limit("release", release, self.limits["release_capacity"] * rated, "Nm", source),
            self.speed_check(size),
        ]
        if self.duty.shafts:
            small, large = self.duty.shafts
            checks += [
                cell_limit("bore-d1", small, size, "d1_max", "mm"),
                cell_limit("bore-d2", large, size, "d2_max", "mm"),
                *least_bore(size, small),
            ]
        return checks

    def detail(self, size: Row) -> Detail:
        rated = _rated_torque(size)
        rating = {"PKN/n": Quantity(size["rating"], "kW·min")}
        steps = [step("TKN", f"{TORQUE_CONSTANT} × {{PKN/n}}", rated, "Nm", **rating)]
        for symbol, name in _CAPACITIES.items():
            factor = self.limits[name]
            steps.append(step(symbol, f"{factor} × {{TKN}}", factor * rated, "Nm", TKN=nm(rated)))
        steps += self.spacer_steps(size)
        release = Message("order.release", torque=nm(self.demand.release or 0))
        order = [*self.gap_order(size), release]
        if self.duty.fit == "keyed":
            order.append(Message("order.keyways"))
        short_circuit = nm(self.limits["short_circuit_capacity"] * rated)
        notes = [Message("note.short-circuit", torque=short_circuit)]
        return Detail(steps=steps, order=order, notes=notes)

    @staticmethod
    def rating(series: Series, size: Row) -> Rating:
        return Rating(_rated_torque(size), size["d2_max"], size["speed_max"], size["bore_min"])
