"""The lines of an order that make a coupling another part than the plain one of its size."""

from calc.sizing.order.wording import order_of
from calc.sizing.selection.result import Result
from calc.text.message import Message

# What a special version is made for, and what a coupling with no size is picked by.
_OF_A_VERSION = (
    *("order.brake", "order.brake-torque", "order.flywheel", "order.flywheel-sae"),
    *("order.rope-load", "order.state-rope-load", "order.peak"),
)


def particulars_of(result: Result) -> list[Message]:
    """What a special version is made for, such as a brake's torque, and then any Ex zone."""
    order = order_of(result) if result.variants else ()
    lines = [line for line in order if line.key in _OF_A_VERSION]
    return [*lines, zone_line(result.duty.zone)] if result.duty.hazardous_area else lines


def zone_line(zone: str | None) -> Message:
    """What the order of a coupling for a hazardous area says."""
    return Message("order.zone", zone=zone) if zone else Message("order.state-zone")
