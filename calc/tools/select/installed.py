"""The sentences about an installed coupling."""

from calc.sizing.selection.audit import Audit
from calc.text.message import Quantity
from calc.text.translator import Language


def most_power(audit: Audit, say: Language) -> str:
    if not audit.most_power or audit.duty is None:
        return ""
    value, unit = say.convert(Quantity(audit.most_power, "kW"))
    power = f"{say.rounded_down(value, 4)} {unit}"
    return say("audit.most-power", power=power, speed=Quantity(audit.duty.speed, "rpm"))
