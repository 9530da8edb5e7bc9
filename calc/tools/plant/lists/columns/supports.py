"""What a column's values, and their agreement with the row, add to its heading's score.

Each function takes the candidate with the heading's score alone.
"""

from collections.abc import Callable

from calc.sizing.duty.model import TORQUE_CONSTANT
from calc.text.folding import fold
from calc.text.message import Message
from calc.tools.plant.lists.columns import evidence
from calc.tools.plant.lists.columns.evidence import share_of
from calc.tools.plant.lists.columns.judge import Candidate, Finding, Judge, refuted
from calc.tools.plant.lists.columns.shafts import as_frame, as_shaft, is_lettered
from calc.tools.plant.lists.roles import LOADS, SHAFTS, TEXTS, TURNING, Role
from calc.tools.plant.lists.tables.headings import DOUBTFUL, LIKELY, SURE

HOTTEST_AMBIENT = 60
# A bare figure further above the running torque than this is in another unit, or no torque.
_HIGHEST_PEAK = 8


def _as_power(judge: Judge, candidate: Candidate, role: Role) -> Finding:
    named, values = candidate.score, judge.values[candidate.at]
    kilowatts, horsepowers = map(values.among, (evidence.KILOWATTS, evidence.HORSEPOWERS))
    standard = max(kilowatts, horsepowers) >= 0.7 and not values.is_serial
    ratings = Message("why.ratings") if standard else None
    if any(_contradicts(judge, candidate, role, load) for load in LOADS):
        return refuted(candidate, Message("why.contradicted"), ask=True)
    if candidate.unit:
        return Finding(standard / 2, ratings)
    if judge.has_unit(candidate, role):
        return Finding(4 if named else LIKELY + 1, Message("why.unit-in-cells"))
    # Ratings such as 11 and 18.5 are sold in no other unit than kW.
    only_kilowatts = kilowatts >= 0.9 > horsepowers and len(values.cells) > 1
    if named:
        return Finding(3 if only_kilowatts else standard, ratings, offered=named < DOUBTFUL)
    texts = (judge.values[c.at] for text in TEXTS for c in judge.taken.get(text, ()))
    of_drives = not judge.taken.keys().isdisjoint(TURNING) or any(t.fit("machine") for t in texts)
    if values.is_serial or judge.names(*LOADS) or not of_drives:
        return Finding()
    if only_kilowatts and _suits_the_frames(judge, candidate):
        return Finding(LIKELY, Message("why.suits-frames"))
    # A voltage is the same all the way down.
    constant = len(values.cells) > 2 and len(set(values.cells)) == 1
    return Finding(DOUBTFUL + standard - constant / 2, ratings, offered=True)


def _is_shorthand(judge: Judge, candidate: Candidate) -> bool:
    """Whether a heading is so short that it may mean something else, as "PN", "Cv" and "Rev" do."""
    heading = fold(judge.table.heading_text(candidate.at))
    return len(heading) <= 3 and heading not in ("kw", "hp", "bhp", "mhp", "mw", "w", "rpm")


def _contradicts(judge: Judge, candidate: Candidate, role: Role, other: Role) -> bool:
    """Whether a column headed in shorthand is at odds with one that is plainly headed `other`."""
    if candidate.score < LIKELY or not _is_shorthand(judge, candidate):
        return False
    for at in judge.free:
        heading = judge.headings[at]
        plain = Candidate(heading.scores.get(other, 0), at, heading.unit_for(other))
        if plain.score < LIKELY or _is_shorthand(judge, plain):
            continue
        outcomes = []
        for line in judge.values[candidate.at].lines:
            own, theirs = judge.read(line, role, candidate), judge.read(line, other, plain)
            if other == "torque":
                own = own and (speed := judge.speed(line)) and TORQUE_CONSTANT * own / speed
            if own and theirs:
                agree = evidence.poles_agree if other == "poles" else evidence.alike
                outcomes.append(agree(theirs, own))
        # A torque beside a gearbox's ratio may be the one at its output.
        if outcomes and share_of(outcomes) < 0.7 and not (other == "torque" and judge.is_geared):
            return True
    return False


def _suits_the_frames(judge: Judge, candidate: Candidate) -> bool:
    """Whether a column, read in kW, gives the torques that a column of frames is made for."""
    for frames in (judge.values[at] for at in judge.free if is_lettered(judge.values[at])):
        rows = (
            (frames.shaft_at(line, "frame", ""), judge.read(line, "power", candidate), speed)
            for line in frames.lines
            if (speed := judge.speed(line))
        )
        found = (
            evidence.stoutness(shaft, TORQUE_CONSTANT * power / speed)
            for shaft, power, speed in rows
            if shaft and power
        )
        if share_of(map(evidence.is_a_motors, found)) >= 0.8:
            return True
    return False


def _as_absorbed_power(judge: Judge, candidate: Candidate, role: Role) -> Finding:
    """Rule out a column above the rated power: that is what the motor draws from the mains."""
    within = judge.agreement(candidate, role, "power", lambda own, top: own is True or own <= top)
    if within is not None and within < 0.5:
        return refuted(candidate, Message("why.above-power"), ask=False)
    return Finding()


def _as_torque(judge: Judge, candidate: Candidate, role: Role) -> Finding:
    agree = judge.agreement(candidate, role, role, evidence.alike)
    if agree is None:
        if not candidate.unit and judge.has_unit(candidate, role):
            return Finding(2, Message("why.unit-in-cells"))
        return Finding()
    if agree >= 0.7:
        return Finding(2, Message("why.torque-agrees"))
    # With no gearbox to explain it, a larger torque under a clear heading may be the real load.
    larger = judge.agreement(candidate, role, role, lambda own, due: own > due) or 0
    ask = candidate.score >= LIKELY and larger > 0.5 and not judge.is_geared
    return refuted(candidate, Message("why.torque-differs"), ask)


def _as_peak_torque(judge: Judge, candidate: Candidate, role: Role) -> Finding:
    """Rule out a column that is below the running torque or, with no unit, far above it."""
    bare, values = not judge.has_unit(candidate, role), judge.values[candidate.at]
    rows = ((judge.read(line, role, candidate), judge.torques(line)) for line in values.lines)
    possible = [
        running[0] <= peak and not (bare and peak > _HIGHEST_PEAK * running[1])
        for peak, running in rows
        if peak and running
    ]
    if not possible or share_of(possible) >= (0.9 if bare else 0.5):
        return Finding(0, Message("why.peak-possible") if possible else None)
    # "Peak torque" may head a ratio too, and is then read as that.
    is_ratio = bare and judge.headings[candidate.at].scores.get("peak_ratio", 0) >= LIKELY
    as_ratio = is_ratio and max(filter(None, values.readings(role))) <= _HIGHEST_PEAK
    return refuted(candidate, Message("why.peak-impossible"), ask=not as_ratio)


def _as_speed(judge: Judge, candidate: Candidate, role: Role) -> Finding:
    named, values = candidate.score, judge.values[candidate.at]
    speeds = [*filter(None, values.readings(role, candidate.unit))]
    if "most" in judge.headings[candidate.at].words.meanings:
        return Finding(DOUBTFUL - named, Message("why.highest-speed"))
    has_unit = judge.has_unit(candidate, role)
    if _contradicts(judge, candidate, role, "poles"):
        return refuted(candidate, Message("why.contradicted"), ask=True)
    # Years, prices and serial numbers are often of a motor speed's size.
    if named < DOUBTFUL and not has_unit and (values.is_serial or judge.names("poles")):
        return Finding(-named)
    if share_of(map(evidence.is_motor_speed, speeds)) >= 0.7:
        round_numbers = not any(speed % 100 for speed in speeds)
        unsure = judge.table.header and not has_unit and (round_numbers or judge.default_speed)
        return Finding(3 if named else DOUBTFUL if unsure else LIKELY, Message("why.motor-speeds"))
    if has_unit and not candidate.unit:
        return Finding(2 if named else LIKELY, Message("why.unit-in-cells"))
    # With a power, so few rpm are more likely a belt's metres a second.
    if max(speeds) < 10 and not has_unit and not any("torque" in h.scores for h in judge.headings):
        return Finding(-2, Message("why.too-slow"))
    return Finding()


def _as_poles(judge: Judge, candidate: Candidate, role: Role) -> Finding:
    values = judge.values[candidate.at]
    if values.with_units(role) >= 0.5:
        return Finding(LIKELY, Message("why.unit-in-cells"))
    agree = judge.agreement(candidate, role, "speed", evidence.poles_agree)
    # Under a clear heading, each row whose poles and speed differ is told so.
    if agree is None or candidate.score >= LIKELY:
        return Finding(1 if candidate.score else 0 if judge.table.header else DOUBTFUL)
    if agree < 0.5:
        return refuted(candidate, Message("why.poles-differ"), ask=False)
    # A count of bolts may agree by chance, and tells nothing where every row has its speed.
    needed = len(set(values.cells)) > 1 and not all(map(judge.speed, values.lines))
    return Finding(LIKELY if agree >= 0.9 and needed else 0, Message("why.poles-agree"))


def _as_temperature(judge: Judge, candidate: Candidate, role: Role) -> Finding:
    """Doubt a temperature that is not called the ambient, and may be a fluid's or a bearing's."""
    named, values = candidate.score, judge.values[candidate.at]
    hottest = max(filter(None, values.readings(role, candidate.unit)), default=0)
    if named < SURE and (judge.has_process or (hottest > HOTTEST_AMBIENT and named == LIKELY)):
        return Finding(-2, Message("why.other-temperature"))
    return Finding()


def _as_installed(judge: Judge, candidate: Candidate, role: Role) -> Finding:
    return Finding(2 if candidate.score else LIKELY, Message("why.designations"))


SUPPORTS: dict[Role, Callable[[Judge, Candidate, Role], Finding]] = {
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
