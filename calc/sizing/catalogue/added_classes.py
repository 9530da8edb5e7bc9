"""Our machines, mapped onto the entries of a maker that a distributor adds."""

import re

from calc.sizing.catalogue.cells import CsvRow
from calc.sizing.catalogue.machines import spellings
from calc.sizing.catalogue.model import Machine
from calc.text.folding import fold


def classes_of(lines: list[CsvRow], symbol: str, machines: dict[str, Machine]) -> dict[str, str]:
    """Each machine's cell as in machines.csv. One that no entry names takes the most severe."""
    ids = {fold(word): name for name, row in machines.items() for _, word in spellings(row)}
    entries: dict[str, list[str]] = {}
    assumed = set()
    for position, line in enumerate(lines, 1):
        for word in filter(str.strip, re.split("[|;]", line.cells["machines"])):
            name = ids.get(fold(word))
            if name is None:
                problem = f"no machine is called {word.strip()!r}; `couplings machines` lists them"
                raise line.fault("machines", problem)
            if types := machines[name]["types"]:
                raise line.fault("machines", f"{name} is a family: name those meant of {types}")
            entries.setdefault(name, []).append(str(position))
            assumed |= {name} if word.strip().startswith("~") else set()
    factors = [float(line.cells[symbol]) for line in lines]
    worst = [str(factors.index(max(factors)) + 1)]

    def cell(name: str) -> str:
        members = machines[name]["types"].split("|") if machines[name]["types"] else [name]
        keys = dict.fromkeys(key for member in members for key in entries.get(member, worst))
        return "~" * (name in assumed or name not in entries) + "|".join(keys)

    return {name: cell(name) for name in machines}
