"""The sentences about an installed coupling."""

from calc.language.message import Quantity
from calc.language.translator import Language
from calc.selection.audit import Audit


def most_power(audit: Audit, say: Language) -> str:
    if not audit.most_power or audit.duty is None:
        return ""
    value, unit = say.convert(Quantity(audit.most_power, "kW"))
    power = f"{say.rounded_down(value, 4)} {unit}"
    return say("audit.most-power", power=power, speed=Quantity(audit.duty.speed, "rpm"))
