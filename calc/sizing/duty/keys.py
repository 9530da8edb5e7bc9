"""The parallel key that a shaft takes: DIN 6885, or ANSI B17.1 in inches."""

from functools import lru_cache
from math import sqrt
from typing import NamedTuple

from calc.sizing.catalogue.model import Catalogue, Source
from calc.sizing.checks.check import within
from calc.text.conversions import INCH_IN_MM

# ANSI B17.1 leaves this much over the key, so that the hub does not ride on it.
INCH_CLEARANCE = 0.005 * INCH_IN_MM


class Key(NamedTuple):
    """In mm, for an inch key too. Depths are from the round surface, at the key's middle."""

    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    source: Source
    depth_tolerance: float | None = None
    inch: bool = False

    @property
    def standard(self) -> str:
        return "ANSI B17.1" if self.inch else "DIN 6885"


@lru_cache(maxsize=256)
def key_for(diameter: float, inch: bool, catalogue: Catalogue) -> Key | None:
    """The parallel key for a shaft.

    Args:
        diameter: The shaft's, in mm.
        inch: Whether it is an inch shaft, whose key is square up to 6 1/2 in, then rectangular.

    Returns:
        The key and its keyways in mm, or None outside the table.

    Source: makers' tables of DIN 6885-1 and ANSI B17.1.
    """
    scale = INCH_IN_MM if inch else 1
    for row in catalogue.tables["ansi-keys" if inch else "din-keys"].rows.values():
        shaft = diameter / scale
        if within(shaft, row["shaft_up_to"]) and not within(shaft, row["shaft_over"]):
            width, height = row["key_width"] * scale, row["key_height"] * scale
            if not inch:
                depths = row["shaft_depth"], row["hub_depth"]
                plus = row["depth_tolerance"]
                return Key(width, height, *depths, row.source(), depth_tolerance=plus)
            # Half of the key's flank is in each part, counted from the keyway's edge.
            chord = (diameter - sqrt(diameter**2 - width**2)) / 2
            depths = height / 2 + chord, height / 2 - chord + INCH_CLEARANCE
            return Key(width, height, *depths, row.source(), inch=True)
    return None
