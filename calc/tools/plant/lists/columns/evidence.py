"""Whether a column can be shafts or frames, for its rows' torques and frames."""

from collections.abc import Callable
from math import isclose
from typing import Literal

from calc.sheets.cells import Line, cell_text
from calc.sizing.duty.model import TORQUE_CONSTANT
from calc.text.conversions import INCH_IN_MM
from calc.text.folding import fold
from calc.text.message import Message
from calc.tools.plant.lists.columns import samples
from calc.tools.plant.lists.columns.judge import Evidence, Judge, ScoredColumn, refuted
from calc.tools.plant.lists.columns.samples import ColumnSample, relative_diameter, share_of
from calc.tools.plant.lists.roles import LOADS, SHAFTS, TEXTS, TURNING, Role
from calc.tools.plant.lists.tables.headings import DOUBTFUL, LIKELY, SURE

Objection = Literal["why.too-thin", "why.too-thick", "why.far-from-frame"]
_THICKEST = 40
# For a driven shaft that may be behind a gearbox of which the list says nothing.
_UNSAID_RATIO = 15


def is_lettered(values: ColumnSample) -> bool:
    """Whether a column's cells are frames with letters, such as 160L, and so nothing else."""
    lettered = values.share(lambda cell: not cell_text(cell).isdecimal()) >= 0.5
    return lettered and values.may_fit("frame") and values.fit("frame") >= 0.3


def as_frame(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    named = candidate.score
    if is_lettered(judge.values[candidate.at]):
        return Evidence(3 if named else LIKELY, Message("why.frames"))
    if named < SURE and judge.values[candidate.at].fit(role) < 0.7:
        return refuted(candidate, Message("why.frames-differ"), ask=named >= LIKELY)
    usual = judge.relative_diameter(candidate, role)
    if usual is None or named >= SURE:
        return Evidence()
    if samples.is_a_motors(usual):
        return Evidence(2 if named else DOUBTFUL, Message("why.frames-suit"))
    # Frames may be oversized, or the power in MW, but none is too small for its motor.
    if named >= LIKELY and usual > samples.MOTOR_DIAMETERS[0]:
        return Evidence()
    return Evidence(-2, Message("why.frames-differ"))


def as_shaft(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    named, values = candidate.score, judge.values[candidate.at]
    rows = [
        (line, d) for line in values.lines if (d := values.shaft_at(line, role, candidate.unit))
    ]
    objections = [_objection(judge, candidate, role, *row) for row in rows]
    if share_of(not objection for objection in objections) < (0.5 if named >= SURE else 0.75):
        worst = max(filter(None, objections), key=objections.count)
        # Beside the frames, "Bore" over what can be no shaft at all is not worth a question.
        spare = role == "shaft1" and "frame" in judge.taken and worst == "why.too-thin"
        return refuted(candidate, Message(worst), ask=named >= (SURE if spare else LIKELY))
    framed = [isclose(d, of, abs_tol=0.1) for line, d in rows if (of := judge.frame_shaft(line))]
    if share_of(framed) >= 0.5 and named < LIKELY:
        if role == "shaft1" and named:
            return Evidence(3, Message("why.as-frames"))
        # It is the motor's shaft, or as good as, and is not worth a question.
        if role != "shaft1" or len(rows) == sum(framed):
            return Evidence(-named, Message("why.as-frames"))
    usual = [relative_diameter(d, torque) for line, d in rows if (torque := judge.torque(line))]
    if not usual or named >= SURE:
        return Evidence(0, Message("why.carries") if usual else None)
    if not named:
        likely = share_of(map(samples.is_a_motors, usual)) >= 0.9 and len(set(values.cells)) > 1
        return Evidence(DOUBTFUL * likely, Message("why.carries"))
    if share_of(4.5 <= value <= 20 for value in usual) < 0.5:
        return Evidence(0 if named >= LIKELY else -2, Message("why.unusual-shafts"))
    # Nothing in the values tells whose a "Cooler shaft" is.
    unknown = judge.headings[candidate.at].words.unknown
    return Evidence(0 if unknown else 2, Message("why.carries"))


def _objection(
    judge: Judge, candidate: ScoredColumn, role: Role, line: Line, shaft: float
) -> Objection | None:
    """Why a diameter cannot be that shaft of its row, if it cannot."""
    if torques := judge.torques(line):
        thinnest = samples.YIELDING if candidate.score >= SURE else samples.THINNEST
        if relative_diameter(shaft, torques[0]) < thinnest:
            return "why.too-thin"
        ratio = 1 if role == "shaft1" else max(judge.value(line, "ratio") or 0, _UNSAID_RATIO)
        thick = relative_diameter(shaft, torques[1] * ratio)
        # A thousand times the power takes ten times the shaft: its unit is then asked about.
        unitless = not all(judge.has_unit(c, "power") for c in judge.taken.get("power", ()))
        if thick > _THICKEST and not (unitless and samples.THINNEST < thick / 10 < 16):
            return "why.too-thick"
    frame = judge.frame_shaft(line) if role == "shaft1" else None
    return "why.far-from-frame" if frame and not samples.is_near(shaft, frame) else None


def is_inches(judge: Judge, values: ColumnSample) -> bool:
    """Whether shafts with no unit are written as inch sizes, such as 1.625, and suit them."""
    sizes = [round(size / INCH_IN_MM, 6) for size in values.readings("shaft1", "in") if size]
    fractions = share_of(samples.is_inch_size(size) for size in sizes if size % 1)
    if (
        fractions < 0.8
        or max(sizes) > 12
        or values.fit("shaft1", "mm") > values.fit("shaft1", "in")
    ):
        return False
    usual = judge.relative_diameter(ScoredColumn(0, values.at, "in"), "shaft1")
    return usual is None or samples.THINNEST <= usual <= _THICKEST


HOTTEST_AMBIENT = 60
# A bare figure further above the running torque than this is in another unit, or no torque.
_HIGHEST_PEAK = 8


def _as_power(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    named, values = candidate.score, judge.values[candidate.at]
    kilowatts, horsepowers = map(values.among, (samples.KILOWATTS, samples.HORSEPOWERS))
    standard = max(kilowatts, horsepowers) >= 0.7 and not values.is_serial
    ratings = Message("why.ratings") if standard else None
    if any(_contradicts(judge, candidate, role, load) for load in LOADS):
        return refuted(candidate, Message("why.contradicted"), ask=True)
    if candidate.unit:
        return Evidence(standard / 2, ratings)
    if judge.has_unit(candidate, role):
        return Evidence(4 if named else LIKELY + 1, Message("why.unit-in-cells"))
    # Ratings such as 11 and 18.5 are sold in no other unit than kW.
    only_kilowatts = kilowatts >= 0.9 > horsepowers and len(values.cells) > 1
    if named:
        return Evidence(3 if only_kilowatts else standard, ratings, offered=named < DOUBTFUL)
    texts = (judge.values[c.at] for text in TEXTS for c in judge.taken.get(text, ()))
    of_drives = not judge.taken.keys().isdisjoint(TURNING) or any(t.fit("machine") for t in texts)
    if values.is_serial or judge.names(*LOADS) or not of_drives:
        return Evidence()
    if only_kilowatts and _suits_the_frames(judge, candidate):
        return Evidence(LIKELY, Message("why.suits-frames"))
    # A voltage is the same all the way down.
    constant = len(values.cells) > 2 and len(set(values.cells)) == 1
    return Evidence(DOUBTFUL + standard - constant / 2, ratings, offered=True)


def _is_shorthand(judge: Judge, candidate: ScoredColumn) -> bool:
    """Whether a heading is so short that it may mean something else, as "PN", "Cv" and "Rev" do."""
    heading = fold(judge.table.heading_text(candidate.at))
    return len(heading) <= 3 and heading not in ("kw", "hp", "bhp", "mhp", "mw", "w", "rpm")


def _contradicts(judge: Judge, candidate: ScoredColumn, role: Role, other: Role) -> bool:
    """Whether a column headed in shorthand is at odds with one that is plainly headed `other`."""
    if candidate.score < LIKELY or not _is_shorthand(judge, candidate):
        return False
    for at in judge.free:
        heading = judge.headings[at]
        plain = ScoredColumn(heading.scores.get(other, 0), at, heading.unit_for(other))
        if plain.score < LIKELY or _is_shorthand(judge, plain):
            continue
        outcomes = []
        for line in judge.values[candidate.at].lines:
            own, theirs = judge.read(line, role, candidate), judge.read(line, other, plain)
            if other == "torque":
                own = own and (speed := judge.speed(line)) and TORQUE_CONSTANT * own / speed
            if own and theirs:
                agree = samples.poles_agree if other == "poles" else samples.alike
                outcomes.append(agree(theirs, own))
        # A torque beside a gearbox's ratio may be the one at its output.
        if outcomes and share_of(outcomes) < 0.7 and not (other == "torque" and judge.is_geared):
            return True
    return False


def _suits_the_frames(judge: Judge, candidate: ScoredColumn) -> bool:
    """Whether a column, read in kW, gives the torques that a column of frames is made for."""
    for frames in (judge.values[at] for at in judge.free if is_lettered(judge.values[at])):
        rows = (
            (frames.shaft_at(line, "frame", ""), judge.read(line, "power", candidate), speed)
            for line in frames.lines
            if (speed := judge.speed(line))
        )
        found = (
            samples.relative_diameter(shaft, TORQUE_CONSTANT * power / speed)
            for shaft, power, speed in rows
            if shaft and power
        )
        if share_of(map(samples.is_a_motors, found)) >= 0.8:
            return True
    return False


def _as_absorbed_power(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    """Rule out a column above the rated power: that is what the motor draws from the mains."""
    within = judge.agreement(candidate, role, "power", lambda own, top: own is True or own <= top)
    if within is not None and within < 0.5:
        return refuted(candidate, Message("why.above-power"), ask=False)
    return Evidence()


def _as_torque(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    agree = judge.agreement(candidate, role, role, samples.alike)
    if agree is None:
        if not candidate.unit and judge.has_unit(candidate, role):
            return Evidence(2, Message("why.unit-in-cells"))
        return Evidence()
    if agree >= 0.7:
        return Evidence(2, Message("why.torque-agrees"))
    # With no gearbox to explain it, a larger torque under a clear heading may be the real load.
    larger = judge.agreement(candidate, role, role, lambda own, due: own > due) or 0
    ask = candidate.score >= LIKELY and larger > 0.5 and not judge.is_geared
    return refuted(candidate, Message("why.torque-differs"), ask)


def _as_peak_torque(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    """Rule out a column that is below the running torque or, with no unit, far above it."""
    bare, values = not judge.has_unit(candidate, role), judge.values[candidate.at]
    rows = ((judge.read(line, role, candidate), judge.torques(line)) for line in values.lines)
    possible = [
        running[0] <= peak and not (bare and peak > _HIGHEST_PEAK * running[1])
        for peak, running in rows
        if peak and running
    ]
    if not possible or share_of(possible) >= (0.9 if bare else 0.5):
        return Evidence(0, Message("why.peak-possible") if possible else None)
    # "Peak torque" may head a ratio too, and is then read as that.
    is_ratio = bare and judge.headings[candidate.at].scores.get("peak_ratio", 0) >= LIKELY
    as_ratio = is_ratio and max(filter(None, values.readings(role))) <= _HIGHEST_PEAK
    return refuted(candidate, Message("why.peak-impossible"), ask=not as_ratio)


def _as_speed(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    named, values = candidate.score, judge.values[candidate.at]
    speeds = [*filter(None, values.readings(role, candidate.unit))]
    if "most" in judge.headings[candidate.at].words.meanings:
        return Evidence(DOUBTFUL - named, Message("why.highest-speed"))
    has_unit = judge.has_unit(candidate, role)
    if _contradicts(judge, candidate, role, "poles"):
        return refuted(candidate, Message("why.contradicted"), ask=True)
    # Years, prices and serial numbers are often of a motor speed's size.
    if named < DOUBTFUL and not has_unit and (values.is_serial or judge.names("poles")):
        return Evidence(-named)
    if share_of(map(samples.is_motor_speed, speeds)) >= 0.7:
        round_numbers = not any(speed % 100 for speed in speeds)
        unsure = judge.table.header and not has_unit and (round_numbers or judge.default_speed)
        return Evidence(3 if named else DOUBTFUL if unsure else LIKELY, Message("why.motor-speeds"))
    if has_unit and not candidate.unit:
        return Evidence(2 if named else LIKELY, Message("why.unit-in-cells"))
    # With a power, so few rpm are more likely a belt's metres a second.
    if max(speeds) < 10 and not has_unit and not any("torque" in h.scores for h in judge.headings):
        return Evidence(-2, Message("why.too-slow"))
    return Evidence()


def _as_poles(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    values = judge.values[candidate.at]
    if values.with_units(role) >= 0.5:
        return Evidence(LIKELY, Message("why.unit-in-cells"))
    agree = judge.agreement(candidate, role, "speed", samples.poles_agree)
    # Under a clear heading, each row whose poles and speed differ is told so.
    if agree is None or candidate.score >= LIKELY:
        return Evidence(1 if candidate.score else 0 if judge.table.header else DOUBTFUL)
    if agree < 0.5:
        return refuted(candidate, Message("why.poles-differ"), ask=False)
    # A count of bolts may agree by chance, and tells nothing where every row has its speed.
    needed = len(set(values.cells)) > 1 and not all(map(judge.speed, values.lines))
    return Evidence(LIKELY if agree >= 0.9 and needed else 0, Message("why.poles-agree"))


def _as_temperature(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    """Doubt a temperature that is not called the ambient, and may be a fluid's or a bearing's."""
    named, values = candidate.score, judge.values[candidate.at]
    hottest = max(filter(None, values.readings(role, candidate.unit)), default=0)
    if named < SURE and (judge.has_process or (hottest > HOTTEST_AMBIENT and named == LIKELY)):
        return Evidence(-2, Message("why.other-temperature"))
    return Evidence()


def _as_installed(judge: Judge, candidate: ScoredColumn, role: Role) -> Evidence:
    return Evidence(2 if candidate.score else LIKELY, Message("why.designations"))


SUPPORTS: dict[Role, Callable[[Judge, ScoredColumn, Role], Evidence]] = {
    "power": _as_power,
    "absorbed_power": _as_absorbed_power,
    "torque": _as_torque,
    "peak_torque": _as_peak_torque,
    "speed": _as_speed,
    "poles": _as_poles,
    "temperature": _as_temperature,
    "installed": _as_installed,
    "frame": as_frame,
    **dict.fromkeys(SHAFTS, as_shaft),
}
