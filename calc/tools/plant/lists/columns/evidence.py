"""Which evidence a column's figures give for a role, by their agreement with their rows.

Each `_as_…` function takes a column with its heading's score alone. `points.py` says what each
piece of evidence is worth.
"""

from collections.abc import Callable
from math import isclose

from calc.sheets.cells import Line
from calc.sizing.duty.motors import motor_at
from calc.text.folding import fold
from calc.tools.plant.lists import physics
from calc.tools.plant.lists.columns import points
from calc.tools.plant.lists.columns.judge import Judge, ScoredColumn, by_heading
from calc.tools.plant.lists.columns.points import HALF, MOST, NEARLY_ALL, NOTHING, Evidence, refuted
from calc.tools.plant.lists.columns.samples import HORSEPOWERS, KILOWATTS, ColumnSample, share_of
from calc.tools.plant.lists.physics import relative_diameter, suits_a_motor, torque_at
from calc.tools.plant.lists.roles import LOADS, SHAFTS, TEXTS, TURNING, Role
from calc.tools.plant.lists.tables.headings import DOUBTFUL, LIKELY, SURE

HOTTEST_AMBIENT_C = 60
# A bare figure of more times the running torque than this is in another unit, or no torque.
_HIGHEST_PEAK = 8
# A heading of so few letters may mean something else, unless it is one of these units.
_SHORTHAND, _PLAIN_UNITS = 3, ("kw", "hp", "bhp", "mhp", "mw", "w", "rpm")
# The share of a column's shafts that must be possible, under a heading that is not SURE.
_POSSIBLE_SHAFTS = 0.75
# The relative diameters of ordinary shafts, and how closely a shaft repeats its frame's.
_THINNEST_USUAL, _THICKEST_USUAL, _SAME_SHAFT_MM = 4.5, 20, 0.1
# For a driven shaft that may be behind a gearbox of which the list says nothing.
_UNSAID_RATIO = 15
# A thousand times the power takes a shaft ten times as thick.
_THICKER_FOR_MEGAWATTS = 10


def _as_power(judge: Judge, column: ScoredColumn) -> Evidence:
    named, sample = column.score, column.sample
    if any(_contradicts(judge, column, load) for load in LOADS):
        return refuted("why.contradicted", worth_asking=True)
    kilowatts, horsepowers = sample.among(KILOWATTS), sample.among(HORSEPOWERS)
    is_standard = max(kilowatts, horsepowers) >= MOST and not sample.is_serial
    if column.unit:
        return points.RATINGS_UNDER_A_UNIT if is_standard else NOTHING
    if judge.has_unit(column):
        return points.POWER_UNIT_IN_CELLS
    ratings = points.RATINGS if is_standard else NOTHING
    # Ratings such as 11 and 18.5 are sold in no other unit than kW.
    only_kilowatts = kilowatts >= NEARLY_ALL > horsepowers and len(sample.cells) > 1
    if named:
        found = points.RATINGS_SOLD_ONLY_IN_KW if only_kilowatts else ratings
        return found._replace(reason=ratings.reason, offered=named < DOUBTFUL)
    machines = (text.sample.readable("machine") for text in judge.taken_as(*TEXTS))
    if sample.is_serial or judge.names(*LOADS) or not (judge.taken_as(*TURNING) or any(machines)):
        return NOTHING
    if only_kilowatts and _suits_the_frames(judge, column):
        return points.POWERS_SUIT_FRAMES
    is_constant = len(sample.cells) > 2 and sample.distinct == 1
    guess = points.GUESSED_CONSTANT_POWER if is_constant else points.GUESSED_POWER
    return guess._replace(reason=ratings.reason, adds=guess.adds + ratings.adds)


def _is_shorthand(sample: ColumnSample) -> bool:
    """Whether a heading is so short that it may mean something else, as "PN", "Cv" and "Rev" do."""
    return len(heading := fold(sample.heading_text)) <= _SHORTHAND and heading not in _PLAIN_UNITS


def _contradicts(judge: Judge, column: ScoredColumn, other: Role) -> bool:
    """Whether a column headed in shorthand is at odds with one that is plainly headed `other`."""
    # A torque beside a gearbox's ratio may be the one at its output.
    is_explained = other == "torque" and judge.is_geared
    if column.score < LIKELY or is_explained or not _is_shorthand(column.sample):
        return False
    agree = physics.poles_agree if other == "poles" else physics.alike
    for sample in judge.free_samples:
        if sample.named(other) < LIKELY or _is_shorthand(sample):
            continue
        outcomes = []
        for line in column.sample.lines:
            own, theirs = judge.read(line, column), judge.read(line, by_heading(sample, other))
            if other == "torque":
                own = torque_at(own, judge.speed(line))
            if own and theirs:
                outcomes.append(agree(theirs, own))
        if outcomes and share_of(outcomes) < MOST:
            return True
    return False


def _suits_the_frames(judge: Judge, column: ScoredColumn) -> bool:
    """Whether a column, read in kW, gives the torques that a column of frames is made for."""
    trial = judge._replace(taken=judge.taken | {"power": [column], "torque": []})
    frames = (ScoredColumn(s, "frame", "") for s in judge.free_samples if s.is_lettered_frames)
    shares = (share_of(map(suits_a_motor, trial.relative_diameters(c))) for c in frames)
    return any(share >= points.FOUR_FIFTHS for share in shares)


def _as_absorbed_power(judge: Judge, column: ScoredColumn) -> Evidence:
    """Rule out a column above the rated power: that is what the motor draws from the mains."""
    within = judge.agreement(column, "power", lambda own, rated: own is True or own <= rated)
    is_above = within is not None and within < HALF
    return refuted("why.above-power", worth_asking=False) if is_above else NOTHING


def _as_torque(judge: Judge, column: ScoredColumn) -> Evidence:
    agree = judge.agreement(column, "torque", physics.alike)
    if agree is None:
        return points.UNIT_IN_CELLS if not column.unit and judge.has_unit(column) else NOTHING
    if agree >= MOST:
        return points.TORQUES_AGREE
    # With no gearbox to explain it, a larger torque under a clear heading may be the real load.
    larger = judge.agreement(column, "torque", lambda own, due: own > due) or 0
    may_be_load = column.score >= LIKELY and larger > HALF and not judge.is_geared
    return refuted("why.torque-differs", worth_asking=may_be_load)


def _as_peak_torque(judge: Judge, column: ScoredColumn) -> Evidence:
    """Rule out a column that is below the running torque or, with no unit, far above it."""
    bare, sample = not judge.has_unit(column), column.sample
    possible = [
        running[0] <= peak and not (bare and peak > _HIGHEST_PEAK * running[1])
        for line in sample.lines
        if (peak := judge.read(line, column)) and (running := judge.torque_range(line))
    ]
    if not possible or share_of(possible) >= (NEARLY_ALL if bare else HALF):
        return points.PEAKS_POSSIBLE if possible else NOTHING
    # "Peak torque" may head a ratio too, and is then read as that.
    may_be_ratio = bare and sample.named("peak_ratio") >= LIKELY
    is_ratio = may_be_ratio and max(sample.readings(column.role)) <= _HIGHEST_PEAK
    return refuted("why.peak-impossible", worth_asking=not is_ratio)


def _as_speed(judge: Judge, column: ScoredColumn) -> Evidence:
    sample, bare = column.sample, not judge.has_unit(column)
    if "most" in sample.meanings:
        return points.HIGHEST_SPEED
    if _contradicts(judge, column, "poles"):
        return refuted("why.contradicted", worth_asking=True)
    # Years, prices and serial numbers are often of a motor speed's size.
    if column.score < DOUBTFUL and bare and (sample.is_serial or judge.names("poles")):
        return points.STRAY_NUMBERS
    speeds = sample.readings("speed", column.unit)
    if share_of(motor_at(speed, frequency=None) for speed in speeds) >= MOST:
        whole_hundreds = not any(speed % 100 for speed in speeds)
        unsure = judge.table.header and bare and (whole_hundreds or judge.default_speed)
        return points.MOTOR_SPEEDS_PERHAPS if unsure else points.MOTOR_SPEEDS
    if not bare:
        return NOTHING if column.unit else points.UNIT_IN_CELLS
    # With a power, so few rpm are more likely a belt's metres a second.
    has_torque = any("torque" in other.heading.scores for other in judge.samples)
    return points.TOO_SLOW if max(speeds) < physics.SLOWEST_RPM and not has_torque else NOTHING


def _as_poles(judge: Judge, column: ScoredColumn) -> Evidence:
    sample = column.sample
    if sample.with_units("poles") >= HALF:
        return points.POLES_IN_CELLS
    agree = judge.agreement(column, "speed", physics.poles_agree)
    # Under a clear heading, each row whose poles and speed differ is told so.
    if agree is None or column.score >= LIKELY:
        return points.POLE_COUNTS if judge.table.header else points.POLE_COUNTS_WITH_NO_HEADER
    if agree < HALF:
        return refuted("why.poles-differ", worth_asking=False)
    # A count of bolts may agree by chance, and tells nothing where every row has its speed.
    needed = agree >= NEARLY_ALL and sample.distinct > 1 and not all(map(judge.speed, sample.lines))
    return points.POLES_AGREE_AND_FILL_GAPS if needed else points.POLES_AGREE


def _as_temperature(judge: Judge, column: ScoredColumn) -> Evidence:
    """Doubt a temperature that is not called the ambient, and may be a fluid's or a bearing's."""
    is_hot = max(column.sample.readings(column.role, column.unit)) > HOTTEST_AMBIENT_C
    is_other = column.score < SURE and (judge.has_process or (is_hot and column.score == LIKELY))
    return points.OTHER_TEMPERATURE if is_other else NOTHING


def _as_frame(judge: Judge, column: ScoredColumn) -> Evidence:
    named = column.score
    if column.sample.is_lettered_frames:
        return points.LETTERED_FRAMES
    if named < SURE and column.sample.readable("frame") < MOST:
        return refuted("why.frames-differ", worth_asking=named >= LIKELY)
    if named >= SURE or (median := judge.median_diameter(column)) is None:
        return NOTHING
    if suits_a_motor(median):
        return points.FRAMES_SUIT_TORQUES
    # Frames may be oversized, or the power in MW, but none is too small for its motor.
    return NOTHING if named >= LIKELY and median > physics.THINNEST_MOTOR else points.UNUSUAL_FRAMES


def _as_shaft(judge: Judge, column: ScoredColumn) -> Evidence:
    named, sample, is_motors = column.score, column.sample, column.role == "shaft1"
    rows = [(line, shaft) for line in sample.lines if (shaft := column.shaft(line))]
    objections = [_objection(judge, column, line, shaft) for line, shaft in rows]
    if share_of(not why for why in objections) < (HALF if named >= SURE else _POSSIBLE_SHAFTS):
        commonest = max(filter(None, objections), key=objections.count)
        # Beside the frames, "Bore" over what can be no shaft at all is not worth a question.
        needless = is_motors and "frame" in judge.taken and commonest == "why.too-thin"
        return refuted(commonest, worth_asking=named >= (SURE if needless else LIKELY))
    pairs = ((shaft, judge.frame_shaft(line)) for line, shaft in rows)
    matches = [isclose(own, theirs, abs_tol=_SAME_SHAFT_MM) for own, theirs in pairs if theirs]
    if share_of(matches) >= HALF and named < LIKELY:
        if is_motors and named:
            return points.SHAFTS_MATCH_FRAMES
        # It is the motor's shaft, or as good as, and is not worth a question.
        if not is_motors or len(rows) == sum(matches):
            return points.SHAFTS_ONLY_REPEAT_FRAMES
    diameters = judge.relative_diameters(column)
    if not diameters or named >= SURE:
        return points.POSSIBLE_SHAFTS if diameters else NOTHING
    if not named:
        of_motors = share_of(map(suits_a_motor, diameters)) >= NEARLY_ALL and sample.distinct > 1
        return points.USUAL_SHAFTS if of_motors else points.POSSIBLE_SHAFTS
    if share_of(_THINNEST_USUAL <= relative <= _THICKEST_USUAL for relative in diameters) < HALF:
        return points.UNUSUAL_SHAFTS_CLEARLY_HEADED if named >= LIKELY else points.UNUSUAL_SHAFTS
    # Nothing in the values tells whose a "Cooler shaft" is.
    return points.POSSIBLE_SHAFTS if sample.heading.words.unknown else points.USUAL_SHAFTS


def _objection(judge: Judge, column: ScoredColumn, line: Line, shaft: float) -> str:
    """The key of the reason why a diameter cannot be that shaft of its row; empty if it can."""
    is_motors = column.role == "shaft1"
    if torques := judge.torque_range(line):
        least, most = torques
        thinnest = physics.YIELDING if column.score >= SURE else physics.THINNEST
        if relative_diameter(shaft, least) < thinnest:
            return "why.too-thin"
        ratio = 1 if is_motors else max(judge.value(line, "ratio") or 0, _UNSAID_RATIO)
        relative = relative_diameter(shaft, most * ratio)
        # Bare powers may be megawatts, and their unit is then asked about.
        suits_mw = physics.THINNEST < relative / _THICKER_FOR_MEGAWATTS < physics.THICKEST_MOTOR
        may_be_mw = suits_mw and not all(map(judge.has_unit, judge.taken_as("power")))
        if relative > physics.THICKEST and not may_be_mw:
            return "why.too-thick"
    standard = judge.frame_shaft(line) if is_motors else None
    return "why.far-from-frame" if standard and not physics.suits_its_frame(shaft, standard) else ""


# A role that is not here has only its heading's score.
EVIDENCE_FOR: dict[Role, Callable[[Judge, ScoredColumn], Evidence]] = {
    "power": _as_power,
    "absorbed_power": _as_absorbed_power,
    "torque": _as_torque,
    "peak_torque": _as_peak_torque,
    "speed": _as_speed,
    "poles": _as_poles,
    "temperature": _as_temperature,
    "installed": lambda judge, column: points.DESIGNATIONS,
    "frame": _as_frame,
    **dict.fromkeys(SHAFTS, _as_shaft),
}
