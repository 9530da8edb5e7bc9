"""A result's half-section, to scale where a table gives the figure and schematic elsewhere."""

from functools import lru_cache

from calc.catalogue.model import Row
from calc.language.message import Quantity
from calc.language.translator import Language
from calc.report.drawings.charts import figure
from calc.report.drawings.outlines import box, chamfered
from calc.report.drawings.scaled import Scaled, Subject
from calc.selection.result import Result


def schematic(result: Result, say: Language) -> str:
    drawn = "schematic" in result.series.spec
    if result.size is None or not drawn or not result.method.is_tabled(result.size):
        return ""
    duty = result.duty
    shafts = duty.shaft1 or duty.shaft2 or 0, duty.shaft2 or duty.shaft1 or 0
    gap = duty.gap if result.drive.has_spacer else None
    return _draw(Subject(result.series, result.size.key, shafts, gap, result.spacer, say))


@lru_cache(maxsize=16)
def _draw(subject: Subject) -> str:
    """Most keystrokes change neither the size nor the shafts."""
    return _DRAWINGS[subject.series.spec["schematic"]](subject, subject.size, subject.say)


def _finish(drawing: Scaled, widest: float, caption: str) -> str:
    if drawing.shortened:
        caption += f" {drawing.say('schematic.shortened')}"
    return figure(drawing.svg(widest), caption)


def _jaw_coupling(subject: Subject, size: Row, say: Language) -> str:
    if not subject.fits_in(size["D1"]):
        return ""
    length, outer = size["L"], size["D"] / 2
    gap, hub = 0.2 * length, 0.4 * length
    drawing = Scaled(subject, size["D"], gap, (hub, hub))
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
    drawing.span(-length / 2, length / 2, -size["D1"] / 2, drawing.figure_of(length))
    return _finish(drawing, half + hub / 3, say("schematic.jaw"))


def _gear_coupling(subject: Subject, size: Row, say: Language) -> str:
    if not subject.fits_in(size["C"]):
        return ""
    spacer, length, recess = subject.spacer, size["G"], size["E"] / 2
    gap = spacer - size["E"] if spacer else size["E"]
    drawing = Scaled(subject, size["A"], gap, (length, length))
    hub, sleeve, outer, half = size["C"] / 2, size["B"] / 2, size["A"] / 2, drawing.gap / 2
    tips, flange, chamfer = (hub + sleeve) / 2, 1.4 * size["M"], 1.5 * drawing.dot
    # A gap of a few mm leaves a spacer no room for a tube between its flanges.
    face = max(half - recess, 0)
    web = min(flange, face)
    for at, side in enumerate(drawing.sides):
        slope = 2 * at - 1 if spacer else 1
        bore = drawing.bore(at, size["bore_keyed"])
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
        drawing.span(-half, half, hub, drawing.figure_of(gap, f"{say('schematic.gap')} "))
        words = drawing.figure_of(spacer, f"{say('schematic.spacer')} ")
        drawing.span(-half - recess, half + recess, -tips, words)
    for centre in {face, -face}:
        _bolt(drawing, centre, flange, size["H"] / 2, size["M"])
    caption = say(
        "schematic.gear",
        count=size["L"],
        diameter=Quantity(size["M"], "mm"),
        circle=Quantity(size["H"], "mm"),
    )
    return _finish(drawing, face + flange, caption)


def _bolt(drawing: Scaled, x: float, flange: float, r: float, size: float) -> None:
    joint = drawing.middle.at(x)
    joint.shape(box(-flange, flange, r - size / 2, r + size / 2))
    for level in (r, -r):
        for sign in (-1, 1):
            head = sign * flange, sign * (flange + 0.7 * size)
            joint.shape(box(*head, level - 0.75 * size, level + 0.75 * size))
        joint.centre_line((-flange - 1.4 * size, level), (flange + 1.4 * size, level))


def _pad_coupling(subject: Subject, size: Row, say: Language) -> str:
    """A pad coupling, drawn from its look-alike's lengths."""
    plain, spacers = (subject.series.tables[name] for name in subject.series.spec["look_alike"])
    gap, like = subject.gap, plain.rows.get(size.key)
    if like is None or not subject.fits_in(like["hub_diameter"]):
        return ""
    play, hubs = (like["gap_min"] + like["gap_max"]) / 2, (like["hub_length"],) * 2
    if gap:
        spaced = [row for row in spacers.rows.values() if row.text["size"] == size.key]
        # Without room for the fingers' ring and a spacer there is no type H to draw.
        if not spaced or gap < 0.45 * like["diameter"]:
            return ""
        hubs = spaced[0]["hub_length"], spaced[0]["hub_length_spacer"]
    drawing = Scaled(subject, like["diameter"], gap or play, (hubs[0], hubs[1]))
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
        drawing.span(-half, half, outer, drawing.figure_of(gap, f"{say('schematic.gap')} "))
    pads.shape(finger)
    length = drawing.figure_of(sum(hubs) + (gap or play), "≈ ")
    drawing.span(-half - hubs[0], half + hubs[1], -hub, f"{length} ({say('schematic.indicative')})")
    return _finish(drawing, half + flange, say("schematic.pad"))


_DRAWINGS = {"jaw": _jaw_coupling, "gear": _gear_coupling, "pad": _pad_coupling}
