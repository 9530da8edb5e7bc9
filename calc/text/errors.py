"""Bad input, and how it is quoted."""

from collections.abc import Iterable

from calc.text.message import Message
from calc.text.translator import Language, language


class InputError(ValueError):
    """Bad input. `field` names the field at fault, or is empty for a whole file or link."""

    def __init__(self, field: str, message: Message) -> None:
        super().__init__(field, message)
        self.field = field
        self.message = message

    def __str__(self) -> str:
        text = language("en").text(self.message)
        return f"{self.field}: {text}" if self.field else text

    def labelled(self, say: Language) -> str:
        """The error's text after its field's label, as a page shows it."""
        label = say.messages.get(f"field.{self.field}", self.field)
        text = say.text(self.message)
        return say("labelled", label=label, text=text) if label else text


def excerpt(value: object, length: int = 40) -> str:
    """Users' text, cut short and made printable for quoting in an error."""
    text = str(value)[: length + 1]
    if not text.isprintable():
        text = "".join(char if char.isprintable() else " " for char in text)
    return text if len(text) <= length else text[:length] + "…"


def not_a_choice(field: str, text: str, choices: Iterable[str]) -> InputError:
    message = Message("error.choice", text=excerpt(text), choices=", ".join(choices))
    return InputError(field, message)
