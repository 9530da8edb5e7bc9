"""The home page: a start for the calculator, and the things that one can need."""

from calc.sizing.catalogue.model import NEEDS
from calc.text.folding import fold
from publish.pages.choosing import series_link
from publish.pages.context import PageContext
from publish.pages.figures import small_sketch
from publish.pages.forms import render


def _needs(page: PageContext) -> list[str]:
    offered = {series.need for series in page.catalogue.series.values()}
    return [need for need in NEEDS if need in offered]


def start(page: PageContext) -> str:
    return render("start.html", page, need=_needs(page)[0])


def replace_card(page: PageContext) -> str:
    """The way to "Replace a coupling", for the visitor who has a broken part and no duty."""
    say = page.say
    return (
        f'<p class="broken"><span><b>{say.html("fitter.home")}</b> {say.html("fitter.home-text")}'
        f'</span> <a class="md-button" href="replace.html">{say.html("nav.replace")}</a></p>'
    )


def needs(page: PageContext) -> str:
    say, cards = page.say, ""
    for need in _needs(page):
        family = [series for series in page.catalogue.series.values() if series.need == need]
        # The same id as Markdown gives this heading in the catalogue's index.
        heading = fold(say(f"nav.{need}")).replace(" ", "-")
        onward = say.html("home.compare" if len(family) > 1 else "home.details")
        cards += (
            f"<section>{small_sketch(family[0], say)}"
            f'<h2 id="{heading}">{say.html(f"nav.{need}")}</h2>'
            f"<p>{say.html(f'home.{need}')}</p>"
            f'<p class="onward"><a href="calculator.html#need={need}">{say.html("home.size")}</a> '
            f'<a href="series/index.html#{heading}">{onward}</a></p>'
            f'<p class="members">{" ".join(series_link(page, series) for series in family)}</p>'
            "</section>"
        )
    return f'<div class="needs">{cards}</div>'
