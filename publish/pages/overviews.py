"""Pages that look across the catalogues: the machine list and the coverage."""

from html import escape

from calc.present.markup import bullets, grid, table_link
from calc.present.sources import table_name, table_title
from calc.sizing.catalogue.machines import entries_for, most_severe
from calc.sizing.catalogue.model import Catalogue, Machine, Spec, Table
from publish.pages.context import PageContext


def _offered_makers(catalogue: Catalogue) -> set[str]:
    return {series.maker for series in catalogue.series.values()}


def machines(page: PageContext) -> str:
    catalogue, say = page.catalogue, page.say
    offered = _offered_makers(catalogue)
    lists = [
        t for t in catalogue.tables.values() if t.spec.get("class_column") and t.maker in offered
    ]
    headings = [say("field.machine"), *(catalogue.makers[table.maker]["name"] for table in lists)]
    # Makers who list no machines, and class a drive by its shocks and inertia.
    by_traits = {t.maker for t in catalogue.tables.values() if "shocks" in t.columns} & offered
    headings += [say("machines.traits", maker=catalogue.makers[m]["name"]) for m in by_traits]
    industries: dict[str, list[list[str]]] = {}
    for name, machine in catalogue.machines.items():
        synonyms = escape(machine[f"synonyms_{say.code}"].replace("|", ", "))
        link = (
            f'<a href="{page.root}calculator.html#machine={name}">{escape(say.name(machine))}</a>'
        )
        row = [f"{link} <small>{synonyms}</small> <code>{name}</code>"]
        row += [_classes(page, table, machine) for table in lists]
        traits = " / ".join(say.html(f"term.{machine[key]}") for key in ("shocks", "inertia"))
        row += [traits] * len(by_traits)
        industries.setdefault(machine["industry"], []).append(row)
    return "\n\n".join(
        f"## {say(f'industry.{industry}')}\n\n{grid(headings, rows, 'machines')}"
        for industry, rows in industries.items()
    )


def _classes(page: PageContext, table: Table, machine: Machine) -> str:
    """A maker's class for a machine, with the printed entry that it rests on."""
    say, column = page.say, table.spec["class_column"]
    entries, assumed = entries_for(machine, table)
    worst = most_severe(entries, column)
    value = say.printed(worst.text[column]) if column in worst else worst.text[column]
    if assumed:
        return f"<b>{value}</b> <i>{say.html('machines.assumed')}</i>"
    if "torque_over" in worst:
        value = say.html("machines.by-torque")
    entry = table_link(table, worst.key, worst.text["entry"], page.root)
    return f"<b>{value}</b> <small>{entry}</small>"


def coverage(page: PageContext) -> str:
    catalogue, say = page.catalogue, page.say
    offered = _offered_makers(catalogue) | {"standards"}
    blocks = []
    for maker_id, maker in catalogue.makers.items():
        tables = [
            table for table in catalogue.tables.values() if table.maker == maker_id and table.page
        ]
        if maker_id not in offered:
            continue
        rows = [
            [
                table_link(table, "", table_title(table, say), page.root),
                escape(table.number) or "–",
                say.number(len(table.rows)),
                say.html(f"coverage.{table.spec.get('use', 'used')}"),
            ]
            for table in tables
        ]
        headings = [say(f"coverage.{name}") for name in ("table", "number", "rows", "use")]
        blocks += [
            f"## {maker['name']}",
            maker["title"] and f"*{maker['title']}*",
            grid(headings, rows),
        ]
        if lacks := bullets(say(f"lacks.{key}") for key in maker["lacks"]):
            blocks += [f"**{say('coverage.lacks')}**", lacks]
        errata = "".join(_erratum(page, table, e) for table in tables for e in table.spec["errata"])
        if errata:
            blocks += [f"**{say('coverage.errata')}**", f"<ul>{errata}</ul>"]
    return "\n\n".join(filter(None, blocks))


def _erratum(page: PageContext, table: Table, erratum: Spec) -> str:
    name = table_name(table, page.catalogue.makers[table.maker]["name"], page.say)
    link = table_link(table, next(iter(erratum["rows"]), ""), name, page.root)
    return f"<li>{link} — {page.say.html('erratum.' + erratum['message'])}</li>"
