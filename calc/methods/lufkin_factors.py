"""Lufkin's two factors: Ks for the service, from table 5, and Kv for the speed."""

from typing import NamedTuple

from calc.catalogue.model import Row, Series, Source
from calc.checks.check import FAR_BEYOND, unknown, within
from calc.checks.working import ClassOrigin, Factor, MachineClass
from calc.duty.fields import ENGINES, FIELDS
from calc.duty.model import Duty
from calc.language.message import Message
from calc.methods.demand import Finding, class_doubt, factor_in

_TRAITS = ("shocks", "inertia")


class SpeedFactor(NamedTuple):
    """Kv, and the cell that it stands in or is continued from."""

    value: float
    source: Source
    printed: bool


def speed_factor(series: Series, size: Row, speed: float) -> SpeedFactor:
    """Kv at the next printed speed; past the last, on the line through the last two."""
    row = series.companion(size.key)
    for column in row:
        if within(speed, float(column)):
            return SpeedFactor(row[column], row.source(column), True)
    *_, before, last = row
    slope = (row[last] - row[before]) / (float(last) - float(before))
    # Far past the speed limit the line means nothing, and would run below zero.
    reach = max(min(speed, FAR_BEYOND * size["speed_max"]) - float(last), 0)
    return SpeedFactor(row[last] + slope * reach, row.source(last), False)


def service_factors(duty: Duty, series: Series) -> list[Finding]:
    """Ks from the worst row of shocks, inertia and peak ratio, and the factor for long hours."""
    rows, limits = list(series.tables["lufkin-ks"].rows.values()), series.limits
    machine = duty.machine_entry
    given = {name: choice for name in _TRAITS if (choice := getattr(duty, name))}
    suggested = {n: _suggestion(duty, series, n) for n in _TRAITS if machine and n not in given}
    levels = [FIELDS[name].choices.index(choice) for name, choice in (given | suggested).items()]
    origin: ClassOrigin = "given" if given else "missing"
    if machine and suggested:
        origin = "untyped" if machine["types"] else "suggested"
    # The rows are "< 1.5", "< 2.0" and so on, so an edge belongs to the next row.
    by_peak = sum((duty.peak_ratio or 0) >= row["peak_below"] for row in rows[:-1])
    level = max(by_peak, *levels or [len(rows) - 1])
    found = MachineClass(level + 1, origin, rows[level].source())
    column = "irregular" if duty.driver in ENGINES else "regular"
    basis = Message("basis.ks", driver=Message(f"term.{duty.driver}"))
    findings: list[Finding] = [found, factor_in(rows[level], column, basis, "Ks")]
    findings += [unknown("machine", "lufkin-row")] if len(levels) == 1 else class_doubt(found)
    for name, choice in suggested.items():
        key = "assumed.shocks" if name == "shocks" else "assumed.inertia"
        findings.append(Message(key, value=Message(f"term.{choice}")))
    if duty.hours > limits["rated_hours"]:
        basis = Message("basis.long-hours", value=duty.hours, limit=limits["rated_hours"])
        findings.append(Factor("Kh", limits["long_hours_factor"], Source("lufkin-ks"), basis))
    return findings


def _suggestion(duty: Duty, series: Series, trait: str) -> str:
    machine = duty.machine_entry or {}
    large = not within(duty.driver_torque, series.limits["large_fan_torque"])
    if trait == "inertia" and machine["industry"] == "fans" and large:
        return max(machine[trait], "high", key=FIELDS[trait].choices.index)
    return machine[trait]
