"""Jaw couplings, and couplings with fingers and pads. Each has a cut across its element."""

from math import radians, sin

from calc.present.drawings.outlines import Point, box, chamfered
from publish.sketches.parts import bolt, flanged_hub, keyed_shaft, screw, spacer
from publish.sketches.sheet import Sketch, arc

_BORE = 30


def _sector(inner: float, outer: float, start: float, end: float) -> list[Point]:
    return arc(outer, start, end) + arc(inner, end, start)


def _cross_view(sketch: Sketch, plane: float, x: float, radius: float) -> Sketch:
    """Mark the cutting plane, and give the view across it, centred at `x`."""
    for side in (1, -1):
        near, far = side * (radius + 5), side * (radius + 17)
        sketch.line([(plane, near), (plane, far)], "edge")
        sketch.line([(plane + 18, far), (plane, far)])
        sketch.arrow((plane + 18, far), (plane, far))
        sketch.text((plane + 26, far - 4), "X")
    view = sketch.at(x)
    view.centre_line((0, -radius - 6), (0, radius + 6))
    view.centre_line((-radius - 6, 0), (radius + 6, 0))
    view.text((0, -radius - 22), "X–X")
    return view


def jaw(sketch: Sketch) -> None:
    outer, hole, half = 78, 34, 19
    for side in sketch.halves():
        back = (half + 22, outer, 3), (half + 22, 58, 3), (96, 58, 3), (96, _BORE)
        side.ring(chamfered((half, _BORE), (half, outer), *back), 1)
        keyed_shaft(side, half, 96, _BORE)
    sketch.ring(box(1.5 - half, half - 1.5, hole, outer - 1), 1, "rubber")
    # From outside, the jaws of the two hubs alternate, with an arm of the element between.
    for side, angles in zip(sketch.halves(), ((9, 36), (54, 81)), strict=True):
        near, far = (-outer * sin(radians(angle)) for angle in angles)
        side.shape(box(-half + 1, half + 2, far, near), "gap")
        side.line([(half, near), (3.5 - half, near), (3.5 - half, far), (half, far)], "edge")
    sketch.axis(-128, 128)
    if not sketch.annotated:
        return

    sketch.diameter(-128, _BORE, -146, "Ød")
    sketch.diameter(-half - 22, outer, -172, "ØD")
    sketch.diameter(96, 58, 154, "ØD1")
    sketch.length((-96, -58), (96, -58), -outer - 44, "L")
    view = _cross_view(sketch, 0, 254, outer)
    star: list[Point] = []
    for arm in range(0, 360, 45):
        star += arc(outer - 1, arm - 9, arm + 9) + arc(46, arm + 12, arm + 33)
    view.cut(star, 1, "rubber")
    view.circle((0, 0), hole)
    view.circle((0, 0), _BORE, "round")
    for number, arm in enumerate(range(0, 360, 45)):
        claw = arc(outer, arm + 9, arm + 36) + arc(46, arm + 33, arm + 12)
        view.cut(claw, (-1) ** number, pitch=0.7)
    sketch.name(shaft=(-114, 16), hub=(-68, 48), polyurethane=(-9, 58), key=(62, 30))
    view.name(jaws=(-24, 58))


def _pad_hub(sketch: Sketch) -> None:
    """The hub whose pockets hold the pads. Its open face is at x = 0."""
    pocket = (0, 50), (38, 50), (38, 82), (0, 82)
    back = (0, 92, 2), (50, 92, 4), (50, 52, 4), (88, 52, 3), (88, _BORE)
    sketch.ring(chamfered((0, _BORE), *pocket, *back), 1)
    keyed_shaft(sketch, 0, 88, _BORE)
    sketch.cut(box(2, 38, 50, 82), 1, "rubber", pitch=0.8)
    sketch.name(pad_hub=(72, 45), pads=(20, 66))


def _finger(sketch: Sketch) -> None:
    """Cast with the flange at x = 0. The cut goes through a pad, so the finger is behind it."""
    sketch.shape(box(-8, 0, 57, 75))
    sketch.line([(-8, 57), (-34, 57), (-34, 75), (-8, 75)], "behind")
    # From outside, the fingers show in the gap between the halves.
    for r in (-33, -66):
        sketch.shape(box(-6, 0, r - 8, r + 8))
    sketch.name(fingers=(-3, 66))


def pin_and_pad(sketch: Sketch) -> None:
    _pad_hub(sketch.at(-3, -1))
    flanged_hub(sketch.at(3), _BORE, 52, 92, 82)
    _finger(sketch.at(3))
    sketch.axis(-123, 117)
    sketch.name(finger_hub=(50, 45), shaft=(102, 16))
    if not sketch.annotated:
        return

    view = _cross_view(sketch, -24, 236, 92)
    view.cut(arc(92, 0, 360), -1)
    view.circle((0, 0), _BORE, "round")
    view.shape(box(-7, 7, _BORE - 6, _BORE + 5), "key")
    # Turned so that a pad is at the top, where the other view cuts it.
    for middle in range(45, 405, 60):
        view.shape(_sector(50, 82, middle - 23, middle + 23))
        for start in (middle - 23, middle + 8):
            view.cut(_sector(50, 82, start, start + 15), 1, "rubber", pitch=0.8)
        view.cut(_sector(57, 75, middle - 8, middle + 8), 1, pitch=0.5)
    view.name(fingers=(47, 47))


def pin_and_pad_with_spacer(sketch: Sketch) -> None:
    _pad_hub(sketch.at(-96, -1))
    ring = sketch.at(-90)
    ring.ring(box(0, 20, 40, 92, 2), 1, pitch=0.7)
    _finger(ring)
    spacer(sketch.at(-70), 150, 54, 92)
    screw(sketch, -54, -84, 76)
    far = sketch.at(80)
    flanged_hub(far, _BORE, 52, 92, 88)
    bolt(far, -16, 16, 76, 8)
    sketch.axis(-216, 200)
    ring.name(finger_ring=(10, 86))
    sketch.name(spacer=(8, 48))
    far.name(hub=(56, 45), shaft=(106, 16))
    sketch.length((-70, -92), (80, -92), -116, "LZ")
    far.length((0, -92), (88, -52), -116, "l2")
