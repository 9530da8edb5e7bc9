"""The top of an opened row: the coupling as a product, with what to order and how to fit it."""

from collections.abc import Mapping
from html import escape

from calc.present import phrases
from calc.present.advice import series_points
from calc.present.drawings.schematic import schematic
from calc.present.fitting import bores_html, fitters_figures
from calc.present.markup import bullets, menu, section, setter
from calc.sizing.checks.verdict import NONE
from calc.sizing.duty.link import PICK_FIELDS
from calc.sizing.duty.model import Duty, Place
from calc.sizing.order.hubs import bores_of
from calc.sizing.selection.result import Result
from calc.text.translator import Language
from calc.tools.select.comparison import Entry
from calc.tools.select.quote_link import quote_link


class Product:
    """`typed` is the whole drive, of which the row's coupling may be the second."""

    def __init__(self, entry: Entry, typed: Duty, say: Language) -> None:
        self.result, self.role = entry
        self.typed, self.say = typed, say
        self.field = PICK_FIELDS[self.result.duty.place]

    def html(self, choices: Mapping[Place, Result], address: str) -> str:
        result, say = self.result, self.say
        points = [point.text for point in series_points(result, say)]
        drawing = schematic(result, say)
        order = ""
        if result.verdict != NONE:
            order = f'<p class="order-text">{escape(phrases.order_text(result, say))}</p>'
        parts = [
            f'<div class="actions sizes">{self._sizes()}{self._choose(choices)}</div>',
            # The row itself has the first point.
            section(say("heading.also-open"), bullets(points[1:])),
            drawing,
            section(say("heading.order"), order, "order"),
            f'<div class="actions">{self._actions(bool(drawing), address)}</div>',
            '<div class="workshop">',
            section(say("heading.bores"), bores_html(result, say), "bores"),
            section(say("heading.fitting"), fitters_figures(result, say), "fitting"),
            "</div>",
        ]
        return "".join(parts)

    def _sizes(self) -> str:
        """A step down and a step up, with every size in a menu between."""
        result, say = self.result, self.say
        names = {key: f"{result.series.name} {key}" for key in result.series.table.rows}
        keys, shown = [*names], result.size.key if result.size is not None else ""
        options = [("", "–")] * (not shown) + [(name, key) for key, name in names.items()]
        attributes = (
            f'data-set="{self.field}" data-action="size" aria-label="{say.html("column.size")}"'
        )
        html = menu(attributes, options, names.get(shown, ""))
        at = keys.index(shown) if shown else None
        if at:
            html = setter(say("action.smaller"), self.field, names[keys[at - 1]], "smaller") + html
        if at is not None and keys[at + 1 :]:
            html += setter(say("action.larger"), self.field, names[keys[at + 1]], "larger")
        return html

    def _choose(self, choices: Mapping[Place, Result]) -> str:
        result = self.result
        if choices.get(result.duty.place) is result:
            return setter(self.say("action.unchoose"), self.field, "", "choose")
        settled = self.role == "installed" or (self.role and result.duty.place not in choices)
        if settled or result.size is None:
            return ""
        return setter(self.say("action.choose"), self.field, result.designation, "choose")

    def _actions(self, drawn: bool, address: str) -> str:
        result, offered = self.result, self.result.verdict != NONE
        actions = {
            ("copy-order", "action.copy-order"): offered,
            ("data-sheet", "action.data-sheet"): True,
            ("add-to-job", "action.add-to-job"): offered,
            ("outline", "action.outline"): drawn,
            ("dxf", "action.dxf"): offered and bores_of(result),
        }
        buttons = "".join(
            f'<button type="button" data-action="{name}">{self.say.html(key)}</button>'
            for (name, key), serves in actions.items()
            if serves
        )
        return buttons + quote_link(result, self.typed, self.say, address)
