"""Half-sections of the flexible couplings, to scale where a table gives the figure.

The other figures are our own proportions, which only make the picture look right.
"""

from typing import NamedTuple

from calc.present.drawings.outlines import box, chamfered, symmetric
from calc.present.drawings.scaled import Pair, Scaled, Subject, times
from calc.present.sources import look_alike
from calc.sizing.catalogue.model import Row
from calc.sizing.checks.working import mm
from calc.text.translator import Language

# A jaw coupling's gap and hub, as shares of its length, and a claw's length, of the gap.
_JAW_GAP, _JAW_HUB, _CLAW = 0.2, 0.4, 0.9
# The edges of the claw that each half shows from outside, as shares of the outer radius.
_CLAW_EDGES = (0.16, 0.59), (0.81, 0.99)
# In bolt diameters: a flange's thickness, and a head's height and half its width.
_BOLTED_FLANGE, _HEAD_HEIGHT, _HEAD_HALF = 1.4, 0.7, 0.75
# A pad's depth and that of the flange which holds it, as shares of the hub's length.
_PAD_DEPTH, _PAD_FLANGE = 0.45, 0.62
# As a share of the diameter: the least gap with room for the fingers' ring and a spacer.
_LEAST_PAD_SPACER = 0.45
# A hub's usual and greatest length and diameter, as shares of the coupling's.
_HUB_LENGTH, _HUB_DIAMETER = (0.42, 0.48), (0.85, 0.95)


def jaw_coupling(subject: Subject, size: Row, say: Language) -> Scaled:
    length, outer = size["L"], size["D"] / 2
    gap, hub = _JAW_GAP * length, _JAW_HUB * length
    drawing = Scaled(subject, size["D"], gap, (hub, hub), size["D1"])
    for side in (0, 1):
        drawing.flanged_hub(side, drawing.bore(side, size["bore_max"]), size["D1"] / 2, hub / 3)
    drawing.middle.ring(box(-gap / 2, gap / 2, outer / 2, outer), 1, "rubber", pitch=0.8)
    for view, (near, far) in zip(drawing.sides, _CLAW_EDGES, strict=True):
        claw = box(-_CLAW * gap, drawing.dot, -far * outer, -near * outer)
        view.shape(claw, "gap")
        view.line([claw[3], *claw[:3]], "edge")
    drawing.span_length(drawing.figure_of(length), size["D1"] / 2)
    drawing.add_shafts()
    return drawing.finished(gap / 2 + hub / 3, say("schematic.jaw"))


class GearHalf(NamedTuple):
    """A toothed hub in its flanged sleeve."""

    # The row, for the sleeve's diameter B and the outer diameter A.
    size: Row
    # In mm: the hub's diameter and the flange's thickness.
    hub: float
    flange: float
    # As shares of the hub's length: where the teeth lie, and the sleeve's end wall.
    teeth: Pair
    wall: Pair
    # The way that the driver's sleeve is hatched. The other's is always 1.
    slope: int = -1

    def draw(self, drawing: Scaled, at: int, bore: float, face: float, length: float) -> None:
        """Draw it on side `at`, with a hub of this `length`, and the flange from x = `face`."""
        side, chamfer, slope = drawing.sides[at], drawing.chamfer, 1 if at else self.slope
        hub, sleeve, outer = self.hub / 2, self.size["B"] / 2, self.size["A"] / 2
        tips, (wall, end) = (hub + sleeve) / 2, times(length, self.wall)
        side.shape(box(0, wall, hub, tips), "grease")
        side.ring(chamfered((0, bore), (0, hub), (length, hub, chamfer), (length, bore)), -slope)
        rim = (face, outer), (face + self.flange, outer), (face + self.flange, sleeve)
        lid = (end, sleeve, 2 * chamfer), (end, hub), (wall, hub), (wall, tips)
        side.ring(chamfered((face, tips), *rim, *lid), slope, pitch=0.7)
        side.shape(box(*times(length, self.teeth), hub, tips), "tooth")


def gear_coupling(subject: Subject, size: Row, say: Language) -> Scaled:
    spacer, length, recess = subject.spacer, size["G"], size["E"] / 2
    gap = spacer - size["E"] if spacer else size["E"]
    drawing = Scaled(subject, size["A"], gap, (length, length), size["C"])
    hub, sleeve, outer, half = size["C"] / 2, size["B"] / 2, size["A"] / 2, drawing.gap / 2
    tips, flange, slope = (hub + sleeve) / 2, _BOLTED_FLANGE * size["M"], -1 if spacer else 1
    # A gap of a few mm leaves a spacer no room for a tube between its flanges.
    face = max(half - recess, 0)
    gear = GearHalf(size, size["C"], flange, teeth=(0.42, 0.66), wall=(0.76, 0.88), slope=slope)
    for at in (0, 1):
        gear.draw(drawing, at, drawing.bore(at, size["bore_keyed"]), face - half, length)
    if spacer:
        back = face - min(flange, face)
        spigot = (half + recess, (hub + tips) / 2), (half + recess, tips), (face, tips)
        outline = symmetric(*spigot, (face, outer), (back, outer), (back, tips))
        drawing.middle.ring(outline, -1, pitch=0.7)
        drawing.break_spacer(tips)
        words = drawing.figure_of(spacer, f"{say('schematic.spacer')} ")
        drawing.span(-half - recess, half + recess, -tips, words)
    drawing.span_gap(gap, hub)
    drawing.span_length(drawing.figure_of(gap + 2 * length), hub, level=1 if spacer else 0)
    for centre in {face, -face}:
        _bolt(drawing, centre, flange, size["H"] / 2, size["M"])
    caption = say("schematic.gear", count=size["L"], diameter=mm(size["M"]), circle=mm(size["H"]))
    drawing.add_shafts()
    return drawing.finished(face + flange, caption)


def _bolt(drawing: Scaled, x: float, flange: float, r: float, size: float) -> None:
    """A bolt of diameter `size` through two flanges that meet at `x`, and its twin below."""
    joint, past = drawing.middle.at(x), flange + _BOLTED_FLANGE * size
    joint.shape(box(-flange, flange, r - size / 2, r + size / 2))
    for level in (r, -r):
        for sign in (-1, 1):
            head = sign * flange, sign * (flange + _HEAD_HEIGHT * size)
            joint.shape(box(*head, level - _HEAD_HALF * size, level + _HEAD_HALF * size))
        joint.centre_line((-past, level), (past, level))


def pad_coupling(subject: Subject, size: Row, say: Language) -> Scaled | None:
    """A pad coupling, drawn from its look-alike's lengths."""
    gap, like = subject.bridged, look_alike(subject.series, size)
    if like is None:
        return None
    play, hubs = (like["gap_min"] + like["gap_max"]) / 2, (like["hub_length"], like["hub_length"])
    if gap:
        spaced = look_alike(subject.series, size, spacer=True)
        if spaced is None or gap < _LEAST_PAD_SPACER * like["diameter"]:
            return None
        hubs = spaced["hub_length"], spaced["hub_length_spacer"]
    drawing = Scaled(subject, like["diameter"], gap or play, hubs, like["hub_diameter"])
    outer, hub, half = drawing.radius, like["hub_diameter"] / 2, drawing.gap / 2
    bores = [drawing.bore(side, like["bore_indicative"]) for side in (0, 1)]
    # The radii of the pads, the fingers and the spacer, and a flange's thickness.
    pad_low, pad_high = max(0.6 * outer, (bores[0] + outer) / 2 - 0.15 * outer), 0.91 * outer
    finger_low, finger_high = pad_low + 0.07 * outer, 0.84 * outer
    ring_bore, tube_bore, tube, flange = 0.45 * outer, 0.5 * outer, 0.62 * outer, 0.16 * outer
    drawing.flanged_hub(0, bores[0], hub, _PAD_FLANGE * hubs[0])
    drawing.flanged_hub(1, bores[1], hub, flange)
    pads, depth = drawing.sides[0], _PAD_DEPTH * hubs[0]
    pads.cut(box(0, depth, pad_low, pad_high), 1, "rubber", pitch=0.7)
    if gap:
        ring = play - half + flange
        drawing.middle.ring(box(play - half, ring, ring_bore, outer), 1, pitch=0.6)
        near = (ring, tube_bore), (ring, outer), (ring + flange, outer), (ring + flange, tube)
        far = (half - flange, tube), (half - flange, outer), (half, outer), (half, tube_bore)
        drawing.middle.ring([*near, *far], -1, pitch=0.8)
        drawing.break_spacer(tube)
        drawing.span_gap(gap, outer)
    pads.shape(box(-play, 0.8 * depth, finger_low, finger_high))
    length = drawing.figure_of(sum(hubs) + (gap or play), "≈ ")
    drawing.span_length(f"{length} ({say('schematic.indicative')})", hub)
    drawing.add_shafts()
    return drawing.finished(half + flange, say("schematic.pad"))


def plain_coupling(subject: Subject, size: Row, say: Language) -> Scaled | None:
    """Two flanged hubs within the size's outer diameter and length, where only those are known."""
    diameter, length = size.get("diameter"), subject.space.length
    if not (diameter and length):
        return None
    (usual, longest), (likely, widest) = times(length, _HUB_LENGTH), times(diameter, _HUB_DIAMETER)
    hub = min(size.get("hub_length", usual), longest)
    across = min(size.get("hub_diameter", likely), widest)
    drawing = Scaled(subject, diameter, length - 2 * hub, (hub, hub), across)
    for side in (0, 1):
        drawing.flanged_hub(side, drawing.bore(side, across / 2), across / 2, hub / 3)
    half, kind = drawing.gap / 2, "metal" if subject.series.construction == "gear" else "rubber"
    drawing.middle.ring(box(-half, half, diameter / 4, diameter / 2), -1, kind, pitch=0.8)
    drawing.span_length(drawing.figure_of(length), across / 2)
    drawing.add_shafts()
    return drawing.finished(half + hub / 3, say("schematic.envelope"))
