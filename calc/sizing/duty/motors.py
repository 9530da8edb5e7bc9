"""What a motor's poles say of its speed, its frame of its shaft, and its power of its frame."""

from math import tau
from typing import NamedTuple

from calc.sizing.catalogue.model import Catalogue
from calc.sizing.checks.check import within
from calc.sizing.duty.read import Read, Values
from calc.sizing.names.frames import shaft_cell
from calc.text.conversions import HP_IN_KW, INCH_IN_MM

MAINS = (50.0, 60.0)
# The smallest cage motors turn this far below synchronous speed.
_MOST_SLIP = 0.12
# 125 hp, or 93.2 kW, is the 90 kW motor.
_RATING_TOLERANCE = 1.04
# Further under the table's smallest motor than this, its frame says nothing.
_SMALLEST_SHARE = 0.6
_KW_PER_NM_RPM = tau / 60_000


class Motor(NamedTuple):
    poles: int
    frequency: float


def frame_shaft(frame: str, two_poles: bool, catalogue: Catalogue) -> float | None:
    """The shaft's diameter for a frame that `read_frame` gave, in mm, if the frame tells it."""
    return _frame_figure("shaft", frame, two_poles, catalogue)


def frame_shaft_length(frame: str, two_poles: bool, catalogue: Catalogue) -> float | None:
    """The length of that shaft that a hub can sit on."""
    return _frame_figure("length", frame, two_poles, catalogue)


def _frame_figure(name: str, frame: str, two_poles: bool, catalogue: Catalogue) -> float | None:
    cell = shaft_cell(frame, two_poles, catalogue)
    figure = cell and cell[0].get(cell[1].replace("shaft", name))
    return round(figure * (INCH_IN_MM if frame.startswith("NEMA") else 1), 6) if figure else None


def makers_differ(frame: str, catalogue: Catalogue) -> bool:
    """Whether the frame's shaft is only one maker's."""
    cell = shaft_cell(frame, False, catalogue)
    return cell is not None and cell[0].source().table == "iec-large-frames"


def synchronous_speed(poles: float, frequency: float) -> float:
    """The speed of a motor's field, which it nears off load: n = 120 · f ÷ poles.

    Args:
        poles: The number of poles, not of pairs.
        frequency: f, in Hz.

    Returns:
        n, in rpm.

    >>> synchronous_speed(poles=4, frequency=50)
    1500.0
    """
    return 120 * frequency / poles


def loaded_speed(poles: float, frequency: float, catalogue: Catalogue) -> float:
    """A cage motor's speed under load, at which its torque is sized.

    Args:
        poles: The number of poles. One that the table lacks takes the table's largest slip.
        frequency: Of the supply, in Hz.

    Returns:
        The speed, in rpm.

    Source: the loaded speeds of Flender's table 11.I, scaled from 50 Hz.
    """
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
    power = values["power"] or values["torque"] * values["speed"] * _KW_PER_NM_RPM
    in_hp = "power" in read.readings and read.readings["power"].typed.unit == "hp"
    at_60_hz = values["frequency"] == 60 or (motor is not None and motor.frequency == 60)
    frame = _usual_nema_frame(power, poles, catalogue) if in_hp and at_60_hz else None
    frame = frame or _usual_frame(power, poles, catalogue)
    shaft = frame and frame_shaft(frame, poles == 2, catalogue)
    return (frame, shaft) if frame and shaft else None


def _usual_nema_frame(power: float, poles: float, catalogue: Catalogue) -> str | None:
    """The frame of the first NEMA motor with this power, within the table."""
    rows, column = catalogue.tables["nema-usual-frames"].rows.values(), f"frame_{poles:g}_poles"
    horsepower = power / HP_IN_KW
    if horsepower < _SMALLEST_SHARE * next(iter(rows))["power"]:
        return None
    frames = (row.text.get(column) for row in rows if within(horsepower, row["power"]))
    return next((f"NEMA {frame}" for frame in frames if frame), None)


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
