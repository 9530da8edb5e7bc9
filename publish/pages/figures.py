"""Sketches on a page, and the opening of a series' page."""

from collections.abc import Iterable

from calc.present.markup import each, link, paragraph
from calc.sizing.catalogue.model import Series
from calc.text.html import NO_HTML, Html, joined
from calc.text.translator import Language
from publish import BuildError
from publish.pages.context import PageContext
from publish.pages.facts import FACTS, fact
from publish.pages.units import both_ways
from publish.sketches import SKETCHES, drawn


def _figure(name: str, say: Language) -> Html:
    if name not in SKETCHES:
        raise BuildError(f"no sketch is named {name}")
    sketch, caption = drawn(name), say(f"sketch.{name}")
    parts = each(Html("<li>{}</li>"), (say(f"part.{part}") for part in sketch.balloons))
    return Html(
        '<figure class="sketch" data-sketch="{}">{}<figcaption>'
        "<p><b>{}</b> {}</p><ol>{}</ol></figcaption></figure>"
    ).format(name, sketch.picture(caption), caption, say("sketch.ours"), parts)


def sketches(page: PageContext, *names: str) -> Html:
    figures = NO_HTML.join(_figure(name, page.say) for name in names)
    return Html('<div class="sketches" data-search-exclude>{}</div>').format(figures)


def small_sketch(series: Series, say: Language) -> Html:
    """A sketch without balloons or dimensions, to recognise a construction by."""
    name = series.spec["sketch"]
    return drawn(name, annotated=False).vignette(say(f"sketch.{name}")) if name else NO_HTML


def fact_html(name: str, series: Series, say: Language) -> Html:
    html = both_ways(say, lambda units: fact(name, series, units))
    return html or Html('<i class="silent">{}</i>').format(say("fact.silent"))


def distributor_note(page: PageContext, family: Iterable[Series]) -> Html:
    """Say which of these series have figures that the distributor added."""
    names = ", ".join(s.name for s in family if s.table.is_added or s.table.spec["added"])
    name = page.catalogue.distributor.get("name", "")
    return paragraph(names and page.say("fact.added", name=name, series=names), "legend")


def opening(page: PageContext) -> Html:
    """The sketch and the range of the series that the page is named after."""
    say = page.say
    series = page.catalogue.series[page.path.removeprefix("series/").removesuffix(".md")]
    facts = ((say(f"fact.{name}"), fact_html(name, series, say)) for name in FACTS)
    rows = each(Html("<div><dt>{}</dt><dd>{}</dd></div>"), facts)
    size = link(f"{page.root}calculator.html#need={series.need}", say("glance.size"))
    onward = paragraph(joined(size, " ", link("index.html", say("nav.which"))), "onward")
    sketch = series.spec["sketch"] and _figure(series.spec["sketch"], say)
    # The search plugin ends an exclusion at the first closing tag of the same name.
    return Html(
        '<section class="opening" data-search-exclude>{}'
        '<div class="glance"><p><b>{}</b></p><dl>{}</dl>{}{}</div></section>'
    ).format(sketch, say("glance.title"), rows, distributor_note(page, [series]), onward)
