"""Markup as a type of its own, so that plain text cannot pass for it."""

from collections.abc import Iterable
from html import escape
from typing import overload


class Html(str):
    """Markup that is safe in a page. Make one from a literal; what is put into it is escaped.

    >>> Html('<b title="{}">{}</b>').format('5" pipe', Html("<br>").join(["a<b", "c"]))
    '<b title="5&quot; pipe">a&lt;b<br>c</b>'
    """

    __slots__ = ()

    def format(self, *values: object, **named: object) -> "Html":
        safe = {name: escaped(value) for name, value in named.items()}
        return Html(str.format(self, *map(escaped, values), **safe))

    def join(self, parts: Iterable[object]) -> "Html":
        return Html(str.join(self, map(escaped, parts)))

    @overload
    def __add__(self, other: "Html") -> "Html": ...
    @overload
    def __add__(self, other: str) -> str: ...
    def __add__(self, other: str) -> str:
        """Markup plus plain text is plain text, which no builder takes for markup."""
        total = str.__add__(self, other)
        return Html(total) if isinstance(other, Html) else total


NO_HTML = Html()


def escaped(value: object) -> Html:
    """Any value as markup. What is markup already stays as it is."""
    return value if isinstance(value, Html) else Html(escape(str(value)))


def joined(*parts: object) -> Html:
    """One part after another."""
    return NO_HTML.join(parts)
