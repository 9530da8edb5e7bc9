"""The fields of a duty: one description for Python, flags, links, the form and list columns."""

from collections.abc import Iterable
from typing import Literal, get_args

from calc.text.values.field import NEEDS, Field

Driver = Literal["electric", "turbine", "hydraulic", "petrol", "diesel"]
Fit = Literal["keyed", "shrink"]
Wish = Literal["any", "elastomer", "gear"]
ENGINES: tuple[Driver, ...] = ("petrol", "diesel")
_COUPLING = ("coupling",)
_ROTATING = ("coupling", "limiter")


def _choice(
    name: str,
    choices: Iterable[str],
    needs: tuple[str, ...] = _COUPLING,
    default: str | None = None,
) -> Field:
    return Field(name, "choice", choices=tuple(choices), default=default, needs=needs)


_YES_NO = ("true", "false")
_POWER = ("power", 1e-6, 1e6, (0.01, 100_000))
_TORQUE = ("torque", 1e-6, 1e9, (0.1, 2e7))
_SHAFT = ("length", 0.1, 5000, (4, 1000))
_YIELD = ("stress", 50, 2500, (100, 2000))
_INERTIA = ("inertia", 1e-7, 1e9, (1e-5, 1e7))
_FORCE = ("force", 0, 1e9, (50, 1e7))

FIELDS = {
    field.name: field
    for field in (
        _choice("need", NEEDS, NEEDS, "coupling"),
        Field("power", *_POWER),
        Field("torque", *_TORQUE),
        Field("absorbed_power", *_POWER, needs=_ROTATING),
        # Nobody gives a speed to three decimals, so 12.500 rpm is thousands.
        Field("speed", "speed", 0.001, 200_000, (100, 99_999)),
        Field("base_speed", "speed", 0.001, 200_000, (100, 99_999)),
        Field("poles", "poles", 2, 48),
        Field("frequency", "frequency", 1, 1000, default=50.0),
        _choice("driver", get_args(Driver), _ROTATING, "electric"),
        Field("cylinders", "cylinders", 1, 32, needs=_ROTATING),
        Field("machine", "machine", needs=_ROTATING),
        Field("hours", "hours", 0.001, 24, default=24.0, needs=_COUPLING),
        Field("starts", "starts", 0, 10_000, default=5.0, needs=_COUPLING),
        Field("temperature", "temperature", -273, 1000, default=20.0),
        Field("shaft1", *_SHAFT),
        Field("shaft2", *_SHAFT, needs=_ROTATING),
        Field("frame", "frame"),
        _choice("fit", get_args(Fit), _ROTATING, "keyed"),
        Field("sid", "flag", choices=_YES_NO, default=False, needs=_COUPLING),
        Field("gap", "length", 0, 50_000, (2, 20_000), needs=_ROTATING),
        Field("peak_ratio", "number", 1, 100),
        Field("release_torque", *_TORQUE, needs=("limiter",)),
        Field("radial_force", *_FORCE, default=0.0, needs=("limiter",)),
        Field("axial_force", *_FORCE, default=0.0, needs=("clamp",)),
        Field("angular", "angle", 0, 90, needs=_ROTATING),
        Field("radial", "length", 0, 1000, (0, 100), needs=_ROTATING),
        Field("axial", "length", 0, 1000, (0, 100), needs=_ROTATING),
        _choice("shocks", "none light medium heavy very-heavy".split()),
        _choice("inertia", "very-low low medium high very-high".split()),
        Field("acriflex_f4", "number", 1, 10, needs=_COUPLING),
        _choice("flender_load", "G M S".split()),
        _choice("paulstra_class", "1 2 3 4 5 6".split()),
        Field("renk_k1", "number", 1, 10, needs=("limiter",)),
        _choice("construction", get_args(Wish), default="any"),
        Field("max_diameter", "length", 1, 20_000, (20, 5000)),
        Field("shaft_yield", *_YIELD, default=500.0),
        Field("key_yield", *_YIELD, default=372.0, needs=_ROTATING),
        _choice("key_count", "1 2".split(), _ROTATING, "1"),
        Field("ratio", "ratio", 0.01, 100_000, (0.1, 999)),
        Field("efficiency", "share", 0.05, 1),
        Field("shaft3", *_SHAFT),
        Field("shaft4", *_SHAFT, needs=_ROTATING),
        Field("start_ratio", "number", 0.1, 20),
        Field("motor_inertia", *_INERTIA),
        Field("load_inertia", *_INERTIA),
        Field("loaded_start", "flag", choices=_YES_NO),
        Field("hazardous_area", "flag", choices=_YES_NO, default=False),
        _choice("lufkin_model", "10 11 12".split()),
        _choice("lufkin_finish", "E H".split()),
    )
}
