"""A drive's duty: read field by field, then completed and checked as a whole."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calc.duty import motors
from calc.duty.checks import within
from calc.duty.fields import ENGINES, FIELDS, Field
from calc.language.message import InputError, Message, Quantity, excerpt, not_a_choice, say
from calc.reading.machines import find_machine
from calc.reading.numbers import ALONE, Context, read_number
from calc.reading.words import match_choice

# The catalogues' own constant in T = 9550 · kW ÷ rpm.
TORQUE_CONSTANT = 9550
_FASTEST_MAINS = 60


@dataclass(frozen=True, repr=False, kw_only=True)
class Duty:
    """Make one with `Duty.parse`. Numbers are in each field's default unit."""

    need: str
    power: float | None = None
    torque: float | None = None
    absorbed_power: float | None = None
    speed: float
    poles: float | None = None
    frequency: float
    driver: str
    cylinders: float | None = None
    machine: str | None = None
    hours: float
    starts: float
    temperature: float
    shaft1: float | None = None
    shaft2: float | None = None
    frame: str | None = None
    fit: str
    sid: bool
    gap: float | None = None
    peak_ratio: float | None = None
    release_torque: float | None = None
    radial_force: float
    axial_force: float
    angular: float | None = None
    radial: float | None = None
    axial: float | None = None
    shocks: str | None = None
    inertia: str | None = None
    acriflex_f4: float | None = None
    flender_load: str | None = None
    paulstra_class: str | None = None
    renk_k1: float | None = None
    # The speed to hold against speed limits: off load, a motor nears synchronous speed.
    top_speed: float
    given: frozenset[str]
    inferences: tuple[Message, ...]

    @classmethod
    def parse(cls, values: Mapping[str, object]) -> "Duty":
        """Read numbers, or text with units. Raises `InputError`, which names the field."""
        if not isinstance(values, Mapping):
            raise InputError("", say("error.not-a-mapping"))
        for name in values:
            if name not in FIELDS:
                raise InputError(excerpt(name), say("error.unknown-field"))
        filled = {name: value for name, value in values.items() if not is_blank(value)}
        return complete({name: read_field(FIELDS[name], value) for name, value in filled.items()})

    def to_dict(self) -> dict[str, Any]:
        values = {name: getattr(self, name) for name in FIELDS}
        for name in ("poles", "cylinders", "paulstra_class"):
            values[name] = values[name] and int(values[name])
        return values

    def __repr__(self) -> str:
        return f"Duty({ {name: getattr(self, name) for name in FIELDS if name in self.given} })"

    @property
    def driver_torque(self) -> float:
        return self.torque or TORQUE_CONSTANT * (self.power or 0) / self.speed

    @property
    def absorbed_torque(self) -> float:
        if self.absorbed_power:
            return TORQUE_CONSTANT * self.absorbed_power / self.speed
        return self.driver_torque

    @property
    def shafts(self) -> tuple[float, float] | None:
        """The smaller shaft and the larger."""
        if self.shaft1 is None or self.shaft2 is None:
            return None
        return min(self.shaft1, self.shaft2), max(self.shaft1, self.shaft2)


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def read_field(field: Field, value: object, context: Context = ALONE) -> float | str | bool:
    if field.kind not in ("choice", "flag", "machine", "frame"):
        return read_number(field, value, context).value
    if isinstance(value, int | float) and not isinstance(value, bool):
        value = f"{value:g}" if abs(value) < 1e9 else "∞"
    text = str(value).strip()
    if field.kind == "machine":
        return find_machine(text)
    if field.kind == "frame":
        return motors.read_frame(text)
    choice = match_choice(text, field.choices)
    if choice is None:
        raise not_a_choice(field.name, text, field.choices)
    return choice == "true" if field.kind == "flag" else choice


def complete(read: Mapping[str, Any]) -> Duty:
    """Add defaults and what follows from other fields, and refuse contradictions."""
    values: dict[str, Any] = {name: field.default for name, field in FIELDS.items()} | dict(read)
    if "power" in read and "torque" in read:
        raise InputError("torque", say("error.power-and-torque"))
    if "power" not in read and "torque" not in read:
        raise InputError("power", say("error.missing-load"))
    inferences = [*_infer_speed(values, read), *_infer_shafts(values)]
    duty = Duty(**values, given=frozenset(read), inferences=tuple(inferences))
    _check_consistency(duty)
    return duty


def _infer_speed(values: dict[str, Any], read: Mapping[str, Any]) -> list[Message]:
    speed, poles, frequency = values["speed"], values["poles"], values["frequency"]
    values["top_speed"] = speed
    if speed is None and poles is None:
        raise InputError("speed", say("error.missing-speed"))
    if speed is None:
        values["speed"] = motors.loaded_speed(poles, frequency)
        values["top_speed"] = motors.synchronous_speed(poles, frequency)
        message = say(
            "assumed.speed",
            poles=poles,
            frequency=Quantity(frequency, "Hz"),
            loaded=Quantity(values["speed"], "rpm"),
            synchronous=Quantity(values["top_speed"], "rpm"),
        )
        return [message]
    if poles:
        if "frequency" not in read and speed > motors.synchronous_speed(poles, frequency):
            values["frequency"] = frequency = float(_FASTEST_MAINS)
        limit = motors.synchronous_speed(poles, frequency)
        if speed > limit:
            message = say(
                "error.above-synchronous",
                poles=poles,
                frequency=Quantity(frequency, "Hz"),
                limit=Quantity(limit, "rpm"),
            )
            raise InputError("speed", message)
    return []


def _infer_shafts(values: dict[str, Any]) -> list[Message]:
    inferences = []
    frame = values["frame"]
    if frame:
        fast = values["speed"] > motors.synchronous_speed(
            4, max(values["frequency"], _FASTEST_MAINS)
        )
        shaft = motors.frame_shaft(frame, values["poles"] == 2 if values["poles"] else fast)
        if values["shaft1"] is None:
            values["shaft1"] = shaft
            inferences.append(say("assumed.frame", frame=frame, shaft=Quantity(shaft, "mm")))
        elif abs(values["shaft1"] - shaft) > 0.1:
            inferences.append(say("assumed.own-shaft", frame=frame, shaft=Quantity(shaft, "mm")))
    if (values["shaft1"] is None) != (values["shaft2"] is None):
        values["shaft1"] = values["shaft2"] = values["shaft1"] or values["shaft2"]
        if values["need"] != "clamp":
            inferences.append(say("assumed.shafts-alike", shaft=Quantity(values["shaft1"], "mm")))
    return inferences


def _check_consistency(duty: Duty) -> None:
    if duty.driver in ENGINES and duty.cylinders is None:
        raise InputError("cylinders", say("error.missing-cylinders"))
    if duty.driver not in ENGINES and duty.cylinders is not None:
        raise InputError("cylinders", say("error.not-an-engine"))
    if not within(duty.absorbed_torque, duty.driver_torque):
        raise InputError("absorbed_power", say("error.absorbed-above-power"))
    if duty.need != "coupling" and duty.peak_ratio is None:
        raise InputError("peak_ratio", say("error.missing-peak"))
    if duty.release_torque is not None:
        if duty.need != "limiter":
            raise InputError("release_torque", say("error.not-a-limiter"))
        peak = duty.absorbed_torque * (duty.peak_ratio or 1)
        if within(duty.release_torque, peak):
            raise InputError("release_torque", say("error.release", peak=Quantity(peak, "Nm")))
