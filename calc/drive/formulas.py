"""The formulas of the drive checks, on plain numbers: Nm, mm, MPa and rpm."""

from math import pi

# Von Mises: steel yields in shear at this share of its tensile yield.
SHEAR_SHARE = 0.577
# After DIN 6892: a key's flank may take this share of its yield, over at most this many diameters.
PRESSURE_SHARE = 0.9
BEARING_LENGTH = 1.3
# Two keys never share the load evenly.
TWO_KEYS = 1.5
# For steel: 30 π · √(E ÷ ρ) ÷ 4, in rpm·mm.
WHIRL_CONSTANT = 1.22e8
WHIRL_SHARE = 0.5


def key_pressure(torque: float, diameter: float, flank: float, length: float) -> float:
    """The pressure on a key's flank, of height `flank`.

    >>> round(key_pressure(1000, diameter=50, flank=4, length=50))
    200
    """
    return 2000 * torque / (diameter * flank * length)


def shear_stress(torque: float, diameter: float) -> float:
    """The stress at the surface of a solid round shaft.

    >>> round(shear_stress(1000, diameter=40), 1)
    79.6
    """
    return 16_000 * torque / (pi * diameter**3)


def critical_speed(diameter: float, length: float) -> float:
    """The first bending speed of a plain steel bar, simply supported at its ends.

    >>> round(critical_speed(diameter=50, length=2000))
    1525
    """
    return WHIRL_CONSTANT * diameter / length**2
