"""Finished bores as DXF, full size in mm. Release 12 is the form that every CAD program opens."""

from collections.abc import Iterator, Sequence

from calc.report.drawings.bore_geometry import CENTRE, DIMENSION, OUTLINE, BoreDrawing

Tag = tuple[int, str | float]
ENCODING = "latin-1"
_NOTES = "NOTES"
# Each layer's AutoCAD colour number and line type.
_LAYERS = {
    OUTLINE: (7, "CONTINUOUS"),
    CENTRE: (1, "CENTER"),
    DIMENSION: (3, "CONTINUOUS"),
    _NOTES: (7, "CONTINUOUS"),
}
_MILLIMETRES = 4
_NOTE_WIDTH = 46
_PLAIN = str.maketrans({"Ø": "%%c", "’": "'", "−": "-", "≥": ">=", "\u202f": " ", "\u00a0": " "})


def bore_dxf(drawings: Sequence[BoreDrawing]) -> str:
    """The views side by side, the first about the origin. The text fits `ENCODING`."""
    entities: list[Tag] = []
    centre = -drawings[0].reach
    for drawing in drawings:
        centre += drawing.reach
        entities += _entities(drawing, centre)
        centre += drawing.reach * 1.2
    header: list[Tag] = [(9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252")]
    header += [(9, "$INSUNITS"), (70, _MILLIMETRES), (9, "$MEASUREMENT"), (70, 1)]
    sections = {"HEADER": header, "TABLES": _tables(drawings[0].radius), "ENTITIES": entities}
    tags: list[Tag] = []
    for name, content in sections.items():
        tags += [(0, "SECTION"), (2, name), *content, (0, "ENDSEC")]
    text = "".join(
        f"{code}\r\n{round(value, 6) + 0.0 if isinstance(value, float) else value}\r\n"
        for code, value in [*tags, (0, "EOF")]
    )
    return "".join(char if char <= "\xff" else "?" for char in text.translate(_PLAIN))


def _tables(radius: float) -> list[Tag]:
    tags: list[Tag] = [(0, "TABLE"), (2, "LTYPE"), (70, 2)]
    chain = [radius * share for share in (0.3, -0.04, 0.04, -0.04)]
    for name, dashes in (("CONTINUOUS", []), ("CENTER", chain)):
        tags += [(0, "LTYPE"), (2, name), (70, 0), (3, name), (72, 65), (73, len(dashes))]
        tags += [(40, float(sum(map(abs, dashes)))), *((49, dash) for dash in dashes)]
    tags += [(0, "ENDTAB"), (0, "TABLE"), (2, "LAYER"), (70, len(_LAYERS))]
    for name, (colour, line_type) in _LAYERS.items():
        tags += [(0, "LAYER"), (2, name), (70, 0), (62, colour), (6, line_type)]
    return [*tags, (0, "ENDTAB")]


def _entities(drawing: BoreDrawing, centre: float) -> Iterator[Tag]:
    def point(code: int, x: float, y: float) -> list[Tag]:
        return [(code, float(centre + x)), (code + 10, float(y))]

    def text(layer: str, words: str, x: float, y: float, height: float, turn: float) -> list[Tag]:
        tags: list[Tag] = [(0, "TEXT"), (8, layer), *point(10, x, y), (40, height), (1, words)]
        return [*tags, (50, turn), (72, 1), *point(11, x, y)]

    for radius, start, end in drawing.arcs:
        whole = end - start == 360
        yield from [(0, "CIRCLE" if whole else "ARC"), (8, OUTLINE), *point(10, 0, 0), (40, radius)]
        yield from [] if whole else [(50, start % 360), (51, end % 360)]
    for layer, start_point, end_point in drawing.lines:
        yield from [(0, "LINE"), (8, layer), *point(10, *start_point), *point(11, *end_point)]
    # A DXF height is that of the capitals, where a font's size is that of the whole line.
    height = drawing.text_height * 0.75
    for words, (x, y), upright in drawing.labels:
        yield from text(DIMENSION, words, x, y, height, 90.0 * upright)
    notes = (drawing.coupling, drawing.shafts, *drawing.notes)
    for row, words in enumerate(line for note in notes for line in _wrapped(note)):
        yield from text(_NOTES, words, 0, -drawing.reach - row * height * 1.4, height * 0.8, 0.0)


def _wrapped(text: str) -> list[str]:
    """Not textwrap, which would be shipped to the browser for this alone."""
    lines = [""]
    for word in text.split(" "):
        if lines[-1] and len(lines[-1]) + len(word) >= _NOTE_WIDTH:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return lines
