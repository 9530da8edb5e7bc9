"""Two kinds that we do not list, drawn so that a fitter can recognise them."""

from math import radians, sin

from calc.present.drawings.outlines import Point, box, chamfered, symmetric
from publish.sketches.parts import keyed_shaft, screw
from publish.sketches.sheet import Sketch, arc

_BORE = 26


def tyre(sketch: Sketch) -> None:
    crown = 72
    outside = [(44, 56), *arc(44, 0, 180, (0, crown)), (-44, 56)]
    inside = [(-32, 56), *arc(32, 180, 0, (0, crown)), (32, 56)]
    sketch.ring([(round(x, 1), round(r, 1)) for x, r in outside + inside], 1, "rubber")
    for side in sketch.halves():
        flange = (44, 42), (44, 80, 2), (56, 80, 2), (56, 46, 3), (88, 46, 3), (88, _BORE)
        side.ring(chamfered((14, _BORE), (14, 42), *flange), 1)
        keyed_shaft(side, 14, 88, _BORE)
        side.cut(box(20, 32, 42, 74, 2), -1, pitch=0.6)
        screw(side, 56, 22, 50, 6, twin=False)
    sketch.axis(-120, 120)
    sketch.name(shaft=(-104, 14), hub=(-74, 38), tyre=(0, 110), clamp_ring=(26, 66))


def grid(sketch: Sketch) -> None:
    """The cover is left off the outside view, to show the grid that winds through the teeth."""
    teeth = 78
    sketch.shape(box(-46, 46, 48, 84), "grease")
    for side in sketch.halves():
        rim = (2, teeth, 2), (30, teeth, 2), (30, 48, 2), (92, 48, 3), (92, _BORE)
        side.ring(chamfered((2, _BORE), *rim), 1)
        keyed_shaft(side, 2, 92, _BORE)
    sketch.cut(symmetric((46, 84), (46, 49), (53, 49), (53, 91, 4)), -1, pitch=0.6)
    sketch.shape(box(-41, 41, 67, teeth, 2), "fuse")
    levels = [-teeth * sin(radians(angle)) for angle in (3, 14, 25, 37, 50, 66)]
    winding: list[Point] = []
    for at, (r, after) in enumerate(zip(levels, levels[1:], strict=False)):
        way, radius = (-1) ** at, (r - after) / 2
        winding += [(way * (34 + x), y) for x, y in arc(radius, 90, -90, (0, r - radius))]
    sketch.line([(-34, levels[0]), *winding, (-34, levels[-1])], "sliding")
    sketch.axis(-124, 124)
    sketch.name(shaft=(-108, 14), hub=(-74, 38), grid=(-14, 73), cover_halves=(30, 88))
