"""Pages that look across the catalogues: the machine list and the coverage."""

from calc.present.markup import bullets, grid, link, table_link
from calc.present.sources import table_name, table_title
from calc.sizing.catalogue.machines import entries_for, most_severe
from calc.sizing.catalogue.model import Catalogue, Machine, Spec, Table
from calc.text.html import Html, joined
from publish.pages.context import PageContext


def _offered_makers(catalogue: Catalogue) -> set[str]:
    return {series.maker for series in catalogue.series.values()}


def machines(page: PageContext) -> str:
    catalogue, say = page.catalogue, page.say
    offered = _offered_makers(catalogue)
    tables = [table for table in catalogue.tables.values() if table.maker in offered]
    lists = [table for table in tables if table.spec.get("class_column")]
    headings = [say("field.machine"), *(catalogue.makers[table.maker]["name"] for table in lists)]
    # Makers who list no machines, and class a drive by its shocks and inertia.
    by_traits = {table.maker for table in tables if "shocks" in table.columns}
    headings += [say("machines.traits", maker=catalogue.makers[m]["name"]) for m in by_traits]
    industries: dict[str, list[list[str]]] = {}
    for name, machine in catalogue.machines.items():
        synonyms = machine[f"synonyms_{say.code}"].replace("|", ", ")
        title = link(f"{page.root}calculator.html#machine={name}", say.name(machine))
        row: list[str] = [
            Html("{} <small>{}</small> <code>{}</code>").format(title, synonyms, name)
        ]
        row += [_classes(page, table, machine) for table in lists]
        traits = " / ".join(say(f"term.{machine[key]}") for key in ("shocks", "inertia"))
        row += [traits] * len(by_traits)
        industries.setdefault(machine["industry"], []).append(row)
    return "\n\n".join(
        f"## {say(f'industry.{industry}')}\n\n{grid(headings, rows, 'machines')}"
        for industry, rows in industries.items()
    )


def _classes(page: PageContext, table: Table, machine: Machine) -> Html:
    """A maker's class for a machine, with the printed entry that it rests on."""
    say, column = page.say, table.spec["class_column"]
    entries, assumed = entries_for(machine, table)
    worst = most_severe(entries, column)
    value = say.printed(worst.text[column]) if column in worst else worst.text[column]
    if assumed:
        return Html("<b>{}</b> <i>{}</i>").format(value, say("machines.assumed"))
    if "torque_over" in worst:
        value = say("machines.by-torque")
    entry = table_link(table, worst.key, worst.text["entry"], page.root)
    return Html("<b>{}</b> <small>{}</small>").format(value, entry)


def coverage(page: PageContext) -> str:
    catalogue, say = page.catalogue, page.say
    offered = _offered_makers(catalogue) | {"standards"}
    blocks = []
    for maker_id, maker in catalogue.makers.items():
        if maker_id not in offered:
            continue
        tables = [t for t in catalogue.tables.values() if t.maker == maker_id and t.page]
        rows = [
            [
                table_link(table, "", table_title(table, say), page.root),
                table.number or "–",
                say.number(len(table.rows)),
                say(f"coverage.{table.spec.get('use', 'used')}"),
            ]
            for table in tables
        ]
        headings = [say(f"coverage.{name}") for name in ("table", "number", "rows", "use")]
        title = maker["title"] and f"*{maker['title']}*"
        blocks += [f"## {maker['name']}", title, grid(headings, rows)]
        if lacks := bullets(say(f"lacks.{key}") for key in maker["lacks"]):
            blocks += [f"**{say('coverage.lacks')}**", lacks]
        if errata := bullets(_erratum(page, t, e) for t in tables for e in t.spec["errata"]):
            blocks += [f"**{say('coverage.errata')}**", errata]
    return "\n\n".join(filter(None, blocks))


def _erratum(page: PageContext, table: Table, erratum: Spec) -> Html:
    name = table_name(table, page.catalogue.makers[table.maker]["name"], page.say)
    source = table_link(table, next(iter(erratum["rows"]), ""), name, page.root)
    return joined(source, " — ", page.say("erratum." + erratum["message"]))
