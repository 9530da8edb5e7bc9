"""What goes with a designation when it is ordered."""

from typing import NamedTuple

from calc.catalogue.model import Catalogue, Row
from calc.language.message import Message, Quantity
from calc.selection.result import Result


class Key(NamedTuple):
    shaft: str
    diameter: float
    # Width × height, or None outside the table.
    section: str | None


def _key_row(shaft: float, catalogue: Catalogue) -> Row | None:
    rows = catalogue.tables["din-keys"].rows.values()
    return next((row for row in rows if row["shaft_over"] < shaft <= row["shaft_up_to"]), None)


def keys_of(result: Result) -> list[Key]:
    duty = result.method.duty
    if duty.fit != "keyed" or duty.need == "clamp":
        return []
    keys = []
    for name in result.method.shafts_held:
        if diameter := getattr(duty, name):
            row = _key_row(diameter, result.series.catalogue)
            section = f"{row.text['key_width']}×{row.text['key_height']}" if row else None
            keys.append(Key(name, diameter, section))
    return keys


def order_of(result: Result) -> list[Message]:
    """What to state with the designation when ordering."""
    duty, detail = result.method.duty, result.detail
    if result.size is None:
        return []
    order = [Message("order.spacer", length=Quantity(detail.spacer, "mm"))] if detail.spacer else []
    sections = {key.shaft: key.section for key in keys_of(result)}
    for name in result.method.shafts_held if duty.shafts else ():
        fit = "plain" if duty.need == "clamp" else duty.fit
        how = (
            Message("order.key", key=sections[name])
            if sections.get(name)
            else Message(f"order.{fit}")
        )
        order.append(
            Message(f"order.{name}", diameter=Quantity(getattr(duty, name), "mm"), fit=how)
        )
    return order + detail.order
