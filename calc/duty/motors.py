"""What a motor's frame and poles say of its shaft and speed, and the key that a shaft takes."""

import re

from calc.catalogue import current
from calc.catalogue.model import Row
from calc.language.message import InputError, excerpt, say
from calc.reading.units import INCH_IN_MM

_IEC = re.compile(r"(?:IEC|CEI|ABNT)?([0-9]{2,3})((?:[SML](?:/?[SML])?[A-CX]?)?)")
_NEMA = re.compile(r"(?:NEMA)?([0-9]{2,3})(?:/[0-9]{1,3})?(TS|T|)[CD]?")


def read_frame(text: str) -> str:
    """The frame in a standard spelling: `IEC 160M` or `NEMA 284TS`."""
    compact = re.sub(r"[\s-]", "", text.upper())
    tables = current().tables
    iec = _IEC.fullmatch(compact)
    if iec and iec[1] in tables["iec-frames"].rows:
        # Both standards have a frame 56, with different shafts.
        if compact == "56":
            raise InputError("frame", say("error.frame-56"))
        return f"IEC {iec[1]}{iec[2]}"
    nema = _NEMA.fullmatch(compact)
    row = tables["nema-frames"].rows.get(nema[1]) if nema else None
    # Without its T, a three-digit number is an older frame with another shaft.
    if nema and row and (nema[1] == "56") != bool(nema[2]) and _nema_column(nema[2]) in row:
        return f"NEMA {nema[1]}{nema[2]}"
    raise InputError("frame", say("error.frame", text=excerpt(text)))


def _nema_column(frame: str) -> str:
    return "shaft_ts" if frame.endswith("TS") else "shaft_t"


def frame_shaft(frame: str, two_poles: bool) -> float:
    """The shaft of a frame that `read_frame` gave, in mm."""
    number = re.sub("[^0-9]", "", frame)
    tables = current().tables
    if frame.startswith("NEMA"):
        return round(tables["nema-frames"].rows[number][_nema_column(frame)] * INCH_IN_MM, 6)
    return tables["iec-frames"].rows[number]["shaft_2_poles" if two_poles else "shaft_4_poles"]


def synchronous_speed(poles: float, frequency: float) -> float:
    return 120 * frequency / poles


def loaded_speed(poles: float, frequency: float) -> float:
    """The speed under load. A pole count that the table lacks takes its largest slip."""
    catalogue = current()
    rated = catalogue.makers["standards"]["limits"]["rated_frequency"]
    shares = {
        row["poles"]: row["loaded_speed"] / synchronous_speed(row["poles"], rated)
        for row in catalogue.tables["motor-speeds"].rows.values()
    }
    return round(shares.get(poles, min(shares.values())) * synchronous_speed(poles, frequency), 6)


def key_for(shaft: float) -> Row | None:
    rows = current().tables["din-keys"].rows.values()
    return next((row for row in rows if row["shaft_over"] < shaft <= row["shaft_up_to"]), None)
