"""`couplings select --dxf`: the finished bores of what is recommended."""

import sys
from datetime import date
from pathlib import Path

from calc.language.errors import InputError
from calc.language.message import Message
from calc.language.translator import Language
from calc.report.drawings.bore_dxf import bore_dxf
from calc.report.drawings.bore_geometry import bore_drawings
from calc.report.drawings.dxf import ENCODING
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
