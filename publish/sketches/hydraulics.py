"""HYGUARD and TORLOC: a double-walled sleeve that oil presses against a shaft and a hub."""

from calc.present.drawings.outlines import Corner, Point, box, chamfered, symmetric
from publish.sketches import gears
from publish.sketches.parts import ball_bearing, bolt, key, plug, screw
from publish.sketches.sheet import Sketch, arc

# Radii. The oil's gap, the walls and the clearance once released are drawn far too thick.
_SHAFT, _GAP_IN, _GAP_OUT, _SEAT, _COLLAR, _CLEARANCE = 34, 43, 48, 57, 88, 3.2
# Along the axis: the collar's faces, the shear tube, and the end of the walls.
_FRONT, _BACK, _TUBE, _END = -100, -40, -64, 100


def _walls(
    sketch: Sketch, outer: list[Point], bore: float, start: float = _FRONT, oil: str = "oil"
) -> None:
    """Two sleeves, one in the other, and the oil between them and up to the collar's rim."""
    sketch.ring(box(start, _END, bore, _GAP_IN), -1, pitch=0.7)
    sketch.ring(outer, 1, pitch=0.7)
    gap = [(_TUBE - 10, _GAP_IN), (_TUBE - 10, _GAP_OUT), (_TUBE - 2.5, _GAP_OUT)]
    gap += [(_TUBE - 2.5, 68), (_TUBE + 2.5, 68), (_TUBE + 2.5, _GAP_OUT)]
    sketch.shape([*gap, (_END - 9, _GAP_OUT), (_END - 9, _GAP_IN)], oil)
    sketch.name(element=(-48, 70))
    if oil == "oil":
        sketch.name(oil=(4, 45.5))


def _outer(
    front: tuple[Corner, ...] = ((_FRONT, _GAP_IN),),
    back: tuple[Corner, ...] = ((_END, _SEAT, 2), (_END, _GAP_IN)),
) -> list[Point]:
    """The outer sleeve with its collar, between the corners of its two ends."""
    return chamfered(*front, (_FRONT, _COLLAR, 2), (_BACK, _COLLAR, 2), (_BACK, _SEAT), *back)


def _shear_tube(sketch: Sketch, cut: bool = False) -> None:
    tube = sketch.at(_TUBE)
    side = [(4, 64), (7.5, 68), (7.5, _COLLAR + 2), (4, _COLLAR + 4)]
    if not cut:
        side += [(4, 96), (6.5, 98), (6.5, 112), (4.5, 114)]
    tube.shape(symmetric(*side), "fuse")
    tube.shape(box(-1.8, 1.8, 64, _COLLAR + 4 if cut else 107), "whole" if cut else "oil")
    if not cut:
        tube.name(shear_tube=(4, 110))


def _ring_on_shaft(sketch: Sketch) -> None:
    """The shear ring extends over the collar, and takes the tube's head in a slot."""
    arm = (-124, 106, 3), (-48, 106, 2), (-48, 94), (-106, 94), (-106, _SHAFT)
    sketch.cut(chamfered((-124, _SHAFT), *arm), -1)
    sketch.turn(chamfered((-124, _SHAFT), (-124, 106, 3), (-106, 106), (-106, _SHAFT)))
    sketch.shape(box(_TUBE - 9, _TUBE + 9, 94, 106))
    sketch.shape(box(-119, -111, _SHAFT - 4, _SHAFT + 16, 1.5))
    sketch.centre_line((-115, _SHAFT - 9), (-115, _SHAFT + 21))
    sketch.name(shear_ring=(-115, 78))


def _ring_on_hub(sketch: Sketch) -> None:
    """Where the element is keyed to the shaft, it is the hub that it slips against."""
    arm = (-84, 94), (-84, 106, 2), (-34, 106), (-34, 94)
    sketch.ring(chamfered(*arm), 1, pitch=0.6)
    sketch.shape(box(_TUBE - 9, _TUBE + 9, 94, 106))
    screw(sketch, -18, -48, 100, 6)
    sketch.name(shear_ring=(-79, 100))


def _hub(sketch: Sketch, bore: tuple[Point, ...] = ((_END, _SEAT), (-34, _SEAT))) -> None:
    """Any part that is driven: a wheel, a pulley or a coupling's hub."""
    end = bore[0][0]
    rim = (-34, 110, 2), (-18, 110, 2), (-18, 90, 2), (end, 90, 3)
    sketch.ring(chamfered(*rim, *bore), -1, pitch=1.3)
    sketch.name(driven_hub=(46, 78))


def _through_shaft(sketch: Sketch, radius: float = _SHAFT) -> None:
    for sign, length in ((-1, 156), (1, 134)):
        sketch.at(0, sign).shaft(-20, length, radius)
    sketch.shape(box(-30, 30, -radius, radius), "round gap", "shafts")
    sketch.line([(-31, radius), (31, radius)], "edge", "shafts")
    sketch.axis(-156, 134)
    sketch.name(shaft=(-140, 16))


def _pressure(sketch: Sketch) -> None:
    for x in (-14, 26, 66):
        for start, end in ((_GAP_OUT, _GAP_OUT + 22), (_GAP_IN, _GAP_IN - 22)):
            sketch.line([(x, start), (x, (start + 3 * end) / 4)], "force")
            sketch.arrow((x, start), (x, end), "force")


def _sliding_face(sketch: Sketch, left: float, r: float) -> None:
    sketch.line([(left, r), (_END, r)], "sliding")
    sketch.name(sliding_face=(86, r))


def _injection_port(sketch: Sketch, x: float, r: float) -> None:
    sketch.circle((x, r), 9)
    sketch.shape(arc(5, 0, 360, (x, r))[::8])
    sketch.name(injection_port=(x - 5, r - 5))


def plain(sketch: Sketch) -> None:
    """Type B."""
    _plain(sketch)
    _sliding_face(sketch, _FRONT, _SHAFT)
    if sketch.annotated:
        sketch.diameter(134, _SHAFT, 160, "d1")
        sketch.diameter(_END, _SEAT, 184, "d2")


def _plain(sketch: Sketch, released: bool = False) -> None:
    _through_shaft(sketch)
    _hub(sketch)
    bore = _SHAFT + _CLEARANCE if released else _SHAFT
    _walls(sketch, _outer(), bore, oil="whole" if released else "oil")
    _ring_on_shaft(sketch)
    _shear_tube(sketch, released)


def clamped(sketch: Sketch) -> None:
    _plain(sketch)
    _pressure(sketch)
    _injection_port(sketch, _TUBE, -30)


def released(sketch: Sketch) -> None:
    _plain(sketch, released=True)
    _injection_port(sketch, _TUBE, -30)
    tube = sketch.at(_TUBE)
    tube.shape([(22, 122), (29, 115), (42, 126), (42, 129), (36, 136), (33, 135)], "fuse")
    for x, r in ((-13, 128), (-3, 136), (8, 130)):
        tube.line([(0, 92), (x * 0.8, 92 + (r - 92) * 0.8)], "force")
        tube.arrow((0, 92), (x, r), "force")
    tube.name(cut_head=(34, 126), escaping_oil=(-9, 117))
    sketch.name(element=(-22, 52.5), clearance=(76, _SHAFT + _CLEARANCE / 2))


def _rolling_element(sketch: Sketch) -> None:
    """Type BW on its shaft, whose end carries the bearing cover."""
    sketch.at(0, -1).shaft(-_END, 156, _SHAFT)
    front = (-80, _GAP_IN), (-80, 54), (_FRONT, 54)
    back = (122, _SEAT, 2), (122, 46), (_END, 46), (_END, _GAP_IN)
    _walls(sketch, _outer(front, back), _SHAFT, -80)
    ball_bearing(sketch, -99, _SHAFT)
    ball_bearing(sketch, 103, 26)
    sketch.ring(chamfered((_END, 0), (_END, 26), (121, 26), (121, 32), (127, 32, 2), (127, 0)), -1)
    screw(sketch, 127, 84, 14, 7, twin=False)
    _ring_on_shaft(sketch)
    _shear_tube(sketch)


def rolling(sketch: Sketch) -> None:
    """Type BW."""
    _hub(sketch, ((116, _SEAT), (-34, _SEAT)))
    _rolling_element(sketch)
    sketch.axis(-156, 134)
    sketch.name(plain_shaft=(-140, 16), bearings=(112, 36), bearing_cover=(122, 5))


def keyed(sketch: Sketch, bearings: bool) -> None:
    """Type BN, or BWN with the bearings."""
    radius = 26
    _through_shaft(sketch, radius)
    if bearings:
        seats = (_END, 73), (82, 73), (82, _SEAT), (-16, _SEAT), (-16, 73), (-34, 73)
        _hub(sketch, seats)
    else:
        _hub(sketch)
    _walls(sketch, _outer(), radius)
    key(sketch, _FRONT, _END, radius)
    _ring_on_hub(sketch)
    _shear_tube(sketch)
    sketch.name(key=(-84, 26))
    if bearings:
        for left in (-32, 84):
            ball_bearing(sketch, left, _SEAT, 16)
        sketch.name(bearings=(91, 65))
    else:
        _sliding_face(sketch, -34, _SEAT)
        if sketch.annotated:
            sketch.diameter(_END, _SEAT, 164, "d2")
            sketch.length((-34, -110), (_END, -90), -130, "D")


# Type BWL's flange faces.
_LEFT_FACE, _RIGHT_FACE = -160, 122


def _flanged_element(sketch: Sketch) -> None:
    flange = (_LEFT_FACE, gears.FLANGE, 2), (_LEFT_FACE + 16, gears.FLANGE, 2)
    journal = (_LEFT_FACE + 16, _SHAFT, 4), (_END, _SHAFT), (_END, 26)
    tip = (_RIGHT_FACE - 2, 26), (_RIGHT_FACE - 2, 14)
    sketch.ring(chamfered((_LEFT_FACE, 14), *flange, *journal, *tip), 1, pitch=1.3)
    rim = (106, _SEAT, 3), (106, gears.FLANGE, 2), (_RIGHT_FACE, gears.FLANGE, 2)
    front = (-80, _GAP_IN), (-80, 54), (_FRONT, 54)
    back = *rim, (_RIGHT_FACE, 46), (_END, 46), (_END, _GAP_IN)
    _walls(sketch, _outer(front, back), _SHAFT, -80)
    ball_bearing(sketch, -99, _SHAFT)
    ball_bearing(sketch, 102, 26)
    sketch.name(bearings=(-90, 44))
    _ring_on_shaft(sketch)
    _shear_tube(sketch)
    sketch.name(shaft_part=(-135, 24))


def flanged(sketch: Sketch) -> None:
    """Type BWL."""
    _flanged_element(sketch)
    for left in (_LEFT_FACE, _RIGHT_FACE - 16):
        gears.bolt_hole(sketch, left)
    sketch.axis(_LEFT_FACE, _RIGHT_FACE)
    sketch.name(flanges=(114, 80))


def in_gear_hub(sketch: Sketch) -> None:
    """A gear coupling with a BW element in one hub."""
    scale = 0.72
    left, element = sketch.at(0, -1), sketch.at(-95, scale=scale)
    gears.gear_half(left, -1, _SEAT * scale)
    _rolling_element(element)
    gears.mounted_half(sketch, -1)
    bolt(sketch, -16, 16, gears.BOLTS)
    sketch.axis(-95 - 156 * scale, gears.SHAFT_END)
    gears.name_half(sketch)
    element.name(plain_shaft=(-140, 16), bearings=(-90, 44))


def between_gear_halves(sketch: Sketch) -> None:
    """A gear coupling with a BWL element where its spacer would be."""
    sketch = sketch.at(-(_LEFT_FACE + _RIGHT_FACE) / 2)
    _flanged_element(sketch)
    left, right = sketch.at(_LEFT_FACE, -1), sketch.at(_RIGHT_FACE)
    for half, slope in ((left, 1), (right, -1)):
        gears.mounted_half(half, slope)
        bolt(half, -16, 16, gears.BOLTS)
    sketch.axis(_LEFT_FACE - gears.SHAFT_END, _RIGHT_FACE + gears.SHAFT_END)
    gears.name_half(right)
    left.name(shaft=(132, 18))


def clamp(sketch: Sketch) -> None:
    """TORLOC: the same sleeve, with nothing to release it."""
    _through_shaft(sketch)
    web = (44, 82, 4), (44, 106, 3), (74, 106), (74, 120, 2), (-8, 120, 2), (-8, 106), (22, 106, 3)
    boss = (22, 82, 4), (-34, 82, 3), (-34, _SEAT), (_END, _SEAT), (_END, 82, 3)
    sketch.ring(chamfered(*web, *boss), -1, pitch=1.3)
    _walls(sketch, _outer(), _SHAFT)
    plug(sketch, _TUBE, 68, _COLLAR)
    _pressure(sketch)
    sketch.name(injection_port=(_TUBE - 3, _COLLAR + 3), clamped_part=(58, 113))
