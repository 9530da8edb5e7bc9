"""An installed coupling as plain data: `check --json`, format 1."""

from calc.language.translator import Language
from calc.report.data import FORMAT, Data, result_data
from calc.selection.audit import Audit


def audit_data(audit: Audit, say: Language, working: bool = True) -> Data:
    series, size = audit.designation[:2]
    table, successor = series.table, audit.result and audit.result.successor
    data = {
        name: {"value": size.get(name, size.text[name]), "unit": table.units.get(name, "")}
        for name in filter(size.text.get, table.columns[1:])
    }
    candidates = [
        {
            "series": other.id,
            "size": row.key,
            "designation": f"{other.name} {row.key}",
            "rated_nm": rating.torque,
            "bore_mm": rating.bore_max or rating.bore_proved,
            "bore_is_maximum": rating.bore_max is not None,
        }
        for other, row, rating in ([] if audit.duty else audit.candidates)
    ]
    return {
        "format": FORMAT,
        "series": series.id,
        "size": size.key,
        "designation": audit.designation.text,
        "verdict": audit.result and audit.result.verdict,
        "place": "high-speed" if audit.duty and audit.duty.ratio else None,
        "under_rated": audit.result and audit.result.under_rated,
        "would_hold": (successor and successor.designation) or None,
        "max_power_kw": audit.most_power,
        "duty": audit.duty and audit.duty.to_dict(),
        "results": [result_data(audit.result, None, say, working)] if audit.result else [],
        "data": data,
        "candidates": candidates,
    }
