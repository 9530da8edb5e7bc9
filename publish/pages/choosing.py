"""The two pages that lead to a series: "Which coupling?" and the home page."""

from collections.abc import Sequence
from html import escape

from calc.sizing.catalogue.model import NEEDS, Series
from calc.text.folding import fold
from publish.pages.context import PageContext
from publish.pages.facts import FACTS, fact
from publish.pages.figures import distributor_note, fact_html, small_sketch
from publish.pages.forms import render

_COMPARED = [name for name in FACTS if name != "sizes"]
_LIMITER_FAMILIES = {
    "shear-pin": "family.shear-pins",
    "combination": "family.combinations",
    "element": "family.elements",
}


def family_of(series: Series) -> str:
    """The message that names the group which a series is compared within."""
    return _LIMITER_FAMILIES.get(series.construction, f"nav.{series.need}")


def _series_link(page: PageContext, series: Series) -> str:
    return f'<a href="{page.root}{series.table.page}.html">{escape(series.name)}</a>'


def _questions(page: PageContext, need: str) -> str:
    """The questions that have series on offer on at least two of their sides."""
    say = page.say
    sides: dict[str, set[str]] = {}
    for series in page.catalogue.series.values():
        for name, side in series.spec.get("questions", {}).items() if series.need == need else ():
            sides.setdefault(name, set()).add(side)
    html = "".join(
        f"<div><dt>{say.html(f'choice.{name}')}</dt>"
        f"<dd>{say.html(f'choice.{name}.answer')}</dd></div>"
        for name, offered in sides.items()
        if len(offered) > 1
    )
    return html and f'<dl class="questions">{html}</dl>'


def _comparison(page: PageContext, family: Sequence[Series]) -> str:
    """A column for each series. What holds for them all is said once, across the columns."""
    say = page.say
    head = "".join(
        f'<th scope="col">{small_sketch(series, say)}{_series_link(page, series)} '
        f"<small>{escape(series.maker_name) * (series.maker_name != series.name)}</small></th>"
        for series in family
    )
    body, for_all = "", f"<b>{say.html('fact.for-all')}</b> " * (len(family) > 1)
    for name in _COMPARED:
        body += f'<tr><th scope="row">{say.html(f"fact.{name}")}</th>'
        if len({fact(name, series, say) for series in family}) == 1:
            body += f'<td colspan="{len(family)}">{for_all}{fact_html(name, family[0], say)}</td>'
            body += "</tr>"
            continue
        for series in family:
            body += f'<td data-label="{escape(series.name)}">{fact_html(name, series, say)}</td>'
        body += "</tr>"
    return (
        f'<table class="comparison" data-search-exclude><thead><tr><td></td>{head}</tr></thead>'
        f"<tbody>{body}</tbody></table>{distributor_note(page, family)}"
    )


def comparisons(page: PageContext) -> str:
    blocks = []
    for need in NEEDS:
        families: dict[str, list[Series]] = {}
        for series in page.catalogue.series.values():
            if series.need == need:
                families.setdefault(family_of(series), []).append(series)
        if families:
            blocks += [f"## {page.say(f'nav.{need}')}", _questions(page, need)]
        for name, family in families.items():
            if need == "limiter":
                blocks.append(f"### {page.say(name)}")
            blocks.append(_comparison(page, family))
    return "\n\n".join(filter(None, blocks))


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
            f'<p class="members">{" ".join(_series_link(page, series) for series in family)}</p>'
            "</section>"
        )
    return f'<div class="needs">{cards}</div>'
