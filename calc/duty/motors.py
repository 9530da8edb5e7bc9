"""What a motor's poles say of its speed, its frame of its shaft, and its power of its frame."""

from collections.abc import Mapping
from math import tau
from typing import Any, NamedTuple

from calc.catalogue.model import Catalogue
from calc.duty.read import Read
from calc.language.conversions import INCH_IN_MM
from calc.language.errors import InputError
from calc.language.message import Message, Quantity
from calc.reading.frames import shaft_cell

MAINS = (50.0, 60.0)
# The smallest cage motors turn this far below synchronous speed.
_MOST_SLIP = 0.12
# 125 hp, or 93.2 kW, is the 90 kW motor.
_RATING_TOLERANCE = 1.04
# Further under the table's smallest motor than this, its frame says nothing.
_SMALLEST_SHARE = 0.6


class Motor(NamedTuple):
    poles: int
    frequency: float


def frame_shaft(frame: str, two_poles: bool, catalogue: Catalogue) -> float | None:
    """The shaft of a frame that `read_frame` gave, in mm, if the frame tells it."""
    cell = shaft_cell(frame, two_poles, catalogue)
    if cell is None:
        return None
    row, column = cell
    return round(row[column] * INCH_IN_MM, 6) if frame.startswith("NEMA") else row[column]


def makers_differ(frame: str, catalogue: Catalogue) -> bool:
    """Whether the frame's shaft is only one maker's."""
    cell = shaft_cell(frame, False, catalogue)
    return cell is not None and cell[0].source().table == "iec-large-frames"


def synchronous_speed(poles: float, frequency: float) -> float:
    return 120 * frequency / poles


def loaded_speed(poles: float, frequency: float, catalogue: Catalogue) -> float:
    """The speed under load. A pole count that the table lacks takes its largest slip."""
    rated = catalogue.makers["standards"]["limits"]["rated_frequency"]
    shares = {
        row["poles"]: row["loaded_speed"] / synchronous_speed(row["poles"], rated)
        for row in catalogue.tables["motor-speeds"].rows.values()
    }
    return round(shares.get(poles, min(shares.values())) * synchronous_speed(poles, frequency), 6)


def motor_at(speed: float, frequency: float | None) -> Motor | None:
    """The mains motor of 2 to 8 poles that turns at this speed, with the least slip."""
    motors = [Motor(poles, mains) for poles in (8, 6, 4, 2) for mains in MAINS]
    for motor in motors:
        slip = 1 - speed / synchronous_speed(*motor)
        if 0 <= slip <= _MOST_SLIP and frequency in (None, motor.frequency):
            return motor
    return None


def usual_motor(
    values: Mapping[str, Any], read: Read, catalogue: Catalogue
) -> tuple[str, float] | None:
    """The frame and shaft that usually go with a duty's power and speed."""
    mains = read.values.get("frequency")
    motor = motor_at(values["speed"], mains) or motor_at(values["top_speed"], mains)
    poles = values["poles"] or (motor and motor.poles)
    if not poles or values["driver"] != "electric":
        return None
    power = values["power"] or values["torque"] * values["speed"] * tau / 60_000
    frame = _usual_frame(power, poles, catalogue)
    shaft = frame and frame_shaft(frame, poles == 2, catalogue)
    return (frame, shaft) if frame and shaft else None


def _usual_frame(power: float, poles: float, catalogue: Catalogue) -> str | None:
    """The frame of the first motor with this power, in Flender's table 12.I or above it."""
    rated = catalogue.makers["standards"]["limits"]["rated_frequency"]
    column = f"power_{synchronous_speed(poles, rated):g}"
    motors = [
        (row[column], row.text["frame"].replace(" ", "") + length)
        for table, length in (("n-eupex-motors", ""), ("iec-large-frames", "L"))
        for row in catalogue.tables[table].rows.values()
        if column in row
    ]
    if not motors or power < _SMALLEST_SHARE * motors[0][0]:
        return None
    return next((f"IEC {name}" for most, name in motors if power <= most * _RATING_TOLERANCE), None)


def infer_speed(values: dict[str, Any], read: Read, catalogue: Catalogue) -> list[Message]:
    speed, poles, frequency = values["speed"], values["poles"], values["frequency"]
    if speed is None and poles is None:
        raise InputError("speed", Message("error.missing-speed"))
    if speed is None:
        values["speed"] = loaded_speed(poles, frequency, catalogue)
        values["top_speed"] = synchronous_speed(
            min([poles, *read.figures("poles")]), max([frequency, *read.figures("frequency")])
        )
        message = Message(
            "assumed.speed",
            poles=poles,
            frequency=Quantity(frequency, "Hz"),
            loaded=Quantity(values["speed"], "rpm"),
            synchronous=Quantity(values["top_speed"], "rpm"),
        )
        return [message]
    speeds = [speed, *read.figures("speed")]
    values["top_speed"] = max(speeds)
    if poles:
        if "frequency" not in read.values and min(speeds) > synchronous_speed(poles, frequency):
            values["frequency"] = frequency = MAINS[-1]
        limit = synchronous_speed(poles, frequency)
        if min(speeds) > limit:
            message = Message(
                "error.above-synchronous",
                poles=poles,
                frequency=Quantity(frequency, "Hz"),
                limit=Quantity(limit, "rpm"),
            )
            raise InputError("speed", message)
    return []
