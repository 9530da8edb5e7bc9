"""The motor's start, and the peak that follows from it or from a limiter's release torque."""

from typing import Final, NamedTuple

from calc.sizing.catalogue.model import Catalogue, Machine
from calc.sizing.checks.working import Step, nm, step
from calc.sizing.duty.read import Values
from calc.sizing.duty.torque import torque_of
from calc.text.errors import InputError
from calc.text.message import Message, Quantity

INERTIA_FIELDS: Final = ("motor_inertia", "load_inertia")
STARTING_FIELDS = ("start_ratio", *INERTIA_FIELDS)
# SA for medium shocks, as in KTR's example.
SHOCK_FACTOR = 1.8
# A release torque is set this far above the peak, so alone it tells the peak.
_RELEASE_MARGIN = 1.2


class Start(NamedTuple):
    """Torques in Nm, at the motor. `steps` is the working of the starting peak, if there is one."""

    loaded: bool
    torque: float | None
    peak: float | None
    steps: tuple[Step, ...] = ()
    inferences: tuple[Message, ...] = ()


def start_of(values: Values, torque: float, machine: Machine | None, catalogue: Catalogue) -> Start:
    """What the duty says of starting, given the driver's rated `torque`."""
    loaded, assumed = values["loaded_start"], values["loaded_start"] is None
    if assumed:
        unloaded = catalogue.makers["standards"]["limits"]["start_unloaded"]
        loaded = not (machine and (machine["id"] in unloaded or machine["industry"] in unloaded))
    starting = values["start_ratio"] and values["start_ratio"] * torque
    missing = [name for name in STARTING_FIELDS if values[name] is None]
    if not missing:
        steps = _peak_steps(values, torque, loaded)
        said = Message("assumed.loaded-start" if loaded else "assumed.unloaded-start")
        return Start(loaded, starting, steps[-1].result.value, steps, (said,) if assumed else ())
    if values["release_torque"]:
        # The setting is fixed, and the check `start` holds the starting torque against it.
        if values["peak_ratio"] or values["peak_torque"]:
            return Start(loaded, starting, peak=None)
        said = Message("assumed.peak-from-release", factor=_RELEASE_MARGIN)
        peak = values["release_torque"] / _RELEASE_MARGIN
        return Start(loaded, starting, peak, inferences=(said,))
    if len(missing) == 1 and starting:
        raise InputError(missing[0], Message("error.missing-start"))
    if not starting or starting <= torque:
        return Start(loaded, starting, peak=None)
    # With no inertias, the whole starting torque is taken to reach the coupling.
    return Start(loaded, starting, peak=starting, inferences=(Message("assumed.start-is-peak"),))


def _peak_steps(values: Values, torque: float, loaded: bool) -> tuple[Step, ...]:
    """The starting peak at the coupling: TS = TAS · MA · SA, with MA = JL ÷ (JA + JL).

    Args:
        values: The duty's, with the starting ÷ rated torque, and the inertias JA and JL in kg·m².
        torque: The motor's rated torque, in Nm.
        loaded: Whether it starts under load, which adds (1 − MA) × the running torque.

    Returns:
        The working, whose last step is TS in Nm.

    Source: DIN 740-2, as KTR's catalogue gives it. The loaded start is ours, from the two masses'
    equations of motion.
    """
    start_ratio, ratio = values["start_ratio"], values["ratio"]
    motor, load = (Quantity(values[name], "kg·m²") for name in INERTIA_FIELDS)
    steps = [step("TAS", "{ks} × {T}", start_ratio * torque, "Nm", ks=start_ratio, T=nm(torque))]
    if ratio:
        steps.append(step("JL", "{J} ÷ ({i})²", load.value / ratio**2, load.unit, J=load, i=ratio))
        load = steps[-1].result
    share = load.value / (motor.value + load.value)
    steps.append(step("MA", "{JL} ÷ ({JA} + {JL})", share, "", JA=motor, JL=load))
    formula, peak = "{TAS} × {MA} × {SA}", start_ratio * torque * share * SHOCK_FACTOR
    terms: dict[str, float | Quantity] = {"TAS": steps[0].result, "MA": share, "SA": SHOCK_FACTOR}
    if loaded:
        absorbed = values["absorbed_power"]
        running = torque_of(absorbed, values["speed"]) if absorbed else torque
        formula, peak = formula + " + (1 − {MA}) × {TL}", peak + (1 - share) * running
        terms["TL"] = nm(running)
    return (*steps, step("TS", formula, peak, "Nm", **terms))
