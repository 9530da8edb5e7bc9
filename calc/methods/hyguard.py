"""Renk HYGUARD safety couplings, alone or combined with a gear coupling."""

from itertools import takewhile

from calc.catalogue.model import Row, Series, Source
from calc.checks.check import FAIL, PASS, Check, left_open, limit, nm, step, unknown, within
from calc.language.message import Message, Quantity
from calc.methods.base import Method, least_bore
from calc.methods.overload import peak_torque, release_torque
from calc.methods.sizes import Allowance, Detail, Rating


def _element(series: Series, size: Row) -> Row:
    """The HYGUARD element of a size: 70/60 holds element 60."""
    if "element" not in series.spec:
        return size
    return series.tables[series.spec["element"]].rows[size.key.rpartition("/")[2]]


class Hyguard(Method):
    uses: tuple[str, ...] = ("driver", "temperature", "fit", "angular")
    starts_from_absorbed_power = True

    def prepare(self) -> None:
        duty, spec = self.duty, self.series.spec
        self.type: str = spec["type"]
        self.combined = "element" in spec
        self.plain_bearing = self.type in ("B", "BN")
        if not self.combined:
            self.shafts_held = () if self.type == "BWL" else ("shaft1",)
        self.answers = ("fit",)
        if self.plain_bearing:
            self.answers += ("radial_force",)
            self.uses += ("radial_force",)

        driver = duty.driver
        if driver not in self.tables["hyguard-ks"].rows:
            self.conditions.append(unknown("driver", "driver-unlisted"))
            driver = "petrol"
        row = self.tables["hyguard-ks"].rows[driver]
        self.ks = self.add_factor("KS", row, "KS", Message(f"term.{driver}"))
        factor = self.limits["running_factor"]
        self.running = factor * self.torque
        self.steps.append(step("Treq", f"{factor} × {{T}}", self.running, "Nm", T=nm(self.torque)))
        self.release: float = release_torque(self, peak_torque(self))
        self.required = max(self.running, self.release)

        temperature = self.temperature_check()
        if temperature.status == PASS and duty.temperature < self.limits["temperature_plain"]:
            temperature = left_open(temperature, "kt")
        self.conditions.append(temperature)
        if self.type in ("BN", "BWN") and duty.fit != "keyed":
            self.conditions.append(unknown("fit", "needs-key"))
        if self.combined:
            self.answers += ("angular",)
            self.notes.append(Message("note.gear-speed"))
            if duty.angular:
                self.conditions.append(limit("angular", duty.angular, spec["angle"], "°"))
        elif self.type == "BWL":
            self.notes.append(Message("note.flanged"))

    def checks(self, size: Row) -> list[Check]:
        capacity, source = size["torque_max"] * self.ks, size.source("torque_max")
        least, bottom = size["torque_min"], size.source("torque_min")
        advice = "heavy-series" if size.key == next(reversed(self.series.table.rows)) else ""
        in_range = within(least, self.release)
        checks = [
            limit("torque", self.running, capacity, "Nm", source, None, advice),
            limit("release", self.release, capacity, "Nm", source, None, advice),
            Check(
                "range", PASS if in_range else FAIL, self.release, None, "Nm", bottom, least, "ask"
            ),
            self.speed_check(_element(self.series, size), "rolling" if self.plain_bearing else ""),
        ]
        if self.plain_bearing and self.duty.radial_force:
            pressure, most = self._bearing_pressure(size), self.limits["bearing_pressure"]
            checks.append(limit("bearing", pressure, most, "N/mm²", size.source(), None, "rolling"))
        checks += self._shaft_checks(size)
        only_objection = [check.status for check in checks].count(FAIL) == 1 and not in_range
        if only_objection and not self.duty.release_torque and within(least, capacity):
            checks[2] = checks[2]._replace(advice=Message("advice.raise-release", torque=nm(least)))
        return checks

    def allowances(self, size: Row) -> dict[str, Allowance]:
        angle = self.series.spec.get("angle")
        return {"angular": Allowance(angle, Source(self.series.id))} if angle else {}

    def sliding_seat(self, size: Row) -> tuple[float, str] | None:
        if self.type not in ("B", "BW"):
            return None
        return size["d1"], self.tables["hyguard-tolerances"].rows[self.type].text["shaft_tolerance"]

    def _bearing_pressure(self, size: Row) -> float:
        if self.type == "B":
            area: float = self.limits["bearing_b"] * size["d1"] ** 2
        else:
            area = self.limits["bearing_bn"] * size["D"] * size["d2"]
        return self.duty.radial_force / area

    def _shaft_checks(self, size: Row) -> list[Check]:
        driving, driven = self.duty.shaft1, self.duty.shaft2
        if driving is None or driven is None or not self.shafts_held:
            return []
        if self.type == "BWL":
            return self.bore_checks(size)
        if self.type in ("BN", "BWN"):
            source = size.source("d1_max")
            return [limit("bore", driving, size["d1_max"], "mm", source, size["d1_min"])]
        seat = limit("bore", driving, size["d1"], "mm", size.source("d1"))
        if not within(size["d1"], driving):
            seat = left_open(seat, "sleeve")
        elif seat.status == PASS and self.duty.fit == "keyed":
            seat = Check("sleeve", FAIL, driving, None, "mm", seat.source, None, "no-room")
        if not self.combined:
            return [seat]
        hub = limit("hub-bore", driven, size["bore_max"], "mm", size.source("bore_max"))
        return [seat, hub, *least_bore(size, driven)]

    def detail(self, size: Row) -> Detail:
        detail = super().detail(size)
        most = size["torque_max"]
        detail.steps.append(
            step("Tcap", "{Tadm} × {KS}", most * self.ks, "Nm", Tadm=nm(most), KS=self.ks)
        )
        if self.plain_bearing and self.duty.radial_force:
            if self.type == "B":
                formula, names = f"{{F}} ÷ ({self.limits['bearing_b']} × ({{d1}})²)", ["d1"]
            else:
                formula, names = (
                    f"{{F}} ÷ ({self.limits['bearing_bn']} × {{D}} × {{d2}})",
                    ["D", "d2"],
                )
            terms = {name: Quantity(size[name], "mm") for name in names}
            terms["F"] = Quantity(self.duty.radial_force, "N")
            detail.steps.append(step("p", formula, self._bearing_pressure(size), "N/mm²", **terms))
        detail.order += self._order(_element(self.series, size))
        return detail

    def _order(self, element: Row) -> list[Message]:
        number = int("".join(takewhile(str.isdecimal, element.key)))
        tubes = self.tables["hyguard-tubes"].rows[self.type]
        larger = "from_size" in tubes and number >= tubes["from_size"]
        diameter = max(element.get(name, 0) for name in ("d3", "A"))
        band = "rubber" if diameter <= self.limits["rubber_band_diameter"] else "metal"
        order = [
            Message("order.release", torque=nm(self.release)),
            Message("order.tubes", count=tubes["tubes_from_size" if larger else "tubes"]),
            Message(f"order.{band}-band"),
        ]
        fits = self.tables["hyguard-tolerances"].rows.get(self.type)
        for part in ("shaft",) if self.combined else ("shaft", "hub"):
            if fits:
                roughness = Quantity(fits[f"{part}_roughness"], "µm")
                fit = fits.text[f"{part}_tolerance"]
                order.append(Message(f"order.{part}-finish", fit=fit, roughness=roughness))
        if fits and not self.combined:
            ratios = [
                Message(
                    "order.ratio", material=Message(f"term.{row.key}"), ratio=row["diameter_ratio"]
                )
                for row in self.tables["hyguard-hub"].rows.values()
            ]
            order.append(Message("order.hub-wall", ratios=ratios))
        pump = "RT 2000" if number > self.limits["small_pump_size"] else "RT 100"
        return [*order, Message("order.pump", pump=pump)]

    @classmethod
    def rating(cls, series: Series, size: Row) -> Rating:
        speed = _element(series, size)["speed_max"]
        if series.spec["type"] == "BWL":
            return Rating(size["torque_max"], size.get("bore_max"), speed, size.get("bore_min"))
        return Rating(
            size["torque_max"], size.get("d1_max") or size["d1"], speed, size.get("d1_min")
        )
