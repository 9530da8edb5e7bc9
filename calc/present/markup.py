"""Small HTML builders. Each escapes what it is given, unless that is `Html` already."""

import re
from collections.abc import Iterable, Mapping

from calc.present.phrases import verdict_text
from calc.sizing.catalogue.model import Table
from calc.sizing.selection.result import Result
from calc.text.html import NO_HTML, Html, escaped
from calc.text.translator import Language

VERDICT_MARKS = {"fits": "✓", "confirm": "?", "none": "✕"}


def each(template: Html, items: Iterable[object]) -> Html:
    """The template filled with one item after another. A tuple fills several places.

    >>> each(Html("<i>{}{}</i>"), [("a", "<"), ("b", ">")])
    '<i>a&lt;</i><i>b&gt;</i>'
    """
    rows = (item if isinstance(item, tuple) else (item,) for item in items)
    return NO_HTML.join(template.format(*row) for row in rows)


def anchor(table: str, row: str = "") -> str:
    """The id of a catalogue table, or of one of its rows, on its page."""
    name = f"{table}-{row}" if row else f"table-{table}"
    return re.sub("[^a-z0-9]+", "-", name.lower())


def link(href: str, text: str) -> Html:
    return Html('<a href="{}">{}</a>').format(href, text)


def table_link(table: Table, row: str, text: str, root: str) -> Html:
    """A link to a row of a catalogue table. `root` leads to the language's top folder."""
    # A distributor's edition may leave the table's page out.
    if not table.page:
        return escaped(text)
    return link(f"{root}{table.page}.html#{anchor(table.id, row)}", text)


def badge(verdict: str, text: str) -> Html:
    html = Html('<span class="verdict verdict--{}"><span aria-hidden="true">{}</span> {}</span>')
    return html.format(verdict, VERDICT_MARKS[verdict], text)


def verdict_badge(result: Result, say: Language) -> Html:
    """A result that is ready to order looks as one that fits."""
    text = verdict_text(result, say)
    return badge("fits" if text == say("verdict.ready") else result.verdict, text)


def flags(holds: Mapping[str, object]) -> Html:
    """A `data-` attribute for each name that holds."""
    return each(Html(" data-{}"), (name for name in holds if holds[name]))


def paragraph(text: str, kind: str = "") -> Html:
    return Html('<p class="{}">{}</p>').format(kind, text) if text else NO_HTML


def bullets(items: Iterable[str]) -> Html:
    html = each(Html("<li>{}</li>"), filter(None, items))
    return html and Html("<ul>{}</ul>").format(html)


def pairs(items: Iterable[tuple[str, str]], kind: str = "pairs") -> Html:
    html = each(Html("<div><dt>{}</dt><dd>{}</dd></div>"), items)
    return Html('<dl class="{}">{}</dl>').format(kind, html)


def grid(headings: Iterable[str], rows: Iterable[Iterable[str]], kind: str = "") -> Html:
    """A table whose first cell names the row. On a phone each cell shows its own heading."""
    labels, body = list(headings), NO_HTML
    for first, *others in rows:
        cells = each(Html('<td data-label="{}">{}</td>'), zip(labels[1:], others, strict=True))
        body += Html('<tr><th scope="row">{}</th>{}</tr>').format(first, cells)
    head = each(Html('<th scope="col">{}</th>'), labels)
    table = Html('<table class="plain {}"><thead><tr>{}</tr></thead><tbody>{}</tbody></table>')
    return body and table.format(kind, head, body)


def section(title: str, body: str, kind: str = "") -> Html:
    part = Html('<section class="part {}"><h3>{}</h3>{}</section>')
    return part.format(kind, title, body) if body else NO_HTML


def menu(attributes: Html, options: Iterable[tuple[str, str]], chosen: str) -> Html:
    rows = ((value, " selected" if value == chosen else "", text) for value, text in options)
    html = each(Html('<option value="{}"{}>{}</option>'), rows)
    return Html("<select {}>{}</select>").format(attributes, html)


def button_link(href: str, text: str) -> Html:
    return Html('<a class="button" href="{}">{}</a>').format(href, text)


def svg_path(kind: str, steps: str) -> Html:
    return Html('<path class="{}" d="{}"/>').format(kind, steps)


def action_button(action: str, text: str) -> Html:
    """A button that the page's script knows by the name of its `action`."""
    return Html('<button type="button" data-action="{}">{}</button>').format(action, text)


def setter(label: str, field: str, value: str, action: str = "") -> Html:
    """A button that puts a value in one of the form's fields. `action` lets it keep the focus."""
    named = Html(' data-action="{}"').format(action) if action else NO_HTML
    button = Html('<button type="button" data-set="{}" value="{}"{}>{}</button>')
    return button.format(field, value, named, label)
