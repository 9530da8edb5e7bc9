"""Streaming a workbook's XML, and reporting a workbook that cannot be parsed."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, iterparse
from zipfile import ZipFile

from calc.sheets.limits import refusal
from calc.text.errors import InputError

_CHUNK_BYTES = 1 << 16
NO_XML = b"<none/>"


@contextmanager
def damage_reported() -> Iterator[None]:
    """Turn any failure in reading a workbook into the refusal of a damaged file."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        # A damaged workbook can fail anywhere in zipfile, the XML parser or xlrd.
        raise refusal("error.file-damaged") from error


def member(archive: ZipFile, path: str | None) -> bytes:
    """A part of a zipped workbook, or an empty document if it has no such part."""
    return archive.read(path) if path and path in archive.namelist() else NO_XML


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
    """Stream the children of each element in `groups`, which is the root or one of its children.

    For long parts: unlike `elements`, it takes no step in Python for what is inside each item.
    """
    _refuse_entities(xml)
    builder = TreeBuilder()
    # An element of our own around the document shows the tree as it grows.
    holder, parser = builder.start("", {}), XMLParser(target=builder)
    for at in range(0, len(xml), _CHUNK_BYTES):
        parser.feed(xml[at : at + _CHUNK_BYTES])
        ended = at + _CHUNK_BYTES >= len(xml)
        if ended:
            parser.close()
        for root in holder:
            for group in [root] if local(root.tag) in groups else root:
                # The last may still be open.
                whole = slice(None if ended else -1)
                yield from group[whole] if local(group.tag) in groups else ()
                del group[whole]


def _refuse_entities(xml: bytes) -> None:
    """Refuse XML that declares entities: no workbook does, and they could swell without limit."""
    if b"<!DOCTYPE" in xml or b"!\0D\0O\0C" in xml:
        raise refusal("error.file-damaged")


@lru_cache(maxsize=512)
def local(name: str) -> str:
    """A name without its namespace."""
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.items()}
