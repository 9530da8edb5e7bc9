"""Side and end views to scale. The sources lack drawings, so only sure figures are drawn."""

from math import cos, sin, tau

from calc.catalogue.model import Row
from calc.language.message import Quantity
from calc.language.translator import Language
from calc.report.drawings.charts import figure, label_at
from calc.selection.result import Result

_AXIS = 122
_ROOM_WIDE, _ROOM_HIGH = 350, 150


class _Drawing:
    """Two views about one axis, in mm from each view's centre."""

    def __init__(self, length: float, diameter: float, say: Language) -> None:
        self.say = say
        self.scale = min(_ROOM_WIDE / (length + diameter), _ROOM_HIGH / diameter)
        self.length, self.diameter = length, diameter
        spare = (_ROOM_WIDE - (length + diameter) * self.scale) / 2
        self.side = 20 + spare + length * self.scale / 2
        self.end = 400 - spare - diameter * self.scale / 2
        self.parts = [f'<path class="axis" d="M{spare + 12:.1f} {_AXIS}H{408 - spare:.1f}"/>']

    def _text(self, symbol: str, value: float) -> str:
        return f"{symbol} {self.say.quantity(Quantity(value, 'mm'))}".strip()

    def block(self, left: float, right: float, diameter: float, kind: str) -> None:
        height = diameter * self.scale
        self.parts.append(
            f'<rect class="{kind}" x="{self.side + left * self.scale:.1f}" '
            f'y="{_AXIS - height / 2:.1f}" width="{max((right - left) * self.scale, 0.1):.1f}" '
            f'height="{height:.1f}"/>'
        )

    def circle(self, diameter: float, kind: str, x: float = 0, y: float = 0) -> None:
        self.parts.append(
            f'<circle class="{kind}" cx="{self.end + x * self.scale:.1f}" '
            f'cy="{_AXIS + y * self.scale:.1f}" r="{diameter * self.scale / 2:.1f}"/>'
        )

    def span(self, length: float, symbol: str, above: bool = False) -> None:
        reach = self.diameter * self.scale / 2 + 10
        y, half = _AXIS + (-reach if above else reach), length * self.scale / 2
        path = f"M{self.side - half:.1f} {y - 5:.1f}v10m0 -5h{2 * half:.1f}m0 -5v10"
        self.parts.append(f'<path class="line" d="{path}"/>')
        self.parts.append(
            label_at(self.side, y + (-9 if above else 17), self._text(symbol, length), "middle")
        )

    def shafts(self, diameters: tuple[float | None, float | None], inner: float) -> None:
        for sign, diameter in zip((-1, 1), diameters, strict=True):
            if diameter:
                left, right = sorted((sign * inner, sign * self.length / 2))
                self.block(left, right, diameter, "shaft")
                self.circle(diameter, "shaft")
                x, align = self.side + sign * 8, "end" if sign < 0 else "start"
                name = self.say("schematic.driver" if sign < 0 else "schematic.driven")
                x = max(x, 120) if sign < 0 else max(x, 136)
                self.parts.append(label_at(x, 252, self._text(f"{name} Ø", diameter), align))

    def name_diameters(self, diameters: dict[str, float]) -> None:
        for line, (symbol, value) in enumerate(diameters.items(), 1):
            y = _AXIS + self.diameter * self.scale / 2 + 3 + 14 * line
            self.parts.append(label_at(min(self.end, 370), y, self._text(symbol, value), "middle"))


def schematic(result: Result, say: Language) -> str:
    size, duty = result.size, result.method.duty
    if size is None or result.series.method not in ("acriflex", "lufkin"):
        return ""
    # A shaft larger than the whole coupling cannot be drawn in it.
    if duty.shafts and duty.shafts[1] >= (result.diameter or 0):
        return ""
    shafts = (duty.shaft1, duty.shaft2)
    if result.series.method == "acriflex":
        drawing, caption = _jaw_coupling(size, shafts, say), say("schematic.av")
    else:
        drawing = _gear_coupling(size, shafts, result.detail.spacer, say)
        caption = say("schematic.lufkin", count=size["L"], diameter=Quantity(size["M"], "mm"))
    return figure("".join(drawing.parts), caption)


def _jaw_coupling(size: Row, shafts: tuple[float | None, float | None], say: Language) -> _Drawing:
    length = size["L"]
    drawing = _Drawing(length * 1.6, size["D"], say)
    drawing.block(-length / 2, length / 2, size["D"], "envelope")
    drawing.circle(size["D"], "body")
    drawing.circle(size["D1"], "line")
    drawing.shafts(shafts, length / 2)
    drawing.span(length, "L")
    drawing.name_diameters({"ØD": size["D"], "ØD1": size["D1"]})
    return drawing


def _gear_coupling(
    size: Row, shafts: tuple[float | None, float | None], spacer: float | None, say: Language
) -> _Drawing:
    outer = size["A"]
    gap = spacer - size["E"] if spacer else size["E"]
    drawing = _Drawing((spacer or 0) + outer, outer, say)
    drawing.block(-(spacer or 0) / 2, (spacer or 0) / 2, outer, "envelope" if spacer else "line")
    drawing.circle(outer, "body")
    drawing.circle(size["H"], "axis")
    for bolt in range(int(size["L"])):
        angle, radius = tau * bolt / size["L"], size["H"] / 2
        drawing.circle(size["M"], "shaft", radius * cos(angle), radius * sin(angle))
    drawing.shafts(shafts, gap / 2)
    drawing.span(gap, say("schematic.gap") if spacer else "E", above=True)
    if spacer:
        drawing.span(spacer, say("schematic.spacer"))
    drawing.name_diameters({"A Ø": outer, "H Ø": size["H"]})
    return drawing
