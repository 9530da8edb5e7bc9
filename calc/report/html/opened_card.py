"""The inside of a card: its buttons and its working."""

from urllib.parse import quote

from calc.language.translator import Language
from calc.report import phrases
from calc.report.html.markup import badge, bullets, menu
from calc.report.html.working import Working
from calc.selection.result import Result
from calc.selection.verdict import NONE


def opened_card(result: Result, pick: str, say: Language, address: str) -> str:
    """The inside of a card. `result` is for the size on view, which need not be the `pick`."""
    shown = result.size.key if result.size is not None else ""
    options = [] if pick else [("", "–")]
    options += [
        (key, say("inspect.pick", size=key) if key == pick else key)
        for key in result.series.table.rows
    ]
    sizes = menu('data-action="inspect"', options, shown)
    actions = [] if result.verdict == NONE else ["copy-order"]
    buttons = "".join(
        f'<button type="button" data-action="{name}">{say.html(f"action.{name}")}</button>'
        for name in [*actions, "data-sheet"]
    )
    other = ""
    if shown != pick:
        verdict = badge(result.verdict, phrases.audit_verdict(result, say))
        title = say.html("inspect.other", name=result.title)
        other = f'<div class="inspected"><p>{title} {verdict}</p>'
        other += f"{bullets(phrases.next_steps(result, say))}</div>"
    return (
        f'<div class="actions">{buttons}{_quote_link(result, say, address)}'
        f"<label>{say.html('inspect.label')} {sizes}</label>"
        f"</div>{other}{Working(result, say).html()}"
    )


def _quote_link(result: Result, say: Language, address: str) -> str:
    email = result.series.catalogue.distributor.get("email")
    if not email:
        return ""
    duty = [say("labelled", label=a, text=b) for a, b in phrases.duty_data(result.method.duty, say)]
    body = "\n\n".join([phrases.order_text(result, say), "\n".join(duty), address])
    subject = quote(say("quote.subject", name=result.title), safe="")
    query = f"subject={subject}&amp;body=" + quote(body.replace("\n", "\r\n"), safe="")
    href = f"mailto:{quote(email, '@+')}?{query}"
    return f'<a class="button" href="{href}">{say.html("action.quote")}</a>'
