"""Read-only views of validated catalogue data, which itself stays plain JSON."""

from functools import cached_property
from typing import Any, Literal, NamedTuple, get_args

Spec = dict[str, Any]
Need = Literal["coupling", "limiter", "clamp"]
Elastomer = Literal["jaw", "pad", "elastic"]
Construction = Literal[Elastomer, "gear", "element", "combination", "shear-pin", "clamp"]
NEEDS: tuple[Need, ...] = get_args(Need)
ELASTOMERS: tuple[Elastomer, ...] = get_args(Elastomer)
# A row of machines.csv.
Machine = dict[str, str]
# What sets a drive apart from two plain horizontal shafts. The most telling comes first.
Arrangement = Literal[
    "rope-drum", "brake-drum", "brake-disc", "flywheel", "sleeve-bearings", "vertical", "taper",
    "spline",
]  # fmt: skip
# How a series suits one; `methods/arrangements.py` says what each means.
Suits = Literal["yes", "order", "version", "by-rating", "ask", "far", "no"]


class Source(NamedTuple):
    """The cell that a figure came from."""

    table: str
    row: str = ""
    column: str = ""


class _Sources(dict[str, Source]):
    def __init__(self, table: str, row: str) -> None:
        self.table, self.row = table, row

    def __missing__(self, column: str) -> Source:
        self[column] = Source(self.table, self.row, column)
        return self[column]


class Row(dict[str, float]):
    """A row's numbers by column. Blank cells are absent; `text` has each cell as printed."""

    __slots__ = ("key", "sources", "text")
    key: str
    text: dict[str, str]
    # Made once: each keystroke cites about a thousand cells.
    sources: dict[str, Source]

    def source(self, column: str = "") -> Source:
        return self.sources[column]


class Table:
    def __init__(self, table_id: str, spec: Spec) -> None:
        self.id = table_id
        self.spec = spec
        self.maker: str = spec["maker"]
        self.number: str = spec.get("number", "")
        self.page: str = spec["page"]
        self.columns: list[str] = spec["columns"]
        # In a list of machines, the column that holds their class.
        self.class_column: str = spec.get("class_column", "")
        # True where the whole table is a distributor's.
        self.is_added: bool = spec.get("use") == "added"
        # Number columns only; a bare number has the unit "".
        self.units: dict[str, str] = spec["column_units"]

    @cached_property
    def rows(self) -> dict[str, Row]:
        rows = {}
        for key, cells in self.spec["rows"]:
            text = dict(zip(self.columns, cells, strict=True))
            row = Row({name: float(text[name]) for name in self.units if text[name]})
            row.key, row.text = key, text
            row.sources = _Sources(self.id, key)
            rows[key] = row
        return rows

    @cached_property
    def grid(self) -> list[str]:
        """Columns headed by a number, such as a speed or a size."""
        return [name for name in self.columns if name.isdecimal()]

    def added(self, row: str, column: str = "") -> bool:
        """Whether a distributor supplied this cell, or any of the row if no column is named."""
        columns = self.spec["added"].get(row, ())
        return self.is_added or (column in columns if column else bool(columns))

    def erratum(self, row: str, column: str) -> str | None:
        """The message key of what is suspect about a cell; row "" is the column's heading."""
        for erratum in self.spec["errata"]:
            if column in erratum["columns"] and row in (erratum["rows"] or [""]):
                return f"erratum.{erratum['message']}"
        return None


class Series:
    def __init__(self, series_id: str, spec: Spec, catalogue: "Catalogue") -> None:
        self.id = series_id
        self.spec = spec
        self.name: str = spec["name"]
        self.need: Need = spec["need"]
        self.method: str = spec["method"]
        self.construction: Construction = spec["construction"]
        self.maker: str = spec["maker"]
        self.maker_name: str = catalogue.makers[self.maker]["name"]
        self.limits: Spec = catalogue.makers[self.maker]["limits"]
        # Of a method that is a product of factors: each symbol, what it goes by, and its table.
        self.factors: Spec = catalogue.makers[self.maker].get("factors", {})
        self.catalogue = catalogue
        self.tables = catalogue.tables
        self.table = catalogue.tables[series_id]

    def companion(self, size: str) -> Row:
        """The size's row in whichever of the series' further tables holds it."""
        tables = (self.tables[name] for name in self.spec["companions"])
        return next(table.rows[size] for table in tables if size in table.rows)


class Catalogue:
    def __init__(self, data: Spec) -> None:
        self.data = data
        self.makers: dict[str, Spec] = data["makers"]
        self.machines: dict[str, Machine] = data["machines"]
        self.tables = {name: Table(name, spec) for name, spec in data["tables"].items()}
        self.series = {name: Series(name, spec, self) for name, spec in data["series"].items()}
        self.has_additions = any(t.is_added or t.spec["added"] for t in self.tables.values())
        # The series that the edition recommends first, among those that are ready.
        self.prefer: list[str] = data.get("prefer", [])
        # Name and quote address of the distributor whose edition this is, if any.
        self.distributor: dict[str, str] = data.get("distributor", {})
