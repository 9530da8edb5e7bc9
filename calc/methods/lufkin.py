"""Lufkin AFC and AFX gear couplings: C = Ct · Ks · Kv must reach the normal torque."""

from calc.catalogue.model import Machine, Row, Series, Source
from calc.checks.check import (
    FAIL,
    UNKNOWN,
    Check,
    Factor,
    MachineClass,
    ceiling,
    left_open,
    limit,
    step,
    unknown,
    within,
)
from calc.duty.fields import ENGINES, FIELDS
from calc.language.message import Message, Quantity
from calc.methods.base import Method
from calc.methods.sizes import Allowance, Detail, Rating

_DANM = 10
_UNTABLED_MODELS = ("12", "13", "14", "15")
_TRAITS = ("shocks", "inertia")


class Lufkin(Method):
    uses = ("driver", "hours", "temperature", "fit", "gap", "angular", "peak_ratio")
    answers = ("gap", "angular", "sid", "fit")
    starts_from_absorbed_power = True

    def prepare(self) -> None:
        duty = self.duty
        self.required = self.torque
        self.ks = self._service_factor()
        # Table 5's rows allow for the peak, but the last has no upper end.
        last_bounded = list(self.tables["lufkin-ks"].rows.values())[-2]
        self.peak_unbounded = (duty.peak_ratio or 0) >= last_bounded["peak_below"]
        self.bore_column = f"bore_{duty.fit}"
        self.steel_standard = duty.sid and "bore_sid" in self.series.table.columns
        if duty.sid and not self.steel_standard:
            self.conditions.append(Check("sid", FAIL, advice="use-afx"))
        if duty.angular:
            angle = self.limits["angle"]
            self.conditions.append(limit("angular", duty.angular, angle, "°", advice="use-agd"))
        if duty.lufkin_model == "11" and "lufkin_model" in duty.given and not duty.gap:
            self.conditions.append(unknown("gap", "give-gap"))
        if duty.lufkin_model in _UNTABLED_MODELS:
            self.conditions.append(unknown("model", "half-coupling"))
        self.notes.append(Message("note.no-temperature"))

    def _service_factor(self) -> float:
        duty = self.duty
        row = self._worst_row()
        column = "irregular" if duty.driver in ENGINES else "regular"
        ks = self.add_factor(
            "Ks", row, column, Message("basis.ks", driver=Message(f"term.{duty.driver}"))
        )
        if duty.hours > self.limits["rated_hours"]:
            factor: float = self.limits["long_hours_factor"]
            basis = Message("basis.long-hours", value=duty.hours, limit=self.limits["rated_hours"])
            self.factors.append(Factor("Kh", factor, row.source()._replace(row=""), basis))
            return ks * factor
        return ks

    def _worst_row(self) -> Row:
        duty = self.duty
        rows = list(self.tables["lufkin-ks"].rows.values())
        machine = duty.machine_entry
        levels = []
        origin = "given"
        for name in _TRAITS:
            choice = getattr(duty, name)
            if choice is None and machine:
                choice = self._suggestion(machine, name)
                origin = "untyped" if machine["types"] else "suggested"
                self.assumptions.append(Message(f"assumed.{name}", value=Message(f"term.{choice}")))
            if choice:
                levels.append(FIELDS[name].choices.index(choice))
        if len(levels) == 1:
            self.conditions.append(unknown("machine", "lufkin-row"))
        elif origin != "given" or not levels:
            self.doubt_class(origin if levels else "missing")
        if not levels:
            levels, origin = [len(rows) - 1], "missing"
        if duty.peak_ratio:
            # The rows are "< 1.5", "< 2.0" and so on, so an edge belongs to the next row.
            levels.append(sum(duty.peak_ratio >= row["peak_below"] for row in rows[:-1]))
        row = rows[max(levels)]
        self.machine_class = MachineClass(max(levels) + 1, origin, row.source())
        return row

    def _suggestion(self, machine: Machine, trait: str) -> str:
        large = not within(self.duty.driver_torque, self.limits["large_fan_torque"])
        if trait == "inertia" and machine["industry"] == "fans" and large:
            return max(machine[trait], "high", key=FIELDS[trait].choices.index)
        return machine[trait]

    def classes(self) -> list[tuple[str | float, dict[str, object]]]:
        """Rows 1 to 5 of table 5, for whichever of shocks and inertia was not given."""
        open_traits = [name for name in _TRAITS if getattr(self.duty, name) is None]
        return [
            (at + 1, {name: FIELDS[name].choices[at] for name in open_traits})
            for at in range(len(FIELDS["shocks"].choices))
        ]

    def allowances(self, size: Row) -> dict[str, Allowance]:
        return {"angular": Allowance(self.limits["angle"], Source(self.series.id))}

    def _speed_factor(self, size: Row, speed: float) -> tuple[float, Row, str, bool]:
        """Kv, its row and column, and whether it is printed rather than extrapolated."""
        row = self.series.companion(size.key)
        for column in row:
            if within(speed, float(column)):
                return row[column], row, column, True
        *_, before, last = row
        slope = (row[last] - row[before]) / (float(last) - float(before))
        # Past the speed limit the size fails anyway, and the line would run below zero.
        reach = max(min(speed, size["speed_max"]) - float(last), 0)
        return row[last] + slope * reach, row, last, False

    def checks(self, size: Row) -> list[Check]:
        duty = self.duty
        kv, kv_row, column, printed = self._speed_factor(size, duty.top_speed)
        capacity = size["torque"] * _DANM * self.ks * kv
        checks = [
            limit("torque", self.torque, capacity, "Nm", size.source("torque")),
            self.speed_check(size, "balance"),
        ]
        if duty.lufkin_finish and checks[1].status == FAIL:
            # Balancing raises the speed limit, by an amount that the catalogue does not print.
            checks[1] = left_open(checks[1], "balanced")
        if duty.lufkin_model == "10" and not within(duty.gap or 0, size["E"]):
            checks.append(
                limit("gap", duty.gap, size["E"], "mm", size.source("E"), None, "model-11")
            )
        demand = self.torque
        if self.peak and self.peak_unbounded:
            times = self.limits["peak_capacity"]
            source = size.source("torque")
            checks.append(ceiling("peak", self.peak, times * capacity, "Nm", source, "lufkin-peak"))
            demand = max(demand, self.peak / times)
        if not printed:
            safe = size["torque"] * _DANM * self.ks * self.limits["safe_kv"]
            checks.append(ceiling("kv", demand, safe, "Nm", kv_row.source(column), "kv"))
        if duty.shafts:
            small, large = duty.shafts
            column = self.bore_column
            checks.append(limit("bore", large, size[column], "mm", size.source(column)))
            if self.steel_standard:
                source = size.source("bore_sid")
                checks.append(limit("sid-bore", large, size["bore_sid"], "mm", source))
            stock = size["bore_stock"]
            if not within(stock, small):
                source = size.source("bore_stock")
                checks.append(
                    Check("least-bore", UNKNOWN, small, None, "mm", source, stock, "stock")
                )
        return checks

    def _model(self, size: Row) -> str:
        return self.duty.lufkin_model or ("10" if within(self.duty.gap or 0, size["E"]) else "11")

    def designation(self, size: Row) -> str:
        finish = self.duty.lufkin_finish or ""
        return f"{self.series.name} {self._model(size)}/{size.key} {finish}".strip()

    def spacer(self, size: Row) -> float | None:
        gap = self.duty.gap
        return gap + size["E"] if gap and self._model(size) == "11" else None

    def detail(self, size: Row) -> Detail:
        duty, gap, detail = self.duty, self.duty.gap or 0, Detail()
        kv, row, column, printed = self._speed_factor(size, duty.top_speed)
        basis = Message(
            "basis.kv" if printed else "basis.kv-line", speed=Quantity(float(column), "rpm")
        )
        detail.factors.append(Factor("Kv", kv, row.source(column), basis))
        terms = {factor.symbol: factor.value for factor in [*self.factors, *detail.factors]}
        formula = " × ".join(f"{{{name}}}" for name in ["Ct", *terms])
        capacity = size["torque"] * self.ks * kv
        rated = Quantity(size["torque"], "daNm")
        detail.steps.append(step("C", formula, capacity, "daNm", Ct=rated, **terms))
        if spacer := self.spacer(size):
            lengths = {"DBSE": Quantity(gap, "mm"), "E": Quantity(size["E"], "mm")}
            detail.steps.append(step("Y", "{DBSE} + {E}", spacer, "mm", **lengths))
        elif self._model(size) in ("11", "12"):
            key = "order.floating-shaft" if gap else "order.state-gap"
            detail.order.append(Message(key, gap=Quantity(gap, "mm")))
        if duty.lufkin_finish:
            detail.order.append(Message(f"order.finish-{duty.lufkin_finish}"))
        if duty.sid:
            detail.order.append(Message("order.sid"))
        peak = Quantity(self.limits["peak_capacity"] * capacity * _DANM, "Nm")
        if not self.peak_unbounded:
            detail.notes.append(Message("note.lufkin-peak", peak=peak))
        if not printed:
            detail.notes.append(Message("note.safe-kv", kv=self.limits["safe_kv"]))
        return detail

    def curve(self, size: Row) -> list[tuple[float, float]]:
        top = size["speed_max"]
        speeds = [float(column) for column in self.series.companion(size.key)]
        if self.duty.speed > speeds[-1]:
            speeds.append(self.duty.speed)
        return [
            (speed, size["torque"] * _DANM * self.ks * self._speed_factor(size, speed)[0])
            for speed in [*(speed for speed in speeds if speed < top), top]
        ]

    @classmethod
    def rating(cls, series: Series, size: Row) -> Rating:
        return Rating(size["torque"] * _DANM, size["bore_keyed"], size["speed_max"])
