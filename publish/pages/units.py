"""Figures written in metric units, with their US twins ready for units.js to swap in."""

from collections.abc import Callable
from html import escape

from calc.present.markup import menu
from calc.text.message import Quantity
from calc.text.translator import Language, language


def in_us_units(say: Language) -> Language:
    return language(say.code, us_units=True)


def us_unit(unit: str, say: Language) -> str:
    return in_us_units(say).convert(Quantity(1, unit)).unit


def swappable(metric: str, us: str) -> str:
    return (
        escape(metric) if metric == us else f'<span data-us="{escape(us)}">{escape(metric)}</span>'
    )


def both_ways(say: Language, write: Callable[[Language], str]) -> str:
    return swappable(write(say), write(in_us_units(say)))


def units_menu(say: Language) -> str:
    """Hidden until a script can make it work."""
    options = [(name, say(f"units.{name}")) for name in ("metric", "us")]
    choice = menu('autocomplete="off"', options, "metric")
    return f'<label class="units" hidden>{say.html("field.units")} {choice}</label>'
