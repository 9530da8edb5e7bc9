"""Reading and validating the one list of driven machines."""

from pathlib import Path

from calc.catalogue.cells import read_lines
from calc.catalogue.machines import spellings
from calc.catalogue.model import Spec, Table
from calc.language.folding import fold


def read_machines(path: Path, tables: Spec) -> dict[str, dict[str, str]]:
    entries = {
        table["maker"]: {key for key, _ in table["rows"]}
        for table in tables.values()
        if table.get("class_column")
    }
    ks = Table("lufkin-ks", tables["lufkin-ks"]).rows.values()
    levels = {
        "shocks": [row.text["shocks"] for row in ks],
        "inertia": [row.text["inertia_class"] for row in ks],
    }
    machines = {}
    owners: dict[str, int] = {}
    for line in read_lines(path)[1]:
        cells = line.cells
        for name in ("id", "industry", "name_en", "name_fr", "name_pt", *entries):
            if not cells.get(name):
                raise line.fault(name, "the cell is empty")
        for name, choices in levels.items():
            if cells.get(name) not in choices:
                raise line.fault(name, f"must be one of {', '.join(choices)}")
        if cells.get("reciprocating") not in ("", "yes", "maybe"):
            raise line.fault("reciprocating", "must be yes, maybe or empty")
        for maker, keys in entries.items():
            for key in cells[maker].removeprefix("~").split("|"):
                if key not in keys:
                    raise line.fault(maker, f"the maker's list has no entry {key!r}")
        for column, word in spellings(cells):
            if owners.setdefault(fold(word), line.number) != line.number:
                raise line.fault(column, f"{word!r} also names row {owners[fold(word)]}")
        machines[cells["id"]] = cells
    return machines
