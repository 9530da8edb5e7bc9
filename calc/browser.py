"""The bridge between the pages' JavaScript and the core. Only this package imports PyScript."""

import gc
import json
import sys
from functools import lru_cache
from typing import Any

from pyscript import window
from pyscript.ffi import create_proxy

from calc.sizing.catalogue.model import Catalogue
from calc.text import translator
from calc.tools.select.page import Calculator

# One keystroke asks about the same link again for each open card.
_calculator = lru_cache(maxsize=1)(Calculator)


class _Bridge:
    """Calls and replies cross as JSON text, so that no proxy is left to leak."""

    def __init__(self, code: str) -> None:
        self.code = code
        self.catalogue = Catalogue(_read("start/catalogue"))
        self.session: Any = None
        translator.preloaded[code] = _read("start/messages")

    def add_part(self, part: str, has_messages: bool) -> None:
        # The runtime starts with collection off. What the start made lasts, so none need visit it.
        gc.freeze()
        gc.enable()
        # Imports remember what each folder held before the part came.
        sys.path_importer_cache.clear()
        if has_messages:
            translator.preloaded[self.code].update(_read(f"{part}/messages"))
        if part == "replace":
            self.catalogue.data["other_couplings"] = _read("replace/other-couplings")

    def __call__(self, request: str, content: Any = None) -> Any:
        target, method, *arguments = json.loads(request)
        if target == "runtime":
            return json.dumps(getattr(self, method)(*arguments))
        if target == "calculator":
            fragment, *arguments = arguments
            return json.dumps(_calculator(fragment, self.code, self.catalogue).view(*arguments))
        if target == "card":
            from calc.tools.select.open_card import OpenCard

            fragment, name, *arguments = arguments
            card = OpenCard(_calculator(fragment, self.code, self.catalogue), name)
            return json.dumps(getattr(card, method)(*arguments))
        if target == "replace":
            from calc.tools.replace.page import replace_view

            return json.dumps(replace_view(arguments[0], self.code, self.catalogue))
        if self.session is None:
            from calc.tools.plant.page.session import ListSession

            self.session = ListSession(self.code, self.catalogue)
        if method == "download":
            content.assign(self.session.download)
            return "null"
        if method == "download_size":
            return json.dumps(len(self.session.download))
        if method in ("start_reading", "start_pricing"):
            arguments.insert(0, content.to_bytes())
        return json.dumps(getattr(self.session, method)(*arguments))


def _read(name: str) -> Any:
    # Not pathlib, which would be shipped for this line alone.
    with open(f"/data/{name}.json", "rb") as file:
        return json.load(file)


def start() -> None:
    window.couplingsStarted(create_proxy(_Bridge(window.couplingsLoaded.language)))
