"""The public `select` and `check`, whose results have `to_dict()`."""

from collections.abc import Mapping
from typing import Any

from calc.catalogue import default_catalogue
from calc.catalogue.model import Catalogue
from calc.duty.model import Duty
from calc.duty.parsing import is_blank
from calc.language.translator import language
from calc.reading.designations import read_designation
from calc.report.audit_data import audit_data
from calc.report.data import selection_data
from calc.selection import audit, pick


class Selection(pick.Selection):
    def to_dict(self) -> dict[str, Any]:
        return selection_data(self, language("en"))


class Audit(audit.Audit):
    def to_dict(self) -> dict[str, Any]:
        return audit_data(self, language("en"))


def select(duty: Duty, catalogue: Catalogue | None = None) -> Selection:
    """Size the duty by each maker's own method."""
    return Selection(duty, catalogue or default_catalogue())


def check(
    designation: str,
    duty: Duty | Mapping[str, object] | None = None,
    catalogue: Catalogue | None = None,
) -> Audit:
    """Check a designation against a duty, or against the fields of one; or just look it up."""
    catalogue = catalogue or default_catalogue()
    need = duty.need if isinstance(duty, Duty) else (duty or {}).get("need")
    decoded = read_designation(designation, catalogue, need)
    if duty is None or isinstance(duty, Duty):
        return Audit(decoded, duty)
    given = {name: value for name, value in duty.items() if not is_blank(value)}
    if given.keys() <= {"need"}:
        return Audit(decoded, None)
    return Audit(decoded, Duty.parse({"need": decoded.series.need, **given}, catalogue))
