"""What the core says, kept as keys and values until a report picks a language."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple


class Quantity(NamedTuple):
    value: float
    unit: str = ""


class Message(NamedTuple):
    key: str
    values: Mapping[str, object]


def say(key: str, /, **values: object) -> Message:
    return Message(key, values)


class InputError(ValueError):
    """Bad input. `field` names the field at fault, or is empty for a whole file or link."""

    def __init__(self, field: str, message: Message) -> None:
        super().__init__(field, message)
        self.field = field
        self.message = message

    def __str__(self) -> str:
        # Imported late: reports depend on this module.
        from calc.language.translator import language

        text = language("en").say(self.message)
        return f"{self.field}: {text}" if self.field else text


def excerpt(value: object, length: int = 40) -> str:
    """Users' text, cut short and made printable for quoting in an error."""
    text = "".join(char if char.isprintable() else " " for char in str(value)[: length + 1])
    return text if len(text) <= length else text[:length] + "…"


def not_a_choice(field: str, text: str, choices: Iterable[str]) -> InputError:
    return InputError(field, say("error.choice", text=excerpt(text), choices=", ".join(choices)))
