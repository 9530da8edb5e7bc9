"""Sketches on a page, and the opening of a series' page."""

from collections.abc import Iterable

from calc.sizing.catalogue.model import Series
from calc.text.translator import Language
from publish import BuildError
from publish.pages.context import PageContext
from publish.pages.facts import FACTS, fact
from publish.pages.units import both_ways
from publish.sketches import SKETCHES, drawn


def _figure(name: str, say: Language) -> str:
    if name not in SKETCHES:
        raise BuildError(f"no sketch is named {name}")
    sketch, caption = drawn(name), say(f"sketch.{name}")
    parts = "".join(f"<li>{say.html(f'part.{part}')}</li>" for part in sketch.balloons)
    return (
        f'<figure class="sketch" data-sketch="{name}">{sketch.picture(caption)}<figcaption>'
        f"<p><b>{say.html(f'sketch.{name}')}</b> {say.html('sketch.ours')}</p>"
        f"<ol>{parts}</ol></figcaption></figure>"
    )


def sketches(page: PageContext, *names: str) -> str:
    figures = "".join(_figure(name, page.say) for name in names)
    return f'<div class="sketches" data-search-exclude>{figures}</div>'


def small_sketch(series: Series, say: Language) -> str:
    """Without balloons or dimensions, to recognise a construction by."""
    name = series.spec["sketch"]
    return drawn(name, annotated=False).vignette(say(f"sketch.{name}")) if name else ""


def fact_html(name: str, series: Series, say: Language) -> str:
    html = both_ways(say, lambda units: fact(name, series, units))
    return html or f'<i class="silent">{say.html("fact.silent")}</i>'


def distributor_note(page: PageContext, family: Iterable[Series]) -> str:
    names = [
        series.name for series in family if series.table.is_added or series.table.spec["added"]
    ]
    if not names:
        return ""
    name = page.catalogue.distributor.get("name", "")
    return (
        f'<p class="legend">{page.say.html("fact.added", name=name, series=", ".join(names))}</p>'
    )


def opening(page: PageContext) -> str:
    say = page.say
    series = page.catalogue.series[page.path.removeprefix("series/").removesuffix(".md")]
    rows = "".join(
        f"<div><dt>{say.html(f'fact.{name}')}</dt><dd>{fact_html(name, series, say)}</dd></div>"
        for name in FACTS
    )
    sketch = series.spec["sketch"]
    # The search plugin ends an exclusion at the first closing tag of the same name.
    return (
        f'<section class="opening" data-search-exclude>{sketch and _figure(sketch, say)}'
        f'<div class="glance"><p><b>{say.html("glance.title")}</b></p><dl>{rows}</dl>'
        f"{distributor_note(page, [series])}"
        f'<p class="onward"><a href="{page.root}calculator.html#need={series.need}">'
        f'{say.html("glance.size")}</a> <a href="index.html">{say.html("nav.which")}</a></p>'
        "</div></section>"
    )
