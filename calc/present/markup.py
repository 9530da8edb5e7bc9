"""Small HTML builders. Text goes through `escape`; arguments named `html` are already safe."""

import re
from collections.abc import Iterable
from html import escape

from calc.sizing.catalogue.model import Table

VERDICT_MARKS = {"fits": "✓", "confirm": "?", "none": "✕"}
STATUS_VERDICTS = {"pass": "fits", "unknown": "confirm", "fail": "none"}


def anchor(table: str, row: str = "") -> str:
    name = f"{table}-{row}" if row else f"table-{table}"
    return re.sub("[^a-z0-9]+", "-", name.lower())


def table_link(table: Table, row: str, text: str, root: str) -> str:
    # A distributor's edition may leave the table's page out.
    if not table.page:
        return escape(text)
    return f'<a href="{root}{table.page}.html#{anchor(table.id, row)}">{escape(text)}</a>'


def badge(verdict: str, text: str) -> str:
    mark = f'<span aria-hidden="true">{VERDICT_MARKS[verdict]}</span>'
    return f'<span class="verdict verdict--{verdict}">{mark} {escape(text)}</span>'


def paragraph(text: str, kind: str = "") -> str:
    return text and f'<p class="{kind}">{escape(text)}</p>'


def bullets(items: Iterable[str]) -> str:
    html = "".join(f"<li>{escape(item)}</li>" for item in items if item)
    return html and f"<ul>{html}</ul>"


def pairs(items: Iterable[tuple[str, str]]) -> str:
    html = "".join(f"<div><dt>{escape(a)}</dt><dd>{escape(b)}</dd></div>" for a, b in items)
    return f'<dl class="pairs">{html}</dl>'


def grid(headings: Iterable[str], html_rows: Iterable[Iterable[str]], kind: str = "") -> str:
    """A table whose first cell names the row. On a phone each cell shows its own heading."""
    labels = [escape(heading) for heading in headings]
    body = ""
    for first, *others in html_rows:
        cells = zip(labels[1:], others, strict=True)
        body += f'<tr><th scope="row">{first}</th>'
        body += "".join(f'<td data-label="{label}">{cell}</td>' for label, cell in cells) + "</tr>"
    head = "".join(f'<th scope="col">{label}</th>' for label in labels)
    table = (
        f'<table class="plain {kind}"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'
    )
    return body and table


def section(title: str, html: str, kind: str = "") -> str:
    return html and f'<section class="part {kind}"><h3>{escape(title)}</h3>{html}</section>'


def menu(attributes: str, options: Iterable[tuple[str, str]], chosen: str) -> str:
    html = "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(text)}</option>'
        for value, text in options
    )
    return f"<select {attributes}>{html}</select>"


def setter(label: str, field: str, value: str, action: str = "") -> str:
    """A button that puts a value in one of the form's fields. `action` lets it keep the focus."""
    attributes = f'data-set="{field}" value="{escape(value)}"'
    attributes += f' data-action="{action}"' * bool(action)
    return f'<button type="button" {attributes}>{escape(label)}</button>'
