"""What is known of N-EUPEX from beyond table 11.I: its motors, its instructions, its look-alike."""

import re
from math import degrees, isclose

from calc.sizing.catalogue.model import Row, Series
from calc.sizing.checks.check import within
from calc.sizing.duty.model import Duty
from calc.sizing.methods.sizes import Allowance
from calc.text.message import Message, Quantity

# Table 12.I's columns, and how far below them a loaded motor may run.
_SYNCHRONOUS_SPEEDS = (3000, 1500, 1000, 750)
_MOST_SLIP = 0.1
# A power this near to one of the table's is the same motor, rated in hp or CV.
_SAME_POWER = 0.025


def outer_diameter(size: Row) -> float:
    """Flender's instructions give the size as the outer diameter DA."""
    return size.get("diameter") or float(re.findall("[0-9]+", size.key)[0])


def indicative_bore(series: Series, size: Row) -> float:
    """The bore in mm that a size probably takes. It never turns an unknown into a pass.

    Source: the table of Rathi's look-alike; outside it, our share of the outer diameter.
    """
    look_alikes = series.tables["n-flex"].rows
    if size.key in look_alikes:
        return look_alikes[size.key]["bore_indicative"]
    diameter = outer_diameter(size)
    if diameter < next(iter(look_alikes.values()))["diameter"]:
        return float(series.limits["smallest_bore"])
    return float(series.limits["bore_share"] * diameter)


def look_alike_bore(series: Series, size: Row) -> float:
    """The largest bore in mm that the look-alike's table has, up to this size; 0 below it."""
    rows, diameter = series.tables["n-flex"].rows.values(), outer_diameter(size)
    return max((row["bore_indicative"] for row in rows if row["diameter"] <= diameter), default=0)


def suits_type_a(series: Series, size: Row, shafts: tuple[float, float] | None) -> bool:
    """Whether the look-alike's type A takes the smaller shaft in its part 2, and the larger in 1.

    Without shafts, or above the look-alike's range, nothing tells the types apart. Then we take
    A wherever it is made, as Flender's examples do.
    """
    rows = series.tables["n-flex"].rows
    if size.key not in rows:
        return outer_diameter(size) > max(row["diameter"] for row in rows.values())
    row = rows[size.key]
    if shafts is None or "bore_type_a" not in row:
        return "bore_type_a" in row
    return within(shafts[0], row["bore_type_a"]) and within(shafts[1], row["bore_indicative"])


def instructed_allowances(series: Series, size: Row, speed: float) -> dict[str, Allowance]:
    """The misalignment that a size permits, at the next printed speed at or above this one.

    Args:
        speed: In rpm.

    Returns:
        The radial offset in mm, and the angle in degrees: the same figure, as a difference of the
        gap, ÷ the outer diameter.

    Source: Flender's operating instructions BA 3102.
    """
    rows = series.tables["n-eupex-misalignment"].rows.values()
    row = next((row for row in rows if within(speed, row["speed"])), None)
    if row is None or size.key not in row:
        return {}
    offset, source = row[size.key], row.source(size.key)
    angle = degrees(offset / outer_diameter(size))
    return {"angular": Allowance(angle, source), "radial": Allowance(offset, source)}


def look_alike_note(series: Series, size: Row) -> list[Message]:
    """The close-coupled size's lengths and mass, which only another maker's sheet gives."""
    row = series.tables["n-flex"].rows.get(size.key)
    if row is None:
        return []
    lengths = {name: Quantity(row[name], "mm") for name in ("hub_length", "gap_min", "gap_max")}
    bore, mass = Quantity(row["bore_indicative"], "mm"), Quantity(row["mass"], "kg")
    return [Message("note.look-alike", bore=bore, mass=mass, **lengths)]


def printed_pairing(series: Series, duty: Duty) -> tuple[str, Message] | None:
    """The size that table 12.I gives this very motor, and a sentence that says so."""
    motor = duty.driver == "electric" and not duty.behind_gearbox
    for speed in _SYNCHRONOUS_SPEEDS:
        if duty.power and motor and 1 - _MOST_SLIP <= duty.speed / speed <= 1:
            for row in series.tables["n-eupex-motors"].rows.values():
                if isclose(row.get(f"power_{speed}", 0), duty.power, rel_tol=_SAME_POWER):
                    size = row.text[f"size_{speed}"]
                    return size, Message(
                        "note.printed-pairing",
                        size=size,
                        power=Quantity(row[f"power_{speed}"], "kW"),
                        synchronous=Quantity(speed, "rpm"),
                        speed=Quantity(duty.speed, "rpm"),
                    )
    return None
