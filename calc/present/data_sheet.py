"""A drive's couplings as a sheet to print: a first page to buy and fit by, then the working."""

from collections.abc import Mapping, Sequence
from html import escape

from calc.present import phrases
from calc.present.advice import next_steps
from calc.present.drawings.schematic import schematic
from calc.present.fitting import bores_html, fitters_figures
from calc.present.gearbox import train_html
from calc.present.markup import badge, bullets, pairs, section
from calc.present.working_html import Working
from calc.sizing.checks.verdict import NONE
from calc.sizing.duty.model import Duty
from calc.sizing.remarks import oversizing
from calc.sizing.selection.result import Result
from calc.text.errors import excerpt
from calc.text.translator import Language
from calc.version import __version__


def data_sheet(
    results: Sequence[Result],
    typed: Duty,
    say: Language,
    settings: Mapping[str, str],
    address: str,
    date: str,
) -> str:
    """`results` has one coupling, or a geared drive's two."""
    header = [(say(f"field.{name}"), settings.get(name) or "–") for name in ("project", "tag")]
    header += [(say("sheet.date"), date), (say("sheet.version"), __version__)]
    issuer = escape(results[0].series.catalogue.distributor.get("name", ""))
    header += [(say("sheet.checked-by"), ""), (say("sheet.signature"), "")]
    workings = "".join(
        f"<h2>{escape(_name(result, typed, say))}: {say.html('heading.working')}</h2>"
        f"{Working(result, say, on_paper=True).html()}"
        for result in results
    )
    page, style = _page_foot(settings.get("tag") or phrases.duty_line(typed, say))
    return (
        f'<article class="sheet{" sheet--two" * (len(results) > 1)}" style="page: {page}">{style}'
        f'<p class="sheet-title">{say.html("sheet.title")}<span>{issuer}</span></p>'
        f'<div class="sheet-head">{pairs(header)}</div>'
        f"{section(say('heading.duty'), pairs(phrases.duty_data(typed, say)))}"
        f"{''.join(_coupling(result, typed, say) for result in results)}"
        f'<div class="sheet-working">{train_html(typed, say)}{workings}'
        f'<p class="sheet-foot">{say.html("disclaimer")}<br>'
        f'<a href="{escape(address)}">{escape(address)}</a></p></div></article>'
    )


def _name(result: Result, typed: Duty, say: Language) -> str:
    if not typed.ratio:
        return result.title
    return f"{say(f'place.{result.duty.place}')} – {result.title}"


def _coupling(result: Result, typed: Duty, say: Language) -> str:
    maker = f"{result.series.maker_name} · {phrases.nature(result, say)}"
    verdict = badge(result.verdict, phrases.audit_verdict(result, say))
    points = [*map(say.text, oversizing(result.duty)), *next_steps(result, say)]
    points = points or [say("sheet.no-open-points")]
    order = bullets(phrases.order_lines(result, say)) if result.verdict != NONE else ""
    return (
        f"<h2>{escape(_name(result, typed, say))} <small>{escape(maker)}</small> {verdict}</h2>"
        f'<div class="sheet-coupling">{schematic(result, say)}'
        f"{section(say('heading.bores'), bores_html(result, say), 'bores')}"
        f"{section(say('heading.order'), order, 'order')}"
        f"{section(say('heading.fitting'), fitters_figures(result, say), 'fitting')}"
        f"{section(say('heading.open-points'), bullets(points), 'points')}</div>"
    )


def _page_foot(name: str) -> tuple[str, str]:
    """A named page, and the rule that prints the drive's name at the foot of each such page."""
    # As escapes, the user's text can close neither the string nor the style.
    codes = [f"{ord(char):06x}" for char in excerpt(name, 80)]
    page, text = f"sheet-{''.join(codes)}", "".join(f"\\{code}" for code in codes)
    foot = f'@bottom-left {{ content: "{text}"; color: #000; font: 8pt sans-serif }}'
    return page, f"<style>@page {page} {{ {foot} }}</style>"
