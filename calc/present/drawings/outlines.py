"""Plane geometry for sections. A point is (x along the axis, r away from it)."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import ceil, dist

Point = tuple[float, float]
Outline = Sequence[Point]
# A point, perhaps with the size of a chamfer after it.
Corner = tuple[float, ...]
# A stretch of a profile from left to right, and the number of the outline that it belongs to.
Stretch = tuple[Point, Point, int]
# In the picture's units: a smaller jump in a profile is only rounding.
_LEAST_STEP = 0.01
# Changes of slope: under the first a profile runs straight on, and over the second it shows a line.
_STRAIGHT, _CREASE = 1e-6, 0.4


def edges(outline: Outline) -> Iterable[tuple[Point, Point]]:
    return pairwise([*outline, outline[0]])


def chamfered(*corners: Corner) -> list[Point]:
    """An outline in which a corner written (x, r, size) is cut off by that size."""
    outline = []
    for at, (x, r, *size) in enumerate(corners):
        if not any(size):
            outline.append((x, r))
            continue
        for other in (corners[at - 1], corners[(at + 1) % len(corners)]):
            share = size[0] / dist((x, r), other[:2])
            outline.append((x + (other[0] - x) * share, r + (other[1] - r) * share))
    return outline


def box(left: float, right: float, low: float, high: float, chamfer: float = 0) -> list[Point]:
    corners = (left, low), (left, high), (right, high), (right, low)
    return chamfered(*((*corner, chamfer) for corner in corners))


def symmetric(*half: Corner) -> list[Point]:
    """The outline through these corners, and back through their mirror images in x = 0."""
    return chamfered(*half, *((-x, *rest) for x, *rest in reversed(half)))


def hatching(outline: Outline, slope: int, pitch: float) -> list[list[Point]]:
    """Lines at 45° inside an outline. Unlike an SVG pattern they need no id, and print sharp."""
    crossings: dict[int, list[Point]] = {}
    for (x0, r0), (x1, r1) in edges(outline):
        start, end = (r0 - slope * x0) / pitch, (r1 - slope * x1) / pitch
        for line in range(ceil(min(start, end)), ceil(max(start, end))):
            share = (line - start) / (end - start)
            crossings.setdefault(line, []).append((x0 + (x1 - x0) * share, r0 + (r1 - r0) * share))
    ordered = map(sorted, crossings.values())
    return [points[at : at + 2] for points in ordered for at in range(0, len(points), 2)]


def profile(outlines: Sequence[Outline], side: int) -> list[Stretch]:
    """What shows of turned parts from outside (side 1) or from the axis (side -1)."""
    stations = sorted({x for outline in outlines for x, _ in outline})
    place = {x: at for at, x in enumerate(stations)}
    nearest: dict[int, tuple[float, Stretch]] = {}
    for number, outline in enumerate(outlines):
        for (x0, r0), (x1, r1) in map(sorted, edges(outline)):
            for at in range(place[x0], place[x1]):
                left, right, rise = stations[at], stations[at + 1], (r1 - r0) / (x1 - x0)
                start, end = r0 + rise * (left - x0), r0 + rise * (right - x0)
                height = side * (start + end)
                if at not in nearest or height > nearest[at][0]:
                    nearest[at] = height, ((left, start), (right, end), number)
    return [nearest[at][1] for at in sorted(nearest)]


def faces(stretches: Sequence[Stretch]) -> list[list[Point]]:
    """A profile's faces, closed to the axis. A step or another part starts a new one."""
    runs: list[list[Point]] = []
    last_part = -1
    for start, end, part in stretches:
        if part != last_part or dist(runs[-1][-1], start) > _LEAST_STEP:
            runs.append([start])
        elif _bend(runs[-1][-2], start, end) < _STRAIGHT:
            runs[-1].pop()
        runs[-1].append(end)
        last_part = part
    return [[(run[0][0], 0), *run, (run[-1][0], 0)] for run in runs]


def creases(face: Outline) -> list[list[Point]]:
    """The lines that a face's chamfers show, from its profile to the axis."""
    run = face[1:-1]
    corners = zip(run, run[1:], run[2:], strict=False)
    return [[at, (at[0], 0)] for before, at, after in corners if _bend(before, at, after) > _CREASE]


def _bend(before: Point, at: Point, after: Point) -> float:
    rises = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in ((before, at), (at, after))]
    return abs(rises[1] - rises[0])
