"""Gear couplings: Lufkin's models, and Renk's with shear pins."""

from calc.present.drawings.outlines import box, chamfered, symmetric
from publish.sketches.parts import bolt, flanged_hub, key, plug, screw
from publish.sketches.sheet import Sketch, bow

BORE, BOLTS, FLANGE = 34, 103, 117
# From a half's flange face to the far end of its hub, and to the break in its shaft.
HUB_END, SHAFT_END = 116, 148
_HUB_START, _SLEEVE, _SLEEVE_BORE = 5, 90, 74
# The bore of a spacer's end wall, which keeps the grease in the sleeve.
_LIP = 46


def gear_half(
    sketch: Sketch, slope: int = 1, bore: float = BORE, cover: bool = False, flange: float = FLANGE
) -> None:
    """A hub with crowned teeth in an internally toothed sleeve, whose flange face is at x = 0."""
    sketch.shape(box(0, 92, 54, _SLEEVE_BORE), "grease")
    body = (0, _SLEEVE_BORE), (0, flange, 2), (16, flange, 2), (16, _SLEEVE, 2)
    if cover:
        sketch.ring(chamfered(*body, (90, _SLEEVE), (90, _SLEEVE_BORE)), slope)
        lid = (90, 55.5), (90, _SLEEVE), (103, _SLEEVE, 2), (103, 55.5)
        sketch.ring(chamfered(*lid), -slope, pitch=0.6)
        screw(sketch, 103, 72, 82, 6.5)
    else:
        wall = (103, _SLEEVE, 7), (103, 55.5), (90, 55.5), (90, _SLEEVE_BORE)
        sketch.ring(chamfered(*body, *wall), slope)
    # Teeth are never hatched. The sleeve's are straight, and longer than the hub's.
    sketch.shape([(36, _SLEEVE_BORE), (39, 63), (83, 63), (86, _SLEEVE_BORE)])
    rim = (48, 54, 2), (48, 61), (76, 61), (76, 54, 2)
    ends = (_HUB_START, bore), (_HUB_START, 54, 2), *rim, (HUB_END, 54, 2), (HUB_END, bore)
    sketch.ring(chamfered(*ends), -slope)
    sketch.shape([(48, 61), *bow((48, 68.5), (76, 68.5), 3.8), (76, 61)], "tooth")
    sketch.centre_line((43, 67), (81, 67))
    sketch.shape(box(92.5, 100.5, 55.5, 62.5))
    sketch.circle((96.5, 58.2), 3.7, "seal")


def mounted_half(
    sketch: Sketch, slope: int = 1, cover: bool = False, flange: float = FLANGE
) -> None:
    gear_half(sketch, slope, cover=cover, flange=flange)
    sketch.shaft(_HUB_START, SHAFT_END, BORE)
    key(sketch, _HUB_START, HUB_END, BORE)


def name_half(sketch: Sketch) -> None:
    sketch.name(gear_hub=(108, 47), crowned_teeth=(62, 65), sleeve=(34, 83))


def _centring_ring(sketch: Sketch) -> None:
    sketch.ring(box(-10, 10, 63, _SLEEVE_BORE, 1), 1, pitch=0.45)


def _joint(sketch: Sketch) -> None:
    _centring_ring(sketch)
    bolt(sketch, -16, 16, BOLTS)


def complete(sketch: Sketch, cover: bool = False) -> None:
    """Model 10. AFX differs from AFC by its removable covers."""
    left = sketch.at(0, -1)
    for half in sketch.halves():
        mounted_half(half, cover=cover)
    _joint(sketch)
    sketch.axis(-SHAFT_END, SHAFT_END)
    name_half(left)
    left.name(shaft=(132, 18))
    sketch.name(centring_ring=(-3, 68), bolts=(20, 106), grease=(28, 63), seal=(98.5, 60.5))
    sketch.name(key=(94, 33))
    if cover:
        sketch.name(cover=(96, 68))
    if sketch.annotated:
        sketch.diameter(36, BOLTS, SHAFT_END + 32, "ØH")
        sketch.line([(-23, -BOLTS - 5), (-42, -FLANGE - 4), (-96, -FLANGE - 4)])
        sketch.text((-69, -FLANGE), "L × ØM")


def with_spacer(sketch: Sketch) -> None:
    """Model 11."""
    for sign in (-1, 1):
        mounted_half(sketch.at(sign * 70, sign), sign)
    wall = (-62, 64), (-62, _LIP), (-74, _LIP), (-74, 64)
    spigot = (-79, 64), (-79, _SLEEVE_BORE, 1.5), (-70, _SLEEVE_BORE)
    end = *wall, *spigot, (-70, FLANGE, 2), (-54, FLANGE, 2), (-54, 76, 3)
    sketch.ring(symmetric(*end), -1)
    for half in sketch.halves(140):
        bolt(half, -16, 16, BOLTS)
    sketch.axis(-70 - SHAFT_END, 70 + SHAFT_END)
    name_half(sketch.at(-70, -1))
    sketch.name(spacer=(8, 70), bolts=(90, 106), shaft=(202, 18))
    sketch.length((-79, 63), (79, 63), 38, "Y")
    sketch.length((-75, 20), (75, 20), 14, "Y − E")


def _plate(sketch: Sketch) -> None:
    flanged_hub(sketch.at(0, -1), 40, 62, FLANGE, 72, 1)
    bolt(sketch, -16, 16, BOLTS)


def with_plate(sketch: Sketch) -> None:
    """Model 13."""
    mounted_half(sketch)
    _plate(sketch)
    sketch.axis(-104, SHAFT_END)
    name_half(sketch)
    sketch.name(plate=(-46, 54), bolts=(-19, 106), floating_shaft=(134, 18))


def with_floating_shaft(sketch: Sketch) -> None:
    """Model 12."""
    offset = 150
    sketch.shape(box(_HUB_START - offset, offset - _HUB_START, -BORE, BORE, 3), "round", "shafts")
    for sign in (-1, 1):
        end = sketch.at(-sign * offset, sign)
        gear_half(end)
        key(end, _HUB_START, HUB_END, BORE)
        _plate(end)
    sketch.axis(-offset - 104, offset + 104)
    name_half(sketch.at(offset, -1))
    sketch.name(plate=(-offset - 46, 54), floating_shaft=(-12, 18), shaft=(offset + 88, 20))


def flexible_half(sketch: Sketch, joint: bool) -> None:
    """Model 14, or model 15 without the joint."""
    mounted_half(sketch)
    sketch.axis(-30, SHAFT_END)
    name_half(sketch)
    if joint:
        sketch.shape(box(-16, 0, -BOLTS - 5, -BOLTS + 5))
        _joint(sketch)
        sketch.name(centring_ring=(-5, 68), bolts=(-19, 106))
    else:
        bolt_hole(sketch, 0)


def bolt_hole(sketch: Sketch, left: float) -> None:
    sketch.shape(box(left, left + 16, BOLTS - 5, BOLTS + 5))
    for r in (BOLTS, -BOLTS):
        sketch.centre_line((left - 6, r), (left + 22, r))


def _shear_pin(sketch: Sketch, r: float) -> None:
    """Necked where the two flanges meet."""
    sketch.shape(box(-8, 8, r - 8, r + 8))
    side = [(-27, 8), (-5, 8), (-1.2, 3), (1.2, 3), (5, 8), (27, 8)]
    outline = [(x, r + y) for x, y in side] + [(x, r - y) for x, y in reversed(side)]
    sketch.shape(outline, "fuse")
    for level in (r, -r):
        for half in sketch.halves():
            half.shape(box(18, 28, level - 11, level + 11, 1.5), "fuse")
        sketch.centre_line((-35, level), (35, level))
    sketch.shape(box(-2, 2, -r - 3.5, -r + 3.5), "fuse")


def with_shear_pins(sketch: Sketch, spaced: bool = False) -> None:
    flange, pins, length = 134, 115, 130 if spaced else 0
    joint = sketch.at(-length / 2)
    left, right = joint.at(-2, -1), joint.at(2 + length)
    mounted_half(left, flange=flange)
    mounted_half(right, -1 if spaced else 1, flange=FLANGE if spaced else flange)
    if spaced:
        wall = (6, 64), (6, _LIP), (-6, _LIP), (-6, 74, 1.5)
        near = *wall, (2, 74), (2, flange, 2), (18, flange, 2), (18, 76, 3)
        far = (length - 14, 76, 3), (length - 14, FLANGE, 2), (length + 2, FLANGE, 2)
        spigot = (length + 2, 74), (length + 6, 74, 1.5), (length + 6, _LIP)
        joint.ring(chamfered(*near, *far, *spigot, (length - 6, _LIP), (length - 6, 64)), 1)
        bolt(right, -16, 16, BOLTS)
        joint.name(spacer=(70, 70))
    else:
        joint.shape(box(-3, 3, 54, 63), "grease")
        _centring_ring(joint)
        plug(right, 31, _SLEEVE_BORE, _SLEEVE)
        right.name(plug=(31, 93))
    _shear_pin(joint, pins)
    sketch.axis(-length / 2 - SHAFT_END, length / 2 + SHAFT_END)
    name_half(left)
    joint.name(shear_pin=(-14, pins + 3), neck=(0, pins))
    right.name(seal=(98.5, 60.5), shaft=(132, 18))
