"""Reading a duty's fields from what was typed, in a form, a flag, a link or a list's row."""

from collections.abc import Mapping
from typing import Any

from calc.catalogue.model import Catalogue
from calc.duty.fields import FIELDS
from calc.language.errors import InputError, not_a_choice
from calc.language.message import Message
from calc.reading.field import Field
from calc.reading.frames import read_frame
from calc.reading.machines import find_machine
from calc.reading.numbers import ALONE, Context, read_number
from calc.reading.words import match_choice


class Read:
    """What was made of some typed fields."""

    def __init__(self) -> None:
        # In each field's default unit.
        self.values: dict[str, Any] = {}
        self.errors: list[InputError] = []
        # What was taken for granted. Listed as assumptions; they leave the verdict alone.
        self.inferences: list[Message] = []
        # Sentences on what may be wrong and could change the size. None of them allows `fits`.
        self.doubts: list[Message] = []


def read_fields(
    typed: Mapping[str, object], catalogue: Catalogue, contexts: Mapping[str, Context] | None = None
) -> Read:
    """Read every field, so that each bad one is reported, not only the first."""
    read = Read()
    for name, value in typed.items():
        if not is_blank(value):
            context = (contexts or {}).get(name, ALONE)
            try:
                read.values[name] = read_field(FIELDS[name], value, catalogue, context)
            except InputError as error:
                read.errors.append(error)
    return read


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def read_field(
    field: Field, value: object, catalogue: Catalogue, context: Context = ALONE
) -> float | str | bool:
    if field.kind not in ("choice", "flag", "machine", "frame"):
        return read_number(field, value, context).value
    if isinstance(value, int | float) and not isinstance(value, bool):
        value = f"{value:g}" if abs(value) < 1e9 else "∞"
    text = str(value).strip()
    if field.kind == "machine":
        return find_machine(text, catalogue)
    if field.kind == "frame":
        return read_frame(text, catalogue)
    choice = match_choice(text, field.choices)
    if choice is None:
        raise not_a_choice(field.name, text, field.choices)
    return choice == "true" if field.kind == "flag" else choice
