"""Reading a row with values that the user has typed in place of the list's own."""

from collections.abc import Mapping
from typing import cast

from calc.sheets.cells import Line
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.parsing import read_fields
from calc.text.errors import InputError, excerpt
from calc.text.message import Message
from calc.tools.plant.lists.columns.layout import Layout
from calc.tools.plant.lists.counts import read_count
from calc.tools.plant.lists.questions import Question
from calc.tools.plant.lists.roles import TEXTS, Role
from calc.tools.plant.lists.rows.entries import read_row
from calc.tools.plant.lists.rows.row import ListRow
from calc.tools.plant.lists.vocabulary import LONGEST_TEXT

EDITABLE = cast("tuple[Role, ...]", ("tag", "description", "quantity", *FIELDS, "installed"))
# What else in a row speaks of a field, and so gives way to a value typed for it.
_RIVALS: dict[str, tuple[Role, ...]] = {
    "power": ("torque", "output_torque"),
    "torque": ("power", "output_torque"),
    "speed": ("poles", "top_speed"),
    "poles": ("speed", "top_speed"),
    "frame": ("shaft1",),
    "shaft1": ("frame",),
    "shaft4": ("machine_shaft",),
    "quantity": ("standby",),
    "starts": ("daily_starts",),
    "peak_ratio": ("peak_torque",),
    "peak_torque": ("peak_ratio",),
    "temperature": ("least_temperature",),
}


def check_edits(edits: Mapping[str, str], catalogue: Catalogue) -> None:
    """Raise `InputError` for a value that cannot be read, whatever its row."""
    for name, text in edits.items():
        if name not in EDITABLE:
            raise InputError(excerpt(name), Message("error.unknown-field"))
        if len(text) > LONGEST_TEXT:
            raise InputError(name, Message("job.too-long", most=LONGEST_TEXT))
    if edits.get("quantity") and read_count(edits["quantity"]) is None:
        raise InputError("quantity", Message("job.not-a-count", text=excerpt(edits["quantity"])))
    fields = {name: text for name, text in edits.items() if name in FIELDS and text}
    # An absorbed power may be a share of the row's own.
    for error in read_fields({"power": 1, **fields}, catalogue, contexts={}).errors:
        raise error


def field_asked_by(question: Question) -> str:
    """The field that a question is about."""
    if question.kind != "column":
        return question.kind
    return question.answers[0].flags["column"].rpartition("=")[2].partition(":")[0]


def replaced_roles(listed: ListRow, edits: Mapping[str, str]) -> set[Role]:
    """The roles whose cells give way to a row's edits."""
    roles = {*cast("Mapping[Role, str]", edits)}
    roles |= {role for name in edits if edits[name] for role in _RIVALS.get(name, ())}
    is_geared = edits.get("ratio") or listed.has("ratio", "output_speed")
    if "shaft2" in edits and not is_geared:
        roles.add("machine_shaft")
    if "ratio" in edits and listed.has("speed", "poles"):
        roles |= {"output_speed", "machine_speed"}
    return roles


def edited_row(listed: ListRow, edits: Mapping[str, str]) -> ListRow:
    """Read a row again without the cells that are replaced, and so without their doubts."""
    roles = replaced_roles(listed, edits)
    row = read_row(_without(listed.line, listed.layout, roles), listed.layout, listed.catalogue)
    row = row.without(*roles)._replace(lacks=tuple(r for r in row.lacks if r not in roles))
    if "description" in edits:
        named = (listed.line.cell(at) for at in listed.layout.positions_of("machine"))
        texts = [edits["description"], *(str(text) for text in named if text is not None)]
        row = row._replace(texts=[*filter(None, texts)])
    for name in EDITABLE:
        if edits.get(name) and name != "description":
            row = row.giving(name, edits[name])
    return row


def _without(line: Line, layout: Layout, roles: set[Role]) -> Line:
    """The line with the cells of some roles emptied, and those asked about as such."""
    # A description gives a count and other figures too, so it stays.
    places = {*layout.positions_of(*roles)} - {*layout.positions_of(*TEXTS)}
    places |= {at for at, asked in layout.questions.items() if field_asked_by(asked) in roles}
    return line._replace(cells=[None if at in places else c for at, c in enumerate(line.cells)])
