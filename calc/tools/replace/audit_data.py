"""An installed coupling as plain data: `check --json`, format 1."""

from calc.present.data import FORMAT, Data, result_data
from calc.sizing.selection.audit import Audit
from calc.text.translator import Language
from calc.tools.replace.data import replacement_data
from calc.tools.replace.replacement import Replacement, replacement_of


def audit_data(
    audit: Audit, say: Language, working: bool = True, replacement: Replacement | None = None
) -> Data:
    """The size, its verdict and its candidates. Give `replacement` if it is already found."""
    series, size = audit.designation[:2]
    table, successor = series.table, audit.result and audit.result.successor
    data = {
        name: {"value": size.get(name, size.text[name]), "unit": table.units.get(name, "")}
        for name in filter(size.text.get, table.columns[1:])
    }
    replacement = replacement or replacement_of(audit.designation, audit.duty, series.catalogue)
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
        **replacement_data(replacement, say),
    }
