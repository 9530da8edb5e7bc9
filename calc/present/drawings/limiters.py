"""Half-sections of the limiters and clamps. Their outer diameter, length and gap are to scale."""

from collections.abc import Collection
from math import inf

from calc.present.drawings.outlines import box, chamfered
from calc.present.drawings.scaled import Drawn, Scaled, Subject
from calc.present.drawings.section import Section
from calc.sizing.catalogue.model import Row
from calc.text.translator import Language


def _gear_half(
    drawing: Scaled, at: int, size: Row, bore: float, face: float, length: float
) -> None:
    """A toothed hub of this `length` in its sleeve, whose flange starts at x = `face`."""
    side, chamfer, slope = drawing.sides[at], 1.5 * drawing.dot, 2 * at - 1
    hub, sleeve, outer = size["G"] / 2, size["B"] / 2, size["A"] / 2
    tips, flange = (hub + sleeve) / 2, 0.11 * outer
    wall, end = 0.72 * length, 0.86 * length
    side.shape(box(0, wall, hub, tips), "grease")
    side.ring(chamfered((0, bore), (0, hub), (length, hub, chamfer), (length, bore)), -slope)
    rim = (face, outer), (face + flange, outer), (face + flange, sleeve)
    lid = (end, sleeve, 2 * chamfer), (end, hub), (wall, hub), (wall, tips)
    side.ring(chamfered((face, tips), *rim, *lid), slope, pitch=0.7)
    side.shape(box(0.36 * length, 0.62 * length, hub, tips), "tooth")


def _sleeve(
    view: Section, length: float, radii: tuple[float, float, float], head: float, tube: bool
) -> None:
    """A double wall from x = 0, with oil between, and a `head` that long at its far end."""
    bore, wall, outer = radii
    neck, oil, thin = length - head, (bore + wall) / 2, (wall - bore) / 9
    corners = (0, bore), (0, wall), (neck, wall), (neck, outer), (length, outer), (length, bore)
    view.ring(list(corners), 1, pitch=0.6)
    port, top = neck + head / 2, oil + 0.6 * (outer - oil)
    view.shape(box(0.06 * length, port, oil - thin, oil + thin), "oil")
    view.shape(box(port - thin, port + thin, oil - thin, top), "oil")
    view.shape(box(port - head / 8, port + head / 8, top, outer), "fuse" if tube else "whole")


def _flanged_element(view: Section, length: float, outer: float) -> None:
    """Two tubes, one in the other, each on a flange, about x = 0."""
    half, flange = length / 2, 0.11 * outer
    inner, seat = 0.36 * outer, 0.5 * outer
    rim = (-half + flange, seat), (-half + flange, outer), (-half, outer), (-half, inner)
    view.ring([(half - 2 * flange, inner), (half - 2 * flange, seat), *rim], -1, pitch=0.6)
    body = length - 2.6 * flange
    _sleeve(view.at(half - flange, -1), body, (seat, 0.7 * outer, 0.88 * outer), 0.35 * body, True)
    view.ring(box(half - flange, half, seat, outer), 1, pitch=0.6)


def _complete(
    drawing: Scaled, subject: Subject, widest: float, keyed: Collection[int] = (0, 1)
) -> Drawn:
    (gap, length), hub = subject.space, subject.size["G"] / 2
    drawing.span_gap(gap or 0, hub)
    drawing.span_length(drawing.figure_of(length or 0), hub)
    drawing.add_shafts(keyed)
    drawing.add_axis(widest)
    return Drawn(drawing, subject.say("schematic.limiter"))


def shear_pins(subject: Subject, size: Row, say: Language) -> Drawn | None:
    gap, length = subject.space
    if not (gap and length):
        return None
    hub, diameter = (length - gap) / 2, size[subject.series.spec["diameter"]]
    drawing = Scaled(subject, diameter, gap, (hub, hub), size["G"])
    half, outer, middle = drawing.gap / 2, diameter / 2, drawing.middle
    for at in (0, 1):
        _gear_half(drawing, at, size, drawing.bore(at, size["d1_max"]), 0, hub)
    tube, flange, bore = 0.55 * outer, 0.11 * outer, 0.4 * outer
    # The pins' two discs stand by the driver's half, and any spacer after them.
    pins = -half + min(gap - (subject.spacer or 0), drawing.gap) / 2
    for sign, far in ((-1, -half), (1, half)):
        near, back, foot = (
            pins + sign * 0.2 * flange,
            pins + sign * 1.6 * flange,
            far - sign * flange,
        )
        disc = (near, bore), (near, outer), (back, outer), (back, tube)
        joint = (foot, tube), (foot, size["A"] / 2), (far, size["A"] / 2), (far, bore)
        middle.ring([*disc, *joint], sign, pitch=0.7)
    r, thick, reach = 0.8 * outer, 0.06 * outer, 1.9 * flange
    top = [
        (-reach, thick),
        (-0.5 * flange, thick),
        (0, 0.4 * thick),
        (0.5 * flange, thick),
        (reach, thick),
    ]
    pin = [*((x, r + y) for x, y in top), *((x, r - y) for x, y in reversed(top))]
    middle.at(pins).shape(pin, "fuse")
    drawing.break_spacer(tube)
    return _complete(drawing, subject, pins + 1.6 * flange)


def combination(subject: Subject, size: Row, say: Language) -> Drawn:
    """A gear coupling with the element in its driving hub, or flanged between its halves."""
    gap, length = subject.space.gap or 0, subject.space.length or 0
    if "d1" not in size:
        hub = (length - gap) / 2
        drawing = Scaled(subject, size["A"], gap, (hub, hub), size["G"])
        element = min(size["L"], drawing.gap)
        for at in (0, 1):
            _gear_half(
                drawing,
                at,
                size,
                drawing.bore(at, size["bore_max"]),
                (element - drawing.gap) / 2,
                hub,
            )
        _flanged_element(drawing.middle, element, size["A"] / 2)
        return _complete(drawing, subject, element / 2)
    seat, bore = length - gap - size["D"], size["d1"] / 2
    subject = subject._replace(shafts=(size["d1"], subject.shafts[1]))
    drawing = Scaled(subject, size["A"], gap, (seat, size["D"]), size["G"])
    _sleeve(drawing.sides[0], seat, (bore, 1.28 * bore, size["d3"] / 2), 0.26 * seat, True)
    _gear_half(drawing, 0, size, 1.28 * bore, -drawing.gap / 2, 0.72 * seat)
    _gear_half(drawing, 1, size, drawing.bore(1, size["bore_max"]), -drawing.gap / 2, size["D"])
    return _complete(drawing, subject, 0.055 * size["A"], keyed=[1])


def element(subject: Subject, size: Row, say: Language) -> Drawn:
    """A bare hydraulic element: flanged, or a sleeve on its shaft."""
    length, diameter = subject.space.length or 0, size[subject.series.spec["diameter"]]
    drawing = Scaled(subject, diameter, 0, (length / 2, length / 2), diameter)
    if "holes" in size:
        _flanged_element(drawing.middle, length, diameter / 2)
        widest, foot = length / 2, diameter / 2
    else:
        shaft = size.get("d1") or min(subject.shafts[0] or inf, size["d1_max"])
        head, foot = length - size["D"], size["d2"] / 2
        limits = subject.series.need == "limiter"
        _sleeve(
            drawing.middle.at(length / 2, -1), length, (shaft / 2, foot, diameter / 2), head, limits
        )
        drawing.add_through_shaft(shaft)
        widest = head - length / 2
    drawing.span_length(drawing.figure_of(length), foot)
    drawing.add_axis(widest)
    return Drawn(drawing, say("schematic.envelope"))
