"""Renk shear-pin gear couplings: T · K1 against TKN = 9550 · PKN/n."""

from calc.catalogue.model import Row, Series, Source
from calc.checks.check import FAIL, Check, Factor, limit, nm, step, within
from calc.duty.fields import ENGINES
from calc.duty.model import TORQUE_CONSTANT
from calc.language.message import Message, Quantity
from calc.methods.base import Method, least_bore
from calc.methods.overload import peak_torque, release_torque
from calc.methods.sizes import Detail, Rating


class ShearPin(Method):
    uses = ("driver", "temperature", "fit", "angular")
    answers = ("fit",)
    class_table, class_field = "renk-k1", "renk_k1"

    def prepare(self) -> None:
        duty = self.duty
        terms = {"K1": self.class_factor("K1", self.classify())}
        if duty.driver in (*ENGINES, "hydraulic"):
            terms["Kd"] = self.limits["engine_factor"]
            basis = Message(f"term.{duty.driver}")
            self.factors.append(Factor("Kd", terms["Kd"], Source("renk-k1"), basis))
        self.required = self.torque * terms["K1"] * terms.get("Kd", 1)
        formula = " × ".join(f"{{{name}}}" for name in ["T", *terms])
        self.steps.append(step("Treq", formula, self.required, "Nm", T=nm(self.torque), **terms))
        self.peak: float = peak_torque(self)
        self.release: float = release_torque(self, self.peak)
        # A release torque set above the absorbed peak can still be under the driver's.
        if within(self.release, self.peak):
            self.conditions.append(
                Check("early", FAIL, self.peak, self.release, "Nm", advice="early")
            )
        self.notes.append(Message("note.no-temperature"))

    def checks(self, size: Row) -> list[Check]:
        rated, source = TORQUE_CONSTANT * size["rating"], size.source("rating")
        checks = [
            limit("torque", self.required, rated, "Nm", source),
            limit("peak", self.peak, self.limits["peak_capacity"] * rated, "Nm", source),
            limit("release", self.release, self.limits["release_capacity"] * rated, "Nm", source),
            self.speed_check(size),
        ]
        if self.duty.shafts:
            small, large = self.duty.shafts
            checks += [
                limit("bore-d1", small, size["d1_max"], "mm", size.source("d1_max")),
                limit("bore-d2", large, size["d2_max"], "mm", size.source("d2_max")),
                *least_bore(size, small),
            ]
        return checks

    def detail(self, size: Row) -> Detail:
        detail = super().detail(size)
        rated = TORQUE_CONSTANT * size["rating"]
        rating = {"PKN/n": Quantity(size["rating"], "kW·min")}
        detail.steps.append(step("TKN", f"{TORQUE_CONSTANT} × {{PKN/n}}", rated, "Nm", **rating))
        for symbol, name in (("Tmax,adm", "peak_capacity"), ("TA,adm", "release_capacity")):
            factor = self.limits[name]
            detail.steps.append(
                step(symbol, f"{factor} × {{TKN}}", factor * rated, "Nm", TKN=nm(rated))
            )
        detail.order.append(Message("order.release", torque=nm(self.release)))
        if self.duty.fit == "keyed":
            detail.order.append(Message("order.keyways"))
        short_circuit = nm(self.limits["short_circuit_capacity"] * rated)
        detail.notes.append(Message("note.short-circuit", torque=short_circuit))
        return detail

    @classmethod
    def rating(cls, series: Series, size: Row) -> Rating:
        rated = TORQUE_CONSTANT * size["rating"]
        return Rating(rated, size["d2_max"], size["speed_max"], size["bore_min"])
