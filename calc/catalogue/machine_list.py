"""Reading and validating the one list of driven machines."""

from pathlib import Path

from calc.catalogue.cells import read_lines
from calc.catalogue.model import Spec
from calc.duty.fields import FIELDS
from calc.reading.machines import spellings
from calc.reading.words import fold


def read_machines(path: Path, tables: Spec) -> dict[str, dict[str, str]]:
    entries = {
        table["maker"]: {key for key, _ in table["rows"]}
        for table in tables.values()
        if table.get("class_column")
    }
    machines = {}
    owners: dict[str, int] = {}
    for line in read_lines(path)[1]:
        cells = line.cells
        for name in ("id", "industry", "name_en", "name_fr", "name_pt", *entries):
            if not cells.get(name):
                raise line.fault(name, "the cell is empty")
        for name in ("shocks", "inertia"):
            if cells.get(name) not in FIELDS[name].choices:
                raise line.fault(name, f"must be one of {', '.join(FIELDS[name].choices)}")
        for maker, keys in entries.items():
            for key in cells[maker].removeprefix("~").split("|"):
                if key not in keys:
                    raise line.fault(maker, f"the maker's list has no entry {key!r}")
        for column, word in spellings(cells):
            if owners.setdefault(fold(word), line.number) != line.number:
                raise line.fault(column, f"{word!r} also names row {owners[fold(word)]}")
        machines[cells["id"]] = cells
    return machines
