"""Choosing the column for each role in turn, and what to ask the user about that."""

from functools import partial

from calc.lists import questions
from calc.lists.columns import evidence
from calc.lists.columns.judge import Candidate, Judge
from calc.lists.columns.likely_units import gives_both_units, likely_units
from calc.lists.columns.neighbours import suits_its_neighbours
from calc.lists.columns.scoring import score
from calc.lists.questions import Question
from calc.lists.roles import LOADS, ROLES, SHAFTS, TEXTS, Column, Role
from calc.lists.tables.headings import DOUBTFUL, LIKELY
from calc.reading.plates import read_plate

# Each role is judged in the light of those before it.
_FIRST: tuple[Role, ...] = (
    *("speed", "poles", "output_speed", "machine_speed", "machine", "description"),
    *("power", "absorbed_power", "torque", "ratio", "frame", "shaft3", "shaft4", "shaft2"),
    *("shaft1", "machine_shaft", "quantity", "tag"),
)
_ORDER = [*_FIRST, *(role for role in ROLES if role not in _FIRST)]
# A doubtful column of these is read, and asked about.
_READ_IN_DOUBT = (*LOADS, "speed", "poles", "ratio", *SHAFTS)
# One of any other role could make no size too small.
_WORTH_ASKING = (*_READ_IN_DOUBT, *"frame temperature starts gap peak_ratio max_diameter".split())
# More of these asks more of a coupling.
_SEVERE = (*LOADS, "temperature", "machine_shaft")
# A doubtful column is needless beside a likely one of these.
_GIVEN_BY: dict[Role, tuple[Role, ...]] = {
    "speed": ("poles", "output_speed", "machine_speed"),
    "poles": ("speed",),
    "power": ("torque",),
    "torque": ("power",),
    "frame": ("shaft1",),
}


def choose_columns(judge: Judge) -> Judge:
    """Give roles: the user's own first, then each in `_ORDER`, then those of empty columns."""
    # A column of units is taken before the column that it serves.
    settled = sorted(judge.table.settled.items(), key=lambda pair: pair[1].role != "unit")
    for at, (role, unit) in settled:
        if role:
            judge = _take(
                judge, role, Candidate(LIKELY, at, unit or judge.headings[at].unit_for(role))
            )
    judge = judge._replace(plate=_find_plate(judge))
    for role in _ORDER:
        judge = _fill(judge, role)
    return _question_units(_question_units(_take_empty_columns(judge), "power"), "temperature")


def _find_plate(judge: Judge) -> int | None:
    """Find a column of text with the power in it, where no heading names one."""
    if any(heading.scores.get(role, 0) >= LIKELY for heading in judge.headings for role in LOADS):
        return None
    for at in sorted(judge.free):
        values, units = judge.values[at], judge.headings[at].words.units
        plates = [read_plate(cell, units) for cell in values.cells]
        if evidence.share_of("power" in plate for plate in plates) >= 0.5 and (
            any(len(plate) > 1 for plate in plates) or values.fit("power") < 0.5
        ):
            return at
    return None


def _take(judge: Judge, role: Role, candidate: Candidate) -> Judge:
    if role == "power" and not judge.has_unit(candidate, role):
        candidate = candidate._replace(unit=judge.titles.power_unit)
    elif role == "absorbed_power" and not candidate.unit and "power" in judge.taken:
        candidate = candidate._replace(unit=judge.taken["power"][0].unit)
    at, units = candidate.at, judge.units_beside(candidate.at, role)
    if units is not None and (units in judge.free or judge.column(units).role == "unit"):
        judge = judge._replace(
            unit_columns=judge.unit_columns | {at: units}, free=judge.free - {units}
        )
    taken = judge.taken | {role: [*judge.taken.get(role, ()), candidate]}
    return judge._replace(taken=taken, free=judge.free - {at})


def _ask(judge: Judge, at: int, question: Question) -> Judge:
    return judge._replace(questions=judge.questions | {at: question}, free=judge.free - {at})


def _fill(judge: Judge, role: Role) -> Judge:
    for candidate in _ranked(judge, role):
        if role not in TEXTS and role in judge.taken:
            judge = _weigh_rival(judge, role, judge.taken[role][0], candidate)
        elif role in TEXTS or candidate.score >= LIKELY:
            judge = _take(judge, role, candidate)
        else:
            return _doubt(judge, role, candidate)
    return judge


def _ranked(judge: Judge, role: Role) -> list[Candidate]:
    """Rank the free columns for a role; those whose heading is silent, only if none is likely."""
    found: list[Candidate] = []
    for named in (True, False):
        if all(candidate.score < LIKELY for candidate in found):
            free = (at for at in judge.free if (role in judge.headings[at].scores) == named)
            # A plate's figures are read one by one, and not its whole cell as one of them.
            free = (at for at in free if at != judge.plate or role in (*TEXTS, "tag"))
            found += [
                score(judge, at, role) for at in free if suits_its_neighbours(judge, at, role)
            ]
    return sorted((c for c in found if c.score >= DOUBTFUL), key=lambda c: (-c.score, c.at))


def _doubt(judge: Judge, role: Role, candidate: Candidate) -> Judge:
    """Deal with a role's best column where that is only doubtful."""
    _, at, unit = candidate
    named = role in judge.headings[at].scores
    if not named and (role in judge.given or judge.plate is not None):
        return judge
    for other in _GIVEN_BY.get(role, ()):
        if other in judge.taken or any(c.score >= LIKELY for c in _ranked(judge, other)):
            return judge
    # A frame's shaft is surer than this, and so is the motor's than an unnamed second one.
    surer = {"shaft1": "frame" in judge.taken, "machine_shaft": not named}.get(role)
    if read := role in _READ_IN_DOUBT and not surer:
        judge = _take(judge, role, candidate)
    if role not in _WORTH_ASKING or not judge.values[at].fit(role, unit):
        return judge
    unitless = role == "power" and not judge.has_unit(judge.taken[role][0], role)
    column = judge.column(at) if read else Column(role, unit)
    return _ask(judge, at, questions.about_column(judge.table, at, column, read, unitless))


def _weigh_rival(judge: Judge, role: Role, best: Candidate, other: Candidate) -> Judge:
    """Take a role's second column if it agrees with the first, and ask if it is a close call."""
    scores = judge.headings[other.at].scores
    # Of two columns that are both just "Shaft", the second is the driven machine's.
    is_driven = role == "shaft1" and "machine_shaft" in scores and other.unit == best.unit
    if other.score < LIKELY or other.at not in judge.free or role == "tag" or is_driven:
        return judge
    if role == "power" and scores.get("absorbed_power", 0) > scores.get(role, 0):
        return judge
    agree = judge.agreement(other, role, role, partial(evidence.same, role))
    if agree is None or agree >= 0.7:
        return _take(judge, role, other) if scores.get(role, 0) >= LIKELY else judge
    if role in _WORTH_ASKING and best.at not in judge.table.settled:
        # The more severe column is not lightly passed over, as a new motor's power would be.
        severe = role in _SEVERE and judge.agreement(other, role, role, lambda a, b: a > 1.2 * b)
        if best.score - other.score < (2 if severe else 1):
            rivals = [(c.at, Column(role, c.unit)) for c in (best, other)]
            return _ask(judge, other.at, questions.about_rivals(judge.table, rivals))
    return judge


def _take_empty_columns(judge: Judge) -> Judge:
    """Give empty columns their headings' roles, so that the user sees that they were understood."""
    for at in sorted(judge.free):
        heading = judge.headings[at]
        role = max(heading.scores, key=heading.scores.__getitem__, default=None)
        if role and not judge.values[at].cells and heading.scores[role] >= LIKELY:
            judge = _take(judge, role, Candidate(LIKELY, at, heading.unit_for(role)))
    return judge


def _question_units(judge: Judge, role: Role) -> Judge:
    for taken in judge.taken.get(role, ()):
        at = taken.at
        if gives_both_units(judge, at, role):
            judge = judge._replace(in_two_units=judge.in_two_units | {at})
        elif at not in {*judge.questions, *judge.table.settled} and (
            units := likely_units(judge, taken, role)
        ):
            judge = _ask(judge, at, questions.about_unit(judge.table, at, role, units))
    return judge
