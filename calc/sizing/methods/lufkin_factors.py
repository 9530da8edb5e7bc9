"""Lufkin's two factors: Ks for the service, from table 5, and Kv for the speed."""

from functools import lru_cache
from typing import NamedTuple

from calc.sizing.catalogue.model import Machine, Row, Series, Source, Table
from calc.sizing.checks.check import FAR_BEYOND, unknown, within
from calc.sizing.checks.working import ClassOrigin, Factor, MachineClass
from calc.sizing.duty.fields import ENGINES, FIELDS
from calc.sizing.duty.model import Duty
from calc.sizing.methods.demand import Conclusion, class_doubt, factor_in
from calc.text.message import Message

# What table 5 goes by, besides the peak.
_TRAITS = ("shocks", "inertia")
_Traits = tuple[str | None, str | None]


class SpeedFactor(NamedTuple):
    """Kv, and the cell that it stands in or is continued from."""

    value: float
    source: Source
    printed: bool


def speed_factor(series: Series, size: Row, speed: float) -> SpeedFactor:
    """Kv at the next printed speed; past the last, on the line through the last two.

    Args:
        size: A row of the series' table.
        speed: In rpm.

    Returns:
        Kv, its cell, and whether it is printed there.

    Source: Lufkin's tables of Kv. The line beyond them is ours.
    """
    for printed, factor in _printed_factors(series, size.key):
        if within(speed, printed):
            return factor
    row = series.companion(size.key)
    *_, before, last = row
    slope = (row[last] - row[before]) / (float(last) - float(before))
    # Far past the speed limit the line means nothing, and would run below zero.
    beyond = max(min(speed, FAR_BEYOND * size["speed_max"]) - float(last), 0)
    return SpeedFactor(row[last] + slope * beyond, row.source(last), printed=False)


@lru_cache(maxsize=256)
def _printed_factors(series: Series, size: str) -> list[tuple[float, SpeedFactor]]:
    row = series.companion(size)
    return [
        (float(speed), SpeedFactor(row[speed], row.source(speed), printed=True)) for speed in row
    ]


def service_factors(duty: Duty, series: Series) -> list[Conclusion]:
    """Ks from the worst row of shocks, inertia and peak ratio, and the factor for long hours."""
    machine, limits = duty.machine_entry, series.limits
    given = duty.shocks, duty.inertia
    suggested = _suggestions(duty, machine, series) if machine else (None, None)
    untyped = bool(machine and machine["types"])
    conclusions = [
        *_ks(series.tables["lufkin-ks"], given, suggested, untyped, duty.peak_ratio, duty.driver)
    ]
    if duty.hours > limits["rated_hours"]:
        basis = Message("basis.long-hours", value=duty.hours, limit=limits["rated_hours"])
        conclusions.append(Factor("Kh", limits["long_hours_factor"], Source("lufkin-ks"), basis))
    return conclusions


@lru_cache(maxsize=512)
def _ks(
    table: Table, own: _Traits, usual: _Traits, untyped: bool, peak: float | None, driver: str
) -> list[Conclusion]:
    """Ks and what it rests on, from the duty's `own` traits or else the machine's `usual` ones."""
    rows = list(table.rows.values())
    given = {name: choice for name, choice in zip(_TRAITS, own, strict=True) if choice}
    suggested = {n: c for n, c in zip(_TRAITS, usual, strict=True) if c and n not in given}
    levels = [FIELDS[name].choices.index(choice) for name, choice in (given | suggested).items()]
    origin: ClassOrigin = "given" if given else "missing"
    if suggested:
        origin = "untyped" if untyped else "suggested"
    # The rows are "< 1.5", "< 2.0" and so on, so an edge belongs to the next row.
    by_peak = sum((peak or 0) >= row["peak_below"] for row in rows[:-1])
    level = max(by_peak, *levels or [len(rows) - 1])
    found = MachineClass(level + 1, origin, rows[level].source())
    column = "irregular" if driver in ENGINES else "regular"
    basis = Message("basis.ks", driver=Message(f"term.{driver}"))
    conclusions: list[Conclusion] = [found, factor_in(rows[level], column, basis, "Ks")]
    conclusions += [unknown("machine", "lufkin-row")] if len(levels) == 1 else class_doubt(found)
    for name, choice in suggested.items():
        key = "assumed.shocks" if name == "shocks" else "assumed.inertia"
        conclusions.append(Message(key, value=Message(f"term.{choice}")))
    return conclusions


def _suggestions(duty: Duty, machine: Machine, series: Series) -> _Traits:
    """The machine's usual shocks and inertia. A large fan's inertia is high."""
    inertia = machine["inertia"]
    fan = machine["industry"] == "fans"
    if fan and not within(duty.driver_torque, series.limits["large_fan_torque"]):
        inertia = max(inertia, "high", key=FIELDS["inertia"].choices.index)
    return machine["shocks"], inertia
