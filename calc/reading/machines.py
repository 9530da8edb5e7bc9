"""Finding a driven machine by its id, a name or a description."""

from functools import lru_cache

from calc.catalogue.machines import spellings
from calc.catalogue.model import Catalogue
from calc.language.errors import InputError, excerpt
from calc.language.folding import fold
from calc.language.message import Message
from calc.reading.descriptions import Described, describe
from calc.reading.vocabulary import vocabulary_of

_LONGEST = 300


@lru_cache(maxsize=4)
def _index(catalogue: Catalogue) -> dict[str, str]:
    machines = catalogue.machines
    return {fold(word): name for name in machines for _, word in spellings(machines[name])}


@lru_cache(maxsize=4096)
def _described(text: str, catalogue: Catalogue) -> Described:
    if len(text) > _LONGEST:
        return Described()
    named = text if text in catalogue.machines else _index(catalogue).get(fold(text))
    return Described(named, exact=True) if named else describe(text, vocabulary_of(catalogue))


def recognise_machine(text: str, catalogue: Catalogue) -> str | None:
    """The id of the machine that a name or a description means, if any."""
    return _described(text, catalogue).machine or None


def read_machine(text: str, catalogue: Catalogue) -> Described:
    """The machine, and how surely. A misspelling is an error with suggestions, never a guess."""
    found = _described(text, catalogue)
    if found.machine:
        return found
    if found.gearbox:
        raise InputError("machine", Message("error.machine-gearbox", text=excerpt(text)))
    close = [catalogue.machines[name] for name in suggest_machines(text, catalogue)]
    key = "error.machine-close" if close else "error.machine"
    raise InputError("machine", Message(key, text=excerpt(text), close=close))


def find_machine(text: str, catalogue: Catalogue) -> str:
    return read_machine(text, catalogue).machine


def _pairs(words: str) -> frozenset[str]:
    padded = f" {words} "
    return frozenset(padded[at : at + 2] for at in range(len(padded) - 1))


@lru_cache(maxsize=4)
def _pair_index(catalogue: Catalogue) -> list[tuple[frozenset[str], str]]:
    return [(_pairs(words), name) for words, name in _index(catalogue).items()]


@lru_cache(maxsize=1024)
def suggest_machines(text: str, catalogue: Catalogue, most: int = 3) -> tuple[str, ...]:
    """Machines with similar names, by shared letter pairs: word order does not matter."""
    typed = _pairs(fold(text[:80]))
    scores: dict[str, float] = {}
    for pairs, name in _pair_index(catalogue):
        score = 2 * len(typed & pairs) / (len(typed) + len(pairs))
        if score > scores.get(name, 0.45):
            scores[name] = score
    return tuple(sorted(scores, key=lambda name: -scores[name])[:most])
