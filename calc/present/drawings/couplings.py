"""Half-sections of the flexible couplings, to scale where a table gives the figure."""

from calc.present.drawings.outlines import box, chamfered
from calc.present.drawings.scaled import Drawn, Scaled, Subject
from calc.sizing.catalogue.model import Row
from calc.text.message import Quantity
from calc.text.translator import Language


def jaw_coupling(subject: Subject, size: Row, say: Language) -> Drawn:
    length, outer = size["L"], size["D"] / 2
    gap, hub = 0.2 * length, 0.4 * length
    drawing = Scaled(subject, size["D"], gap, (hub, hub), size["D1"])
    for side in (0, 1):
        drawing.flanged_hub(
            side, drawing.bore(side, size["bore_max"]), size["D1"] / 2, (0, hub / 3)
        )
    middle, half = drawing.middle, gap / 2
    middle.ring(box(-half, half, 0.5 * outer, outer), 1, "rubber", 0.8)
    for half_view, (near, far) in zip(drawing.sides, ((0.16, 0.59), (0.81, 0.99)), strict=True):
        claw = box(-0.9 * gap, drawing.dot, -far * outer, -near * outer)
        half_view.shape(claw, "gap")
        half_view.line([claw[3], *claw[:3]], "edge")
    drawing.span_length(drawing.figure_of(length), size["D1"] / 2)
    return _finished(drawing, half + hub / 3, say("schematic.jaw"))


def _finished(drawing: Scaled, widest: float, caption: str) -> Drawn:
    drawing.add_shafts()
    drawing.add_axis(widest)
    return Drawn(drawing, caption)


def gear_coupling(subject: Subject, size: Row, say: Language) -> Drawn:
    spacer, length, recess = subject.spacer, size["G"], size["E"] / 2
    gap = spacer - size["E"] if spacer else size["E"]
    drawing = Scaled(subject, size["A"], gap, (length, length), size["C"])
    hub, sleeve, outer, half = size["C"] / 2, size["B"] / 2, size["A"] / 2, drawing.gap / 2
    tips, flange, chamfer = (hub + sleeve) / 2, 1.4 * size["M"], 1.5 * drawing.dot
    # A gap of a few mm leaves a spacer no room for a tube between its flanges.
    face = max(half - recess, 0)
    web = min(flange, face)
    for at, side in enumerate(drawing.sides):
        slope = 2 * at - 1 if spacer else 1
        bore = drawing.bore(at, size["bore_keyed"])
        side.shape(box(0, 0.76 * length, hub, tips), "grease")
        side.ring(chamfered((0, bore), (0, hub), (length, hub, chamfer), (length, bore)), -slope)
        start, wall, end = face - half, 0.76 * length, 0.88 * length
        rim = (start, outer), (start + flange, outer), (start + flange, sleeve)
        lid = (end, sleeve, 2 * chamfer), (end, hub), (wall, hub), (wall, tips)
        side.ring(chamfered((start, tips), *rim, *lid), slope, pitch=0.7)
        side.shape(box(0.42 * length, 0.66 * length, hub, tips), "tooth")
    if spacer:
        spigot = [(half + recess, (hub + tips) / 2), (half + recess, tips), (face, tips)]
        right = [*spigot, (face, outer), (face - web, outer), (face - web, tips)]
        drawing.middle.ring([*right, *((-x, r) for x, r in reversed(right))], -1, pitch=0.7)
        drawing.break_spacer(tips)
        words = drawing.figure_of(spacer, f"{say('schematic.spacer')} ")
        drawing.span(-half - recess, half + recess, -tips, words)
    drawing.span_gap(gap, hub)
    drawing.span_length(drawing.figure_of(gap + 2 * length), hub, level=bool(spacer))
    for centre in {face, -face}:
        _bolt(drawing, centre, flange, size["H"] / 2, size["M"])
    caption = say(
        "schematic.gear",
        count=size["L"],
        diameter=Quantity(size["M"], "mm"),
        circle=Quantity(size["H"], "mm"),
    )
    return _finished(drawing, face + flange, caption)


def _bolt(drawing: Scaled, x: float, flange: float, r: float, size: float) -> None:
    joint = drawing.middle.at(x)
    joint.shape(box(-flange, flange, r - size / 2, r + size / 2))
    for level in (r, -r):
        for sign in (-1, 1):
            head = sign * flange, sign * (flange + 0.7 * size)
            joint.shape(box(*head, level - 0.75 * size, level + 0.75 * size))
        joint.centre_line((-flange - 1.4 * size, level), (flange + 1.4 * size, level))


def pad_coupling(subject: Subject, size: Row, say: Language) -> Drawn | None:
    """A pad coupling, drawn from its look-alike's lengths."""
    plain, spacers = (subject.series.tables[name] for name in subject.series.spec["look_alike"])
    gap, like = subject.bridged, plain.rows.get(size.key)
    if like is None:
        return None
    play, hubs = (like["gap_min"] + like["gap_max"]) / 2, (like["hub_length"],) * 2
    if gap:
        spaced = [row for row in spacers.rows.values() if row.text["size"] == size.key]
        # Without room for the fingers' ring and a spacer there is no type H to draw.
        if not spaced or gap < 0.45 * like["diameter"]:
            return None
        hubs = spaced[0]["hub_length"], spaced[0]["hub_length_spacer"]
    drawing = Scaled(
        subject, like["diameter"], gap or play, (hubs[0], hubs[1]), like["hub_diameter"]
    )
    outer, hub, half = drawing.radius, like["hub_diameter"] / 2, drawing.gap / 2
    depth, flange = 0.45 * hubs[0], 0.16 * outer
    bores = [drawing.bore(side, like["bore_indicative"]) for side in (0, 1)]
    drawing.flanged_hub(0, bores[0], hub, (0, 0.62 * hubs[0]))
    drawing.flanged_hub(1, bores[1], hub, (0, flange))
    pads = drawing.sides[0]
    low = max(0.6 * outer, (bores[0] + outer) / 2 - 0.15 * outer)
    pads.cut(box(0, depth, low, 0.91 * outer), 1, "rubber", 0.7)
    finger = box(-play, 0.8 * depth, low + 0.07 * outer, 0.84 * outer)
    if gap:
        ring, tube = play - half + flange, 0.62 * outer
        drawing.middle.ring(box(play - half, ring, 0.45 * outer, outer), 1, pitch=0.6)
        near = (ring, 0.5 * outer), (ring, outer), (ring + flange, outer), (ring + flange, tube)
        far = (half - flange, tube), (half - flange, outer), (half, outer), (half, 0.5 * outer)
        drawing.middle.ring([*near, *far], -1, pitch=0.8)
        drawing.break_spacer(tube)
        drawing.span_gap(gap, outer)
    pads.shape(finger)
    length = drawing.figure_of(sum(hubs) + (gap or play), "≈ ")
    drawing.span_length(f"{length} ({say('schematic.indicative')})", hub)
    return _finished(drawing, half + flange, say("schematic.pad"))


def plain_coupling(subject: Subject, size: Row, say: Language) -> Drawn | None:
    """Two flanged hubs within the size's outer diameter and length, where only those are known."""
    diameter, length = size.get("diameter"), subject.space.length
    if not (diameter and length):
        return None
    hub = min(size.get("hub_length", 0.42 * length), 0.48 * length)
    across = min(size.get("hub_diameter", 0.85 * diameter), 0.95 * diameter)
    drawing = Scaled(subject, diameter, length - 2 * hub, (hub, hub), across)
    for side in (0, 1):
        drawing.flanged_hub(side, drawing.bore(side, across / 2), across / 2, (0, hub / 3))
    half, kind = drawing.gap / 2, "metal" if subject.series.construction == "gear" else "rubber"
    drawing.middle.ring(box(-half, half, diameter / 4, diameter / 2), -1, kind, 0.8)
    drawing.span_length(drawing.figure_of(length), across / 2)
    return _finished(drawing, half + hub / 3, say("schematic.envelope"))
