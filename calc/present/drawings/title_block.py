"""The box at a drawing's foot that says what it shows, for which drive, and when."""

from collections.abc import Iterable

from calc.present.drawings import dxf
from calc.text.errors import excerpt
from calc.text.translator import Language

# A character's width, as a share of the text's height.
_CHARACTER = 0.95
_LONGEST_TAG = 60


def title_block(
    designations: Iterable[str],
    tag: str,
    date: str,
    corner: dxf.Point,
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
