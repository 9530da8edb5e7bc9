"""Renk HYGUARD safety couplings, alone or combined with a gear coupling."""

from itertools import takewhile
from math import prod

from calc.sizing.catalogue.model import Row, Series, Source
from calc.sizing.checks.check import (
    Check,
    cell_limit,
    left_open,
    limit,
    names_with,
    unknown,
    within,
)
from calc.sizing.checks.kinds import FAIL, PASS, Advice, Requirement
from calc.sizing.checks.working import nm, step
from calc.sizing.duty.model import Duty
from calc.sizing.methods.base import least_bore
from calc.sizing.methods.demand import (
    Demand,
    demand_of,
    factor_in,
    normal_torque,
    temperature_check,
)
from calc.sizing.methods.renk import RenkCoupling, release_torque
from calc.sizing.methods.sizes import Allowance, Detail, Rating
from calc.text.message import Message, Quantity


def _element(series: Series, size: Row) -> Row:
    """The HYGUARD element of a size: 70/60 holds element 60."""
    if "element" not in series.spec:
        return size
    return series.tables[series.spec["element"]].rows[size.key.rpartition("/")[2]]


def _finish(key: str, fits: Row, part: str) -> Message:
    roughness = Quantity(fits[f"{part}_roughness"], "µm")
    return Message(key, fit=fits.text[f"{part}_tolerance"], roughness=roughness)


class Hyguard(RenkCoupling):
    shrinks = False

    def __init__(self, duty: Duty, series: Series) -> None:
        self.type: str = series.spec["type"]
        self.combined = "element" in series.spec
        self.plain_bearing = self.type in ("B", "BN")
        if not self.combined:
            self.shafts_held = () if self.type == "BWL" else ("shaft1",)
        forces: tuple[Requirement, ...] = ("radial_force",) if self.plain_bearing else ()
        self.assumes = ("driver", "temperature", "fit", "angular", *forces)
        self.has_figures_for = ("fit", "angular", "gap") if self.combined else ("fit", *forces)
        super().__init__(duty, series)
        self.ks = prod(factor.value for factor in self.demand.factors)
        self.release = self.demand.release or 0

    @staticmethod
    def prepare(duty: Duty, series: Series) -> Demand:
        """Tadm · KS must reach both 1.5 × the normal torque and the release torque, in Nm."""
        spec, limits, drivers = series.spec, series.limits, series.tables["hyguard-ks"].rows
        torque, conclusions = normal_torque(duty, absorbed=True)
        driver = duty.driver if duty.driver in drivers else "petrol"
        if driver != duty.driver:
            conclusions.append(unknown("driver", "driver-unlisted"))
        ks = factor_in(drivers[driver], "KS", Message(f"term.{driver}"))
        times = limits["running_factor"]
        running = step("Treq", f"{times} × {{T}}", times * torque, "Nm", T=nm(torque))
        release, working = release_torque(duty, series, torque)
        temperature = temperature_check(duty, series)
        if temperature.status == PASS and duty.temperature < limits["temperature_plain"]:
            temperature = left_open(temperature, "kt")
        conclusions += [ks, running, *working, temperature]
        if spec["type"] in ("BN", "BWN") and duty.fit != "keyed":
            conclusions.append(unknown("fit", "needs-key"))
        notes = [Message("note.flanged")] if spec["type"] == "BWL" else []
        if "element" in spec:
            notes = [Message("note.gear-speed")]
            if duty.angular:
                conclusions.append(limit("angular", duty.angular, spec["angle"], "°"))
        return demand_of(torque, max(times * torque, release), conclusions, notes, release)

    def checks(self, size: Row) -> list[Check]:
        capacity, source = size["torque_max"] * self.ks, size.source("torque_max")
        largest = size.key == next(reversed(self.series.table.rows))
        advice: Advice | None = "heavy-series" if largest else None
        running = self.limits["running_factor"] * self.demand.torque
        loads = [
            limit("torque", running, capacity, "Nm", source, advice=advice),
            limit("release", self.release, capacity, "Nm", source, advice=advice),
        ]
        element = _element(self.series, size)
        others = [self.speed_check(element, "rolling" if self.plain_bearing else None)]
        if self.plain_bearing and self.duty.radial_force:
            pressure, most = self._bearing_pressure(size), self.limits["bearing_pressure"]
            others.append(
                limit("bearing", pressure, most, "N/mm²", size.source(), advice="rolling")
            )
        others += self._shaft_checks(size)
        return [*loads, self._range_check(size, loads + others), *others]

    def _range_check(self, size: Row, others: list[Check]) -> Check:
        """The release torque against the lowest setting, which is advised if that would do."""
        least = size["torque_min"]
        check = Check(
            "range", PASS, self.release, unit="Nm", source=size.source("torque_min"), minimum=least
        )
        if within(least, self.release):
            return check
        settable = not self.duty.release_torque and within(least, size["torque_max"] * self.ks)
        would_do = settable and not names_with(FAIL, others)
        advice = Message("advice.raise-release", torque=nm(least)) if would_do else None
        return check._replace(status=FAIL, advice=advice)

    @staticmethod
    def most_torque(series: Series, size: Row) -> float:
        return size["torque_max"] * max(r["KS"] for r in series.tables["hyguard-ks"].rows.values())

    @staticmethod
    def least_torque(series: Series, size: Row) -> float:
        return size["torque_min"]

    def allowances(self, size: Row) -> dict[str, Allowance]:
        angle = self.series.spec.get("angle")
        return {"angular": Allowance(angle, Source(self.series.id))} if angle else {}

    def sliding_seat(self, size: Row) -> tuple[float, str] | None:
        if self.type not in ("B", "BW"):
            return None
        fits = self.series.tables["hyguard-tolerances"].rows[self.type]
        return size["d1"], fits.text["shaft_tolerance"]

    def _bearing_pressure(self, size: Row) -> float:
        """The pressure on a plain bearing: F ÷ (1.2 · d1²) for B, and F ÷ (0.9 · D · d2) for BN.

        Args:
            size: Gives the dimensions, in mm. The radial force F is the duty's, in N.

        Returns:
            The pressure, in N/mm².

        Source: Renk's HYGUARD catalogue.
        """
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
            return [limit("bore", driving, size["d1_max"], "mm", source, minimum=size["d1_min"])]
        seat = cell_limit("bore", driving, size, "d1", "mm")
        if not within(size["d1"], driving):
            seat = left_open(seat, "sleeve")
        elif seat.status == PASS and self.duty.fit != "shrink":
            seat = seat._replace(name="sleeve", status=FAIL, capacity=None, advice="no-room")
        if not self.combined:
            return [seat]
        hub = cell_limit("hub-bore", driven, size, "bore_max", "mm")
        return [seat, hub, *least_bore(size, driven)]

    def detail(self, size: Row) -> Detail:
        most = size["torque_max"]
        steps = [step("Tcap", "{Tadm} × {KS}", most * self.ks, "Nm", Tadm=nm(most), KS=self.ks)]
        if self.plain_bearing and self.duty.radial_force:
            area, names = f"{self.limits['bearing_bn']} × {{D}} × {{d2}}", ["D", "d2"]
            if self.type == "B":
                area, names = f"{self.limits['bearing_b']} × ({{d1}})²", ["d1"]
            terms = {name: Quantity(size[name], "mm") for name in names}
            terms["F"] = Quantity(self.duty.radial_force, "N")
            pressure = self._bearing_pressure(size)
            steps.append(step("p", f"{{F}} ÷ ({area})", pressure, "N/mm²", **terms))
        order = [*self.gap_order(size), *self._order(_element(self.series, size))]
        return Detail(steps=steps, order=order)

    def _order(self, element: Row) -> list[Message]:
        number = int("".join(takewhile(str.isdecimal, element.key)))
        tables = self.series.tables
        tubes = tables["hyguard-tubes"].rows[self.type]
        larger = "from_size" in tubes and number >= tubes["from_size"]
        diameter = max(element.get(name, 0) for name in ("d3", "A"))
        slim = diameter <= self.limits["rubber_band_diameter"]
        order = [
            Message("order.release", torque=nm(self.release)),
            Message("order.tubes", count=tubes["tubes_from_size" if larger else "tubes"]),
            Message("order.rubber-band" if slim else "order.metal-band"),
        ]
        fits = tables["hyguard-tolerances"].rows.get(self.type)
        if fits:
            order.append(_finish("order.shaft-finish", fits, "shaft"))
        # A combination comes with its own hub.
        if fits and not self.combined:
            ratios = [
                Message("order.ratio", material=Message(f"term.{key}"), ratio=row["diameter_ratio"])
                for key, row in tables["hyguard-hub"].rows.items()
            ]
            order.append(_finish("order.hub-finish", fits, "hub"))
            order.append(Message("order.hub-wall", ratios=ratios))
        pump = "RT 2000" if number > self.limits["small_pump_size"] else "RT 100"
        return [*order, Message("order.pump", pump=pump)]

    @staticmethod
    def rating(series: Series, size: Row) -> Rating:
        speed = _element(series, size)["speed_max"]
        if series.spec["type"] == "BWL":
            return Rating(size["torque_max"], size.get("bore_max"), speed, size.get("bore_min"))
        bore = size.get("d1_max") or size["d1"]
        return Rating(size["torque_max"], bore, speed, size.get("d1_min"))
