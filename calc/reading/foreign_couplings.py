"""Well-known couplings that the catalogues lack: what each is, so that it can be replaced."""

import re

from calc.catalogue.model import Catalogue
from calc.language.errors import InputError
from calc.language.folding import fold
from calc.language.message import Message


class ForeignCoupling(InputError):
    """A designation that is understood, but has no table here."""


def refuse_if_foreign(text: str, catalogue: Catalogue) -> None:
    """Raise `ForeignCoupling` for the first family of foreign-couplings.csv that the text names."""
    folded = fold(text)
    for known in catalogue.data["foreign"]:
        if re.search(f"(?<![a-z])(?:{known['pattern']})(?![a-z])", folded):
            kind = Message(f"foreign.{known['kind']}")
            advice = Message(f"replace.{known['replacement']}")
            said = Message("error.foreign", family=known["family"], kind=kind, advice=advice)
            raise ForeignCoupling("installed", said)
