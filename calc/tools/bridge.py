"""Answering a page's script. Calls and replies cross as JSON text, so no proxy is left to leak."""

import json
from collections.abc import Generator
from importlib import import_module
from time import monotonic
from typing import Any, NotRequired, TypedDict

from calc.sheets.tasks import Task
from calc.sizing.catalogue.model import Catalogue
from calc.text.errors import InputError
from calc.text.translator import language
from calc.tools import PARTS

_SLICE_SECONDS = 0.04


class Slice(TypedDict):
    """How a task stands: `done` with its outcome, refused with an `error`, or in `progress`."""

    done: NotRequired[Any]
    error: NotRequired[str]
    field: NotRequired[str]
    progress: NotRequired[int]
    total: NotRequired[int]


class Bridge:
    """Calls a method of a part's entry. One that gives a `Task` is then run by `advance`."""

    def __init__(self, code: str, catalogue: Catalogue) -> None:
        self.code, self.catalogue = code, catalogue
        self._entries: dict[str, Any] = {"runtime": self}
        self._running: tuple[Any, Task[object]]

    def entry(self, part: str) -> Any:
        if part not in self._entries:
            module, _, name = PARTS[part].entry.partition(":")
            self._entries[part] = getattr(import_module(module), name)(self.code, self.catalogue)
        return self._entries[part]

    def answer(self, request: str, content: bytes | None = None) -> str | bytes:
        """Answer `[part, method, *arguments]`. A file's `content` goes before the arguments."""
        part, method, *arguments = json.loads(request)
        if content is not None:
            arguments.insert(0, content)
        reply = getattr(self.entry(part), method)(*arguments)
        if isinstance(reply, Generator):
            self._running, reply = (self.entry(part), reply), None
        return reply if isinstance(reply, bytes) else json.dumps(reply)

    def advance(self) -> Slice:
        """Run the last task for a slice of time, so that the page stays responsive."""
        (entry, task), deadline = self._running, monotonic() + _SLICE_SECONDS
        try:
            count = next(task)
            while monotonic() < deadline:
                count = next(task)
        except StopIteration as stop:
            return {"done": stop.value}
        except InputError as error:
            return {"error": error.labelled(language(self.code)), "field": error.field}
        return {"progress": count, "total": entry.total}
