"""Well-known couplings that the catalogues lack: what each is, so that it can be replaced."""

import re

from calc.language.errors import InputError
from calc.language.folding import fold
from calc.language.message import Message

# A pattern in folded text, the family's name, and its kind. A family comes before its maker.
_FAMILIES = (
    ("eupex ?[abh]?ds|eupex [abh] ds|eupex [abh]? ?[0-9]+ ?[abh]?ds", "N-EUPEX DS", "ds"),
    ("hdw", "HYGUARD HDW", "heavy"),
    ("hwf", "HYGUARD HWF", "heavy"),
    ("rotex", "ROTEX", "jaw"),
    ("bipex", "BIPEX", "jaw"),
    ("hrc", "HRC", "jaw"),
    ("rupex", "RUPEX", "pin"),
    ("elpex", "ELPEX", "tyre"),
    ("fenaflex", "Fenaflex", "tyre"),
    ("periflex", "Periflex", "tyre"),
    ("omega", "Omega", "tyre"),
    ("sure ?flex", "Sure-Flex", "sleeve"),
    ("bowex", "BoWex", "nylon"),
    ("zapex", "ZAPEX", "gear"),
    ("lifelign", "Falk Lifelign", "gear"),
    ("steelflex|^1[0-2][0-9]0 ?t(?:[1-5][015])?$", "Falk Steelflex", "grid"),
    ("arpex", "ARPEX", "disc"),
    ("thomas", "Thomas", "disc"),
    ("fludex", "FLUDEX", "fluid"),
    ("love ?joy|^l ?(?:0[3-9]|1[0159]|22)[059]$", "Lovejoy", "mostly-jaw"),
    ("falk", "Falk", "mostly-grid"),
)
_REPLACEMENTS = {
    "heavy": "maker",
    "fluid": "function",
    "disc": "stiff",
    "gear": "gear",
    "grid": "either",
    "mostly-grid": "either",
}


class ForeignCoupling(InputError):
    """A designation that is understood, but has no table here."""


def refuse_if_foreign(text: str) -> None:
    folded = fold(text)
    for pattern, family, kind in _FAMILIES:
        if re.search(f"(?:(?<![a-z])|(?<=n)(?=eupex))(?:{pattern})(?![a-z])", folded):
            replacement = Message(f"replace.{_REPLACEMENTS.get(kind, 'elastomer')}")
            message = Message(
                "error.foreign", family=family, kind=Message(f"foreign.{kind}"), advice=replacement
            )
            raise ForeignCoupling("installed", message)
