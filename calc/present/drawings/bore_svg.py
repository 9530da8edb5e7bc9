"""A finished bore's drawing as SVG."""

from math import cos, radians, sin

from calc.present.drawings.bore_geometry import Arc, BoreDrawing
from calc.present.drawings.dxf import CENTRE, DIMENSION, OUTLINE, Point
from calc.present.markup import svg_path
from calc.text.html import NO_HTML, Html

_SIDE = 200
_VIEW = "-88 -100 188 198"


def bore_svg(drawing: BoreDrawing) -> Html:
    scale = _SIDE / 2 / drawing.reach

    def at(point: Point) -> str:
        return f"{point[0] * scale:.2f} {-point[1] * scale:.2f}"

    def arc_path(arc: Arc) -> str:
        # In two halves, since one SVG arc cannot close a circle.
        angles = (arc.start, (arc.start + arc.end) / 2, arc.end)
        first, *others = (
            at((arc.radius * cos(radians(a)), arc.radius * sin(radians(a)))) for a in angles
        )
        radius = f"{arc.radius * scale:.2f}"
        return f"M{first}" + "".join(f"A{radius} {radius} 0 0 0 {point}" for point in others)

    paths = {CENTRE: "", DIMENSION: "", OUTLINE: "".join(map(arc_path, drawing.arcs))}
    for layer, start, end in drawing.lines:
        paths[layer] += f"M{at(start)}L{at(end)}"
    html = NO_HTML.join(svg_path(layer.lower(), path) for layer, path in paths.items())
    for text, point, upright in drawing.labels:
        label = Html('<text transform="translate({}){}" text-anchor="middle">{}</text>')
        html += label.format(at(point), " rotate(-90)" if upright else "", text)
    return Html(
        '<figure class="bore"><svg viewBox="{view}" role="img" aria-label="{shafts}: {notes}">'
        "{html}</svg><figcaption>{shafts}</figcaption></figure>"
    ).format(view=_VIEW, shafts=drawing.shafts, notes="; ".join(drawing.notes), html=html)
