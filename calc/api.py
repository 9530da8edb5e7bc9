"""The public `select` and `check`, whose results have `to_dict()`."""

from typing import Any

from calc.present.data import selection_data
from calc.sizing.catalogue import default_catalogue
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.model import Duty
from calc.sizing.selection import pick
from calc.text.translator import language
from calc.tools.replace.check import check as check


class Selection(pick.Selection):
    def to_dict(self) -> dict[str, Any]:
        return selection_data(self, language("en"))


def select(duty: Duty, catalogue: Catalogue | None = None) -> Selection:
    """Size the duty by each maker's own method."""
    return Selection(duty, catalogue or default_catalogue())
