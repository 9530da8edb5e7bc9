"""Decoding a designation as people write it: `afc 11/90 E`, `N-Eupex A200`, `AV-60`."""

import re
from typing import NamedTuple

from calc.catalogue.model import Catalogue, Row, Series
from calc.language.errors import InputError, excerpt
from calc.language.folding import fold
from calc.language.message import Message

_BRANDS = set("lufkin comelor flender siemens acriflex paulstra renk hyguard torloc".split())
_FILLERS = set("type size taille tipo tamanho model modele modelo nm mn".split())
_LUFKIN_MODELS = ("10", "11", "12", "13", "14", "15")


class Designation(NamedTuple):
    series: Series
    size: Row
    # Lufkin's model number, or Flender's type letter.
    model: str = ""
    # Lufkin's E (balanced) or H (oil bath, balanced).
    finish: str = ""

    @property
    def text(self) -> str:
        joint = "/" if self.model.isdigit() else " "
        size = f"{self.model}{joint}{self.size.key}" if self.model else self.size.key
        return f"{self.series.name} {size} {self.finish}".strip()


def _tokens(text: str) -> list[str]:
    words = re.findall("[a-z]+|[0-9]+", fold(text))
    return [word for word in words if word not in _BRANDS and word not in _FILLERS]


def _after(prefix: str, tokens: list[str]) -> list[str] | None:
    """The tokens that follow a series name, however that was spaced."""
    for count in range(len(tokens) + 1):
        joined = "".join(tokens[:count])
        if joined == prefix:
            return tokens[count:]
        # Flender prints N-EUPEXH 125.
        if prefix == "neupex" and joined[:-1] == prefix:
            return [joined[-1], *tokens[count:]]
    return None


def read_designation(text: str, catalogue: Catalogue) -> Designation:
    tokens = _tokens(text) if isinstance(text, str) and len(text) <= 100 else []
    tokens = ["n", *tokens] if tokens[:1] == ["eupex"] else tokens
    named = None
    for series in catalogue.series.values():
        prefix = "".join(_tokens(series.name))
        rest = _after(prefix, tokens)
        if rest is None:
            continue
        found = _read_size(series, rest)
        if found:
            return found
        if prefix and (named is None or len(series.id) > len(named.id)):
            named = series
    if named:
        sizes = ", ".join(named.table.rows)
        message = Message("error.size", text=excerpt(text), series=named.name, sizes=sizes)
        raise InputError("installed", message)
    raise InputError("installed", Message("error.designation", text=excerpt(text)))


def _read_size(series: Series, tokens: list[str]) -> Designation | None:
    model = finish = ""
    if series.method == "lufkin":
        if tokens[-1:] in (["e"], ["h"]):
            finish, tokens = tokens[-1].upper(), tokens[:-1]
        if len(tokens) == 2 and tokens[0] in _LUFKIN_MODELS:
            model, tokens = tokens[0], tokens[1:]
    elif series.method == "flender" and len(tokens) == 2:
        letters = [word for word in tokens if len(word) == 1 and word.isalpha()]
        if letters:
            model, tokens = letters[0].upper(), [word for word in tokens if word != letters[0]]
    elif series.method == "paulstra" and tokens[-2:] in (["m", "n"], ["n", "m"]):
        tokens = tokens[:-2]
    for size in series.table.rows.values():
        if _tokens(size.key) == tokens:
            return Designation(series, size, model, finish)
    return None
