"""Flender N-EUPEX: P2 · f1 against the rated powers of table 11.I."""

from bisect import bisect_left
from functools import lru_cache

import calc.methods.flender_figures as figures
from calc.catalogue.model import Row, Series, Source, Table
from calc.checks.check import (
    FAIL,
    Check,
    Factor,
    ceiling,
    left_open,
    limit,
    nm,
    step,
    unknown,
    within,
)
from calc.duty.fields import ENGINES
from calc.duty.model import TORQUE_CONSTANT
from calc.language.message import Message, Quantity
from calc.methods.base import MISALIGNMENTS, Method, least_bore
from calc.methods.sizes import Allowance, Detail, Rating

_MOTORS = "motor-turbine-hydraulic"


@lru_cache(maxsize=128)
def _printed_rows(powers: Table, size: str) -> list[Row]:
    return [row for row in powers.rows.values() if size in row]


def _torque(row: Row, size: str) -> float:
    return TORQUE_CONSTANT * row[size] / row["speed"]


class Flender(Method):
    uses = ("driver", "starts", "temperature", "fit", "gap", "angular")
    answers = ("gap", *MISALIGNMENTS)
    starts_from_absorbed_power = True
    class_table, class_field = "flender-machines", "flender_load"

    def prepare(self) -> None:
        duty = self.duty
        self.powers = self.tables["n-eupex-power"]
        self.speeds = [row["speed"] for row in self.powers.rows.values()]
        at = bisect_left(self.speeds, duty.speed)
        on_a_row = at < len(self.speeds) and self.speeds[at] == duty.speed
        self.bracket = slice(at if on_a_row else max(at - 1, 0), at + 1)
        f1 = self._service_factor()
        if f1:
            self.required = self.torque * f1
            power = Quantity(self.torque * duty.speed / TORQUE_CONSTANT, "kW")
            self.steps += [
                step("P2K", "{P2} × {f1}", power.value * f1, "kW", P2=power, f1=f1),
                step("T2K", "{T} × {f1}", self.required, "Nm", T=nm(self.torque), f1=f1),
            ]
        self.conditions.append(self.temperature_check())
        if duty.gap:
            self.conditions.append(unknown("gap", "flender-spacer", duty.gap, "mm"))
        inertia = duty.inertia or (duty.machine_entry or {}).get("inertia")
        massive = inertia in ("high", "very-high") or duty.starting_factor
        if duty.driver in ENGINES or duty.reciprocating or massive:
            self.notes.append(Message("note.din-740"))

    def _service_factor(self) -> float | None:
        duty = self.duty
        found = self.classify(self._in_torque_band)
        load = str(found.value)
        driver = self.driver_class(_MOTORS)
        row = self.tables["flender-f1"].rows[driver]
        f1 = row[load]
        basis = Message("basis.f1", driver=Message(f"term.{driver}"), load=load)
        if duty.starts > self.limits["plain_starts"]:
            higher = [value for value in self.limits["f1_steps"] if value > f1]
            most = self.limits["most_starts" if higher else "plain_starts"]
            if duty.starts > most:
                self.outside_table("starts", duty.starts, most, row.source(load))
                return None
            basis = Message("basis.f1-stepped", first=basis, printed=f1, starts=duty.starts)
            f1 = float(higher[0])
        self.factors.append(Factor("f1", f1, row.source(load), basis))
        return f1

    def _in_torque_band(self, entry: Row) -> bool:
        """Fans change class with the driver's torque."""
        torque = self.duty.driver_torque
        above = not within(torque, entry.get("torque_over", 0))
        return above and within(torque, entry.get("torque_up_to", torque))

    def _rated_row(self, size: str) -> Row:
        """The row of the duty's speed, or the weaker of the two around it."""
        printed = _printed_rows(self.powers, size)
        return min(printed[self.bracket] or printed[-1:], key=lambda row: _torque(row, size))

    def checks(self, size: Row) -> list[Check]:
        row = self._rated_row(size.key)
        rated, source = _torque(row, size.key), row.source(size.key)
        checks = [limit("torque", self.required, rated, "Nm", source), self._speed_check(size.key)]
        if self.peak:
            most = self.limits["peak_capacity"] * rated
            checks.append(limit("peak", self.peak, most, "Nm", source))
        return [*checks, *self._bore_checks(size), *self.misalignment_checks(size)]

    def _speed_check(self, size: str) -> Check:
        printed = _printed_rows(self.powers, size)
        last, speed = printed[-1], self.duty.top_speed
        check = limit("speed", speed, last["speed"], "rpm", last.source(size))
        next_row = self.speeds[len(printed) : len(printed) + 1]
        if check.status == FAIL and next_row and speed < next_row[0]:
            return left_open(check, "speed-unprinted")
        return check

    def _bore_checks(self, size: Row) -> list[Check]:
        if self.duty.shafts is None or "bore_max" in size:
            return self.bore_checks(size)
        small, large = self.duty.shafts
        proved, source = size.get("bore_proved"), size.source("bore_proved")
        check = ceiling("bore", large, proved, "mm", source, "bore-unproved")
        return [check, *least_bore(size, small)]

    def ruled_out(self, size: Row) -> Check | None:
        shafts = self.duty.shafts
        if shafts is None or "bore_max" in size or within(shafts[1], size.get("bore_proved", 0)):
            return None
        likely = figures.indicative_bore(self.series, size)
        check = limit("indicative-bore", shafts[1], likely, "mm", Source("n-flex"))
        return check if check.status == FAIL else None

    def diameter(self, size: Row) -> float:
        return figures.outer_diameter(size)

    def printed_torque(self, size: Row) -> float:
        return _torque(self._rated_row(size.key), size.key)

    def allowances(self, size: Row) -> dict[str, Allowance]:
        instructed = figures.instructed_allowances(self.series, size, self.duty.top_speed)
        return instructed | super().allowances(size)

    def refused_pairing(self) -> tuple[str, Message] | None:
        """Table 12.I's size for this motor, where it is too weak at the duty's speed."""
        pairing = figures.printed_pairing(self.series, self.duty)
        # The table holds for loads G and M, and 25 starts an hour.
        if pairing is None or self.duty.starts > self.limits["plain_starts"]:
            return None
        found = self.machine_class
        if found and found.value == "S" and found.origin in ("printed", "given"):
            return None
        rated = self.printed_torque(self.series.table.rows[pairing[0]])
        factor = min(self.factors[0].value, self.tables["flender-f1"].rows[_MOTORS]["M"])
        return None if within(self.torque * factor, rated) else pairing

    def designation(self, size: Row) -> str:
        return f"{self.series.name} {'H ' if self.duty.gap else ''}{size.key}"

    def detail(self, size: Row) -> Detail:
        detail = Detail()
        row = self._rated_row(size.key)
        power, speed = Quantity(row[size.key], "kW"), Quantity(row["speed"], "rpm")
        formula = f"{TORQUE_CONSTANT} × {{PN}} ÷ {{n}}"
        detail.steps.append(step("TN", formula, _torque(row, size.key), "Nm", PN=power, n=speed))
        if self.duty.gap:
            detail.order.append(Message("order.gap", gap=Quantity(self.duty.gap, "mm")))
        detail.notes += figures.look_alike_note(self.series, size, bool(self.duty.gap))
        return detail

    def curve(self, size: Row) -> list[tuple[float, float]]:
        rows = _printed_rows(self.powers, size.key)
        return [
            (row["speed"], min(_torque(before, size.key), _torque(row, size.key)))
            for before, row in zip([rows[0], *rows], rows, strict=False)
        ]

    @classmethod
    def rating(cls, series: Series, size: Row) -> Rating:
        rows = _printed_rows(series.tables["n-eupex-power"], size.key)
        quoted = [row for row in rows if row["speed"] <= series.limits["quoted_speed"]][-1]
        return Rating(
            _torque(quoted, size.key),
            size.get("bore_max"),
            rows[-1]["speed"],
            size.get("bore_min"),
            size.get("bore_proved"),
            figures.indicative_bore(series, size),
        )
