"""The types of a family of machines, such as pumps, and the cells that name one."""

from calc.sizing.catalogue.model import Catalogue
from calc.sizing.names.machines import recognise_machine

# A type on its own is no longer than "Multistage centrifugal".
_MOST_WORDS = 2


def types_of(machine: str, catalogue: Catalogue) -> list[str]:
    """The ids of a family's types; none for a machine that is no family."""
    types = catalogue.machines[machine].get("types", "").split("|")
    return [name for name in types if name in catalogue.machines]


def type_in(text: str, family: str, catalogue: Catalogue) -> str | None:
    """The family's type that a cell names, in full or by a word such as "Screw"."""
    entry, types = catalogue.machines[family], types_of(family, catalogue)
    wordings = [text]
    if len(text.split()) <= _MOST_WORDS:
        nouns = (entry[f"name_{code}"].replace(",", " ").split()[0] for code in ("fr", "pt"))
        wordings += [f"{text} {family}", *(f"{noun} {text}" for noun in nouns)]
    found = (recognise_machine(wording, catalogue) for wording in wordings)
    return next((machine for machine in found if machine in types), None)


def names_a_type(text: str, catalogue: Catalogue) -> bool:
    """Whether a cell names a type of any family."""
    families = (name for name, machine in catalogue.machines.items() if machine.get("types"))
    return any(type_in(text, family, catalogue) for family in families)
