"""What the readers of workbooks share."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, iterparse

from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from calc.language.errors import InputError
from calc.lists.cells import Aside, exact_text
from calc.lists.limits import refusal

_CHUNK = 1 << 16
_FORMAT_PARTS = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(General|[0#?][0#?.,/ ]*)|(.)', re.I)


@contextmanager
def damage_reported() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        # A damaged workbook can fail anywhere in zipfile, the XML parser or xlrd.
        raise refusal("error.file-damaged") from error


def elements(xml: bytes, *names: str, opening: str = "") -> Iterator[tuple[str, Element]]:
    """Each element with one of these names, once complete; one named `opening` as it starts.

    Namespaces are ignored, so that prefixed and Strict files read like any other.
    """
    _refuse_entities(xml)
    for event, element in iterparse(io.BytesIO(xml), ("start", "end") if opening else ("end",)):
        name = local(element.tag)
        if event == "end" and name in names:
            yield name, element
            element.clear()
        elif event == "start" and name == opening:
            yield name, element


def items(xml: bytes, *groups: str) -> Iterator[Element]:
    """The children of the root's children with these names, or of the root so named.

    For long parts: unlike `elements`, it takes no step in Python for what is inside each item.
    """
    _refuse_entities(xml)
    builder = TreeBuilder()
    # An element of our own around the document shows the tree as it grows.
    holder, parser = builder.start("", {}), XMLParser(target=builder)
    for at in range(0, len(xml), _CHUNK):
        parser.feed(xml[at : at + _CHUNK])
        ended = at + _CHUNK >= len(xml)
        if ended:
            parser.close()
        for root in holder:
            for group in [root] if local(root.tag) in groups else root:
                # The last may still be open.
                whole = slice(None if ended else -1)
                yield from group[whole] if local(group.tag) in groups else ()
                del group[whole]


def _refuse_entities(xml: bytes) -> None:
    """No workbook declares any, and they could swell without limit."""
    if b"<!DOCTYPE" in xml or b"!\0D\0O\0C" in xml:
        raise refusal("error.file-damaged")


@lru_cache(maxsize=512)
def local(name: str) -> str:
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.items()}


def aside(hidden: bool, struck: Sequence[bool]) -> Aside:
    """Why a row is out of use, given which of its filled cells are struck out."""
    return "hidden" if hidden else "struck" if 2 * sum(struck) > len(struck) else ""


def shown(number: float, number_format: str, from_1904: bool = False) -> object:
    """A number with what its format adds to its meaning: a date, a unit, a percent or zeros."""
    number = int(number) if number.is_integer() and abs(number) < 1e15 else number
    if number_format == "General":
        return number
    is_date, before, digits, after = _read_format(number_format)
    if is_date and 0 <= number < 2_900_000:
        return from_excel(number, MAC_EPOCH if from_1904 else WINDOWS_EPOCH)
    # A tag such as 007 is often the number 7 with the format 000.
    padded = isinstance(number, int) and len(digits) > 1 and not digits.strip("0")
    if not (before or after or padded):
        return number
    text = exact_text(number * 100 if after == "%" and "%" in digits else number)
    return f"{before}{text.zfill(len(digits)) if padded else text} {after}".strip()


@lru_cache(maxsize=256)
def _read_format(number_format: str) -> tuple[bool, str, str, str]:
    before = digits = after = ""
    for quoted, escaped, placeholders, other in _FORMAT_PARTS.findall(number_format[:100]):
        if other == ";":
            break
        if digits:
            after += quoted or escaped or other
        else:
            before += quoted or escaped or other
        # A bare percent sign scales the number; a quoted one does not.
        digits += placeholders.strip() + "%" * (other == "%")
    if re.search(r"[$€£@]|E[+-]", before + after) or not re.search(r'[\w°"%]', before + after):
        before = after = ""
    return is_date_format(number_format), before.lstrip(), digits, after.strip()
