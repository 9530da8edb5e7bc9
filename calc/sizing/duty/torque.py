"""Power, speed and torque, by the constant that the catalogues print."""

from calc.text.conversions import TORQUE_CONSTANT


def torque_of(power: float, speed: float) -> float:
    """The torque that a shaft carries: T = 9550 · P ÷ n.

    Args:
        power: P, in kW.
        speed: n, in rpm.

    Returns:
        T, in Nm.

    Source: Flender, Acriflex and Renk, whose rounding of 60 000 ÷ 2π serves for every maker.

    >>> torque_of(power=15, speed=1500)
    95.5
    """
    return TORQUE_CONSTANT * power / speed


def power_of(torque: float, speed: float) -> float:
    """The reverse of `torque_of`: kW, from Nm and rpm."""
    return torque * speed / TORQUE_CONSTANT
