"""What goes with a designation when it is ordered."""

from collections.abc import Iterable

from calc.sizing.catalogue.model import Row
from calc.sizing.checks.check import within
from calc.sizing.checks.verdict import CONFIRM
from calc.sizing.checks.working import mm, nm
from calc.sizing.duty.keys import INCH_CLEARANCE
from calc.sizing.methods.base import hub_size
from calc.sizing.order.hubs import Bore, Hub, bores_of, hubs_of
from calc.sizing.selection.result import Result
from calc.text.message import Length, Message, Quantity


def order_of(result: Result) -> list[Message]:
    """What to state with the designation when ordering."""
    if result.size is None:
        return _as_built(result) + _by_rating(result) if result.verdict == CONFIRM else []
    order = _as_built(result)
    bores = {bore.hub: bore for bore in bores_of(result)}
    for hub in hubs_of(result):
        assumed = hub.shaft in result.duty.assumed_shafts
        order.append(
            Message(
                "order.shaft-assumed" if assumed else "order.shaft",
                shaft=shaft_name(hub, result),
                diameter=Length(hub.diameter, hub.inch),
                fit=_fit(hub, result, result.size),
            )
        )
        if hub in bores:
            order.append(Message("order.bore", parts=machining(bores[hub], result)))
    settled = [
        c.advice for c in result.checks if c.owner == "order" and isinstance(c.advice, Message)
    ]
    return [*order, *_overhang(result, bores.keys()), *result.detail.order, *settled]


def _as_built(result: Result) -> list[Message]:
    """What the maker must know of the drive to supply the right version."""
    duty, lines = result.duty, []
    for suiting in result.method.suitings:
        if suiting.suits == "yes":
            lines.append(suiting.advice("advice.built-yes", result.series))
    if duty.brake in ("drum", "disc"):
        key = "order.brake-torque" if duty.brake_torque else "order.brake"
        lines.append(Message(key, torque=nm(duty.brake_torque or 0)))
    if duty.on_flywheel:
        key = "order.flywheel-sae" if duty.flywheel else "order.flywheel"
        lines.append(Message(key, size=duty.flywheel or ""))
    if "afr" in result.variants:
        key = "order.rope-load" if duty.radial_force else "order.state-rope-load"
        load = Quantity(duty.radial_force, "N")
        lines.append(Message(key, torque=nm(duty.absorbed_torque), load=load))
    if duty.reversing and duty.need != "clamp":
        has_metric_key = any(bore.keyed and not bore.hub.inch for bore in bores_of(result))
        lines.append(Message("order.reversing-keyed" if has_metric_key else "order.reversing"))
    if duty.hazardous_area:
        key = "order.zone" if duty.zone else "order.state-zone"
        lines.append(Message(key, zone=duty.zone or ""))
    return lines


def _by_rating(result: Result) -> list[Message]:
    """The peak and the shafts, from which the maker picks a size. A rope drum has no shaft."""
    duty, peak = result.duty, result.method.peak
    lines = [Message("order.peak", torque=nm(peak))] if peak else []
    for name, end in duty.shaft_ends.items():
        if name == "shaft1" or "afr" not in result.variants:
            shaft = Message(f"shaft.{duty.shaft_role(name)}")
            key = "order.bare-shaft-assumed" if name in duty.assumed_shafts else "order.bare-shaft"
            lines.append(Message(key, shaft=shaft, diameter=Length(*end)))
    return lines


def _overhang(result: Result, bored: Iterable[Hub]) -> list[Message]:
    """A warning where the motor's hub is longer than its shaft end."""
    end = result.duty.shaft1_length
    length = result.size and hub_size(result.series, result.size).length
    if not (end and length) or within(length, end) or all(hub.shaft != "shaft1" for hub in bored):
        return []
    return [Message("order.long-hub", hub=mm(length), end=mm(end))]


def shaft_name(hub: Hub, result: Result) -> Message:
    return Message(f"shaft.{result.duty.shaft_role(hub.shaft)}")


def key_section(hub: Hub) -> Message | None:
    """Width × height."""
    if hub.key is None:
        return None
    width, height = (Length(side, hub.inch, bare=True) for side in hub.key[:2])
    return Message("key.inch" if hub.inch else "key.metric", width=width, height=height)


def _fit(hub: Hub, result: Result, size: Row) -> Message:
    if hub.fit in ("seat", "sleeve") and (seat := result.method.sliding_seat(size)):
        return Message(f"order.{hub.fit}", diameter=Length(seat[0]), tolerance=seat[1])
    if hub.key:
        key = "order.keys" if result.duty.key_count == "2" else "order.key"
        return Message(key, key=key_section(hub), standard=hub.key.standard)
    return Message(f"order.{hub.fit}")


def precise(length: float, hub: Hub, bare: bool = False) -> Length:
    """To the micrometre, or to a ten-thousandth of an inch."""
    return Length(length, hub.inch, 4 if hub.inch else 3, bare)


def machining(bore: Bore, result: Result) -> list[Message]:
    """The bore with its limits, then the keyway. Where no table has a figure, whom to ask."""
    hub, maker = bore.hub, result.series.maker_name
    nominal = Length(hub.diameter, hub.inch)
    if not bore.keyed:
        return [Message("bore.interference", diameter=nominal, maker=maker)]
    diameter = Message("bore.untabled", diameter=nominal, maker=maker)
    if plus := bore.upper_deviation:
        diameter = Message(
            "bore.limits",
            diameter=nominal,
            plus=precise(plus, hub, bare=True),
            low=precise(hub.diameter, hub, bare=True),
            high=precise(hub.diameter + plus, hub),
        )
    keyway = bore.keyway
    if keyway is None:
        return [diameter, Message("bore.keyway-untabled", maker=maker)]
    key = keyway.key
    if keyway.limits is None:
        depth = precise(key.height / 2 + INCH_CLEARANCE, hub)
        sides = {"width": Length(key.width, inch=True), "across": precise(keyway.across, hub)}
        said = Message("bore.keyway-inch", depth=depth, maker=maker, **sides)
    else:
        # JS9's limits may end in half a micrometre.
        decimals = 3 if round(keyway.limits[0], 3) == keyway.limits[0] else 4
        low, high = (Length(limit, decimals=decimals, bare=True) for limit in keyway.limits)
        said = Message(
            "bore.keyway",
            width=Length(key.width),
            tolerance=keyway.tolerance,
            low=low,
            high=high,
            depth=Length(key.hub_depth),
            plus=Length(key.depth_tolerance or 0, bare=True),
            across=Length(keyway.across),
        )
    return [diameter, said, Message("bore.two-keyways")] if keyway.number == 2 else [diameter, said]
