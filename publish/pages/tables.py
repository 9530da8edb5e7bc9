"""A catalogue table on a page, and as a CSV download."""

from html import escape

from calc.present.markup import anchor
from calc.present.sources import cell_text, column_label, table_name, table_title
from calc.sheets.tasks import finish
from calc.sizing.catalogue.model import Catalogue, Row, Table
from calc.sizing.duty.link import write_link
from calc.sizing.methods import rating_of
from calc.text.message import Quantity
from calc.text.translator import Language
from calc.tools.plant.export.writing import local_separator, write_csv
from calc.tools.replace.bulk import unloaded
from publish import BuildError
from publish.pages.context import PageContext
from publish.pages.units import both_ways, in_us_units, swappable, units_menu, us_unit

_FILTERS = {"torque": "Nm", "bore": "mm", "speed": "rpm", "diameter": "mm"}
# Lufkin prints its torques so. The page gives them in Nm too, as its filter and other series do.
_DANM, _NM_IN_DANM = "daNm", 10
_RATINGS = ("torque", "rating", "force", "speed")


def _printed_columns(table: Table) -> list[str]:
    columns = [name for name in table.columns if name not in ("key", "machines")]
    return sorted(columns, key=lambda name: name != "entry")


def _rates_sizes(table: Table) -> bool:
    return table.columns[0] == "size" and any(name.startswith(_RATINGS) for name in table.columns)


def _outer_diameter(table: Table, catalogue: Catalogue) -> str:
    """The letter that the calculator takes for it."""
    series = catalogue.series.get(table.id)
    letter: str = series.spec["diameter"] if series else ""
    return letter if len(letter) <= 2 else ""


def _unexplained(table: Table, catalogue: Catalogue) -> list[str]:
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


def _page_columns(table: Table, folded: list[str]) -> list[str]:
    """The size, its ratings, its bores, the rest, and last what folds away."""
    first, *others = _printed_columns(table)
    if _rates_sizes(table):
        others.sort(
            key=lambda name: (
                name in folded,
                not name.startswith(_RATINGS),
                not name.startswith(("bore", "d1", "d2_max")),
            )
        )
    return [first, *others]


def _heading(table: Table, column: str, say: Language) -> tuple[str, str]:
    """A column's label and unit."""
    unit = table.units.get(column, "")
    if column in table.grid:
        heading_unit = table.spec["grid"]["heading"]
        if heading_unit:
            return say.printed(column), say.unit(heading_unit)
        return f"{say('column.size')} {column}", unit
    return column_label(table, column, say), say.unit(unit)


def _head_cell(data: Table, column: str, folded: bool, say: Language) -> str:
    label, unit = _heading(data, column, say)
    html = escape(label) + _suspect_mark(data.erratum("", column), say)
    if column in data.grid and not data.spec["grid"]["heading"]:
        # The word would not fit over each of 23 sizes.
        html = f'<span class="unseen">{say.html("column.size")} </span>{column}'
    if unit == _DANM:
        in_nm = f"<small>{swappable('Nm', us_unit('Nm', say))}</small>"
        printed = f"{escape(data.spec['symbols'][column])} <small>{unit}</small>"
        return (
            f'<th scope="col">{say.html(f"column.{column}")} {in_nm}</th>'
            f'<th scope="col" class="only-metric">{printed}</th>'
        )
    unit = swappable(unit, us_unit(unit, say))
    return f'<th scope="col"{" data-folded" * folded}>{html} <small>{unit}</small></th>'


def table(page: PageContext, table_id: str) -> str:
    catalogue, say = page.catalogue, page.say
    data = catalogue.tables[table_id]
    if f"{data.page}.md" != page.path:
        raise BuildError(f"{page.path}: table {table_id} belongs on {data.page}")
    folded = _unexplained(data, catalogue)
    columns = _page_columns(data, folded)
    head = "".join(_head_cell(data, column, column in folded, say) for column in columns)
    if data.spec.get("class_column"):
        head += f'<th scope="col">{say.html("table.our-machines")}</th>'
    title = escape(table_title(data, say))
    maker = catalogue.makers[data.maker]["name"]
    source = escape(table_name(data, maker, say) if data.number or data.is_added else maker)
    sizes = table_id in catalogue.series
    if sizes:
        head += f'<th scope="col" data-plain>{say.html("table.check")}</th>'
    body = "".join(_row(page, data, row, columns, folded) for row in data.rows.values())
    return (
        f'<div class="catalogue-table" id="{anchor(table_id)}" data-search-exclude>'
        f'<p class="table-title"><b>{title}</b> <span>{source}</span> '
        f'<a href="{page.root}downloads/{table_id}.csv" download>'
        f"{say.html('table.download')}</a></p>"
        f"{_controls(data, sizes, folded, say)}"
        f'<div class="scroller" tabindex="0" role="region" aria-label="{title}">'
        f'<table class="figures" data-search-exclude><thead><tr>{head}</tr></thead>'
        f"<tbody>{body}</tbody></table></div>"
        f"{_legend(data, catalogue, say)}</div>"
    )


def _suspect_mark(erratum: str | None, say: Language) -> str:
    return f'<sup class="suspect" title="{say.html(erratum)}">†</sup>' if erratum else ""


def _cell(page: PageContext, data: Table, row: Row, column: str, folded: bool) -> tuple[str, str]:
    """A cell's attributes and content."""
    say, maker = page.say, page.catalogue.makers[data.maker]
    erratum, added = (
        data.erratum(row.key, column),
        data.added(row.key, column) and not data.is_added,
    )
    text = us_text = cell_text(data, row, column, say)
    if column in row and _converts(data.units[column], say):
        us_text = say.number(
            in_us_units(say).convert(Quantity(row[column], data.units[column])).value
        )
    html = swappable(text, us_text) or "–"
    html += _suspect_mark(erratum, say) + "<sup>*</sup>" * added
    kinds = {
        "folded": folded,
        "suspect": erratum,
        "added": added,
        "words": column in ("entry", "group", "running"),
    }
    attributes = "".join(f" data-{kind}" for kind, holds in kinds.items() if holds)
    if column in row:
        attributes += f' data-value="{row.text[column]}"'
    if column in ("entry", "group") and "language" in maker:
        attributes += f' lang="{maker["language"]}"'
    return attributes, html


def _cells(
    page: PageContext, data: Table, row: Row, column: str, folded: bool
) -> list[tuple[str, str]]:
    """A column's cell; for a torque in daNm, one in Nm and then the printed one."""
    attributes, html = _cell(page, data, row, column, folded)
    if data.units.get(column) != _DANM:
        return [(attributes, html)]
    torque = Quantity(row[column] * _NM_IN_DANM, "Nm")
    in_nm = both_ways(page.say, lambda say: say.number(say.convert(torque).value))
    return [(attributes, in_nm), (f'{attributes} class="only-metric"', html)]


def _row(page: PageContext, data: Table, row: Row, columns: list[str], folded: list[str]) -> str:
    catalogue, say = page.catalogue, page.say
    (attributes, name), *cells = (
        cell for column in columns for cell in _cells(page, data, row, column, column in folded)
    )
    if data.spec.get("class_column"):
        names = [
            say.name(machine)
            for machine in catalogue.machines.values()
            if row.key in machine[data.maker].split("|")
        ]
        cells.append((" data-words", escape("; ".join(names))))
    figures = ""
    if series := catalogue.series.get(data.id):
        rating = rating_of(series, row)._asdict() | {"diameter": unloaded(series).diameter(row)}
        for key in filter(rating.get, rating):
            figures += f' data-{key.replace("_", "-")}="{rating[key]:.10g}"'
        size, label = f"{series.name} {row.key}", say.html("table.check-size")
        href = f"{page.root}calculator.html#{write_link({'installed': size})}"
        # The labelled link is in the last column, which a phone leaves out.
        name = f'<a href="{href}" title="{label}" tabindex="-1">{name}</a>'
        short = say.html("table.check-short")
        cells.append(
            (" data-plain", f'<a href="{href}" aria-label="{label}: {escape(size)}">{short}</a>')
        )
    others = "".join(f"<td{extra}>{html}</td>" for extra, html in cells)
    heading = f'<th scope="row"{attributes}>{name}</th>'
    return f'<tr id="{anchor(data.id, row.key)}"{figures}>{heading}{others}</tr>'


def _converts(unit: str, say: Language) -> bool:
    return us_unit(unit, say) != unit


def _has_us_units(data: Table, say: Language) -> bool:
    return any(_converts(unit, say) for unit in data.units.values())


def _controls(data: Table, sizes: bool, folded: list[str], say: Language) -> str:
    html = _filters(say) if sizes else ""
    if folded:
        names = ", ".join(name.removesuffix("_min") for name in folded if "unnamed" not in name)
        label = say.html("table.dimensions", letters=names)
        html += f'<label class="unfold"><input type="checkbox"> {label}</label>'
    if _has_us_units(data, say):
        html += units_menu(say)
    return html and f'<div class="filters">{html}</div>'


def _filters(say: Language) -> str:
    """Hidden until a script can make them work."""
    boxes = ""
    for name, unit in _FILTERS.items():
        factor, us = in_us_units(say).convert(Quantity(1, unit))
        boxes += (
            f'<label class="filter" hidden>{say.html(f"filter.{name}")} '
            f'({swappable(say.unit(unit), say.unit(us))})<input type="text" inputmode="decimal" '
            f'data-filter="{name}" data-us-factor="{factor:.12g}" autocomplete="off"></label>'
        )
    count = say.html("filter.count", shown="{shown}", count="{count}")
    invalid = say.html("filter.invalid")
    return f'{boxes}<span role="status" data-text="{count}" data-invalid="{invalid}"></span>'


def _legend(data: Table, catalogue: Catalogue, say: Language) -> str:
    lines = ["† " + say(f"erratum.{erratum['message']}") for erratum in data.spec["errata"]]
    if data.spec["added"]:
        lines.append(f"* {say('table.added', name=catalogue.distributor.get('name', ''))}")
    if data.is_added:
        lines.append(say("table.added", name=catalogue.distributor.get("name", "")))
    if letter := _outer_diameter(data, catalogue):
        lines.append(say("table.outer", letter=column_label(data, letter, say)))
    if legend := say.messages.get(f"legend.{data.id}"):
        lines.append(legend)
    html = "".join(f'<p class="legend">{escape(line)}</p>' for line in lines)
    if _has_us_units(data, say):
        html += f'<p class="legend only-us" data-search-exclude>{say.html("table.converted")}</p>'
    return html


def table_csv(data: Table, say: Language) -> bytes:
    columns = _printed_columns(data)
    headings = [_heading(data, column, say) for column in columns]
    remarked = bool(data.spec["errata"] or data.spec["added"] or data.is_added)
    header = [f"{label} ({unit})" if unit else label for label, unit in headings]
    rows = [header + [say("heading.notes")] * remarked]
    for row in data.rows.values():
        cells = [
            row.text[name].replace(".", say.decimal_mark)
            if name in row
            else cell_text(data, row, name, say)
            for name in columns
        ]
        remarks = [say(key) for name in columns if (key := data.erratum(row.key, name))]
        if data.is_added:
            remarks.append(say("source.distributor"))
        elif added := [column_label(data, n, say) for n in columns if data.added(row.key, n)]:
            remarks.append(say("labelled", label=say("source.distributor"), text=", ".join(added)))
        rows.append(cells + [" ".join(dict.fromkeys(remarks))] * remarked)
    return finish(write_csv(rows, local_separator(say)))
