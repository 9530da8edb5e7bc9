"""A drive's couplings as a sheet to print: a first page to buy and fit by, then the working."""

from collections.abc import Mapping, Sequence

from calc.present import phrases
from calc.present.advice import open_points
from calc.present.drawings.schematic import schematic
from calc.present.fitting import bores_html, fitters_figures
from calc.present.gearbox import gearbox_html
from calc.present.markup import bullets, each, pairs, section, verdict_badge
from calc.present.working_html import Working
from calc.sizing.checks.verdict import NONE
from calc.sizing.duty.model import Duty
from calc.sizing.remarks import oversizing
from calc.sizing.selection.result import Result
from calc.text.errors import excerpt
from calc.text.html import NO_HTML, Html, joined
from calc.text.translator import Language
from calc.version import __version__

_SHEET = Html(
    '<article class="{kind}" style="page: {page}"><style>@page {page} {{ @bottom-left '
    '{{ content: "{foot}"; color: #000; font: 8pt sans-serif }} }}</style>'
    '<p class="sheet-title">{title}<span>{issuer}</span></p><div class="sheet-head">{header}</div>'
    '{duty}{couplings}<div class="sheet-working">{gearbox}{workings}'
    '<p class="sheet-foot">{disclaimer}<br><a href="{address}">{address}</a></p></div></article>'
)
# In characters: the drive's name at the foot of each page.
_LONGEST_FOOT = 80


def data_sheet(
    results: Sequence[Result],
    typed: Duty,
    say: Language,
    settings: Mapping[str, str],
    address: str,
    date: str,
) -> Html:
    """The sheet for a drive. `results` has its one coupling, or a geared drive's two."""
    header = [(say(f"field.{name}"), settings.get(name) or "–") for name in ("project", "tag")]
    header += [(say("sheet.date"), date), (say("sheet.version"), __version__)]
    header += [(say("sheet.checked-by"), ""), (say("sheet.signature"), "")]
    workings = (
        (_name(own, typed, say), say("heading.working"), Working(own, say, on_paper=True).html())
        for own in results
    )
    # As CSS escapes, the user's text can close neither the string nor the style.
    name = excerpt(settings.get("tag") or phrases.duty_line(typed, say), _LONGEST_FOOT)
    codes = [f"{ord(char):06x}" for char in name]
    return _SHEET.format(
        kind="sheet sheet--two" if len(results) > 1 else "sheet",
        page=f"sheet-{''.join(codes)}",
        foot="".join(f"\\{code}" for code in codes),
        title=say("sheet.title"),
        issuer=results[0].series.catalogue.distributor.get("name", ""),
        header=pairs(header),
        duty=section(say("heading.duty"), pairs(phrases.duty_data(typed, say))),
        couplings=NO_HTML.join(_coupling(result, typed, say) for result in results),
        gearbox=gearbox_html(typed, say),
        workings=each(Html("<h2>{}: {}</h2>{}"), workings),
        disclaimer=say("disclaimer"),
        address=address,
    )


def _name(result: Result, typed: Duty, say: Language) -> str:
    name = phrases.title(result, say)
    return f"{say(f'place.{result.duty.place}')} – {name}" if typed.ratio else name


def _coupling(result: Result, typed: Duty, say: Language) -> Html:
    maker = f"{result.series.maker_name} · {phrases.nature(result, say)}"
    # The order itself carries the points that it settles.
    unsettled = (point for point in open_points(result, say) if point.owner != "order")
    points = [*map(say.text, oversizing(result.duty)), *(p.with_owner(say) for p in unsettled)]
    points = points or [say("sheet.no-open-points")]
    order = phrases.order_lines(result, say) if result.verdict != NONE else []
    body = joined(
        schematic(result, say),
        section(say("heading.bores"), bores_html(result, say), "bores"),
        section(say("heading.order"), bullets(order), "order"),
        section(say("heading.fitting"), fitters_figures(result, say), "fitting"),
        section(say("heading.open-points"), bullets(points), "points"),
    )
    html = Html('<h2>{} <small>{}</small> {}</h2><div class="sheet-coupling">{}</div>')
    return html.format(_name(result, typed, say), maker, verdict_badge(result, say), body)
