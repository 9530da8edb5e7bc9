"""`couplings select --dxf` and `--outline`: drawings of what is recommended."""

import sys
from datetime import date
from pathlib import Path

from calc.language.errors import InputError
from calc.language.message import Message
from calc.language.translator import Language
from calc.report.drawings.bore_dxf import bore_dxf
from calc.report.drawings.bore_geometry import bore_drawings
from calc.report.drawings.dxf import ENCODING
from calc.report.drawings.outline_dxf import outline_dxf
from calc.report.drawings.schematic import subject_of
from calc.selection.pick import Selection


def write_dxf(path: Path, selection: Selection, tag: str, say: Language) -> None:
    """Write the file. With a gearbox, both couplings go in it."""
    picks = [coupling.recommended for coupling in selection.couplings]
    by_coupling = [bore_drawings(pick, say) if pick else [] for pick in picks]
    drawings = [drawing for own in by_coupling for drawing in own]
    if not drawings:
        key = "error.dxf-no-bore" if selection.duty.shafts else "error.dxf-no-shaft"
        raise InputError("dxf", Message(key))
    if not all(by_coupling):
        print(f"couplings: dxf: {say('note.dxf-one-coupling')}", file=sys.stderr)
    path.write_bytes(bore_dxf(drawings, tag, date.today().isoformat(), say).encode(ENCODING))


def write_outline(path: Path, selection: Selection, tag: str, say: Language) -> None:
    picks = [coupling.recommended for coupling in selection.couplings]
    drawn = [pick for pick in picks if pick and subject_of(pick, say)]
    if not drawn:
        raise InputError("outline", Message("error.no-outline"))
    if len(drawn) < len(picks):
        print(f"couplings: outline: {say('note.outline-one-coupling')}", file=sys.stderr)
    path.write_bytes(outline_dxf(drawn, tag, date.today().isoformat(), say).encode(ENCODING))
