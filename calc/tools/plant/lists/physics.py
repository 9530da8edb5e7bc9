"""What a drive's figures can be. Whole columns and single cells are held to the same bounds."""

from math import cbrt, isclose

from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.motors import MAINS, frame_shaft, synchronous_speed
from calc.sizing.duty.torque import torque_of
from calc.tools.plant.lists.roles import LOADS, Role

# The mains where nothing says otherwise, and the speed under which a figure is hardly a drive's.
USUAL_HERTZ, SLOWEST_RPM = 50, 10
# Relative diameters, in mm/∛Nm. Good steel yields at the first; shafts are made between the others.
YIELDING, THINNEST, THICKEST = 2.6, 4, 40
THINNEST_MOTOR, THICKEST_MOTOR = 6, 16
# A motor's shaft, as a multiple of its frame's standard one.
_LEAST_OF_FRAME, _MOST_OF_FRAME = 0.65, 1.5
# No motor runs under this share of its synchronous speed.
_LEAST_OF_SYNCHRONOUS = 0.8
# Inch sizes come in sixteenths, which two decimals miss by 0.005 in at most.
_SIXTEENTHS, _INCH_ROUNDING = 16, 0.0051
# The shares by which two statements of a load or a speed may differ, and of any other figure.
_RATING_ROUNDING, _ROUNDING = 0.12, 0.02


def torque_at(power: float | None, speed: float | None) -> float | None:
    """The torque in Nm of a power in kW at a speed in rpm, if both are known."""
    return torque_of(power, speed) if power and speed else None


def relative_diameter(shaft: float, torque: float) -> float:
    """A shaft in mm over the cube root of its torque in Nm. Standard motors have 7 to 12."""
    return shaft / cbrt(torque)


def suits_a_motor(relative: float) -> bool:
    """Whether a relative diameter is that of a standard motor's shaft."""
    return THINNEST_MOTOR <= relative <= THICKEST_MOTOR


def standard_shaft(frame: object, catalogue: Catalogue, two_poles: bool = False) -> float | None:
    """The shaft in mm of a frame as it was read. None for `usual`, `none` or an unread one."""
    is_standard = str(frame).startswith(("IEC", "NEMA"))
    return frame_shaft(str(frame), two_poles, catalogue) if is_standard else None


def suits_its_frame(shaft: float, standard: float) -> bool:
    """Whether a motor could be built with a shaft, given its frame's `standard` one."""
    return _LEAST_OF_FRAME <= shaft / standard <= _MOST_OF_FRAME


def poles_agree(poles: float, speed: float) -> bool:
    """Whether a motor of so many poles can run at a speed in rpm, at 50 Hz or at 60 Hz."""
    at_50_hz, at_60_hz = (synchronous_speed(poles, hertz) for hertz in MAINS)
    return _LEAST_OF_SYNCHRONOUS * at_50_hz <= speed <= at_60_hz


def is_inch_size(size: float) -> bool:
    """Whether a bare number has a fraction as only inch sizes do: 1.625 or 1.63, but not 4.2."""
    return size % 1 > 0 and abs(size - round(size * _SIXTEENTHS) / _SIXTEENTHS) < _INCH_ROUNDING


def alike(one: float, other: float) -> bool:
    """Whether two figures could be one in two units, each rounded to its standard ratings."""
    return abs(one - other) <= _RATING_ROUNDING * max(one, other)


def same(role: Role, one: object, other: object) -> bool:
    """Whether two values of a role say the same, allowing for rounding."""
    if not (isinstance(one, float) and isinstance(other, float)):
        return one == other
    is_rating = role in (*LOADS, "speed")
    return alike(one, other) if is_rating else isclose(one, other, rel_tol=_ROUNDING)
