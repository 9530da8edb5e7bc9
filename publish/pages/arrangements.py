"""The table of how each series of couplings suits each way of building a drive."""

from typing import get_args

from calc.present.markup import grid
from calc.sizing.catalogue.model import Arrangement, Series
from calc.sizing.methods.arrangements import suiting_of
from calc.text.html import Html
from calc.text.translator import Language
from publish.pages.context import PageContext


def _cell(series: Series, name: Arrangement, say: Language) -> str:
    suiting = suiting_of(series, name)
    text = say(f"suits.{suiting.suits}", name=suiting.name or series.name)
    return say("suits.or-sizes", type=text, sizes=suiting.or_sizes) if suiting.or_sizes else text


def arrangements(page: PageContext) -> Html:
    """A row for each arrangement, and a column for each of the edition's series of couplings."""
    say = page.say
    couplings = [series for series in page.catalogue.series.values() if series.need == "coupling"]
    rows = []
    for name in get_args(Arrangement) if couplings else ():
        label = Html("<b>{}</b>").format(say(f"built.{name}").capitalize())
        rows.append([label, *(_cell(series, name, say) for series in couplings)])
    return grid([say("suits.heading"), *(series.name for series in couplings)], rows)
