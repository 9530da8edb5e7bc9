"""Scoring a column for a role: its heading, then its values, and how they agree with the row."""

from calc.sheets.cells import Uncalculated, cell_text, is_numeric
from calc.text.folding import fold
from calc.text.message import Message, Quantity
from calc.tools.plant.lists.columns import samples
from calc.tools.plant.lists.columns.evidence import SUPPORTS, is_inches
from calc.tools.plant.lists.columns.judge import Evidence, Judge, ScoredColumn
from calc.tools.plant.lists.columns.samples import ColumnSample
from calc.tools.plant.lists.families import names_a_type
from calc.tools.plant.lists.roles import LOADS, SHAFTS, TEXTS, Role
from calc.tools.plant.lists.tables.headings import DOUBTFUL, LIKELY, SURE
from calc.tools.plant.lists.vocabulary import vocabulary

_HEADING_KEYS = ("why.heading-silent", "why.heading-hints", "why.heading-names")
# A heading with no other meaning than these leaves it to the values to say what they are.
_VAGUE = frozenset("motor rated driver equipment description size type model item code".split())
_TOLD_BY_VALUES = ("power", "speed", "poles", "frame", "shaft1", "machine_shaft", "installed")
# Unread figures of these are worth a warning, so a clear heading keeps its column for them.
_LIMITING = (*SHAFTS, *"frame temperature gap starts ratio peak_ratio angular".split())


def score(judge: Judge, at: int, role: Role) -> ScoredColumn:
    """Weigh a column for a role, and keep the reasons."""
    heading, values = judge.headings[at], judge.values[at]
    named, unit = heading.scores.get(role, 0), heading.unit_for(role)
    if not values.cells or not (named or heading.words.meanings <= _VAGUE):
        return ScoredColumn(0, at, unit)
    reasons = [Message(_HEADING_KEYS[(named > 0) + (named >= LIKELY)])]
    if role == "tag":
        reasons += [Message("why.codes")] * values.is_tags
        return ScoredColumn(
            _as_tag(values, named, bool(heading.words.meanings)), at, "", (*reasons,)
        )
    if role in TEXTS:
        points = _as_text(judge, values, role, named)
        reasons += [Message("why.machines", share=_percent(values.fit(role)))] if points else []
        return ScoredColumn(points, at, "", (*reasons,))
    if not named and not _may_tell(values, role):
        return ScoredColumn(0, at, unit)
    if unit:
        reasons.append(Message("why.unit", unit=unit))
    elif role in SHAFTS and is_inches(judge, values):
        unit = "in"
        reasons.append(Message("why.inches"))
    if (fit := values.fit(role, unit)) < 1:
        reasons.append(Message("why.readable", share=_percent(fit)))
    if fit < (0.3 if named else 0.7):
        return ScoredColumn(_as_unread(judge, values, role, named), at, unit, (*reasons,))
    found = (
        SUPPORTS[role](judge, ScoredColumn(named, at, unit), role)
        if role in SUPPORTS
        else Evidence()
    )
    reasons += filter(None, [found.reason])
    objection = found.reason if found.refutes else None
    return ScoredColumn(named + found.points, at, unit, (*reasons,), found.offered, objection)


def _percent(share: float) -> Quantity:
    return Quantity(round(100 * share), "%")


def _may_tell(values: ColumnSample, role: Role) -> bool:
    if role not in _TOLD_BY_VALUES:
        return False
    if role in SHAFTS:
        return values.is_numbers and values.among(samples.SHAFTS) >= 0.9
    return (values.is_numbers or role in ("frame", "installed")) and values.may_fit(role)


def _as_tag(values: ColumnSample, named: int, has_meaning: bool) -> float:
    # Under another heading, such as "Model", a code is no tag.
    if values.is_tags and (named or not has_meaning):
        return max(named + 3, LIKELY)
    return named + (not values.is_serial) / 2 if named >= LIKELY else 0


def _as_text(judge: Judge, values: ColumnSample, role: Role, named: int) -> float:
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


def _as_unread(judge: Judge, values: ColumnSample, role: Role, named: int) -> float:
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
        # Plain numbers that no shaft or frame can be are something else, not badly written.
        plain = role in (*SHAFTS, "frame") and values.share(lambda c: cell_text(c).isdecimal()) == 1
        if plain and named < SURE and judge.table.heading_text(values.at) != role:
            return 0
        kept = role in _LIMITING and figures > 0
    # Under a field's own name, a bad value is a mistake and not another meaning.
    meant = judge.table.heading_text(values.at) == role or (named >= SURE and role != "installed")
    return LIKELY if kept or meant else 0


def suits_its_neighbours(judge: Judge, at: int, role: Role) -> bool:
    heading, taken = judge.headings[at], judge.taken
    meanings, driven = heading.words.meanings, heading.scores.get("machine_shaft", 0)
    geared = judge.is_geared
    match role:
        case "shaft1":
            return driven <= heading.scores.get(role, 0)
        case "shaft2" if driven >= SURE:
            # Of two driven shafts around a gearbox, the first is the gearbox's own.
            later = (other.scores.get("machine_shaft", 0) for other in judge.headings[at + 1 :])
            return geared and max(later, default=0) >= SURE
        case "shaft3":
            # With no gearbox, an "Output shaft" is the motor's.
            return geared or "shaft1" not in heading.scores or "gearbox" in meanings
        case "efficiency":
            # Anywhere but just after the ratio, "Efficiency" is the motor's.
            after = any(0 < at - ratio.at <= 3 for ratio in taken.get("ratio", ()))
            named = "gearbox" in meanings or judge.table.heading_text(at) == role
            return geared and (after or named)
        case "temperature":
            return "least" not in meanings or "most" in meanings
        case "output_torque":
            return geared
        case "hazardous_area":
            # Beside the liquid's other properties, a bare "Hazardous" is one of them.
            return heading.scores.get(role, 0) >= SURE or not judge.has_process
        case "standby":
            return "quantity" in taken
        case "peak_ratio" if "max" in fold(judge.table.heading_text(at)):
            # Beside its starting torque, "Cmax/Cn" is what the motor could give, not a peak.
            return not any("start_ratio" in other.words.meanings for other in judge.headings)
    return True
