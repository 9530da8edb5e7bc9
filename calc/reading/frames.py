"""Motor frames as plates and lists write them."""

import re

from calc.catalogue.model import Catalogue
from calc.language.errors import InputError, excerpt
from calc.language.message import Message

_IEC = re.compile(r"(?:IEC|CEI|ABNT)?([0-9]{2,3})((?:[SML](?:/?[SML])?[A-CX]?)?)")
_NEMA = re.compile(r"(?:NEMA)?([0-9]{2,3})(?:/[0-9]{1,3})?(TS|T|)[CD]?")


def read_frame(text: str, catalogue: Catalogue) -> str:
    """The frame in a standard spelling: `IEC 160M` or `NEMA 284TS`."""
    compact = re.sub(r"[\s-]", "", text.upper())
    tables = catalogue.tables
    iec = _IEC.fullmatch(compact)
    if iec and iec[1] in tables["iec-frames"].rows:
        # Both standards have a frame 56, with different shafts.
        if compact == "56":
            raise InputError("frame", Message("error.frame-56"))
        return f"IEC {iec[1]}{iec[2]}"
    nema = _NEMA.fullmatch(compact)
    row = tables["nema-frames"].rows.get(nema[1]) if nema else None
    # Without its T, a three-digit number is an older frame with another shaft.
    if nema and row and (nema[1] == "56") != bool(nema[2]) and nema_column(nema[2]) in row:
        return f"NEMA {nema[1]}{nema[2]}"
    raise InputError("frame", Message("error.frame", text=excerpt(text)))


def nema_column(frame: str) -> str:
    return "shaft_ts" if frame.endswith("TS") else "shaft_t"
