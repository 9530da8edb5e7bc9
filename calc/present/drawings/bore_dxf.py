"""Finished bores as DXF, full size in mm."""

from collections.abc import Iterator, Sequence

from calc.present.drawings import dxf
from calc.present.drawings.bore_geometry import BoreDrawing
from calc.present.drawings.title_block import title_block
from calc.text.translator import Language

_NOTE_WIDTH = 46
# A DXF height is that of the capitals, where a font's size is that of the whole line.
_CAPITALS = 0.75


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
        entities += _view(drawing, centre, height)
        centre += drawing.reach * 1.2
    height = max(drawing.text_height for drawing in drawings) * _CAPITALS * 0.8
    names = (drawing.coupling for drawing in drawings)
    entities += title_block(names, tag, date, (-drawings[0].reach, foot), height, say)
    return dxf.document(entities, 0.3 * drawings[0].extent)


def _view(drawing: BoreDrawing, centre: float, height: float) -> Iterator[dxf.Entity]:
    for radius, start, end in drawing.arcs:
        yield dxf.arc(dxf.OUTLINE, (centre, 0), radius, start, end)
    for layer, (x0, y0), (x1, y1) in drawing.lines:
        yield dxf.line(layer, (centre + x0, y0), (centre + x1, y1))
    for words, (x, y), upright in drawing.labels:
        yield dxf.text(dxf.DIMENSION, words, (centre + x, y), height, 90 * upright)
