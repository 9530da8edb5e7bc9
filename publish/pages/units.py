"""Figures written in metric units, with their US twins ready for units.js to swap in."""

from collections.abc import Callable

from calc.present.markup import menu
from calc.text.html import Html, escaped
from calc.text.message import Quantity
from calc.text.translator import Language, language


def in_us_units(say: Language) -> Language:
    return language(say.code, us_units=True)


def us_unit(unit: str, say: Language) -> str:
    return in_us_units(say).convert(Quantity(1, unit)).unit


def swappable(metric: str, us: str) -> Html:
    return (
        escaped(metric) if metric == us else Html('<span data-us="{}">{}</span>').format(us, metric)
    )


def both_ways(say: Language, write: Callable[[Language], str]) -> Html:
    return swappable(write(say), write(in_us_units(say)))


def units_menu(say: Language) -> Html:
    """The choice of units, hidden until a script can make it work."""
    options = [(name, say(f"units.{name}")) for name in ("metric", "us")]
    choice = menu(Html('autocomplete="off"'), options, "metric")
    return Html('<label class="units" hidden>{} {}</label>').format(say("field.units"), choice)
