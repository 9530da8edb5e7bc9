"""A mail to the distributor that asks for a quote."""

from html import escape
from urllib.parse import quote

from calc.present import phrases
from calc.sizing.duty.model import Duty
from calc.sizing.selection.result import Result
from calc.text.translator import Language

# Chromium on Windows drops a link of more than 2048 characters.
_LONGEST_MAIL_LINK = 2000


def quote_link(result: Result, typed: Duty, say: Language, address: str) -> str:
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
