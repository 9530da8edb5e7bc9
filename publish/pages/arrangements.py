"""The table of how each series of couplings suits each way of building a drive."""

from typing import get_args

from calc.present.markup import grid
from calc.sizing.catalogue.model import Arrangement, Series
from calc.sizing.methods.arrangements import Suiting
from calc.text.html import Html
from calc.text.translator import Language
from publish.pages.context import PageContext

_ARRANGEMENTS: tuple[Arrangement, ...] = get_args(Arrangement)


def _suiting(series: Series, name: Arrangement) -> Suiting:
    """What a series declares of an arrangement, or what its silence means."""
    said = series.spec.get("arrangements", {}).get(name, "no" if name == "rope-drum" else "ask")
    return Suiting(name, **said) if isinstance(said, dict) else Suiting(name, said)


def _cell(series: Series, name: Arrangement, say: Language) -> str:
    suiting = _suiting(series, name)
    text = say(f"suits.{suiting.suits}", name=suiting.name or series.name)
    return say("suits.or-sizes", type=text, sizes=suiting.or_sizes) if suiting.or_sizes else text


def arrangements(page: PageContext) -> Html:
    """A row for each arrangement. A maker's series share a column where they say the same."""
    say = page.say
    columns: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for series in page.catalogue.series.values():
        if series.need == "coupling":
            cells = tuple(_cell(series, name, say) for name in _ARRANGEMENTS)
            columns.setdefault((series.maker, cells), []).append(series.name)
    headings = [say("suits.heading"), *(", ".join(names) for names in columns.values())]
    labels = [Html("<b>{}</b>").format(say(f"built.{name}").capitalize()) for name in _ARRANGEMENTS]
    rows = zip(labels, *(cells for _, cells in columns), strict=True)
    return grid(headings, rows if columns else ())
