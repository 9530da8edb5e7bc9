"""Parts that many sketches share. Each is drawn towards greater x; mirror it with `Sketch.at`."""

from calc.present.drawings.outlines import box, chamfered
from publish.sketches.sheet import Sketch


def key(sketch: Sketch, left: float, right: float, radius: float) -> None:
    """A parallel key, with the hub's keyway running out at both ends."""
    depth = radius / 6
    sketch.shape(box(left, right, radius, radius + depth + 1))
    sketch.shape(box(left + 12, right - 12, radius - depth * 1.2, radius + depth), "key")


def keyed_shaft(sketch: Sketch, left: float, right: float, radius: float) -> None:
    """The shaft and key of a hub that runs from `left` to `right`. Draw the hub first."""
    sketch.shaft(left, right + 32, radius)
    key(sketch, left, right, radius)


def hexagon(sketch: Sketch, face: float, height: float, r: float, size: float) -> None:
    """A bolt's head or a nut, from its seat at `face`."""
    top, half = face + height, size * 0.9
    outline = (face, r - half), (face, r + half), (top, r + half, 1.6), (top, r - half, 1.6)
    sketch.shape(chamfered(*outline))
    for offset in (-half / 2, half / 2):
        sketch.line([(face, r + offset), (top, r + offset)], "edge")


def _threads(sketch: Sketch, left: float, right: float, r: float, size: float) -> None:
    for offset in (-0.32 * size, 0.32 * size):
        sketch.line([(left, r + offset), (right, r + offset)])


def bolt(sketch: Sketch, left: float, right: float, r: float, size: float = 10) -> None:
    """Through flanges from `left` to `right`; its twin below the axis shows from outside."""
    sketch.shape(box(left, right, r - size / 2, r + size / 2))
    tip = right + size * 1.3
    for level in (r, -r):
        sketch.shape(box(right, tip, level - size / 2, level + size / 2, 1))
        _threads(sketch, right, tip, level, size)
        hexagon(sketch, left, -0.7 * size, level, size)
        hexagon(sketch, right, 0.85 * size, level, size)
        sketch.centre_line((left - size - 3, level), (tip + 5, level))


def screw(
    sketch: Sketch, seat: float, tip: float, r: float, size: float = 8, twin: bool = True
) -> None:
    """Into a tapped hole, from its head at `seat`."""
    way = 1 if tip > seat else -1
    sketch.shape(box(seat, tip, r - size / 2, r + size / 2))
    _threads(sketch, (seat + tip) / 2, tip, r, size)
    for level in (r, -r) if twin else (r,):
        hexagon(sketch, seat, -0.7 * size * way, level, size)
        sketch.centre_line((seat - way * (size + 2), level), (tip + way * 4, level))


def plug(sketch: Sketch, x: float, inner: float, outer: float) -> None:
    """A screw plug in a wall."""
    sketch.shape(box(x - 4, x + 4, inner, outer))
    sketch.shape(
        chamfered((x - 7, outer), (x - 7, outer + 5, 1), (x + 7, outer + 5, 1), (x + 7, outer))
    )
    for offset in (-2.6, 2.6):
        sketch.line([(x + offset, inner), (x + offset, outer)])
    sketch.centre_line((x, inner - 4), (x, outer + 9))


def ball_bearing(sketch: Sketch, left: float, low: float, size: float = 20) -> None:
    right, race = left + size * 0.9, size * 0.33
    sketch.shape(box(left, right, low, low + size))
    for bottom in (low, low + size - race):
        sketch.cut(box(left, right, bottom, bottom + race), 1, pitch=0.45)
    sketch.circle(((left + right) / 2, low + size / 2), size * 0.29)


def flanged_hub(
    sketch: Sketch, bore: float, hub: float, flange: float, length: float, slope: int = 1
) -> None:
    """A hub on its shaft, with a flange 16 thick whose face is at x = 0."""
    rim = (0, flange, 2), (16, flange, 2)
    sketch.ring(chamfered((0, bore), *rim, (16, hub, 3), (length, hub, 3), (length, bore)), slope)
    keyed_shaft(sketch, 0, length, bore)


def spacer(sketch: Sketch, length: float, tube: float, flange: float) -> None:
    """A flanged tube from x = 0."""
    end = (0, tube - 12), (0, flange, 2), (16, flange, 2), (16, tube, 3)
    other = [(length - x, *rest) for x, *rest in reversed(end)]
    sketch.ring(chamfered(*end, *other), -1)
