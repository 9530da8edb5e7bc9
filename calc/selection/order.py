"""What goes with a designation when it is ordered."""

from typing import NamedTuple

from calc.catalogue.model import Row
from calc.duty.checks import within
from calc.duty.keys import Key, key_for
from calc.language.message import Message, Quantity
from calc.selection.result import Result


class Hub(NamedTuple):
    """Where the coupling sits on one shaft."""

    shaft: str
    diameter: float
    inch: bool
    # "keyed", "shrink", "no-key", "plain" (clamped), "seat" (must slide) or "sleeve".
    fit: str
    # None without a key, and outside the tables.
    key: Key | None


def hubs_of(result: Result) -> list[Hub]:
    method, duty = result.method, result.method.duty
    hubs = []
    for name, (diameter, inch) in duty.shaft_ends.items():
        if name not in method.shafts_held:
            continue
        keyed = duty.fit == "keyed" and duty.need != "clamp"
        key = key_for(diameter, inch, result.series.catalogue) if keyed else None
        fit = "plain" if duty.need == "clamp" else duty.fit
        if (
            name == "shaft1"
            and result.size is not None
            and (seat := method.sliding_seat(result.size))
        ):
            fit = "sleeve" if keyed or not within(seat[0], diameter) else "seat"
        elif fit == "shrink" and result.series.method == "hyguard":
            fit = "no-key"
        hubs.append(Hub(name, diameter, inch, fit, key))
    return hubs


def order_of(result: Result) -> list[Message]:
    """What to state with the designation when ordering."""
    detail = result.detail
    if result.size is None:
        return []
    order = [Message("order.spacer", length=Quantity(detail.spacer, "mm"))] if detail.spacer else []
    for hub in hubs_of(result):
        how = _fit(hub, result, result.size)
        order.append(Message(f"order.{hub.shaft}", diameter=Quantity(hub.diameter, "mm"), fit=how))
    return order + detail.order


def _fit(hub: Hub, result: Result, size: Row) -> Message:
    if hub.fit in ("seat", "sleeve") and (seat := result.method.sliding_seat(size)):
        return Message(f"order.{hub.fit}", diameter=Quantity(seat[0], "mm"), tolerance=seat[1])
    if hub.key:
        return Message("order.key", key=f"{hub.key.width:g}×{hub.key.height:g}")
    return Message(f"order.{hub.fit}")
