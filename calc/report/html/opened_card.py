"""The inside of a card: its buttons and its working."""

from html import escape
from urllib.parse import quote

from calc.checks.verdict import NONE
from calc.duty.model import Duty
from calc.language.translator import Language
from calc.report import phrases
from calc.report.advice import next_steps
from calc.report.html.markup import badge, bullets, menu
from calc.report.html.working import Working
from calc.selection.hubs import bores_of
from calc.selection.result import Result

# Chromium on Windows drops a link of more than 2048 characters.
_LONGEST_MAIL_LINK = 2000


def opened_card(result: Result, pick: str, typed: Duty, say: Language, address: str) -> str:
    """The inside of a card. `result` is for the size on view, which need not be the `pick`."""
    shown = result.size.key if result.size is not None else ""
    options = [] if pick else [("", "–")]
    options += [
        (key, say("inspect.pick", size=key) if key == pick else key)
        for key in result.series.table.rows
    ]
    sizes = menu('data-action="inspect"', options, shown)
    actions = {"copy-order": "action.copy-order"} if result.verdict != NONE else {}
    actions |= {"dxf": "action.dxf"} if actions and bores_of(result) else {}
    buttons = "".join(
        f'<button type="button" data-action="{name}">{say.html(key)}</button>'
        for name, key in (actions | {"data-sheet": "action.data-sheet"}).items()
    )
    other = ""
    if shown != pick:
        verdict = badge(result.verdict, phrases.audit_verdict(result, say))
        title = say.html("inspect.other", name=result.title)
        other = f'<div class="inspected"><p>{title} {verdict}</p>'
        other += f"{bullets(next_steps(result, say))}</div>"
    return (
        f'<div class="actions">{buttons}{_quote_link(result, typed, say, address)}'
        f"<label>{say.html('inspect.label')} {sizes}</label>"
        f"</div>{other}{Working(result, say).html()}"
    )


def _quote_link(result: Result, typed: Duty, say: Language, address: str) -> str:
    """The fullest mail that fits in a link. The address alone still opens the whole result."""
    email = result.series.catalogue.distributor.get("email")
    if not email:
        return ""
    pairs = phrases.duty_data(typed, say)
    duty = "\n".join(say("labelled", label=label, text=text) for label, text in pairs)
    order, shortened = phrases.order_text(result, say), say("quote.shortened")
    headline = phrases.headline(result, say)
    subject = quote(say("quote.subject", name=result.title), safe="")
    for parts in (
        [order, duty, address],
        [order, address],
        [headline, duty, address],
        [headline, address],
        [headline, duty, shortened],
        [headline, shortened],
    ):
        body = quote("\n\n".join(parts).replace("\n", "\r\n"), safe=",:/()")
        href = f"mailto:{quote(email, '@+')}?subject={subject}&body={body}"
        if len(href) <= _LONGEST_MAIL_LINK:
            break
    return f'<a class="button" href="{escape(href)}">{say.html("action.quote")}</a>'
