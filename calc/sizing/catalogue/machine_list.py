"""Reading and validating the one list of driven machines."""

from pathlib import Path

from calc.sizing.catalogue.cells import CatalogueError, read_lines
from calc.sizing.catalogue.machines import QUALIFIER_TABLES, spellings
from calc.sizing.catalogue.model import Spec, Table
from calc.text.folding import fold


def read_machines(path: Path, tables: Spec) -> dict[str, dict[str, str]]:
    entries = {
        table["maker"]: {key for key, _ in table["rows"]}
        for table in tables.values()
        if table.get("class_column")
    }
    (ks,) = (Table(n, t).rows.values() for n, t in tables.items() if "shocks" in t["columns"])
    levels = {
        "shocks": [row.text["shocks"] for row in ks],
        "inertia": [row.text["inertia_class"] for row in ks],
    }
    machines = {}
    owners: dict[str, int] = {}
    lines = read_lines(path)[1]
    ids = {line.cells.get("id") for line in lines}
    for line in lines:
        cells = line.cells
        for name in ("id", "industry", "name_en", "name_fr", "name_pt", *entries):
            if not cells.get(name):
                raise line.fault(name, "the cell is empty")
        for name, choices in levels.items():
            if cells.get(name) not in choices:
                raise line.fault(name, f"must be one of {', '.join(choices)}")
        if cells.get("reciprocating") not in ("", "yes", "maybe"):
            raise line.fault("reciprocating", "must be yes, maybe or empty")
        for name in filter(None, cells.get("types", "").split("|")):
            if name not in ids:
                raise line.fault("types", f"no machine has the id {name!r}")
        for maker, keys in entries.items():
            for key in cells[maker].removeprefix("~").split("|"):
                if key not in keys:
                    raise line.fault(maker, f"the maker's list has no entry {key!r}")
        for column, word in spellings(cells):
            if owners.setdefault(fold(word), line.number) != line.number:
                raise line.fault(column, f"{word!r} also names row {owners[fold(word)]}")
        machines[cells["id"]] = cells
    return machines


def read_words(path: Path, words: Spec, machines: Spec) -> Spec:
    """The vocabulary of descriptions, with its lists split and its references checked."""
    qualifiers = {name for table in QUALIFIER_TABLES for name in words[table]}
    for table in ("plain", *QUALIFIER_TABLES):
        words[table] = {name: _phrases(text) for name, text in words[table].items()}
    for name, noun in words["nouns"].items():
        noun |= {key: _phrases(noun[key]) for key in ("en", "romance", "short") if key in noun}
        kinds = noun.get("kinds", {})
        unknown = {word for key in kinds for word in key.split()} - qualifiers
        unknown |= {text.removeprefix("~") for text in (noun["is"], *kinds.values())} - {
            "",
            *machines,
        }
        if unknown:
            raise CatalogueError(f"{path}: nouns.{name} names {', '.join(sorted(unknown))}")
    return words


def _phrases(text: str) -> list[str]:
    return [" ".join(phrase.split()) for phrase in text.split(",")]
