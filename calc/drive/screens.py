"""The drive checks. Each passes or is unknown: none fails, and none changes the size."""

from functools import lru_cache
from typing import NamedTuple

from calc.catalogue.model import Catalogue, Row, Series, Source
from calc.checks.check import DRIVE, PASS, UNKNOWN, Check, within
from calc.drive import formulas
from calc.duty.fields import ENGINES
from calc.duty.keys import Key, key_for
from calc.duty.model import Duty

# In °C: what every maker who prints a range allows.
COMMON_RANGE = (-20, 70)


class Drive(NamedTuple):
    """A duty with the coupling that was found for it."""

    duty: Duty
    series: Series
    size: Row | None
    release: float | None
    hub_length: float | None
    prints_temperature: bool

    @property
    def torque(self) -> tuple[float, str]:
        """The highest torque stated, and which one it is. No peak is assumed."""
        if self.release:
            return self.release, "release"
        if self.duty.peak_ratio:
            return self.duty.peak_torque(self.duty.absorbed_torque), "peak"
        return self.duty.absorbed_torque, "running"

    @property
    def highly_elastic(self) -> bool:
        return self.size is not None and self.size.text.get("elasticity") == "high"


class Flank(NamedTuple):
    """The face of a key that carries the torque, in mm."""

    diameter: float
    key: Key
    height: float
    length: float


def drive_checks(drive: Drive) -> list[Check]:
    duty = drive.duty
    screens = (_torsion, _key, _shaft, _whirl, _ambient, _gear_speed, _start)
    checks = [check for screen in screens if (check := screen(drive))]
    return checks + [Check("input", UNKNOWN, advice=doubt, origin=DRIVE) for doubt in duty.doubts]


def _screen(name: str, demand: float, most: float, unit: str, source: Source | None) -> Check:
    status, advice = (PASS, "") if within(demand, most) else (UNKNOWN, name)
    return Check(name, status, demand, most, unit, source, None, advice, DRIVE)


def excitation(drive: Drive) -> str:
    """What could excite torsional vibration, or why nothing is known to."""
    duty = drive.duty
    if duty.driver in ENGINES:
        return "engine"
    if duty.reciprocating and drive.highly_elastic:
        return "elastic"
    if duty.reciprocating:
        return "reciprocating" if duty.reciprocating == "yes" else "maybe"
    return "smooth" if duty.machine else "unnamed"


def _torsion(drive: Drive) -> Check | None:
    if drive.duty.need != "coupling":
        return None
    cause = excitation(drive)
    if cause in ("engine", "reciprocating", "maybe"):
        return Check("torsion", UNKNOWN, advice=f"torsion-{cause}", origin=DRIVE)
    return Check("torsion", PASS, origin=DRIVE)


def flanks(drive: Drive) -> dict[float, Flank | None]:
    """By each keyed shaft's diameter, the smaller first; None where no table has its keyway."""
    duty = drive.duty
    if duty.fit != "keyed" or duty.need == "clamp":
        return {}
    ends = sorted(set(duty.shaft_ends.values()))
    return _flanks(tuple(ends), drive.hub_length, duty.key_count, drive.series.catalogue)


# Every series of a duty, and many rows of a list, have the same shafts.
@lru_cache(maxsize=256)
def _flanks(
    ends: tuple[tuple[float, bool], ...], hub: float | None, count: str, catalogue: Catalogue
) -> dict[float, Flank | None]:
    found: dict[float, Flank | None] = {}
    for diameter, inch in ends:
        key = key_for(diameter, inch, catalogue)
        found[diameter] = None
        if key and key.shaft_depth:
            height = key.height / 2
            if not inch:
                height = min(height, key.height - key.shaft_depth)
            length = min(formulas.BEARING_LENGTH * diameter, hub or float("inf"))
            length *= formulas.TWO_KEYS if count == "2" else 1
            found[diameter] = Flank(diameter, key, height, length)
    return found


def pressure_on(flank: Flank, torque: float) -> float:
    return formulas.key_pressure(torque, flank.diameter, flank.height, flank.length)


def _key(drive: Drive) -> Check | None:
    """The more heavily loaded key."""
    found = flanks(drive)
    torque, most = drive.torque[0], formulas.PRESSURE_SHARE * drive.duty.key_yield
    loads = [(pressure_on(flank, torque), flank.key.source) for flank in found.values() if flank]
    pressure, source = max(loads, default=(0, None))
    check = _screen("key", pressure, most, "MPa", source) if loads else None
    if None in found.values() and (check is None or check.status == PASS):
        return Check("key", UNKNOWN, advice="key-untabled", origin=DRIVE)
    return check


def _shaft(drive: Drive) -> Check | None:
    duty = drive.duty
    if duty.shafts is None:
        return None
    stress = formulas.shear_stress(drive.torque[0], duty.shafts[0])
    return _screen("shaft", stress, formulas.SHEAR_SHARE * duty.shaft_yield, "MPa", None)


def _whirl(drive: Drive) -> Check | None:
    duty = drive.duty
    if not duty.gap:
        return None
    if duty.shafts is None:
        return Check("whirl", UNKNOWN, advice="give-shafts", origin=DRIVE)
    critical = formulas.critical_speed(duty.shafts[0], duty.gap)
    return _screen("whirl", duty.top_speed, formulas.WHIRL_SHARE * critical, "rpm", None)


def _ambient(drive: Drive) -> Check | None:
    if drive.prints_temperature:
        return None
    temperature, (low, high) = drive.duty.temperature, COMMON_RANGE
    inside = within(low, temperature) and within(temperature, high)
    status, advice = (PASS, "") if inside else (UNKNOWN, "ambient")
    return Check("ambient", status, temperature, high, "°C", None, low, advice, DRIVE)


def _gear_speed(drive: Drive) -> Check | None:
    """A combination prints no speed for its gear half, but a shear-pin type has the same gear."""
    same_gear = drive.series.spec.get("same_gear")
    if same_gear is None or drive.size is None:
        return None
    row = drive.series.tables[same_gear].rows.get(drive.size.key.partition("/")[0])
    if row is None:
        return None
    source = row.source("speed_max")
    return _screen("gear-speed", drive.duty.top_speed, row["speed_max"], "rpm", source)


def _start(drive: Drive) -> Check | None:
    """A light load's starting peak says nothing of a loaded start, in which the motor gives all."""
    duty = drive.duty
    if not (drive.release and duty.starting_torque) or duty.typed_peak_ratio or duty.release_torque:
        return None
    return _screen("start", duty.starting_torque, drive.release, "Nm", None)
