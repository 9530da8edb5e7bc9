"""The catalogue's tables in words: their names, citations, columns and cells."""

from calc.sizing.catalogue.model import Row, Series, Source, Table
from calc.sizing.checks.check import Check
from calc.sizing.methods.sizes import Rating
from calc.sizing.selection.result import Result
from calc.text.message import Quantity
from calc.text.translator import Language


def table_title(table: Table, say: Language) -> str:
    if table.is_added:
        return say(f"field.{table.spec['by']}" if "by" in table.spec else "heading.size-data")
    return say(f"table.{table.id}")


def table_name(table: Table, maker: str, say: Language) -> str:
    """Where a table comes from."""
    if table.is_added:
        return say("source.added", maker=f"{maker} {table.number}".strip())
    if document := table.spec.get("document"):
        key = "source.indicative" if table.spec["use"] == "indicative" else "source.document"
        return say(key, document=document, number=table.number)
    if table.spec.get("use") == "derived" and table.number:
        return say("source.derived", maker=maker, number=table.number)
    if table.number:
        return say("source.table", maker=maker, number=table.number)
    return f"{maker}, {say(f'table.{table.id}')}"


def citation(source: Source | None, result: Result, say: Language) -> str:
    if source is None:
        return ""
    table = result.series.tables[source.table]
    if table.added(source.row, source.column) and not table.is_added:
        return say("source.distributor")
    return table_name(table, result.series.catalogue.makers[table.maker]["name"], say)


def check_citation(check: Check, result: Result, say: Language) -> str:
    """The source of a check. A key's table gives only its size, and the rest is ours."""
    text = citation(check.source, result, say)
    return say("source.key", source=text) if text and check.name == "key" else text


def column_label(table: Table, column: str, say: Language) -> str:
    label = say.messages.get(f"column.{column}", "")
    symbol: str = table.spec.get("symbols", {}).get(column, "" if label else column)
    return f"{label} {symbol.replace('.', say.decimal_mark)}".strip()


def cell_text(table: Table, row: Row, column: str, say: Language) -> str:
    cell = row.text[column]
    if cell and column in table.units:
        return say.printed(cell)
    if cell and column in table.spec.get("terms", "").split():
        return say(f"term.{cell}")
    return cell.replace(".", say.decimal_mark) if column.startswith("spacer") else cell


def size_data(table: Table, size: Row, say: Language) -> list[tuple[str, str]]:
    """Every printed figure of a size, with its label."""
    data = []
    for column in filter(size.text.get, table.columns[1:]):
        unit = table.units.get(column, "")
        text = f"{cell_text(table, size, column, say)} {say.unit(unit)}".strip()
        if say.us_units and unit:
            text = say.quantity(Quantity(size[column], unit))
        if table.added(size.key, column) and not table.is_added:
            text += f" ({say('source.distributor')})"
        elif table.erratum(size.key, column):
            text += f" ({say('table.suspect')})"
        data.append((column_label(table, column, say), text))
    return data


def rating_cells(rating: Rating, say: Language) -> list[str]:
    """A size's torque, largest bore and top speed; where none is printed, the proved figure."""

    def cell(most: float | None, proved: float | None, unit: str) -> str:
        if most:
            return say.quantity(Quantity(most, unit))
        return say("rating.proved", value=Quantity(proved, unit)) if proved else "–"

    torque, bore = cell(rating.torque, None, "Nm"), cell(rating.bore_max, rating.bore_proved, "mm")
    return [torque, bore, cell(rating.speed_max, rating.speed_proved, "rpm")]


def look_alike(series: Series, size: Row, spacer: bool = False) -> Row | None:
    """The size's row in another maker's sheet, where its own maker prints no dimensions."""
    if "look_alike" not in series.spec:
        return None
    close, spaced = (series.tables[name].rows for name in series.spec["look_alike"])
    if spacer:
        return next((row for row in spaced.values() if row.text["size"] == size.key), None)
    return close.get(size.key)


def look_alike_length(row: Row) -> float:
    """The overall length of a close-coupled look-alike in mm, at the middle of its gaps."""
    return 2 * row["hub_length"] + (row["gap_min"] + row["gap_max"]) / 2
