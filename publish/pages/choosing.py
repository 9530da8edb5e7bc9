"""The comparisons of "Which coupling?", for the series that the edition offers."""

from collections.abc import Sequence
from html import escape

from calc.catalogue.model import Series
from calc.reading.field import NEEDS
from publish.pages.context import PageContext
from publish.pages.facts import FACTS, fact
from publish.pages.figures import distributor_note, fact_html, small_sketch

_COMPARED = [name for name in FACTS if name != "sizes"]
_WITH_BW, _WITH_BWL = "sb-bw sbk-bw lbk-bw", "sbl-bwl sblk-bwl lblk-bwl"
_ELEMENTS = "hyguard-b hyguard-bw hyguard-bn hyguard-bwn"
_SHEAR_PINS = "hbbk sbbk sbblk"
# Each question, with the series on each of its sides. It is asked if two sides are on offer.
_QUESTIONS = {
    "elastomer": ["av n-eupex paulstra", "afc afx"],
    "jaws": ["av", "n-eupex"],
    "lufkin": ["afc", "afx"],
    "limiter": [f"{_ELEMENTS} hyguard-bwl {_WITH_BW} {_WITH_BWL}", _SHEAR_PINS],
    "element": _ELEMENTS.split(),
    "combination": [_WITH_BW, _WITH_BWL],
    "gear": ["sb-bw sbl-bwl", "sbk-bw sblk-bwl", "lbk-bw lblk-bwl"],
    "pins": _SHEAR_PINS.split(),
}


def family_of(series: Series) -> str:
    """The message that names the group which a series is compared within."""
    if series.need != "limiter":
        return f"nav.{series.need}"
    if series.method == "shear-pin":
        return "family.shear-pins"
    return "family.combinations" if "element" in series.spec else "family.elements"


def series_link(page: PageContext, series: Series) -> str:
    return f'<a href="{page.root}{series.table.page}.html">{escape(series.name)}</a>'


def _questions(page: PageContext, need: str) -> str:
    say = page.say
    offered = {series.id for series in page.catalogue.series.values() if series.need == need}
    html = "".join(
        f"<div><dt>{say.html(f'choice.{name}')}</dt>"
        f"<dd>{say.html(f'choice.{name}.answer')}</dd></div>"
        for name, sides in _QUESTIONS.items()
        if sum(not offered.isdisjoint(side.split()) for side in sides) > 1
    )
    return html and f'<dl class="questions">{html}</dl>'


def _comparison(page: PageContext, family: Sequence[Series]) -> str:
    """A column for each series. What holds for them all is said once, across the columns."""
    say = page.say
    head = "".join(
        f'<th scope="col">{small_sketch(series, say)}{series_link(page, series)} '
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
