"""The bridge between the pages' JavaScript and the core. Only this package imports PyScript."""

import json
from functools import lru_cache
from typing import Any

from pyscript import window
from pyscript.ffi import create_proxy

from calc.app.calculator import Calculator
from calc.catalogue.model import Catalogue
from calc.language import translator

# One keystroke asks about the same link again for each open card.
_calculator = lru_cache(maxsize=1)(Calculator)


class _Bridge:
    """Calls and replies cross as JSON text, so that no proxy is left to leak."""

    def __init__(self, code: str, catalogue: Catalogue) -> None:
        self.code = code
        self.catalogue = catalogue
        self.session: Any = None

    def __call__(self, request: str, content: Any = None) -> Any:
        target, method, *arguments = json.loads(request)
        if target == "calculator":
            return json.dumps(_calculator(arguments[0], self.code, self.catalogue).view())
        if target == "card":
            from calc.app.open_card import OpenCard

            fragment, series_id, size, *arguments = arguments
            card = OpenCard(_calculator(fragment, self.code, self.catalogue), series_id, size)
            return json.dumps(getattr(card, method)(*arguments))
        if self.session is None:
            from calc.app.list_session import ListSession

            self.session = ListSession(self.code, self.catalogue)
        if method == "download":
            content.assign(self.session.download)
            return "null"
        if method == "download_size":
            return json.dumps(len(self.session.download))
        if method == "start_reading":
            arguments.insert(0, content.to_bytes())
        return json.dumps(getattr(self.session, method)(*arguments))


def start(data_path: str) -> None:
    # Not pathlib, which would be shipped for this line alone.
    with open(data_path, "rb") as file:
        data = json.load(file)
    translator.preloaded[data["language"]] = data["messages"]
    window.couplingsStarted(create_proxy(_Bridge(data["language"], Catalogue(data["catalogue"]))))
