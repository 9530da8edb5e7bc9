"""The sentences about an installed coupling."""

from calc.language.message import Quantity
from calc.language.translator import Language
from calc.report.sources import rating_cells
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
