"""Scoring a column for a role: its heading, then its values, and how they agree with the row."""

from collections.abc import Callable

from calc.language.conversions import INCH_IN_MM
from calc.lists.cells import Uncalculated, cell_text, is_numeric
from calc.lists.columns import evidence
from calc.lists.columns.evidence import Values
from calc.lists.columns.judge import Candidate, Judge
from calc.lists.families import names_a_type
from calc.lists.roles import LOADS, SHAFTS, TEXTS, Role
from calc.lists.tables.headings import DOUBTFUL, LIKELY, SURE
from calc.lists.vocabulary import vocabulary

HOTTEST_AMBIENT = 60
# A heading with no other meaning than these leaves it to the values to say what they are.
_VAGUE = frozenset("motor rated driver equipment description size type model item code".split())
_TOLD_BY_VALUES = ("power", "speed", "poles", "frame", "shaft1", "machine_shaft", "installed")
# Unread figures of these are worth a warning, so a clear heading keeps its column for them.
_LIMITING = (*SHAFTS, *"frame temperature gap starts ratio peak_ratio angular".split())
_RULED_OUT = -2 * SURE


def score(judge: Judge, at: int, role: Role) -> Candidate:
    heading, values = judge.headings[at], judge.values[at]
    named, unit = heading.scores.get(role, 0), heading.unit_for(role)
    if not values.cells or not (named or heading.words.meanings <= _VAGUE):
        return Candidate(0, at, unit)
    if role == "tag":
        return Candidate(_as_tag(values, named, bool(heading.words.meanings)), at, "")
    if role in TEXTS:
        return Candidate(_as_text(judge, values, role, named), at, "")
    if not named and not _may_tell(values, role):
        return Candidate(0, at, unit)
    if role in SHAFTS and not unit and _is_inches(judge, values):
        unit = "in"
    if values.fit(role, unit) < (0.3 if named else 0.7):
        return Candidate(_as_unread(judge, values, role, named), at, unit)
    support = _SUPPORTS[role](judge, Candidate(named, at, unit), role) if role in _SUPPORTS else 0
    return Candidate(named + support, at, unit)


def _may_tell(values: Values, role: Role) -> bool:
    if role not in _TOLD_BY_VALUES:
        return False
    if role in SHAFTS:
        return values.is_numbers and values.among(evidence.SHAFTS) >= 0.9
    return (values.is_numbers or role in ("frame", "installed")) and values.may_fit(role)


def _is_inches(judge: Judge, values: Values) -> bool:
    """Whether shafts with no unit could not carry their torque in mm, and would in inches."""
    stoutness = judge.stoutness(Candidate(0, values.at, ""), "shaft1")
    largest = max(filter(None, values.readings("shaft1", "mm")), default=0)
    return stoutness is not None and largest <= 12 and 4.5 <= stoutness * INCH_IN_MM <= 30


def _as_tag(values: Values, named: int, has_meaning: bool) -> float:
    # Under another heading, such as "Model", a code is no tag.
    if values.is_tags and (named or not has_meaning):
        return max(named + 3, LIKELY)
    return named + (not values.is_serial) / 2 if named >= LIKELY else 0


def _as_text(judge: Judge, values: Values, role: Role, named: int) -> float:
    if role == "machine" and named < LIKELY:
        return 0
    # A column of places may name machines too, so values alone count only for want of more.
    if not named and (judge.names_machines or not values.may_fit(role)):
        return 0
    found = values.fit(role)
    if not found and (values.is_numbers or values.is_tags):
        return 0
    if named >= LIKELY:
        says_nothing = not found and values.share(vocabulary().is_harmless) > 0.5
        return 0 if says_nothing else named + 4 * found
    if named and "type" in judge.headings[values.at].words.meanings:
        found = max(found, values.share(lambda cell: names_a_type(str(cell), judge.catalogue)))
    return LIKELY + found if found >= 0.3 else 0


def _as_unread(judge: Judge, values: Values, role: Role, named: int) -> float:
    """Score a column of which little can be read in the role."""
    if named < LIKELY:
        return 0
    if role in (*LOADS, "speed"):
        return DOUBTFUL
    words = vocabulary()
    if role in ("installed", "need", "shocks"):
        kept = values.share(words.is_harmless) < 0.5
    elif role in ("driver", "fit"):
        # One diesel among a column of starters still counts.
        kept = bool(values.fit(role) or values.share(lambda cell: words.mentions("engines", cell)))
    else:
        figures = values.share(lambda cell: is_numeric(cell) or isinstance(cell, Uncalculated))
        kept = role in _LIMITING and figures > 0
    # Under a field's own name, a bad value is a mistake and not another meaning.
    meant = judge.table.heading_text(values.at) == role or (named >= SURE and role != "installed")
    return LIKELY if kept or meant else 0


# Each of these gives what the values add to the heading's score, which the candidate has so far.


def _as_power(judge: Judge, candidate: Candidate, role: Role) -> float:
    named, at, unit = candidate
    values = judge.values[at]
    kilowatts, horsepowers = map(values.among, (evidence.KILOWATTS, evidence.HORSEPOWERS))
    standard = max(kilowatts, horsepowers) >= 0.7 and not values.is_serial
    if unit:
        return standard / 2
    if judge.has_unit(candidate, role):
        return 4 if named else LIKELY + 1
    if not named and (values.is_serial or not judge.taken):
        return 0
    # Ratings such as 11 and 18.5 are sold in no other unit than kW.
    if kilowatts >= 0.9 > horsepowers and len(values.cells) > 1:
        return 3 if named else LIKELY
    # A voltage is the same all the way down.
    constant = len(values.cells) > 2 and len(set(values.cells)) == 1
    return standard if named else DOUBTFUL + standard - constant / 2


def _as_absorbed_power(judge: Judge, candidate: Candidate, role: Role) -> float:
    """Rule out a column above the rated power: that is what the motor draws from the mains."""
    within = judge.agreement(
        candidate, role, "power", lambda own, rated: own is True or own <= rated
    )
    return _RULED_OUT if within is not None and within < 0.5 else 0


def _as_torque(judge: Judge, candidate: Candidate, role: Role) -> float:
    agree = judge.agreement(candidate, role, role, evidence.alike)
    if agree is None:
        return 2 if not candidate.unit and judge.has_unit(candidate, role) else 0
    return 2 if agree >= 0.7 else -LIKELY


def _as_peak_torque(judge: Judge, candidate: Candidate, role: Role) -> float:
    """Rule out a bare column below the running torque: that is a multiple of it."""
    above = judge.agreement(candidate, role, "torque", lambda peak, running: peak >= running)
    return _RULED_OUT if above == 0 and not judge.has_unit(candidate, role) else 0


def _as_speed(judge: Judge, candidate: Candidate, role: Role) -> float:
    named, at, unit = candidate
    values = judge.values[at]
    speeds = [*filter(None, values.readings(role, unit))]
    if "most" in judge.headings[at].words.meanings:
        return DOUBTFUL - named
    if evidence.share_of(map(evidence.is_motor_speed, speeds)) >= 0.7:
        # Under an unknown heading, 1000 and 1500 could be anything.
        could_be_other = judge.table.header and not any(speed % 100 for speed in speeds)
        return 3 if named else DOUBTFUL if could_be_other else LIKELY
    if judge.has_unit(candidate, role):
        return 0 if unit else 2 if named else LIKELY
    # With a power, so few rpm are more likely a belt's metres a second.
    has_torque = any("torque" in heading.scores for heading in judge.headings)
    return -2 if max(speeds) < 10 and not has_torque else 0


def _as_poles(judge: Judge, candidate: Candidate, role: Role) -> float:
    if judge.values[candidate.at].with_units(role) >= 0.5:
        return LIKELY
    agree = judge.agreement(candidate, role, "speed", evidence.poles_agree)
    if agree is None or candidate.score >= LIKELY:
        return 1 if candidate.score else 0 if judge.table.header else DOUBTFUL
    return LIKELY if agree >= 0.7 else _RULED_OUT


def _as_shaft(judge: Judge, candidate: Candidate, role: Role) -> float:
    named, at, _ = candidate
    values, is_frame = judge.values[at], role == "frame"
    if is_frame and values.share(lambda cell: not cell_text(cell).isdecimal()) >= 0.5:
        return 3 if named else LIKELY
    stoutness = judge.stoutness(candidate, role)
    if stoutness is None or named >= SURE:
        return 0
    low, high = (6, 16) if is_frame or not named else (4.5, 20)
    if not low <= stoutness <= high:
        # A clear heading stands, unless its frames are too small to be the motors'.
        return 0 if named >= LIKELY and (not is_frame or stoutness > low) else -2
    if named:
        # Nothing in the values tells whose a "Cooler shaft" is.
        return 0 if judge.headings[at].words.unknown and not is_frame else 2
    return DOUBTFUL if is_frame or len(set(values.cells)) > 1 else 0


def _as_temperature(judge: Judge, candidate: Candidate, role: Role) -> float:
    """Doubt a temperature that is not called the ambient, and may be a fluid's or a bearing's."""
    named, at, unit = candidate
    hottest = max(filter(None, judge.values[at].readings(role, unit)), default=0)
    fluid = any("process" in heading.words.meanings for heading in judge.headings)
    return -2 if named < SURE and (fluid or (hottest > HOTTEST_AMBIENT and named == LIKELY)) else 0


def _as_installed(judge: Judge, candidate: Candidate, role: Role) -> float:
    return 2 if candidate.score else LIKELY


_SUPPORTS: dict[Role, Callable[[Judge, Candidate, Role], float]] = {
    "power": _as_power,
    "absorbed_power": _as_absorbed_power,
    "torque": _as_torque,
    "peak_torque": _as_peak_torque,
    "speed": _as_speed,
    "poles": _as_poles,
    "temperature": _as_temperature,
    "installed": _as_installed,
    **dict.fromkeys((*SHAFTS, "frame"), _as_shaft),
}
