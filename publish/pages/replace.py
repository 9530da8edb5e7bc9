"""The page "Replace a coupling"."""

from markupsafe import Markup

from calc.tools.replace.page import replace_view
from publish.pages.apps import render
from publish.pages.context import PageContext
from publish.sketches import drawn

# The picture of each kind that a fitter can pick.
_SKETCHES = {
    "jaw": "jaw",
    "pad": "pads",
    "tyre": "tyre",
    "grid": "grid",
    "gear": "gear",
    "limiter": "gear-bwl",
}


def replace(page: PageContext) -> str:
    say, needs = page.say, {series.need for series in page.catalogue.series.values()}
    pictures = {
        kind: Markup(drawn(name, annotated=False).vignette(say(f"sketch.{name}")))
        for kind, name in _SKETCHES.items()
        if kind != "limiter" or "limiter" in needs
    }
    empty = replace_view("", say.code, page.catalogue)
    return render("replace.html", page, pictures=pictures, empty=empty)
