"""The kinds of coupling that a fitter can tell apart by eye, and which are most alike."""

from typing import Literal, get_args

from calc.sizing.catalogue.model import Row, Series

Kind = Literal["jaw", "pad", "tyre", "grid", "gear", "limiter", "clamp"]
KINDS: tuple[Kind, ...] = get_args(Kind)
ELASTOMER_KINDS: tuple[Kind, ...] = ("jaw", "pad", "tyre")
COUPLING_KINDS: tuple[Kind, ...] = (*ELASTOMER_KINDS, "grid", "gear")

_OF_CONSTRUCTION: dict[str, Kind] = {
    "jaw": "jaw",
    "pad": "pad",
    "elastic": "tyre",
    "gear": "gear",
    "element": "limiter",
    "combination": "limiter",
    "shear-pin": "limiter",
    "clamp": "clamp",
}
# What each value of `construction` takes in: a kind, a series' construction, or a wider group.
CHOICES: dict[str, tuple[Kind, ...]] = {
    "any": KINDS,
    "elastomer": ELASTOMER_KINDS,
    **{kind: (kind,) for kind in KINDS},
    **{construction: (kind,) for construction, kind in _OF_CONSTRUCTION.items()},
}
# For each kind, those of ours that take its place, the most alike first.
_NEAREST: dict[Kind, tuple[Kind, ...]] = {
    "jaw": ("jaw", "pad", "tyre", "gear"),
    "pad": ("pad", "jaw", "tyre", "gear"),
    "tyre": ("tyre", "jaw", "pad", "gear"),
    "grid": ("gear", "pad", "jaw", "tyre"),
    "gear": ("gear", "pad", "jaw", "tyre"),
    "limiter": ("limiter",),
    "clamp": ("clamp",),
}


def kind_of(series: Series, size: Row) -> Kind:
    """The size's kind. Of the rubber couplings, only a highly elastic one is like a tyre."""
    kind = _OF_CONSTRUCTION[series.construction]
    return "pad" if kind == "tyre" and size.text.get("elasticity") != "high" else kind


def unlikeness(old: Kind, new: Kind) -> int:
    """How unlike the old kind a new one is: 0 for the most alike."""
    return _NEAREST[old].index(new)
