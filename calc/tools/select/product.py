"""The top of an opened row: the coupling as a product, with what to order and how to fit it."""

from collections.abc import Mapping
from urllib.parse import quote

from calc.present import phrases
from calc.present.advice import series_points
from calc.present.drawings.schematic import schematic
from calc.present.fitting import bores_html, fitters_figures
from calc.present.markup import (
    action_button,
    bullets,
    button_link,
    menu,
    paragraph,
    section,
    setter,
)
from calc.sizing.checks.verdict import NONE
from calc.sizing.duty.link import PICK_FIELDS
from calc.sizing.duty.model import Duty, Place
from calc.sizing.order.hubs import bores_of
from calc.sizing.selection.result import Result
from calc.text.html import NO_HTML, Html, joined
from calc.text.translator import Language
from calc.tools.select.comparison import ResultRow

# Chromium on Windows drops a link of more than 2048 characters.
_LONGEST_MAIL_LINK = 2000


class Product:
    """Writes the top of a row. `typed` is the whole drive, which may have a second coupling."""

    def __init__(self, row: ResultRow, typed: Duty, say: Language) -> None:
        self.result, self.role = row
        self.typed, self.say = typed, say
        self.field = PICK_FIELDS[self.result.duty.place]

    def html(self, choices: Mapping[Place, Result], address: str) -> Html:
        result, say = self.result, self.say
        points = [point.text for point in series_points(result, say)]
        drawing = schematic(result, say)
        order = phrases.order_text(result, say) if result.verdict != NONE else ""
        bores = section(say("heading.bores"), bores_html(result, say), "bores")
        fitting = section(say("heading.fitting"), fitters_figures(result, say), "fitting")
        return joined(
            Html('<div class="actions sizes">{}{}</div>').format(
                self._sizes(), self._choose(choices)
            ),
            # The row itself has the first point.
            section(say("heading.also-open"), bullets(points[1:])),
            drawing,
            section(say("heading.order"), paragraph(order, "order-text"), "order"),
            Html('<div class="actions">{}</div>').format(self._actions(bool(drawing), address)),
            Html('<div class="workshop">{}{}</div>').format(bores, fitting),
        )

    def _sizes(self) -> Html:
        """A step down and a step up, with every size in a menu between."""
        result, say, field = self.result, self.say, self.field
        keys = [*result.series.table.rows]
        names = [f"{result.series.name} {key}" for key in keys]
        options = [*zip(names, keys, strict=True)]
        attributes = Html('data-set="{}" data-action="size" aria-label="{}"')
        attributes = attributes.format(field, say("column.size"))
        if result.size is None:
            return menu(attributes, [("", "–"), *options], "")
        at = keys.index(result.size.key)
        html = menu(attributes, options, names[at])
        if at > 0:
            html = setter(say("action.smaller"), field, names[at - 1], "smaller") + html
        if at + 1 < len(names):
            html += setter(say("action.larger"), field, names[at + 1], "larger")
        return html

    def _choose(self, choices: Mapping[Place, Result]) -> Html:
        """The button that makes this size the user's choice, or undoes that."""
        result = self.result
        if choices.get(result.duty.place) is result:
            return setter(self.say("action.unchoose"), self.field, "", "choose")
        settled = self.role == "installed" or (self.role and result.duty.place not in choices)
        if settled or result.size is None:
            return NO_HTML
        return setter(self.say("action.choose"), self.field, result.designation, "choose")

    def _actions(self, drawn: bool, address: str) -> Html:
        result, offered = self.result, self.result.verdict != NONE
        actions = {
            ("copy-order", "action.copy-order"): offered,
            ("data-sheet", "action.data-sheet"): True,
            ("add-to-job", "action.add-to-job"): offered,
            ("outline", "action.outline"): drawn,
            ("dxf", "action.dxf"): offered and bores_of(result),
        }
        buttons = NO_HTML.join(
            action_button(name, self.say(key)) for (name, key), serves in actions.items() if serves
        )
        return buttons + _quote_link(result, self.typed, self.say, address)


def _quote_link(result: Result, typed: Duty, say: Language, address: str) -> Html:
    """A link to a mail that asks the distributor for a quote: the fullest mail that fits in one.

    The page's `address` alone still opens the whole result.
    """
    email = result.series.catalogue.distributor.get("email")
    if not email:
        return NO_HTML
    duty = "\n".join(phrases.duty_lines(typed, say))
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
    return button_link(href, say("action.quote"))
