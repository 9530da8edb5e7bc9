"""A coupling's outline as DXF, full size in mm, for a layout drawing."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from calc.present import phrases
from calc.present.drawings import dxf
from calc.present.drawings.scaled import Scaled
from calc.present.drawings.schematic import drawn, subject_of
from calc.present.drawings.title_block import title_block
from calc.sizing.selection.result import Result
from calc.text.translator import Language, language

# In the picture's units: the height of its text, and the room between two couplings.
_TEXT, _APART = 8, 40
_LAYERS = {"centre": dxf.CENTRE, "round": dxf.SHAFTS}


def outline_dxf(results: Sequence[Result], tag: str, date: str, say: Language) -> str:
    """Each coupling below the one before. The first lies along x, its middle on the origin."""
    entities: list[dxf.Entity] = []
    foot, left, height = None, 0.0, 0.0
    for result in results:
        # The drawing is in mm, so its figures are too.
        subject = subject_of(result, language(say.code))
        found = subject and drawn(subject._replace(may_shorten=False))
        assert found is not None
        drawing, caption = found.drawing, say("outline.scale")
        caption += f" {say('outline.indicative')}" * ("look_alike" in result.series.spec)
        xs, rs = (
            [value * drawing.dot for value in axis]
            for axis in zip(*drawing.middle.reached, strict=True)
        )
        axis = 0 if foot is None else foot - max(rs)
        height = _TEXT * drawing.dot
        entities += _view(drawing, axis, height)
        foot, left = axis + min(rs) - 2 * height, min(left, *xs)
        for words in dxf.wrapped(caption, 70):
            entities.append(dxf.text(dxf.NOTES, words, (0, foot), 0.8 * height))
            foot -= 1.4 * height
        foot -= _APART * drawing.dot / 2
    names = (phrases.headline(result, say) for result in results)
    entities += title_block(names, tag, date, (left, foot or 0), 0.8 * height, say)
    return dxf.document(entities, 1.6 * height)


def _view(drawing: Scaled, axis: float, height: float) -> Iterator[dxf.Entity]:
    def in_mm(point: dxf.Point) -> dxf.Point:
        return point[0] * drawing.dot, axis + point[1] * drawing.dot

    section = drawing.middle
    for _, *upper, _ in section.envelope():
        around = [*upper, *((x, -r) for x, r in reversed(upper)), upper[0]]
        yield from (dxf.line(dxf.OUTLINE, in_mm(a), in_mm(b)) for a, b in pairwise(around))
    for points, kind in section.strokes:
        layer = _LAYERS.get(kind, dxf.DIMENSION)
        yield from (dxf.line(layer, in_mm(a), in_mm(b)) for a, b in pairwise(points))
    for point, words, upright in section.words:
        yield dxf.text(dxf.DIMENSION, words, in_mm(point), height, 90 * upright)
