"""A highly elastic coupling of no one make, in the mountings that Paulstra lists."""

from calc.present.drawings.outlines import box, chamfered, symmetric
from publish.sketches.parts import flanged_hub, key, keyed_shaft, screw
from publish.sketches.sheet import Sketch, bow

_BORE, _HUB, _FLANGE, _SCREWS = 26, 42, 96, 72
# From the element's middle to its faces, and from a hub's face to the break in its shaft.
_HALF, _SHAFT_END = 34, 102


def _element(sketch: Sketch) -> None:
    """A rubber ring between two metal rings, centred on x = 0."""
    outline = bow((-22, 94), (22, 94), -6) + bow((22, 50), (-22, 50), 6)
    sketch.ring(outline, 1, "rubber")
    for side in sketch.halves():
        side.ring(box(22, _HALF, 50, 94), -1, pitch=0.6)


def _hub(sketch: Sketch) -> None:
    """Screwed to the face of the element that is centred on x = 0."""
    flanged_hub(sketch.at(_HALF), _BORE, _HUB, _FLANGE, 70)
    screw(sketch, _HALF + 16, 24, _SCREWS)


def on_shafts(sketch: Sketch) -> None:
    _element(sketch)
    for side in sketch.halves():
        _hub(side)
    sketch.axis(-_HALF - _SHAFT_END, _HALF + _SHAFT_END)
    sketch.name(shaft=(-120, 14), hub=(-74, 37), elastic_element=(-6, 72), screws=(53, 75))
    sketch.name(key=(80, 26))


def on_flywheel(sketch: Sketch, packed: bool) -> None:
    _element(sketch)
    _hub(sketch)
    packing = 18 if packed else 0
    wheel = sketch.at(-_HALF - packing, -1)
    if packed:
        wheel.ring(box(-packing, 0, 54, 90), 1, pitch=0.7)
        wheel.name(packing=(-9, 84))
    rim = (0, 104), (-14, 104), (-14, 136, 3), (46, 136, 3), (46, 100, 3), (18, 94)
    web = (18, 48, 4), (58, 48, 3), (58, 30)
    wheel.ring(chamfered((0, 30), *rim, *web), -1 if packed else 1, pitch=1.3)
    keyed_shaft(wheel, 0, 58, 30)
    screw(wheel, 18, -packing - 10, _SCREWS, twin=False)
    sketch.axis(-_HALF - packing - 90, _HALF + _SHAFT_END)
    wheel.name(flywheel=(24, 118))
    sketch.name(elastic_element=(4, 72), hub=(76, 37))


def on_intermediate_shaft(sketch: Sketch) -> None:
    offset = 124
    inner = offset - _HALF
    sketch.shape(box(-inner, inner, -_BORE, _BORE), "round", "shafts")
    for end in sketch.halves(2 * offset):
        _element(end)
        _hub(end)
        near = end.at(-_HALF, -1)
        back = (16, _HUB, 3), (58, _HUB, 3), (58, _BORE)
        near.ring(chamfered((0, _BORE), (0, _FLANGE, 2), (16, _FLANGE, 2), *back), 1)
        key(near, 0, 58, _BORE)
        screw(near, 16, -10, _SCREWS)
        # The shaft's pilot runs in a bush, which the outer hub carries.
        end.shape(box(-_HALF, 26, -13, 13, 2), "round", "shafts")
        end.cut(box(0, _HALF, _BORE, 38), -1, pitch=0.6)
        end.cut(box(0, 20, 13, _BORE), 1, pitch=0.45)
    sketch.axis(-offset - _HALF - _SHAFT_END, offset + _HALF + _SHAFT_END)
    sketch.name(hub=(-offset - 76, 37), elastic_element=(-offset, 72), intermediate_shaft=(-10, 14))
    sketch.name(centring=(offset + 10, 20))


def in_series(sketch: Sketch) -> None:
    for row in sketch.halves(2 * (_HALF + 5)):
        _element(row)
        _hub(row)
    sketch.ring(symmetric((5, 44), (5, 100), (30, 100), (30, 108, 2)), 1, pitch=0.8)
    sketch.shape(box(-15, 15, _SCREWS - 4, _SCREWS + 4, 1))
    sketch.centre_line((-20, _SCREWS), (20, _SCREWS))
    sketch.axis(-2 * _HALF - 5 - _SHAFT_END, 2 * _HALF + 5 + _SHAFT_END)
    sketch.name(hub=(-114, 37), first_row=(-42, 72), retaining_disc=(4, 104), second_row=(42, 72))


def with_brake(sketch: Sketch, drum: bool) -> None:
    _element(sketch)
    _hub(sketch.at(0, -1))
    brake = sketch.at(_HALF)
    flanged_hub(brake, _BORE, _HUB, _FLANGE, 70)
    if drum:
        rim = (16, 116, 3), (-22, 116), (-22, 128, 2), (78, 128, 2), (78, 116), (28, 116, 3)
        brake.ring(chamfered((16, 48), *rim, (28, 48)), -1)
        brake.name(brake_drum=(52, 122))
    else:
        brake.ring(chamfered((16, 48), (16, 146, 2), (28, 146, 2), (28, 48)), -1)
        brake.name(brake_disc=(22, 128))
    screw(brake, 28, -10, _SCREWS, twin=not drum)
    sketch.axis(-_HALF - _SHAFT_END, _HALF + _SHAFT_END)
    sketch.name(hub=(-76, 37), elastic_element=(-6, 72))
