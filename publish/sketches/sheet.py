"""A principle sketch: a half-section with numbered balloons."""

from functools import cached_property
from math import cos, radians, sin

from calc.present.drawings.outlines import Point
from calc.present.drawings.section import Section
from calc.present.markup import svg_path
from calc.text.html import NO_HTML, Html, joined

# Leaders fan out from a point this far beyond the axis, so that no two cross.
_FOCUS = 170
# Pixels for each of the sketch's units, where the page has the room.
_ZOOM = 1.45
# Left, right, low and high.
Bounds = tuple[float, float, float, float]


def arc(radius: float, start: float, end: float, centre: Point = (0, 0)) -> list[Point]:
    """From one angle to another, in degrees."""
    steps = max(round(abs(end - start) / 7.5), 2)
    angles = (radians(start + (end - start) * step / steps) for step in range(steps + 1))
    return [(centre[0] + radius * cos(a), centre[1] + radius * sin(a)) for a in angles]


def bow(start: Point, end: Point, rise: float) -> list[Point]:
    """A shallow curve between two points, whose middle is `rise` further from the axis."""
    (x0, r0), (x1, r1) = start, end
    shares = (step / 10 for step in range(11))
    return [(x0 + (x1 - x0) * t, r0 + (r1 - r0) * t + 4 * rise * t * (1 - t)) for t in shares]


class Sketch(Section):
    def __init__(self, annotated: bool) -> None:
        super().__init__()
        # False for a small picture, which has no room for dimensions or a second view.
        self.annotated = annotated
        self._named: dict[str, Point] = {}

    def name(self, **parts: Point) -> None:
        """Give each part a balloon at its point. `gear_hub` has the message `part.gear-hub`."""
        self._named |= {part.replace("_", "-"): self.place(at) for part, at in parts.items()}

    def circle(self, centre: Point, radius: float, kind: str = "whole") -> None:
        x, r = self.place(centre)
        size = radius * self.scale
        self.points += [(x - size, r - size), (x + size, r + size)]
        self.layers["parts"].append(_circle((x, r), size, kind))

    def axis(self, left: float, right: float) -> None:
        self.centre_line((left - 10, 0), (right + 10, 0))

    def _bounds(self) -> Bounds:
        xs = [x for x, _ in self.points]
        rs = [r for _, r in self.points] + [-r for outline, _ in self.turned for _, r in outline]
        return min(xs), max(xs), min(rs), max(rs)

    @cached_property
    def _balloon_size(self) -> float:
        """A wide sketch shrinks more on a phone, so its lettering starts larger."""
        left, right, _, _ = self._bounds()
        return max(9.5, (right - left) / 44)

    @cached_property
    def balloons(self) -> dict[str, Point]:
        """Each named part's balloon, in the order of their numbers: the upper row first."""
        left, right, low, high = self._bounds()
        size = self._balloon_size
        placed: dict[str, Point] = {}
        for level in (high + size + 8, low - size - 8):
            aims = {
                part: x * (_FOCUS + abs(level)) / (_FOCUS + abs(r))
                for part, (x, r) in self._named.items()
                if r * level > 0
            }
            row = sorted(aims, key=aims.__getitem__)
            xs = _spread([aims[part] for part in row], 2.5 * size, left + size, right - size)
            spots = [(x, level) for x in xs]
            # Making room for the balloons can cross two leaders again.
            for at in range(1, len(row)):
                first, second = (self._named[part] for part in row[at - 1 : at + 1])
                if _cross((spots[at - 1], first), (spots[at], second)):
                    row[at - 1], row[at] = row[at], row[at - 1]
            placed |= dict(zip(row, spots, strict=True))
        return placed

    def _balloon(self, number: int, part: str) -> Html:
        (x, r), target, size = self.balloons[part], self._named[part], self._balloon_size
        return joined(
            svg_path("leader", f"M{x:.1f} {-r:.1f}L{target[0]:.1f} {-target[1]:.1f}"),
            _circle(target, 1.9, "dot"),
            _circle((x, r), size, "balloon"),
            Html(f'<text x="{x:.1f}" y="{size * 0.44 - r:.1f}" class="number">{number}</text>'),
        )

    def picture(self, label: str) -> Html:
        left, right, low, high = self._bounds()
        size, html = self._balloon_size, NO_HTML
        for number, (part, (_, r)) in enumerate(self.balloons.items(), 1):
            html += self._balloon(number, part)
            low, high = min(low, r - size), max(high, r + size)
        attributes = Html(f'width="{(right - left) * _ZOOM:.0f}" font-size="{size * 1.28:.1f}"')
        html = self.svg() + Html('<g class="section">{}</g>').format(html)
        return _svg((left, right, low, high), attributes, label, html)

    def vignette(self, label: str) -> Html:
        return _svg(self._bounds(), Html('class="vignette"'), label, self.svg())


def _svg(bounds: Bounds, attributes: Html, label: str, html: Html) -> Html:
    left, right, low, high = bounds
    view = f"{left - 6:.0f} {-high - 4:.0f} {right - left + 12:.0f} {high - low + 8:.0f}"
    svg = Html('<svg viewBox="{}" {} role="img" aria-label="{}">{}</svg>')
    return svg.format(view, attributes, label, html)


def _cross(one: tuple[Point, Point], other: tuple[Point, Point]) -> bool:
    def parts(line: tuple[Point, Point], ends: tuple[Point, Point]) -> bool:
        (x0, r0), (x1, r1) = line
        first, second = ((x1 - x0) * (r - r0) - (r1 - r0) * (x - x0) for x, r in ends)
        return first * second < 0

    return parts(one, other) and parts(other, one)


def _circle(centre: Point, radius: float, kind: str) -> Html:
    place = Html(f'cx="{centre[0]:.1f}" cy="{-centre[1]:.1f}" r="{radius:.1f}"')
    return Html('<circle class="{}" {}/>').format(kind, place)


def _spread(wanted: list[float], pitch: float, low: float, high: float) -> list[float]:
    """Places near the wanted ones and in their order, a pitch apart and within bounds."""
    places = list(wanted)
    for _ in range(60):
        places = [min(max(x, low), high) for x in places]
        for at in range(1, len(places)):
            push = max(pitch - (places[at] - places[at - 1]), 0) / 2
            places[at - 1] -= push
            places[at] += push
    return places
