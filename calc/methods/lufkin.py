"""Lufkin AFC and AFX gear couplings: C = Ct · Ks · Kv must reach the normal torque."""

from math import prod

from calc.catalogue.model import Row, Series, Source
from calc.checks.check import Check, limit, or_open, unknown, within
from calc.checks.kinds import FAIL, UNKNOWN
from calc.checks.working import Factor, nm, step
from calc.duty.fields import FIELDS
from calc.duty.model import Duty
from calc.language.message import Message, Quantity
from calc.methods.base import Method
from calc.methods.demand import Demand, demand_of, normal_torque
from calc.methods.lufkin_factors import service_factors, speed_factor
from calc.methods.sizes import Allowance, Detail, Rating
from calc.reading.designations import Designation

_DANM = 10
_UNTABLED_MODELS = ("12", "13", "14", "15")


class Lufkin(Method):
    uses = ("driver", "hours", "temperature", "fit", "gap", "angular", "peak_ratio")
    answers = ("gap", "angular", "sid", "fit")
    class_name = "class.row"

    def __init__(self, duty: Duty, series: Series) -> None:
        super().__init__(duty, series)
        self.ks = prod(factor.value for factor in self.demand.factors)
        # Table 5's rows allow for the peak, but the last has no upper end.
        last_bounded = list(series.tables["lufkin-ks"].rows.values())[-2]
        self.peak_unbounded = (duty.peak_ratio or 0) >= last_bounded["peak_below"]

    @staticmethod
    def prepare(duty: Duty, series: Series) -> Demand:
        torque, findings = normal_torque(duty, absorbed=True)
        findings += service_factors(duty, series)
        if duty.sid and "bore_sid" not in series.table.columns:
            findings.append(Check("sid", FAIL, advice="use-afx"))
        if duty.angular:
            angle = series.limits["angle"]
            findings.append(limit("angular", duty.angular, angle, "°", advice="use-agd"))
        if duty.lufkin_model == "11" and "lufkin_model" in duty.given and not duty.gap:
            findings.append(unknown("gap", "give-gap"))
        if duty.lufkin_model in _UNTABLED_MODELS:
            findings.append(unknown("model", "half-coupling"))
        return demand_of(torque, torque, findings, [Message("note.no-temperature")])

    @staticmethod
    def as_installed(duty: Duty, installed: Designation) -> Duty:
        given = duty.given - {"lufkin_model", "lufkin_finish"}
        return duty._replace(
            lufkin_model=installed.model, lufkin_finish=installed.finish, given=given
        )

    def in_each_class(self) -> dict[str | float, Duty]:
        """Rows 1 to 5 of table 5, for whichever of shocks and inertia was not given."""
        duty, rows = (
            self.duty,
            zip(FIELDS["shocks"].choices, FIELDS["inertia"].choices, strict=True),
        )
        return {
            number: duty._replace(shocks=duty.shocks or shocks, inertia=duty.inertia or inertia)
            for number, (shocks, inertia) in enumerate(rows, 1)
        }

    def allowances(self, size: Row) -> dict[str, Allowance]:
        return {"angular": Allowance(self.limits["angle"], Source(self.series.id))}

    def _capacity(self, size: Row, kv: float) -> float:
        return size["torque"] * _DANM * self.ks * kv

    def checks(self, size: Row) -> list[Check]:
        duty, source = self.duty, size.source("torque")
        kv = speed_factor(self.series, size, duty.top_speed)
        capacity = self._capacity(size, kv.value)
        speed = self.speed_check(size, "balance")
        if duty.lufkin_finish:
            # Balancing raises the speed limit, by an amount that the catalogue does not print.
            speed = or_open(speed, "balanced")
        checks = [self.torque_check(capacity, source), speed]
        if duty.lufkin_model == "10" and not within(duty.gap or 0, size["E"]):
            own_gap = size.source("E")
            checks.append(limit("gap", duty.gap, size["E"], "mm", own_gap, None, "model-11"))
        demand = self.demand.torque
        if self.peak and self.peak_unbounded:
            times = self.limits["peak_capacity"]
            peak = limit("peak", self.peak, times * capacity, "Nm", source)
            checks.append(or_open(peak, "lufkin-peak"))
            demand = max(demand, self.peak / times)
        if not kv.printed:
            safe = self._capacity(size, self.limits["safe_kv"])
            checks.append(or_open(limit("kv", demand, safe, "Nm", kv.source), "kv"))
        return checks + self.bore_checks(size)

    def bore_checks(self, size: Row) -> list[Check]:
        if self.duty.shafts is None:
            return []
        (small, large), column = self.duty.shafts, f"bore_{self.duty.fit}"
        checks = [limit("bore", large, size[column], "mm", size.source(column))]
        if self.duty.sid and "bore_sid" in size:
            checks.append(limit("sid-bore", large, size["bore_sid"], "mm", size.source("bore_sid")))
        if not within(stock := size["bore_stock"], small):
            source = size.source("bore_stock")
            checks.append(Check("least-bore", UNKNOWN, small, None, "mm", source, stock, "stock"))
        return checks

    def _model(self, size: Row) -> str:
        return self.duty.lufkin_model or ("10" if within(self.duty.gap or 0, size["E"]) else "11")

    def designation(self, size: Row) -> str:
        finish = self.duty.lufkin_finish or ""
        return f"{self.series.name} {self._model(size)}/{size.key} {finish}".strip()

    def is_tabled(self, size: Row) -> bool:
        return self._model(size) == "10" or bool(self.spacer(size))

    def spacer(self, size: Row) -> float | None:
        gap = self.duty.gap
        return gap + size["E"] if gap and self._model(size) == "11" else None

    def detail(self, size: Row) -> Detail:
        kv = speed_factor(self.series, size, self.duty.top_speed)
        column = Quantity(float(kv.source.column), "rpm")
        basis = Message("basis.kv" if kv.printed else "basis.kv-line", speed=column)
        terms = {factor.symbol: factor.value for factor in self.demand.factors} | {"Kv": kv.value}
        formula = " × ".join(f"{{{name}}}" for name in ["Ct", *terms])
        capacity = size["torque"] * self.ks * kv.value
        steps = [step("C", formula, capacity, "daNm", Ct=Quantity(size["torque"], "daNm"), **terms)]
        if spacer := self.spacer(size):
            lengths = {"DBSE": Quantity(self.duty.gap or 0, "mm"), "E": Quantity(size["E"], "mm")}
            steps.append(step("Y", "{DBSE} + {E}", spacer, "mm", **lengths))
        peak = nm(self.limits["peak_capacity"] * capacity * _DANM)
        notes = [] if self.peak_unbounded else [Message("note.lufkin-peak", peak=peak)]
        if not kv.printed:
            notes.append(Message("note.safe-kv", kv=self.limits["safe_kv"]))
        return Detail([Factor("Kv", kv.value, kv.source, basis)], steps, self._order(size), notes)

    def _order(self, size: Row) -> list[Message]:
        duty, order = self.duty, []
        if self._model(size) in ("11", "12") and not self.spacer(size):
            key = "order.floating-shaft" if duty.gap else "order.state-gap"
            order.append(Message(key, gap=Quantity(duty.gap or 0, "mm")))
        if duty.lufkin_finish:
            order.append(Message(f"order.finish-{duty.lufkin_finish}"))
        return order + [Message("order.sid")] * duty.sid

    def curve(self, size: Row) -> list[tuple[float, float]]:
        top = size["speed_max"]
        speeds = [float(column) for column in self.series.companion(size.key)]
        if self.duty.speed > speeds[-1]:
            speeds.append(self.duty.speed)
        return [
            (speed, self._capacity(size, speed_factor(self.series, size, speed).value))
            for speed in [*(speed for speed in speeds if speed < top), top]
        ]

    @staticmethod
    def rating(series: Series, size: Row) -> Rating:
        return Rating(size["torque"] * _DANM, size["bore_keyed"], size["speed_max"])
