"""The makers' tables, loaded once."""

from calc.catalogue.model import Catalogue

_current: Catalogue | None = None


def current() -> Catalogue:
    global _current
    if _current is None:
        # Imported late: the browser gets its tables ready parsed and has no loader.
        from calc.catalogue.loading import load

        _current = Catalogue(load())
    return _current


def install(catalogue: Catalogue) -> None:
    global _current
    _current = catalogue
