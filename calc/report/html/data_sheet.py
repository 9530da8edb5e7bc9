"""A result as a sheet to print and file."""

from collections.abc import Mapping
from html import escape

from calc.duty.model import Duty
from calc.language.translator import Language
from calc.report import phrases
from calc.report.advice import next_steps
from calc.report.html.markup import badge, bullets, pairs, section
from calc.report.html.working import Working
from calc.report.train import train_html
from calc.selection.result import Result
from calc.version import __version__


def data_sheet(
    result: Result, typed: Duty, say: Language, settings: Mapping[str, str], address: str, date: str
) -> str:
    header = [(say(f"field.{name}"), settings.get(name) or "–") for name in ("project", "tag")]
    header += [(say("sheet.date"), date), (say("sheet.version"), __version__)]
    verdict = phrases.audit_verdict(result, say)
    open_points = bullets(next_steps(result, say) or [say("sheet.no-open-points")])
    duty = pairs(phrases.duty_data(typed, say)) + train_html(typed, say)
    maker = f"{result.series.maker_name} · {phrases.nature(result, say)}"
    if typed.ratio:
        maker += f" · {say(f'place.{result.duty.place}')}"
    issuer = escape(result.series.catalogue.distributor.get("name", ""))
    return (
        f'<p class="sheet-title">{say.html("sheet.title")}<span>{issuer}</span></p>{pairs(header)}'
        f"<h2>{escape(result.title)} <small>{escape(maker)}</small> "
        f"{badge(result.verdict, verdict)}</h2>"
        f"{section(say('heading.duty'), duty)}"
        f"{section(say('heading.open-points'), open_points)}"
        f"{Working(result, say).html(on_paper=True)}"
        f'<p class="sheet-foot">{say.html("disclaimer")}<br>'
        f'<a href="{escape(address)}">{escape(address)}</a></p>'
    )
