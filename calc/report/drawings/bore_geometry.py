"""The dimensioned end view of a finished bore, as plain shapes for both SVG and DXF.

Lengths are in mm from the bore's centre, y runs up, and angles run anticlockwise in degrees.
"""

from math import asin, atan2, cos, degrees, radians, sin, sqrt
from typing import NamedTuple

from calc.language.message import Length
from calc.language.translator import Language
from calc.report import phrases
from calc.selection.hubs import Bore, bores_of
from calc.selection.order import machining, precise, shaft_name
from calc.selection.result import Result

Point = tuple[float, float]
OUTLINE, CENTRE, DIMENSION = "OUTLINE", "CENTRE", "DIMENSION"
# Degrees. This leaves the far side of the bore whole, for measuring across it.
_SECOND_KEYWAY = 120


class Line(NamedTuple):
    layer: str
    start: Point
    end: Point


class Arc(NamedTuple):
    """Of the bore itself. From 0 to 360 it is the whole circle."""

    radius: float
    start: float
    end: float


class Label(NamedTuple):
    """Centred above `at`; `upright` turns it to read from the right."""

    text: str
    at: Point
    upright: bool = False


class BoreDrawing:
    def __init__(self, bore: Bore, shafts: list[str], result: Result, say: Language) -> None:
        self.coupling = phrases.headline(result, say)
        self.shafts = " · ".join(shafts)
        self.notes = [say.text(part) for part in machining(bore, result)]
        self.radius = bore.hub.diameter / 2
        self.text_height = self.radius / 6.5
        # Half the side of the square that holds the view and its dimensions.
        self.reach = self.radius * 1.95
        self.lines: list[Line] = []
        self.arcs: list[Arc] = []
        self.labels: list[Label] = []
        self._outline(bore)
        self._dimensions(bore, say)

    def _outline(self, bore: Bore) -> None:
        r, key = self.radius, bore.keyway
        self.lines += [
            Line(CENTRE, (-1.15 * r, 0), (1.15 * r, 0)),
            Line(CENTRE, (0, -1.15 * r), (0, 1.4 * r)),
        ]
        if key is None:
            self.arcs.append(Arc(r, 0, 360))
            return
        half, floor = key.width / 2, r + (key.hub_depth or 0)
        edge, opening = sqrt(r**2 - half**2), degrees(asin(half / r))
        turns = [0, _SECOND_KEYWAY][: bore.keyways]
        for turn, following in zip(turns, [*turns[1:], 360], strict=True):
            corners = [(half, edge), (half, floor), (-half, floor), (-half, edge)]
            points = [_turned(corner, turn) for corner in corners]
            self.lines += [Line(OUTLINE, *ends) for ends in zip(points, points[1:], strict=False)]
            self.arcs.append(Arc(r, 90 + turn + opening, 90 + following - opening))
            if turn:
                self.lines.append(Line(CENTRE, (0, 0), _turned((0, 1.4 * r), turn)))

    def _dimensions(self, bore: Bore, say: Language) -> None:
        r, hub, key = self.radius, bore.hub, bore.keyway
        diameter = f"Ø {say.length(Length(hub.diameter, hub.inch, bare=not hub.inch))}"
        if plus := bore.upper_deviation:
            # An inch bore's label has no room for its limits, which are in the notes.
            diameter += " H7" if hub.inch else f" H7 (+{say.length(precise(plus, hub, True))}/0)"
        self._dimension((-r, 0), (r, 0), -1.6 * r, diameter)
        if key is None or bore.across is None:
            return
        half, floor = key.width / 2, bore.across - r
        width = say.length(Length(key.width, hub.inch, bare=not hub.inch))
        self._dimension(
            (-half, floor), (half, floor), 1.55 * r, f"{width} {bore.width_tolerance or ''}".strip()
        )
        across = say.length(
            precise(bore.across, hub) if hub.inch else Length(bore.across, bare=True)
        )
        if key.depth_tolerance:
            across += f" +{say.number(key.depth_tolerance)}/0"
        self._dimension((0, -r), (half, floor), 1.6 * r, across, upright=True)

    def _dimension(self, a: Point, b: Point, at: float, text: str, upright: bool = False) -> None:
        """Between two points: along x at height `at`, or if `upright` along y at that x."""
        ends = [(at, y) if upright else (x, at) for x, y in (a, b)]
        beyond = at + self.text_height / 2 * (1 if at > 0 else -1)
        for x, y in (a, b):
            self.lines.append(Line(DIMENSION, (x, y), (beyond, y) if upright else (x, beyond)))
        self.lines.append(Line(DIMENSION, *ends))
        for tip, tail in (ends, ends[::-1]):
            heading = degrees(atan2(tail[1] - tip[1], tail[0] - tip[0]))
            for side in (-15, 15):
                dx, dy = _turned((self.text_height * 0.7, 0), heading + side)
                self.lines.append(Line(DIMENSION, tip, (tip[0] + dx, tip[1] + dy)))
        x, y = ((ends[0][axis] + ends[1][axis]) / 2 for axis in (0, 1))
        # Clear of the extension lines, which a short dimension's text would cross.
        gap = self.text_height * (0.7 if at > 0 and not upright else 0.35)
        self.labels.append(Label(text, (x - gap, y) if upright else (x, y + gap), upright))


def _turned(point: Point, angle: float) -> Point:
    (x, y), turn = point, radians(angle)
    return x * cos(turn) - y * sin(turn), x * sin(turn) + y * cos(turn)


def bore_drawings(result: Result, say: Language) -> list[BoreDrawing]:
    """One for each different bore of the result."""
    shafts: dict[Bore, list[str]] = {}
    for bore in bores_of(result):
        name = say.text(shaft_name(bore.hub, result))
        if bore.hub.shaft in result.duty.assumed_shafts:
            name = say("bore.assumed", shaft=name)
        shafts.setdefault(bore._replace(hub=bore.hub._replace(shaft="")), []).append(name)
    return [BoreDrawing(bore, names, result, say) for bore, names in shafts.items()]
