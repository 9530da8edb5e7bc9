"""Choosing the column for each role in turn, and what to ask the user about that."""

from functools import partial

from calc.sizing.duty.fields import FIELDS
from calc.text.values.plates import read_plate
from calc.text.values.units import find_unit
from calc.tools.plant.lists import questions
from calc.tools.plant.lists.columns import samples
from calc.tools.plant.lists.columns.evidence import HOTTEST_AMBIENT
from calc.tools.plant.lists.columns.judge import Judge, ScoredColumn
from calc.tools.plant.lists.columns.samples import HORSEPOWERS, KILOWATTS
from calc.tools.plant.lists.columns.scoring import score, suits_its_neighbours
from calc.tools.plant.lists.questions import Question
from calc.tools.plant.lists.roles import LOADS, ROLES, TEXTS, Column, Role, kind_of_unit
from calc.tools.plant.lists.tables.headings import DOUBTFUL, LIKELY

# Each role is judged in the light of those before it.
_FIRST: tuple[Role, ...] = (
    *("base_speed", "speed", "poles", "output_speed", "machine_speed", "ratio", "machine"),
    *("description", "power", "absorbed_power", "output_torque", "torque", "frame"),
    *("shaft3", "shaft4", "shaft2", "shaft1", "machine_shaft", "quantity", "tag"),
)
_ORDER = [*_FIRST, *(role for role in ROLES if role not in _FIRST)]
# Nothing is sized without these, so a doubtful column of them is read while it is asked about.
_READ_IN_DOUBT = (*LOADS, "speed", "poles")
# One of any other role could make no size too small.
_WORTH_ASKING = [
    *(name for name, field in FIELDS.items() if field.list_asks),
    *("machine_shaft", "peak_torque"),
]
# Values within these bounds change no pick and no verdict.
_HARMLESS: dict[Role, tuple[float, float]] = {
    "temperature": (0, 60),
    "starts": (0, 5),
    "gap": (0, 10),
}
# Every column of these is read, whatever the others say.
_SEVERAL = (*TEXTS, "hazardous_area")
# More of these asks more of a coupling.
_SEVERE = (*LOADS, "temperature", "machine_shaft")
# A doubtful column is needless beside a likely one of these.
_GIVEN_BY: dict[Role, tuple[Role, ...]] = {
    "speed": ("base_speed", "poles", "output_speed", "machine_speed"),
    "poles": ("speed", "base_speed"),
    "power": ("torque", "output_torque"),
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
                judge, role, ScoredColumn(LIKELY, at, unit or judge.headings[at].unit_for(role))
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
        if samples.share_of("power" in plate for plate in plates) >= 0.5 and (
            any(len(plate) > 1 for plate in plates) or values.fit("power") < 0.5
        ):
            return at
    return None


def _take(judge: Judge, role: Role, candidate: ScoredColumn) -> Judge:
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
    ranked = _ranked(judge, role)
    judge = _with_weighed(judge, role, ranked)
    for candidate in (candidate for candidate in ranked if candidate.score >= DOUBTFUL):
        if role not in _SEVERAL and role in judge.taken:
            if role in LOADS and candidate.objection:
                return _doubt(judge, role, candidate)
            judge = _weigh_rival(judge, role, judge.taken[role][0], candidate)
        elif role in TEXTS or candidate.score >= LIKELY:
            judge = _take(judge, role, candidate)
        else:
            return _doubt(judge, role, candidate)
    return judge


def _with_weighed(judge: Judge, role: Role, candidates: list[ScoredColumn]) -> Judge:
    """Remember each column's weighing for the role that its heading points to most."""
    weighed = {}
    for candidate in candidates:
        scores = judge.headings[candidate.at].scores
        if candidate.reasons and scores.get(role, 0) == max(scores.values(), default=None):
            weighed[candidate.at] = role, candidate
    return judge._replace(passed_over=weighed | judge.passed_over)


def _ranked(judge: Judge, role: Role) -> list[ScoredColumn]:
    """Rank the free columns for a role; those whose heading is silent, only if none is likely."""
    found: list[ScoredColumn] = []
    for named in (True, False):
        if all(candidate.score < LIKELY for candidate in found):
            free = (at for at in judge.free if (role in judge.headings[at].scores) == named)
            # A plate's figures are read one by one, and not its whole cell as one of them.
            free = (at for at in free if at != judge.plate or role in (*TEXTS, "tag"))
            found += [
                score(judge, at, role) for at in free if suits_its_neighbours(judge, at, role)
            ]
    return sorted(found, key=lambda c: (-c.score, c.at))


def _doubt(judge: Judge, role: Role, candidate: ScoredColumn) -> Judge:
    """Deal with a role's best column where that is only doubtful."""
    at, unit = candidate.at, candidate.unit
    named = role in judge.headings[at].scores
    if not named and (role in judge.given or judge.plate is not None):
        return judge
    # A clear heading that is overruled is asked about, whatever else gives its figure.
    for other in () if candidate.objection else _GIVEN_BY.get(role, ()):
        if other in judge.taken or any(c.score >= LIKELY for c in _ranked(judge, other)):
            return judge
    # Of two columns with the same heading for a shaft, it is only in doubt whose the second is.
    first = [judge.headings[c.at] for c in judge.taken.get("shaft1", ())]
    is_twin = role == "machine_shaft" and judge.headings[at] in first
    if read := (role in _READ_IN_DOUBT or is_twin) and not candidate.offered:
        judge = _take(judge, role, candidate)
    values = [value for value in judge.values[at].readings(role, unit) if value is not None]
    if role not in _WORTH_ASKING or not values:
        return judge
    if role in _HARMLESS and _HARMLESS[role][0] <= min(values) <= max(values) <= _HARMLESS[role][1]:
        return judge
    column = judge.column(at) if read else Column(role, unit)
    unitless = not judge.has_unit(candidate._replace(unit=column.unit), role)
    question = questions.about_column(judge.table, at, column, read, unitless, candidate.objection)
    judge = judge._replace(passed_over=judge.passed_over | {at: (role, candidate)})
    return _ask(judge, at, question)


def _weigh_rival(judge: Judge, role: Role, best: ScoredColumn, other: ScoredColumn) -> Judge:
    """Take a role's second column if it agrees with the first, and ask if it is a close call."""
    scores = judge.headings[other.at].scores
    # Of two columns that are both just "Shaft", the second is the driven machine's.
    is_driven = role == "shaft1" and "machine_shaft" in scores and other.unit == best.unit
    if other.score < LIKELY or other.at not in judge.free or role == "tag" or is_driven:
        return judge
    if role == "power" and scores.get("absorbed_power", 0) > scores.get(role, 0):
        return judge
    agree = judge.agreement(other, role, role, partial(samples.same, role))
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
            judge = _take(judge, role, ScoredColumn(LIKELY, at, heading.unit_for(role)))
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


def written_units(judge: Judge, at: int, role: Role) -> list[str]:
    return [unit for unit in judge.headings[at].words.units if find_unit(kind_of_unit(role), unit)]


def gives_both_units(judge: Judge, at: int, role: Role) -> bool:
    """Whether each cell gives its figure in two units, as "22 / 30" does under "kW / hp"."""
    pairs = judge.values[at].share(lambda cell: "/" in str(cell) or "(" in str(cell))
    return len(written_units(judge, at, role)) > 1 and pairs > 0.5


def likely_units(judge: Judge, taken: ScoredColumn, role: Role) -> list[str]:
    values, written = judge.values[taken.at], written_units(judge, taken.at, role)
    if len(written) > 1:
        return [] if values.with_units(kind_of_unit(role)) > 0.5 else written
    figures = sorted(set(filter(None, values.readings(role))))
    # A field's own name as the heading stands for its default unit.
    if judge.has_unit(taken, role) or not figures or judge.table.heading_text(taken.at) == role:
        return []
    american = judge.is_american
    if role == "temperature":
        american |= any(power.unit.lower() == "hp" for power in judge.taken.get("power", ()))
        return ["°C", "°F"] if american and figures[-1] > HOTTEST_AMBIENT else []
    only_in_hp = (HORSEPOWERS - KILOWATTS) & {*figures}
    # Some lists mix both units in one column.
    if american or (len(only_in_hp) > 1 and values.among(only_in_hp) >= 0.3):
        return ["kW", "hp", "CV"]
    if figures[0] > 100 and figures[len(figures) // 2] > 3000:
        return ["kW", "W"]
    roles: tuple[Role, ...] = ("shaft1", "frame")
    shafts = ((shaft, name) for name in roles for shaft in judge.taken.get(name, ()))
    # A thousand times the power takes a shaft ten times as thick.
    oversize = any((judge.relative_diameter(*shaft) or 0) > 45 for shaft in shafts)
    return ["kW", "MW"] if oversize and figures[-1] < 30 else []
