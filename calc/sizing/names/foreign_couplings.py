"""Well-known couplings that the catalogues lack: what each is, so that it can be replaced."""

import re

from calc.sizing.catalogue.model import Catalogue
from calc.text.errors import InputError
from calc.text.folding import fold
from calc.text.message import Message


class ForeignCoupling(InputError):
    """A designation that is understood, but is none of ours."""

    def __init__(self, known: dict[str, str]) -> None:
        kind, advice = Message(f"foreign.{known['kind']}"), f"replace.{known['replacement']}"
        key = "error.foreign-tabled" if "table" in known else "error.foreign"
        said = Message(key, family=known["family"], kind=kind, advice=Message(advice))
        super().__init__("installed", said)
        self.family, self.kind = known["family"], known["kind"]
        # Its family in catalogues/other-couplings, if it has figures there.
        self.table = known.get("table", "")


def refuse_if_foreign(text: str, catalogue: Catalogue, bare: bool = False) -> None:
    """Raise `ForeignCoupling` for the first family of foreign-couplings.csv that the text names.

    A `bare` marking, such as `L 150`, could as well be a length beside a size of ours.
    """
    folded = fold(text)
    for known in catalogue.data["foreign"]:
        if ("bare" in known) == bare and re.search(as_whole_word(known["pattern"]), folded):
            raise ForeignCoupling(known)


def as_whole_word(pattern: str) -> str:
    """A pattern that matches only where no letter stands beside it."""
    return f"(?<![a-z])(?:{pattern})(?![a-z])"
