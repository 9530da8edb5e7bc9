"""What a motor's poles say of its speed, its frame of its shaft, and its power of its frame."""

from math import tau
from typing import NamedTuple

from calc.catalogue.model import Catalogue
from calc.duty.read import Read, Values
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


def usual_motor(values: Values, read: Read, catalogue: Catalogue) -> tuple[str, float] | None:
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
    """The frame of the first motor with this power, in the tables that list motors."""
    rated = catalogue.makers["standards"]["limits"]["rated_frequency"]
    column = f"power_{synchronous_speed(poles, rated):g}"
    motors = [
        (row[column], row.text["frame"].replace(" ", "") + table.spec["frame_length"])
        for table in catalogue.tables.values()
        if "frame_length" in table.spec
        for row in table.rows.values()
        if column in row
    ]
    if not motors or power < _SMALLEST_SHARE * motors[0][0]:
        return None
    return next((f"IEC {name}" for most, name in motors if power <= most * _RATING_TOLERANCE), None)


def running_speeds(values: Values, read: Read, catalogue: Catalogue) -> Read:
    """The loaded speed and the `top_speed`, from the speed or the poles."""
    speed, poles, frequency = values["speed"], values["poles"], values["frequency"]
    if speed is None and poles is None:
        raise InputError("speed", Message("error.missing-speed"))
    if speed is None:
        speed = loaded_speed(poles, frequency, catalogue)
        top = synchronous_speed(
            min(read.figures("poles")), max([frequency, *read.figures("frequency")])
        )
        facts = {"loaded": Quantity(speed, "rpm"), "synchronous": Quantity(top, "rpm")}
        said = Message("assumed.speed", poles=poles, frequency=Quantity(frequency, "Hz"), **facts)
        return Read({"speed": speed, "top_speed": top}, inferences=[said])
    slowest, *_, top = sorted([speed, *read.figures("speed")])
    if poles and "frequency" not in read.values and slowest > synchronous_speed(poles, frequency):
        frequency = MAINS[-1]
    if poles and slowest > (limit := synchronous_speed(poles, frequency)):
        facts = {"frequency": Quantity(frequency, "Hz"), "limit": Quantity(limit, "rpm")}
        raise InputError("speed", Message("error.above-synchronous", poles=poles, **facts))
    return Read({"top_speed": top, "frequency": frequency})
