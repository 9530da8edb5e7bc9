"""A coupling's half-section in mm, fitted to a result's picture with its shafts and dimensions."""

from typing import NamedTuple

from calc.catalogue.model import Row, Series
from calc.language.message import Quantity
from calc.language.translator import Language
from calc.report.drawings.outlines import box, chamfered
from calc.report.drawings.section import Section

# In the picture's units: its origin, the room for the coupling, and a shaft's visible length.
_ORIGIN = 194, 128
_ROOM_WIDE, _ROOM_HIGH, _STUB = 290, 184, 24
# A gap longer than this many diameters is drawn shortened.
_LONGEST_GAP = 1.6


class Subject(NamedTuple):
    """All that a schematic depends on."""

    series: Series
    size_key: str
    # The driver's and the driven shaft; 0 where it is not known.
    shafts: tuple[float, float]
    gap: float | None
    spacer: float | None
    say: Language

    @property
    def size(self) -> Row:
        return self.series.table.rows[self.size_key]

    def fits_in(self, hub_diameter: float) -> bool:
        """A shaft about as thick as the hub, as in a size that fails, cannot be drawn in it."""
        return max(self.shafts) < 0.92 * hub_diameter


class Scaled:
    """`sides` are the driver's and the driven half; each has x = 0 at its shaft's end."""

    def __init__(
        self, subject: Subject, diameter: float, gap: float, hubs: tuple[float, float]
    ) -> None:
        self.say, self.shafts = subject.say, subject.shafts
        self.radius, self.hubs = diameter / 2, hubs
        self.gap = min(gap, _LONGEST_GAP * diameter)
        self.shortened = self.gap < gap
        scale = min(_ROOM_WIDE / (self.gap + sum(hubs)), _ROOM_HIGH / diameter)
        self.dot = 1 / scale
        self.middle = Section(scale).at((hubs[0] - hubs[1]) / 2)
        self.sides = self.middle.at(-self.gap / 2, -1), self.middle.at(self.gap / 2)

    def bore(self, side: int, unknown: float) -> float:
        """A hub's inner radius: its shaft's, or that of the diameter `unknown` without one."""
        return (self.shafts[side] or unknown) / 2

    def flanged_hub(
        self, side: int, bore: float, hub: float, flange: tuple[float, float], slope: int = 1
    ) -> None:
        """A hub of radius `hub`, with a flange as wide as the coupling between two x."""
        (face, back), end, chamfer = flange, self.hubs[side], 1.5 * self.dot
        rim = (face, self.radius, chamfer), (back, self.radius, chamfer)
        outline = chamfered((face, bore), *rim, (back, hub), (end, hub, chamfer), (end, bore))
        self.sides[side].ring(outline, slope, pitch=0.8)

    def break_spacer(self, outer: float) -> None:
        """Two break lines across a spacer that is drawn shorter than it is."""
        if self.shortened:
            dot, reach = self.dot, outer + 5 * self.dot
            self.middle.shape(box(-3 * dot, 3 * dot, -reach, reach), "gap")
            for x in (-3 * dot, 3 * dot):
                kink = [(x, -14 * dot), (x + 3 * dot, -17 * dot), (x - 3 * dot, -21 * dot)]
                self.middle.line([(x, reach), *kink, (x, -24 * dot), (x, -reach)])

    def figure_of(self, value: float, name: str = "") -> str:
        return f"{name}{self.say.quantity(Quantity(value, 'mm'))}"

    def span(self, left: float, right: float, foot: float, words: str) -> None:
        """A length about the middle: above the coupling, or below it if `foot` is negative."""
        level = self.radius + 12 * self.dot if foot > 0 else -self.radius - 24 * self.dot
        self.middle.length((left, foot), (right, foot), level, words)

    def svg(self, widest: float) -> str:
        """With the shafts, the axis and the diameters. The coupling is widest at x = `widest`."""
        dot, middle = self.dot, self.middle
        ends = -self.gap / 2 - self.hubs[0] - _STUB * dot, self.gap / 2 + self.hubs[1] + _STUB * dot
        for side, key in enumerate(("schematic.driver", "schematic.driven")):
            if shaft := self.shafts[side]:
                self.sides[side].shaft(0, self.hubs[side] + (_STUB - 4) * dot, shaft / 2)
                words = self.figure_of(shaft, f"{self.say(key)} Ø")
                x = ends[side] + (8 if side else -8) * dot
                middle.diameter(ends[side], shaft / 2, x, words, 13 if side else -4)
        outer = self.figure_of(2 * self.radius, "Ø")
        middle.diameter(widest, self.radius, ends[1] + 46 * dot, outer)
        middle.centre_line((ends[0] - 4 * dot, 0), (ends[1] + 4 * dot, 0))
        return f'<g transform="translate{_ORIGIN}">{middle.svg()}</g>'
