"""`couplings select --dxf` and `--outline`: drawings of what is recommended."""

import sys
from datetime import date
from pathlib import Path

from calc.present.drawings.bore_dxf import bore_dxf
from calc.present.drawings.bore_geometry import bore_drawings
from calc.present.drawings.dxf import ENCODING
from calc.present.drawings.outline_dxf import outline_dxf
from calc.present.drawings.schematic import subject_of
from calc.sizing.selection.pick import Selection
from calc.text.errors import InputError
from calc.text.message import Message
from calc.text.translator import Language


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
