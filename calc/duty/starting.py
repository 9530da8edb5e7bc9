"""The starting peak to DIN 740-2: the share of the motor's jolt that reaches the coupling."""

from calc.checks.working import Step, nm, step
from calc.duty.read import Values
from calc.language.errors import InputError
from calc.language.message import Message, Quantity

STARTING_FIELDS = ("start_ratio", "motor_inertia", "load_inertia")
# SA for medium shocks, as in KTR's example.
SHOCK_FACTOR = 1.8


def starting_steps(values: Values, torque: float) -> list[Step]:
    """The working from the driver's `torque`, which ends in TS; none if it is not asked for."""
    missing = [name for name in STARTING_FIELDS if values[name] is None]
    if len(missing) == len(STARTING_FIELDS):
        return []
    if missing:
        raise InputError(missing[0], Message("error.missing-start"))
    start_ratio, ratio = values["start_ratio"], values["ratio"]
    motor, load = (Quantity(values[name], "kg·m²") for name in STARTING_FIELDS[1:])
    steps = [step("TAS", "{ks} × {T}", start_ratio * torque, "Nm", ks=start_ratio, T=nm(torque))]
    if ratio:
        steps.append(step("JL", "{J} ÷ ({i})²", load.value / ratio**2, load.unit, J=load, i=ratio))
        load = steps[-1].result
    share = load.value / (motor.value + load.value)
    peak = start_ratio * torque * share * SHOCK_FACTOR
    return [
        *steps,
        step("MA", "{JL} ÷ ({JA} + {JL})", share, "", JA=motor, JL=load),
        step(
            "TS", "{TAS} × {MA} × {SA}", peak, "Nm", TAS=steps[0].result, MA=share, SA=SHOCK_FACTOR
        ),
    ]
