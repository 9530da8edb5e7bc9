"""Decoding a designation as people write it: `afc 11/90 E`, `N-Eupex A200`, `AV-60`."""

import re
from functools import lru_cache
from typing import NamedTuple

from calc.catalogue.model import Catalogue, Row, Series
from calc.language.errors import InputError, excerpt
from calc.language.folding import unaccented
from calc.language.message import Message
from calc.reading.foreign_couplings import ForeignCoupling as ForeignCoupling
from calc.reading.foreign_couplings import refuse_if_foreign

_BRANDS = set("lufkin comelor flender siemens acriflex paulstra renk hyguard torloc".split())
_FILLERS = set("type size taille tipo tamanho model modele modelo nm mn serie series tam".split())
_EUPEX = ("neupex", "eupex")
# Among other words, these name a series only beside its maker: "pump B 110" is no coupling.
_TOO_COMMON = ("b", "sp")
_LONGEST, _LONGEST_NAME = 300, 3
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


class _Word(NamedTuple):
    text: str
    # What stands between it and the word before.
    joint: str


def _words(text: str) -> list[_Word]:
    plain = unaccented(text.lower())
    words = [_Word(word, joint) for joint, word in re.findall("([^a-z0-9]*)([a-z]+|[0-9]+)", plain)]
    return [word for word in words if word.text not in _BRANDS and word.text not in _FILLERS]


@lru_cache(maxsize=1024)
def _name_words(name: str) -> list[str]:
    return [word.text for word in _words(name)]


def read_designation(text: str, catalogue: Catalogue, need: object = None) -> Designation:
    """The one size that the text names, alone or among other words."""
    readable = text if isinstance(text, str) and len(text) <= _LONGEST else ""
    refuse_if_foreign(readable)
    words = _words(readable)
    brands = _BRANDS.intersection(re.findall("[a-z]+", readable.lower()))
    if found := _type_and_size_alone(words, brands, need, catalogue):
        return found
    sizes: dict[str, Designation] = {}
    named = None
    start = 0
    while start < len(words):
        series, rest = _series_at(words, start, bool(brands), catalogue)
        found = _read_size(series, rest) if series else None
        if found:
            sizes[found.text] = found
        elif series and _name_words(series.name):
            named = named or series
        # Past the whole name, so that the BW of SB/BW is not read again.
        start = max(start + 1, len(words) - len(rest))
    if len({(found.series.id, found.size.key) for found in sizes.values()}) > 1:
        raise _question(text, list(sizes))
    if sizes:
        return next(iter(sizes.values()))
    if named:
        known = ", ".join(named.table.rows)
        message = Message("error.size", text=excerpt(text), series=named.name, sizes=known)
        raise InputError("installed", message)
    raise InputError("installed", Message("error.designation", text=excerpt(text)))


def _question(text: str, names: list[str]) -> InputError:
    return InputError("installed", Message("error.which-coupling", text=excerpt(text), names=names))


def _type_and_size_alone(
    words: list[_Word], brands: set[str], need: object, catalogue: Catalogue
) -> Designation | None:
    """`B110` is Flender's type B as well as Renk's series B."""
    eupex, hyguard = catalogue.series.get("n-eupex"), catalogue.series.get("hyguard-b")
    if eupex is None or len(words) != 2 or brands & {"renk", "hyguard"} or need == "limiter":
        return None
    letter, size = (word.text for word in words)
    if len(letter) > 1 or not letter.isalpha() or size not in eupex.table.rows:
        return None
    found = Designation(eupex, eupex.table.rows[size], letter.upper())
    if brands & {"flender", "siemens"}:
        return found
    if letter != "b":
        return None
    others = [f"{hyguard.name} {size}"] if hyguard and size in hyguard.table.rows else []
    raise _question(f"B {size}", [found.text, *others])


def _series_at(
    words: list[_Word], start: int, branded: bool, catalogue: Catalogue
) -> tuple[Series | None, list[_Word]]:
    """The series with the longest name that starts here, however spaced, and the words after."""
    names = _series_by_name(catalogue)
    for end in range(min(start + _LONGEST_NAME, len(words)), start - 1, -1):
        name = "".join(word.text for word in words[start:end])
        # Flender prints N-EUPEXH 125.
        if name[:-1] in _EUPEX and name[:-1] in names and end - start < 3:
            return names[name[:-1]], [_Word(name[-1], ""), *words[end:]]
        if name in names and (branded or name not in _TOO_COMMON or len(words) == 2):
            return names[name], words[end:]
    return None, words[start + 1 :]


@lru_cache(maxsize=4)
def _series_by_name(catalogue: Catalogue) -> dict[str, Series]:
    """Paulstra's sizes carry their own names, so its series goes by the empty one."""
    names = {"".join(_name_words(series.name)): series for series in catalogue.series.values()}
    return names | ({"eupex": names["neupex"]} if "neupex" in names else {})


def _read_size(series: Series, words: list[_Word]) -> Designation | None:
    model = ""
    first = words[0].text if words else ""
    lettered = series.method == "flender" and len(first) == 1 and first.isalpha()
    if lettered or (series.method == "lufkin" and first in _LUFKIN_MODELS):
        model, words = first.upper(), words[1:]
    texts = [word.text for word in words]
    for size in sorted(series.table.rows.values(), key=lambda row: -len(row.key)):
        name = _name_words(size.key)
        rest = words[len(name) :]
        if not name or texts[: len(name)] != name or _continues_the_number(rest):
            continue
        letter = _suffix(rest)
        if series.method == "lufkin":
            return Designation(series, size, model, letter if letter in ("E", "H") else "")
        return Designation(series, size, model or letter if series.method == "flender" else "")
    return None


def _continues_the_number(rest: list[_Word]) -> bool:
    """As in `AFX 40/200` or `AV 24.5`, which name no size."""
    return (
        bool(rest)
        and rest[0].text.isdecimal()
        and rest[0].joint.strip() in ("/", ".", ",")
        and ("/" in rest[0].joint or " " not in rest[0].joint)
    )


def _suffix(rest: list[_Word]) -> str:
    """A letter after the size, unless it starts a phrase, as the Portuguese `e` and `a` do."""
    if not rest or len(rest[0].text) > 1 or not rest[0].text.isalpha():
        return ""
    starts_a_phrase = (
        rest[1:] and not rest[1].joint.strip() and (rest[0].joint or not rest[1].joint)
    )
    return "" if starts_a_phrase or rest[0].joint.strip(" -") else rest[0].text.upper()
