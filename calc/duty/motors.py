"""What a motor's frame and poles say of its shaft and speed."""

import re
from collections.abc import Mapping
from typing import Any

from calc.catalogue.model import Catalogue
from calc.language.conversions import INCH_IN_MM
from calc.language.errors import InputError
from calc.language.message import Message, Quantity
from calc.reading.frames import nema_column

_FASTEST_MAINS = 60


def frame_shaft(frame: str, two_poles: bool, catalogue: Catalogue) -> float:
    """The shaft of a frame that `read_frame` gave, in mm."""
    number = re.sub("[^0-9]", "", frame)
    tables = catalogue.tables
    if frame.startswith("NEMA"):
        return round(tables["nema-frames"].rows[number][nema_column(frame)] * INCH_IN_MM, 6)
    return tables["iec-frames"].rows[number]["shaft_2_poles" if two_poles else "shaft_4_poles"]


def synchronous_speed(poles: float, frequency: float) -> float:
    return 120 * frequency / poles


def loaded_speed(poles: float, frequency: float, catalogue: Catalogue) -> float:
    """The speed under load. A pole count that the table lacks takes its largest slip."""
    rated = catalogue.makers["standards"]["limits"]["rated_frequency"]
    shares = {
        row["poles"]: row["loaded_speed"] / synchronous_speed(row["poles"], rated)
        for row in catalogue.tables["motor-speeds"].rows.values()
    }
    return round(shares.get(poles, min(shares.values())) * synchronous_speed(poles, frequency), 6)


def infer_speed(
    values: dict[str, Any], read: Mapping[str, Any], catalogue: Catalogue
) -> list[Message]:
    speed, poles, frequency = values["speed"], values["poles"], values["frequency"]
    values["top_speed"] = speed
    if speed is None and poles is None:
        raise InputError("speed", Message("error.missing-speed"))
    if speed is None:
        values["speed"] = loaded_speed(poles, frequency, catalogue)
        values["top_speed"] = synchronous_speed(poles, frequency)
        message = Message(
            "assumed.speed",
            poles=poles,
            frequency=Quantity(frequency, "Hz"),
            loaded=Quantity(values["speed"], "rpm"),
            synchronous=Quantity(values["top_speed"], "rpm"),
        )
        return [message]
    if poles:
        if "frequency" not in read and speed > synchronous_speed(poles, frequency):
            values["frequency"] = frequency = float(_FASTEST_MAINS)
        limit = synchronous_speed(poles, frequency)
        if speed > limit:
            message = Message(
                "error.above-synchronous",
                poles=poles,
                frequency=Quantity(frequency, "Hz"),
                limit=Quantity(limit, "rpm"),
            )
            raise InputError("speed", message)
    return []


def infer_shafts(values: dict[str, Any], catalogue: Catalogue) -> list[Message]:
    inferences = []
    frame = values["frame"]
    if frame:
        fast = values["speed"] > synchronous_speed(4, max(values["frequency"], _FASTEST_MAINS))
        shaft = frame_shaft(frame, values["poles"] == 2 if values["poles"] else fast, catalogue)
        if values["shaft1"] is None:
            values["shaft1"] = shaft
            inferences.append(Message("assumed.frame", frame=frame, shaft=Quantity(shaft, "mm")))
        elif abs(values["shaft1"] - shaft) > 0.1:
            inferences.append(
                Message("assumed.own-shaft", frame=frame, shaft=Quantity(shaft, "mm"))
            )
    if (values["shaft1"] is None) != (values["shaft2"] is None):
        values["shaft1"] = values["shaft2"] = values["shaft1"] or values["shaft2"]
        if values["need"] != "clamp":
            inferences.append(
                Message("assumed.shafts-alike", shaft=Quantity(values["shaft1"], "mm"))
            )
    return inferences
