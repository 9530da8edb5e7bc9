"""A driven machine's names, and its entries in each maker's list."""

from collections.abc import Iterable, Iterator

from calc.sizing.catalogue.model import Machine, Row, Table

# The tables of machine-words.toml that sort a noun into its kinds.
QUALIFIER_TABLES = ("duties", "fluids", "types", "substances", "qualifiers")


def spellings(machine: Machine) -> Iterator[tuple[str, str]]:
    """Every word that names the machine, with the column that it stands in."""
    for column, cell in machine.items():
        if column == "id" or column.startswith(("name_", "synonyms_")):
            yield from ((column, word) for word in cell.split("|") if word)


def entries_for(machine: Machine, table: Table) -> tuple[list[Row], bool]:
    """The entries of a maker's list that a machine rests on, and whether that is assumed."""
    cell = machine[table.maker]
    return [table.rows[key] for key in cell.removeprefix("~").split("|")], cell.startswith("~")


def most_severe(entries: Iterable[Row], column: str) -> Row:
    # Every maker's classes sort from the mildest up, Flender's G, M and S included.
    return max(entries, key=lambda row: (row.get(column, 0), row.text[column]))
