"""Paulstra: T · K1 · K2 · K3 gives the rating to order; only a few sizes are known."""

from calc.catalogue.model import Row, Series
from calc.duty.checks import FAIL, PASS, Check, left_open, limit, within
from calc.language.message import Message
from calc.methods.base import MISALIGNMENTS, Detail, Method, Rating, least_bore, nm, step


class Paulstra(Method):
    uses = ("driver", "hours", "starts", "fit", "gap", "angular")
    answers = MISALIGNMENTS
    partial_list = True

    def prepare(self) -> None:
        duty = self.duty
        group = str(self.classify("paulstra-machines", duty.paulstra_class).value)
        driver = self.driver_class("motor-turbine", unlisted=("hydraulic",))
        basis = Message("basis.k1", driver=Message(f"term.{driver}"), group=group)
        k1 = self.add_factor("K1", self.tables["paulstra-k1"].rows[group], driver, basis)
        k2 = self._starts_factor(group)
        k3 = self.band_factor("K3", "paulstra-k3", "hours")
        if k2 and k3:
            safety = k1 * k2 * k3
            self.required = self.torque * safety
            self.steps += [
                step("K", "{K1} × {K2} × {K3}", safety, "", K1=k1, K2=k2, K3=k3),
                step("CN", "{T} × {K}", self.required, "Nm", T=nm(self.torque), K=safety),
            ]
        self.notes += [Message("note.paulstra-partial"), Message("note.no-temperature")]
        if duty.peak_ratio:
            self.notes.append(Message("note.no-peak"))

    def _starts_factor(self, group: str) -> float | None:
        starts = self.duty.starts
        table = self.tables["paulstra-k2"]
        row = next(row for row in table.rows.values() if group in row.key.split())
        for column in table.grid:
            if within(starts, float(column)):
                return self.add_factor("K2", row, column, Message("basis.starts", value=starts))
        self.outside_table("starts", starts, float(table.grid[-1]), row.source(table.grid[-1]))
        return None

    def checks(self, size: Row) -> list[Check]:
        return [
            limit("torque", self.required, size["torque"], "Nm", size.source("torque")),
            self._speed_check(size),
            *self._bore_checks(size),
            *self.misalignment_checks(size),
        ]

    def _speed_check(self, size: Row) -> Check:
        if "speed_max" in size:
            return self.speed_check(size)
        source = size.source("speed_proved")
        check = limit("speed", self.duty.top_speed, size.get("speed_proved"), "rpm", source)
        return check if check.status == PASS else left_open(check, "data-sheet")

    def _bore_checks(self, size: Row) -> list[Check]:
        if self.duty.shafts is None or "bore_max" in size:
            return self.bore_checks(size)
        small, large = self.duty.shafts
        if "bore_refused" in size and within(size["bore_refused"], large):
            return [
                Check("bore", FAIL, large, None, "mm", size.source("bore_refused"), None, "refused")
            ]
        check = limit("bore", large, size.get("bore_proved"), "mm", size.source("bore_proved"))
        check = check if check.status == PASS else left_open(check, "data-sheet")
        return [check, *least_bore(size, small)]

    def detail(self, size: Row) -> Detail:
        detail = super().detail(size)
        if size.text["elasticity"]:
            level = Message(f"term.{size.text['elasticity']}")
            detail.notes.append(Message("note.elasticity", level=level))
        return detail

    @classmethod
    def rating(cls, series: Series, size: Row) -> Rating:
        bore = size.get("bore_max") or size.get("bore_proved")
        speed = size.get("speed_max") or size.get("speed_proved")
        return Rating(size["torque"], bore, speed, size.get("bore_min"))
