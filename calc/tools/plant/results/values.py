"""A drive's values as text to edit: as the user typed them, or as they were read."""

from collections.abc import Mapping

from calc.sheets.cells import exact_text
from calc.sizing.duty.fields import FIELDS
from calc.text.translator import Language
from calc.tools.plant.results.row_summary import RowSummary


def typed_text(row: RowSummary, field: str, say: Language) -> str:
    if typed := row.edit.values.get(field):
        return _text(typed, field, row, say)
    own = {"tag": row.tag, "description": row.description, "quantity": str(row.quantity)}
    own["installed"] = row.marking
    return own[field] if field in own else _in(row.values, field, row, say)


def listed_text(row: RowSummary, field: str, say: Language) -> str:
    """What an edited row's field was read as from the list, with its unit."""
    value = row.listed.get(field)
    unit = FIELDS[field].unit if isinstance(value, float) else ""
    return f"{_in(row.listed, field, row, say)} {say.unit(unit)}".strip()


def _in(values: Mapping[str, object], field: str, row: RowSummary, say: Language) -> str:
    value = values.get(field, "")
    if isinstance(value, float):
        return exact_text(float(f"{value:.6g}")).replace(".", say.decimal_mark)
    return _text(str(value).lower() if isinstance(value, bool) else str(value), field, row, say)


def _text(text: str, field: str, row: RowSummary, say: Language) -> str:
    machines = row.read.catalogue.machines
    return say.name(machines[text]) if field == "machine" and text in machines else text
