"""The units to choose from where a column's is in doubt. The first is the one taken meanwhile."""

from calc.text.values.units import find_unit
from calc.tools.plant.lists.columns.evidence import HORSEPOWERS, KILOWATTS
from calc.tools.plant.lists.columns.judge import Candidate, Judge
from calc.tools.plant.lists.columns.supports import HOTTEST_AMBIENT
from calc.tools.plant.lists.roles import Role, kind_of_unit


def written_units(judge: Judge, at: int, role: Role) -> list[str]:
    return [unit for unit in judge.headings[at].words.units if find_unit(kind_of_unit(role), unit)]


def gives_both_units(judge: Judge, at: int, role: Role) -> bool:
    """Whether each cell gives its figure in two units, as "22 / 30" does under "kW / hp"."""
    pairs = judge.values[at].share(lambda cell: "/" in str(cell) or "(" in str(cell))
    return len(written_units(judge, at, role)) > 1 and pairs > 0.5


def likely_units(judge: Judge, taken: Candidate, role: Role) -> list[str]:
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
    oversize = any((judge.stoutness(*shaft) or 0) > 45 for shaft in shafts)
    return ["kW", "MW"] if oversize and figures[-1] < 30 else []
