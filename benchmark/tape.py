"""How often measurements with a tape's error find the right size."""

import random
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Playwright

from benchmark import Figure
from calc.sizing.catalogue import default_catalogue
from calc.tools.replace.kinds import COUPLING_KINDS, KINDS
from calc.tools.replace.matching import find_matches
from calc.tools.replace.measurements import Measure, Measurements
from calc.tools.replace.others import Other
from calc.tools.replace.shapes import Shape, all_shapes

_TRIES = 20
# The most that a reading is out, in mm; and that wear takes off a diameter, as a share.
_ERRORS: dict[Measure, float] = {"diameter": 2, "length": 3}
_WEAR = 0.01


def _taped(shape: Shape, measures: list[Measure], dice: random.Random) -> Measurements:
    """The size as a tape reads it, to the mm. A length that no table gives is left out."""
    sizes: dict[Measure, float] = {}
    for measure in filter(shape.figures.__contains__, measures):
        wear = dice.uniform(0, _WEAR)
        worn = 1 - wear if measure == "diameter" else 1
        error = dice.uniform(-_ERRORS[measure], _ERRORS[measure])
        sizes[measure] = round(dice.choice(shape.figures[measure]) * worn + error)
    return Measurements(sizes)


def measure_tape(playwright: Playwright, scratch: Path) -> Iterator[Figure]:
    catalogue, dice = default_catalogue(), random.Random(0)
    couplings = [
        shape
        for shape in all_shapes(catalogue)
        if shape.kind in COUPLING_KINDS and "diameter" in shape.figures and not shape.has_spacer
    ]
    cases: dict[str, tuple[list[Measure], bool]] = {
        "diameter": (["diameter"], False),
        "kind and diameter": (["diameter"], True),
        "diameter and length": (["diameter", "length"], False),
        "kind, diameter and length": (["diameter", "length"], True),
    }
    for whose, foreign in (("Our", False), ("Other", True)):
        shapes = [shape for shape in couplings if isinstance(shape.old, Other) == foreign]
        for case, (measures, by_kind) in cases.items():
            first = listed = 0
            for shape in shapes * _TRIES:
                kinds = [shape.kind] if by_kind else KINDS
                found = find_matches(_taped(shape, measures, dice), kinds, catalogue)
                # A grid coupling's two covers are one size.
                right = [match.shape.old[:2] == shape.old[:2] for match in found]
                first, listed = first + any(right[:1]), listed + any(right)
            count = len(shapes) * _TRIES
            result = f"first {first / count:.0%}, listed {listed / count:.0%}"
            yield Figure(f"{whose} {len(shapes)} couplings, by {case}", result)
