"""The peak and release torques, which Renk's three methods start from."""

from calc.sizing.catalogue.model import Series
from calc.sizing.checks.working import Step, nm, step
from calc.sizing.duty.model import Duty
from calc.sizing.methods.demand import Finding
from calc.text.message import Message


def peak_step(duty: Duty, torque: float) -> Step:
    peak = duty.peak_torque(torque)
    return step("Tmax", "{T} × {k}", peak, "Nm", T=nm(torque), k=peak / torque)


def release_torque(duty: Duty, series: Series, torque: float) -> tuple[float, list[Finding]]:
    """The release torque: as given, or else a fixed margin over the peak."""
    peak, factor = peak_step(duty, torque), series.limits["release_factor"]
    if duty.release_torque:
        return duty.release_torque, [peak, step("TA", "", duty.release_torque, "Nm")]
    release = factor * peak.result.value
    working = step("TA", f"{factor} × {{Tmax}}", release, "Nm", Tmax=peak.result)
    return release, [peak, working, Message("assumed.release", factor=factor)]
