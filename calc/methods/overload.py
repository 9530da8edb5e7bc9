"""The peak and release torques, which Renk's three methods start from."""

from calc.checks.check import nm, step
from calc.language.message import Message
from calc.methods.base import Method


def peak_torque(method: Method) -> float:
    peak = method.duty.peak_torque(method.torque)
    ratio = peak / method.torque
    method.steps.append(step("Tmax", "{T} × {k}", peak, "Nm", T=nm(method.torque), k=ratio))
    return peak


def release_torque(method: Method, peak: float) -> float:
    given = method.duty.release_torque
    if given:
        method.steps.append(step("TA", "", given, "Nm"))
        return given
    factor: float = method.limits["release_factor"]
    method.steps.append(step("TA", f"{factor} × {{Tmax}}", factor * peak, "Nm", Tmax=nm(peak)))
    method.assumptions.append(Message("assumed.release", factor=factor))
    return factor * peak
