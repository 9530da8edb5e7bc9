"""A coupling's half-section in mm, fitted to a result's picture with its shafts and dimensions."""

from collections.abc import Collection
from typing import NamedTuple

from calc.present.drawings.outlines import box, chamfered
from calc.present.drawings.section import Section
from calc.sizing.catalogue.model import Row, Series
from calc.sizing.duty.model import ShaftRole
from calc.sizing.methods.sizes import Space
from calc.text.html import Html
from calc.text.message import Quantity
from calc.text.translator import Language

# In the picture's units: the room for the coupling, and a shaft's visible length.
_ROOM_WIDE, _ROOM_HIGH, _STUB = 400, 210, 30
_MARGIN = 6
_SHAFT_LABEL = 60
_WIDEST_PICTURE = _ROOM_WIDE + 2 * (_STUB + _SHAFT_LABEL + _MARGIN)
# A gap longer than this many diameters is drawn shortened.
_LONGEST_GAP = 1.6
_SHAFT_OWNERS: dict[ShaftRole, str] = {
    "driver": "schematic.driver",
    "input": "schematic.gearbox",
    "output": "schematic.gearbox",
    "driven": "schematic.driven",
}


class Subject(NamedTuple):
    """All that a schematic depends on."""

    series: Series
    size_key: str
    # The driver's and the driven shaft; 0 where it is not known.
    shafts: tuple[float, float]
    roles: tuple[ShaftRole, ShaftRole]
    keyed: bool
    space: Space
    # The gap that a spacer bridges, and the spacer's own length, where there is one.
    bridged: float | None
    spacer: float | None
    say: Language
    # False for a drawing that must be true to length.
    may_shorten: bool = True

    @property
    def size(self) -> Row:
        return self.series.table.rows[self.size_key]


class Scaled:
    """`sides` are the driver's and the driven half; each has x = 0 at its shaft's end."""

    def __init__(
        self,
        subject: Subject,
        diameter: float,
        gap: float,
        hubs: tuple[float, float],
        hub_diameter: float,
    ) -> None:
        self.say, self.keyed, self.roles = subject.say, subject.keyed, subject.roles
        # A shaft about as thick as the hub, as in a size that fails, cannot be drawn in it.
        self.shafts = [shaft if shaft < 0.92 * hub_diameter else 0 for shaft in subject.shafts]
        self.radius, self.hubs = diameter / 2, hubs
        self.gap = min(gap, _LONGEST_GAP * diameter) if subject.may_shorten else gap
        self.shortened = self.gap < gap
        self.scale = min(_ROOM_WIDE / (self.gap + sum(hubs)), _ROOM_HIGH / diameter)
        self.dot = 1 / self.scale
        self.middle = Section(self.scale).at((hubs[0] - hubs[1]) / 2)
        self.sides = self.middle.at(-self.gap / 2, -1), self.middle.at(self.gap / 2)
        self.left, self.right = -self.gap / 2 - hubs[0], self.gap / 2 + hubs[1]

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

    def span(self, left: float, right: float, foot: float, words: str, level: int = 0) -> None:
        """A length about the middle: above the coupling, or on a `level` below if `foot` is."""
        above, below = self.radius + 12 * self.dot, -self.radius - (22 + 20 * level) * self.dot
        self.middle.length((left, foot), (right, foot), above if foot > 0 else below, words)

    def span_gap(self, gap: float, foot: float) -> None:
        words = self.figure_of(gap, f"{self.say('schematic.gap')} ")
        self.span(-self.gap / 2, self.gap / 2, foot, words)

    def span_length(self, words: str, foot: float, level: int = 0) -> None:
        self.span(self.left, self.right, -foot, words, level)

    def add_shafts(self, keyed: Collection[int] = (0, 1)) -> None:
        """Each known shaft with its diameter, and its key if that side is among the `keyed`."""
        dot, ends = self.dot, (self.left - _STUB * self.dot, self.right + _STUB * self.dot)
        for side, role in enumerate(self.roles):
            if not (shaft := self.shafts[side]):
                continue
            hub, r = self.hubs[side], shaft / 2
            self.sides[side].shaft(0, hub + (_STUB - 4) * dot, r)
            if self.keyed and side in keyed:
                self.sides[side].shape(box(0.12 * hub, 0.88 * hub, 0.8 * r, 1.12 * r), "key")
            words = self.figure_of(shaft, f"{self.say(_SHAFT_OWNERS[role])} Ø")
            x = ends[side] + (8 if side else -8) * dot
            self.middle.diameter(ends[side], r, x, words, 13 if side else -4)

    def add_through_shaft(self, diameter: float) -> None:
        """One shaft that runs through the whole part."""
        dot, end = self.dot, self.left - _STUB * self.dot
        self.middle.at(self.right, -1).shaft(-8 * dot, self.right - end - 4 * dot, diameter / 2)
        self.middle.diameter(end, diameter / 2, end - 8 * dot, self.figure_of(diameter, "Ø"))

    def add_axis(self, widest: float) -> None:
        """The axis and the outer diameter. The coupling is widest at x = `widest`."""
        dot, outer = self.dot, self.figure_of(2 * self.radius, "Ø")
        self.middle.diameter(widest, self.radius, self.right + (_STUB + 46) * dot, outer)
        reach = (_STUB + 4) * dot
        self.middle.centre_line((self.left - reach, 0), (self.right + reach, 0))

    def svg(self, label: str) -> Html:
        xs, rs = zip(*self.middle.reached, strict=True)
        half = max(map(abs, xs)) + _MARGIN
        top, bottom = max(rs) + _MARGIN, min(rs) - _MARGIN
        view = f"{-half:.0f} {-top:.0f} {2 * half:.0f} {top - bottom:.0f}"
        # A short coupling takes less of the width, so that all have lettering of one size.
        width = f"{min(2 * half / _WIDEST_PICTURE, 1):.0%}"
        html = Html('<svg viewBox="{}" width="{}" role="img" aria-label="{}">{}</svg>')
        return html.format(view, width, label, self.middle.svg())


class Drawn(NamedTuple):
    """A finished drawing, and the sentence that says which of it is to scale."""

    drawing: Scaled
    caption: str
