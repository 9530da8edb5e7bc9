"""Giving a row its machine: its own words, else a default, a title or a heading."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from calc.sheets.cells import cell_text
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.names.machines import may_name_equipment, read_machine, recognise_machine
from calc.text.errors import excerpt
from calc.text.message import Message
from calc.tools.plant.lists.families import types_of
from calc.tools.plant.lists.rows.defaults import ALIAS
from calc.tools.plant.lists.rows.machine_names import MachineNames, Naming
from calc.tools.plant.lists.rows.row import Entry, ListRow
from calc.tools.plant.lists.tables.titles import is_plural, without_numbering
from calc.tools.plant.lists.vocabulary import vocabulary


@lru_cache(maxsize=256)
def _titled(titles: tuple[str, str], catalogue: Catalogue) -> tuple[str, str]:
    """The machine that one of the titles over a row names, and that title.

    Under "Centrifugal pumps" each row is one; "Mill" alone is more likely a place.
    """
    for title in titles:
        words = without_numbering(title)
        machine = recognise_machine(words, catalogue) if is_plural(words) else None
        if machine and read_machine(words, catalogue).sure:
            return machine, title
    return "", ""


def name_machine(
    row: ListRow,
    names: MachineNames,
    aliases: dict[str, str],
    given: Mapping[str, object],
    titles: tuple[str, str],
) -> tuple[ListRow, dict[str, object]]:
    """Give the row with its machine, and the default and alias that an export must keep."""
    catalogue = row.catalogue
    if (row.cell("need") or given.get("need")) == "clamp":
        return row, {}
    titled, title = ("", "") if "machine" in given else _titled(titles, catalogue)
    default = str(given.get("machine") or titled)
    # Only the user's edit gives a row its machine before this.
    texts: Sequence[str] = [cell_text(row.cell("machine"))] if row.has("machine") else row.texts
    naming, used = names.name(texts, aliases), False
    if naming.family:
        # A default that is one of the family's types says which it is.
        typed = recognise_machine(default, catalogue)
        if used := typed in types_of(naming.family, catalogue):
            naming = Naming(default, None, naming.alias)
    elif not naming.text:
        if titled and any(may_name_equipment(text, catalogue) for text in row.texts):
            default = ""
        if (used := bool(default)) or row.layout.machine:
            # It may be a whole family, which is then asked about like any other.
            found = names.name([default or row.layout.machine], aliases)
            # A description need not name a machine, but a cell under "Machine" is meant to.
            named = used and any(map(row.line.cell, row.layout.positions.get("machine", ())))
            naming = found._replace(question=found.question or (naming.question if named else None))
    if used and titled:
        row = row.noting(Message("row.titled", text=excerpt(title)))
    kept: dict[str, object] = {"machine": default} if used else {}
    if naming.text:
        row = row.giving("machine", Entry(naming.text))
    if naming.question:
        row = row._replace(questions=(*row.questions, naming.question))
    if not row.has("driver") and "driver" not in given:
        texts = (*row.texts, *(cell_text(row.line.cell(at)) for at in row.layout.remarks))
        if engine := next((text for text in texts if vocabulary().mentions("engines", text)), ""):
            row = row.doubting(Message("warning.engine", text=excerpt(engine, 60)))
    return row, kept | ({ALIAS: naming.alias} if naming.alias else {})
