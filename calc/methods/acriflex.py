"""Acriflex AV jaw couplings: T · F1 · F2 · F3 · F4 against the rated torque."""

from calc.catalogue.model import Row, Series
from calc.checks.check import FAIL, Check, MachineClass, left_open, limit, nm, step, within
from calc.duty.model import TORQUE_CONSTANT
from calc.language.conversions import CV_IN_KW
from calc.language.message import Message
from calc.methods.base import MISALIGNMENTS, Method, printed_allowances
from calc.methods.sizes import Allowance, Rating


class Acriflex(Method):
    uses = ("driver", "hours", "starts", "temperature", "fit", "gap", "angular")
    answers = ("gap", *MISALIGNMENTS)
    class_table, class_field = "av-f4", "acriflex_f4"

    def prepare(self) -> None:
        duty = self.duty
        f1 = self.band_factor("F1", "av-f1", "hours")
        f2 = self.band_factor("F2", "av-f2", "starts")
        driver = self.driver_class("electric", unlisted=("turbine", "hydraulic"))
        f3 = self.add_factor(
            "F3", self.tables["av-f3"].rows[driver], "F3", Message(f"term.{driver}")
        )
        f4 = self.class_factor("F4", self._machine_class())
        if f1 and f2:
            service = f1 * f2 * f3 * f4
            self.required = self.torque * service
            self.steps += [
                step("Fs", "{F1} × {F2} × {F3} × {F4}", service, "", F1=f1, F2=f2, F3=f3, F4=f4),
                step("Treq", "{T} × {Fs}", self.required, "Nm", T=nm(self.torque), Fs=service),
            ]
        self.conditions.append(self.temperature_check())
        if duty.gap:
            self.conditions.append(Check("gap", FAIL, duty.gap, None, "mm", advice="no-spacer"))

    def _machine_class(self) -> MachineClass:
        found = self.classify()
        rows = self.tables["av-f4"].rows
        entry = rows.get(found.source.row)
        if entry is None or "power_per_speed" not in entry:
            return found
        ratio = self.torque / TORQUE_CONSTANT / CV_IN_KW
        source = entry.source("power_per_speed")
        check = limit("fan", ratio, entry["power_per_speed"], "CV/rpm", source)
        if within(ratio, entry["power_per_speed"]):
            self.conditions.append(check)
            return found
        self.conditions.append(left_open(check, "large-fan"))
        self.class_assumed = found.origin != "untyped"
        above = min(
            (row for row in rows.values() if row["F4"] > entry["F4"]), key=lambda r: r["F4"]
        )
        self.machine_class = MachineClass(
            above["F4"], "assumed", above.source("F4"), above.text["entry"]
        )
        return self.machine_class

    def checks(self, size: Row) -> list[Check]:
        return [
            limit("torque", self.required, size["torque"], "Nm", size.source("torque")),
            self.speed_check(size),
            *self.unrated_peak_checks(size),
            *self.bore_checks(size),
            *self.misalignment_checks(size),
        ]

    def allowances(self, size: Row) -> dict[str, Allowance]:
        return printed_allowances(self.series.companion(size.key))

    def hub_length(self, size: Row) -> float:
        # The two hubs are alike, and L is their length together.
        return size["L"] / 2

    @classmethod
    def rating(cls, series: Series, size: Row) -> Rating:
        return Rating(size["torque"], size["bore_max"], size["speed_max"])
