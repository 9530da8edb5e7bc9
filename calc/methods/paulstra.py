"""Paulstra: T · K1 · K2 · K3 gives the rating to order; only a few sizes are known."""

from calc.catalogue.model import Row, Series, Source
from calc.checks.check import FAIL, Check, ceiling, limit, nm, step, within
from calc.language.message import Message
from calc.methods.base import MISALIGNMENTS, Method, least_bore
from calc.methods.sizes import Detail, Rating


class Paulstra(Method):
    uses = ("driver", "hours", "starts", "temperature", "fit", "gap", "angular")
    answers = MISALIGNMENTS
    partial_list = True
    class_table, class_field = "paulstra-machines", "paulstra_class"

    def prepare(self) -> None:
        group = str(self.classify().value)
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
            *self.unrated_peak_checks(size),
            *self._bore_checks(size),
            *self.misalignment_checks(size),
        ]

    def _speed_check(self, size: Row) -> Check:
        if "speed_max" in size:
            return self.speed_check(size)
        proved, source = size.get("speed_proved"), size.source("speed_proved")
        return ceiling("speed", self.duty.top_speed, proved, "rpm", source, "data-sheet")

    def _bore_checks(self, size: Row) -> list[Check]:
        if self.duty.shafts is None or "bore_max" in size:
            return self.bore_checks(size)
        small, large = self.duty.shafts
        if "bore_refused" in size and within(size["bore_refused"], large):
            return [
                Check("bore", FAIL, large, None, "mm", size.source("bore_refused"), None, "refused")
            ]
        proved, source = size.get("bore_proved"), size.source("bore_proved")
        return [
            ceiling("bore", large, proved, "mm", source, "data-sheet"),
            *least_bore(size, small),
        ]

    def ruled_out(self, size: Row) -> Check | None:
        """Past every bore proved for this torque, the examples' sizes are not even a lead."""
        shafts, required = self.duty.shafts, self.required or 0
        if shafts is None or "bore_max" in size or self.series.table.added(size.key, "torque"):
            return None
        rows = self.series.table.rows.values()
        proved = [row.get("bore_proved", 0) for row in rows if within(required, row["torque"])]
        if not any(proved) or within(shafts[1], max(proved)):
            return None
        return limit("proved-bore", shafts[1], max(proved), "mm", Source(self.series.id))

    def detail(self, size: Row) -> Detail:
        detail = super().detail(size)
        if size.text["elasticity"]:
            level = Message(f"term.{size.text['elasticity']}")
            detail.notes.append(Message("note.elasticity", level=level))
        return detail

    @classmethod
    def rating(cls, series: Series, size: Row) -> Rating:
        figures = {name: size.get(name) for name in Rating._fields[1:]}
        return Rating(size["torque"], **figures)
