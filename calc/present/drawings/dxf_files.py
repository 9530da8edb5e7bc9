"""The two DXF files of a result, full size in mm: its finished bores, and its outline."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from calc.present import phrases
from calc.present.drawings import dxf
from calc.present.drawings.bores import BoreDrawing
from calc.present.drawings.outlines import Point
from calc.present.drawings.scaled import Scaled
from calc.present.drawings.schematic import drawn, subject_of
from calc.sizing.selection.result import Result
from calc.text.errors import excerpt
from calc.text.translator import Language, language

_NOTE_WIDTH = 46
# A DXF height is that of the capitals, where a font's size is that of the whole line.
_CAPITALS = 0.75
# In the picture's units: the height of its text, and the room between two couplings.
_TEXT, _APART = 8, 40
_LAYERS = {"centre": dxf.CENTRE, "round": dxf.SHAFTS}
# A character's width, as a share of the text's height.
_CHARACTER = 0.95
_LONGEST_TAG = 60


def bore_dxf(drawings: Sequence[BoreDrawing], tag: str, date: str, say: Language) -> str:
    """The views side by side, the first about the origin, above a title block."""
    entities: list[dxf.Entity] = []
    centre, foot = -drawings[0].reach, 0.0
    for drawing in drawings:
        centre += drawing.reach
        notes = (drawing.coupling, drawing.shafts, *drawing.notes)
        lines = [line for note in notes for line in dxf.wrapped(note, _NOTE_WIDTH)]
        height = drawing.text_height * _CAPITALS
        for row, words in enumerate(lines, 1):
            y = -drawing.reach - row * height * 1.4
            entities.append(dxf.text(dxf.NOTES, words, (centre, y), height * 0.8))
            foot = min(foot, y - 2 * height)
        entities += _bore_view(drawing, centre, height)
        centre += drawing.reach * 1.2
    height = max(drawing.text_height for drawing in drawings) * _CAPITALS * 0.8
    names = (drawing.coupling for drawing in drawings)
    entities += _title_block(names, tag, date, (-drawings[0].reach, foot), height, say)
    return dxf.document(entities, 0.3 * drawings[0].extent)


def _bore_view(drawing: BoreDrawing, centre: float, height: float) -> Iterator[dxf.Entity]:
    for radius, start, end in drawing.arcs:
        yield dxf.arc(dxf.OUTLINE, (centre, 0), radius, start, end)
    for layer, (x0, y0), (x1, y1) in drawing.lines:
        yield dxf.line(layer, (centre + x0, y0), (centre + x1, y1))
    for words, (x, y), upright in drawing.labels:
        yield dxf.text(dxf.DIMENSION, words, (centre + x, y), height, 90 * upright)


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
        entities += _outline_view(drawing, axis, height)
        foot, left = axis + min(rs) - 2 * height, min(left, *xs)
        for words in dxf.wrapped(caption, 70):
            entities.append(dxf.text(dxf.NOTES, words, (0, foot), 0.8 * height))
            foot -= 1.4 * height
        foot -= _APART * drawing.dot / 2
    names = (phrases.headline(result, say) for result in results)
    entities += _title_block(names, tag, date, (left, foot or 0), 0.8 * height, say)
    return dxf.document(entities, 1.6 * height)


def _outline_view(drawing: Scaled, axis: float, height: float) -> Iterator[dxf.Entity]:
    def in_mm(point: Point) -> Point:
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


def _title_block(
    designations: Iterable[str],
    tag: str,
    date: str,
    corner: Point,
    height: float,
    say: Language,
) -> list[dxf.Entity]:
    """A row for each entry, down and to the right from `corner`, in text of this `height`."""
    entries = [(say("drawing.designation"), name) for name in dict.fromkeys(designations)]
    entries += [(say("field.tag"), excerpt(tag, _LONGEST_TAG) or "-"), (say("sheet.date"), date)]
    entries.append((say("field.units"), "mm, 1:1"))
    (left, top), pitch = corner, 2.2 * height
    labels, values = (
        (max(map(len, column)) + 3) * _CHARACTER * height for column in zip(*entries, strict=True)
    )
    middle, right, bottom = left + labels, left + labels + values, top - len(entries) * pitch
    entities = [dxf.line(dxf.NOTES, (x, top), (x, bottom)) for x in (left, middle, right)]
    entities.append(dxf.line(dxf.NOTES, corner, (right, top)))
    for row, (label, value) in enumerate(entries, 1):
        y = top - row * pitch
        entities += [
            dxf.line(dxf.NOTES, (left, y), (right, y)),
            dxf.text(dxf.NOTES, label, ((left + middle) / 2, y + 0.6 * height), height),
            dxf.text(dxf.NOTES, value, ((middle + right) / 2, y + 0.6 * height), height),
        ]
    return entities
