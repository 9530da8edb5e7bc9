"""The sentences about an installed coupling."""

from calc.language.message import Quantity
from calc.language.translator import Language
from calc.report.columns import aligned
from calc.report.sources import rating_cells, size_data
from calc.selection.audit import Audit


def most_power(audit: Audit, say: Language) -> str:
    if not audit.most_power or audit.duty is None:
        return ""
    value, unit = say.convert(Quantity(audit.most_power, "kW"))
    power = f"{say.rounded_down(value, 4)} {unit}"
    return say("audit.most-power", power=power, speed=Quantity(audit.duty.speed, "rpm"))


def candidate_rows(audit: Audit, say: Language) -> list[list[str]]:
    """The installed size, then each candidate: name, torque, bore and speed."""
    sizes = [(audit.designation.text, audit.rating)]
    sizes += [(f"{series.name} {row.key}", rating) for series, row, rating in audit.candidates]
    rows = []
    for name, rating in sizes:
        torque, bore, speed = rating_cells(rating, say)
        likely = rating.bore_indicative
        if likely and not rating.bore_max and likely > (rating.bore_proved or 0):
            bore = say("rating.indicative", proved=bore, value=Quantity(likely, "mm"))
        rows.append([name, torque, bore, speed])
    return rows


def candidate_headings(say: Language) -> list[str]:
    return [say(key) for key in ("column.size", "column.torque", "check.bore", "check.speed")]


def look_up_blocks(audit: Audit, say: Language) -> list[list[str]]:
    """The lines of `check` without a duty: the size's data, then the candidates."""
    series, size = audit.designation[:2]
    rows = candidate_rows(audit, say)
    return [
        [f"{audit.designation.text} ({series.maker_name})"]
        + aligned(size_data(series.table, size, say), "  "),
        [
            say("audit.candidates"),
            say("audit.candidates-caution" if rows[1:] else "audit.no-candidates"),
        ]
        + aligned([candidate_headings(say), *rows], "  "),
    ]
