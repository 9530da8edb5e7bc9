"""Roles that a heading allows only beside certain other columns."""

from calc.text.folding import fold
from calc.tools.plant.lists.columns.judge import Judge
from calc.tools.plant.lists.roles import Role
from calc.tools.plant.lists.tables.headings import SURE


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
