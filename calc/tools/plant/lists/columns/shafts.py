"""Whether a column can be shafts or frames, for its rows' torques and frames."""

from math import isclose
from typing import Literal

from calc.sheets.cells import Line, cell_text
from calc.text.conversions import INCH_IN_MM
from calc.text.message import Message
from calc.tools.plant.lists.columns import evidence
from calc.tools.plant.lists.columns.evidence import Values, share_of, stoutness
from calc.tools.plant.lists.columns.judge import Candidate, Finding, Judge, refuted
from calc.tools.plant.lists.roles import Role
from calc.tools.plant.lists.tables.headings import DOUBTFUL, LIKELY, SURE

Objection = Literal["why.too-thin", "why.too-thick", "why.far-from-frame"]
_THICKEST = 40
# For a driven shaft that may be behind a gearbox of which the list says nothing.
_UNSAID_RATIO = 15


def is_lettered(values: Values) -> bool:
    """Whether a column's cells are frames with letters, such as 160L, and so nothing else."""
    lettered = values.share(lambda cell: not cell_text(cell).isdecimal()) >= 0.5
    return lettered and values.may_fit("frame") and values.fit("frame") >= 0.3


def as_frame(judge: Judge, candidate: Candidate, role: Role) -> Finding:
    named = candidate.score
    if is_lettered(judge.values[candidate.at]):
        return Finding(3 if named else LIKELY, Message("why.frames"))
    if named < SURE and judge.values[candidate.at].fit(role) < 0.7:
        return refuted(candidate, Message("why.frames-differ"), ask=named >= LIKELY)
    usual = judge.stoutness(candidate, role)
    if usual is None or named >= SURE:
        return Finding()
    if evidence.is_a_motors(usual):
        return Finding(2 if named else DOUBTFUL, Message("why.frames-suit"))
    # Frames may be oversized, or the power in MW, but none is too small for its motor.
    if named >= LIKELY and usual > evidence.MOTOR_STOUTNESS[0]:
        return Finding()
    return Finding(-2, Message("why.frames-differ"))


def as_shaft(judge: Judge, candidate: Candidate, role: Role) -> Finding:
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
            return Finding(3, Message("why.as-frames"))
        # It is the motor's shaft, or as good as, and is not worth a question.
        if role != "shaft1" or len(rows) == sum(framed):
            return Finding(-named, Message("why.as-frames"))
    usual = [stoutness(d, torque) for line, d in rows if (torque := judge.torque(line))]
    if not usual or named >= SURE:
        return Finding(0, Message("why.carries") if usual else None)
    if not named:
        likely = share_of(map(evidence.is_a_motors, usual)) >= 0.9 and len(set(values.cells)) > 1
        return Finding(DOUBTFUL * likely, Message("why.carries"))
    if share_of(4.5 <= value <= 20 for value in usual) < 0.5:
        return Finding(0 if named >= LIKELY else -2, Message("why.unusual-shafts"))
    # Nothing in the values tells whose a "Cooler shaft" is.
    unknown = judge.headings[candidate.at].words.unknown
    return Finding(0 if unknown else 2, Message("why.carries"))


def _objection(
    judge: Judge, candidate: Candidate, role: Role, line: Line, shaft: float
) -> Objection | None:
    """Why a diameter cannot be that shaft of its row, if it cannot."""
    if torques := judge.torques(line):
        thinnest = evidence.YIELDING if candidate.score >= SURE else evidence.THINNEST
        if stoutness(shaft, torques[0]) < thinnest:
            return "why.too-thin"
        ratio = 1 if role == "shaft1" else max(judge.value(line, "ratio") or 0, _UNSAID_RATIO)
        thick = stoutness(shaft, torques[1] * ratio)
        # A thousand times the power takes ten times the shaft: its unit is then asked about.
        unitless = not all(judge.has_unit(c, "power") for c in judge.taken.get("power", ()))
        if thick > _THICKEST and not (unitless and evidence.THINNEST < thick / 10 < 16):
            return "why.too-thick"
    frame = judge.frame_shaft(line) if role == "shaft1" else None
    return "why.far-from-frame" if frame and not evidence.is_near(shaft, frame) else None


def is_inches(judge: Judge, values: Values) -> bool:
    """Whether shafts with no unit are written as inch sizes, such as 1.625, and suit them."""
    sizes = [round(size / INCH_IN_MM, 6) for size in values.readings("shaft1", "in") if size]
    fractions = share_of(evidence.is_inch_size(size) for size in sizes if size % 1)
    if (
        fractions < 0.8
        or max(sizes) > 12
        or values.fit("shaft1", "mm") > values.fit("shaft1", "in")
    ):
        return False
    usual = judge.stoutness(Candidate(0, values.at, "in"), "shaft1")
    return usual is None or evidence.THINNEST <= usual <= _THICKEST
