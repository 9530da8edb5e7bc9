"""What the core says, kept as keys and values until a report picks a language."""

from typing import NamedTuple


class Quantity(NamedTuple):
    value: float
    unit: str = ""


class Length(NamedTuple):
    """A length to machine to, given in mm. It keeps its own unit whatever the reader's."""

    value: float
    inch: bool = False
    # None for a nominal size: as few decimals as it needs, or a fraction of an inch.
    decimals: int | None = None
    bare: bool = False


class Message:
    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash(self.key)

    def __repr__(self) -> str:
        return f"Message({self.key!r}, **{self.values!r})"
