"""The makers' tables, loaded and validated."""

from functools import cache

from calc.sizing.catalogue.model import Catalogue


@cache
def default_catalogue() -> Catalogue:
    """The makers' tables alone. An edition's catalogue is passed where it is needed."""
    # Imported late: the browser gets its tables ready parsed and has no loader.
    from calc.sizing.catalogue.loading import load

    return Catalogue(load())
