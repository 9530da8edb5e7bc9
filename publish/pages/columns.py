"""The order of a table's columns on a page, and which of them fold away."""

from calc.sizing.catalogue.model import Catalogue, Table

_RATINGS = ("torque", "rating", "force", "speed")


def printed_columns(table: Table) -> list[str]:
    columns = [name for name in table.columns if name not in ("key", "machines")]
    return sorted(columns, key=lambda name: name != "entry")


def _rates_sizes(table: Table) -> bool:
    return table.columns[0] == "size" and any(name.startswith(_RATINGS) for name in table.columns)


def outer_diameter(table: Table, catalogue: Catalogue) -> str:
    """The letter that the calculator takes for it."""
    series = catalogue.series.get(table.id)
    letter: str = series.spec["diameter"] if series else ""
    return letter if len(letter) <= 2 else ""


def unexplained(table: Table, catalogue: Catalogue) -> list[str]:
    """Dimensions that only the maker's missing drawing would place."""
    if not _rates_sizes(table):
        return []
    spec = catalogue.series[table.id].spec if table.id in catalogue.series else {}
    # d1 is the bore, except in a flanged part, which has bolt holes.
    explained = [*spec.get("explained", "").split(), spec.get("diameter")]
    explained += ["d1"] * ("holes" not in table.columns)
    lettered = (name for name in table.columns if len(name.removesuffix("_min")) <= 2)
    letters = [name for name in lettered if name.removesuffix("_min") not in explained]
    return letters + [name for name in table.columns if name.startswith("unnamed")]


def page_columns(table: Table, folded: list[str]) -> list[str]:
    """The size, its ratings, its bores, the rest, and last what folds away."""
    first, *others = printed_columns(table)
    if _rates_sizes(table):
        others.sort(
            key=lambda name: (
                name in folded,
                not name.startswith(_RATINGS),
                not name.startswith(("bore", "d1", "d2_max")),
            )
        )
    return [first, *others]
