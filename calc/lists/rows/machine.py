"""Giving a row its machine: its own words, else a default, a title or a heading."""

from collections.abc import Mapping

from calc.language.errors import excerpt
from calc.language.folding import fold
from calc.language.message import Message
from calc.lists.cells import cell_text
from calc.lists.rows.defaults import ALIAS
from calc.lists.rows.machine_names import MachineNames, Naming
from calc.lists.rows.row import Entry, ListRow
from calc.lists.vocabulary import vocabulary
from calc.reading.machines import may_name_equipment, read_machine, recognise_machine


def titled_machine(row: ListRow, titles: tuple[str, str]) -> tuple[ListRow, dict[str, str]]:
    """Take a default machine from the titles over a row whose own text names no equipment.

    Under "Centrifugal pumps" each row is one; "Mill" alone is more likely a place.
    """
    catalogue = row.catalogue
    if any(titles) and not any(may_name_equipment(text, catalogue) for text in row.texts):
        for title in titles:
            words = fold(title).split()[:2]
            plural = any(word.endswith("s") and word[-2:] != "ss" for word in words)
            machine = recognise_machine(title, catalogue) if plural else None
            if machine and read_machine(title, catalogue).sure:
                return row.noting(Message("row.titled", text=excerpt(title))), {"machine": machine}
    return row, {}


def name_machine(
    row: ListRow, names: MachineNames, aliases: dict[str, str], given: Mapping[str, object]
) -> tuple[ListRow, dict[str, object]]:
    """Give the row with its machine, and the default and alias that an export must keep."""
    kept: dict[str, object] = {}
    if (row.cell("need") or given.get("need")) == "clamp":
        return row, kept
    naming = names.name(row.texts, aliases)
    if not naming.text and (default := given.get("machine") or row.layout.machine):
        # It may be a whole family, which is then asked about like any other.
        text, question, alias = names.name([str(default)], aliases)
        # A description need not name a machine, but a cell under "Machine" is meant to.
        named = any(map(row.line.cell, row.layout.positions.get("machine", ())))
        unknown = naming.question if named and "machine" in given else None
        naming = Naming(text, question or unknown, alias)
        kept |= {"machine": default} if "machine" in given else {}
    if naming.text:
        row = row.giving("machine", Entry(naming.text))
    if naming.question:
        row = row._replace(questions=(*row.questions, naming.question))
    if not row.has("driver") and "driver" not in given:
        texts = (*row.texts, *(cell_text(row.line.cell(at)) for at in row.layout.remarks))
        if engine := next((text for text in texts if vocabulary().mentions("engines", text)), ""):
            row = row.doubting(Message("warning.engine", text=excerpt(engine, 60)))
    return row, kept | ({ALIAS: naming.alias} if naming.alias else {})
