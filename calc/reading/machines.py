"""Finding a driven machine by id, name or synonym."""

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from calc.catalogue import current
from calc.catalogue.model import Row, Table
from calc.language.message import InputError, excerpt, say
from calc.reading.words import fold


def spellings(machine: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Every word that names the machine, with the column that it stands in."""
    for column, cell in machine.items():
        if column == "id" or column.startswith(("name_", "synonyms_")):
            yield from ((column, word) for word in cell.split("|") if word)


def entries_for(machine_id: str, table: Table) -> tuple[list[Row], bool]:
    """The entries of a maker's list that a machine rests on, and whether that is assumed."""
    cell = current().machines[machine_id][table.maker]
    return [table.rows[key] for key in cell.removeprefix("~").split("|")], cell.startswith("~")


def most_severe(entries: Iterable[Row], column: str) -> Row:
    # Every maker's classes sort from the mildest up, Flender's G, M and S included.
    return max(entries, key=lambda row: (row.get(column, 0), row.text[column]))


@cache
def _index() -> dict[str, str]:
    machines = current().machines
    return {fold(word): name for name in machines for _, word in spellings(machines[name])}


def find_machine(text: str) -> str:
    """The machine's id. A near miss is an error with suggestions, never a guess."""
    if text in current().machines:
        return text
    found = _index().get(fold(text)) if len(text) < 200 else None
    if found:
        return found
    close = [say("machine", id=name) for name in suggest_machines(text)]
    key = "error.machine-close" if close else "error.machine"
    raise InputError("machine", say(key, text=excerpt(text), close=close))


def _pairs(words: str) -> frozenset[str]:
    padded = f" {words} "
    return frozenset(padded[at : at + 2] for at in range(len(padded) - 1))


@cache
def _pair_index() -> list[tuple[frozenset[str], str]]:
    return [(_pairs(words), name) for words, name in _index().items()]


@lru_cache(maxsize=1024)
def suggest_machines(text: str, most: int = 3) -> tuple[str, ...]:
    """Machines with similar names, by shared letter pairs: word order does not matter."""
    typed = _pairs(fold(text[:80]))
    scores: dict[str, float] = {}
    for pairs, name in _pair_index():
        score = 2 * len(typed & pairs) / (len(typed) + len(pairs))
        if score > scores.get(name, 0.45):
            scores[name] = score
    return tuple(sorted(scores, key=lambda name: -scores[name])[:most])
