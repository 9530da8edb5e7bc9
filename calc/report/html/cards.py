"""The calculator's answers: a card per series, which opens on its working."""

from collections.abc import Collection
from html import escape

from calc.catalogue.model import Construction
from calc.checks.verdict import CONFIRM, FITS
from calc.checks.working import mm
from calc.language.message import Quantity
from calc.language.translator import Language
from calc.report import phrases
from calc.report.advice import also_open, drive_steps, next_steps
from calc.report.html.markup import badge
from calc.report.train import train_html
from calc.selection.pick import Selection
from calc.selection.remarks import uses_added_figures
from calc.selection.result import Result


def card(
    result: Result,
    say: Language,
    verdict: str = "",
    lead: str = "",
    reason: str = "",
    said: Collection[str] = (),
) -> str:
    """A `reason` makes it the recommended card. Steps already `said` on that one are left out."""
    size = escape(result.size.key) if result.size is not None else ""
    rating = "" if lead else phrases.rating_to_order(result, say)
    steps = next_steps(result, say)
    if any(step in said for step in steps):
        steps = [step for step in steps if step not in said]
        steps += [also_open(result, say)] * (result.method_verdict != FITS)
    lines = "".join(f'<span class="next">{escape(t)}</span>' for t in [lead or rating, *steps] if t)
    if reason:
        label = f"<b>{say.html('result.recommended-label')}</b>"
        lines = f'<span class="reason">{label} {escape(reason)}</span>{lines}'
    title, maker = result.title, result.series.maker_name
    if rating and result.method_verdict == CONFIRM:
        # An unconfirmed size from a partial list is only a lead; the rating is the answer.
        title = f"{maker} ≥ {say.quantity(Quantity(result.demand.required or 0, 'Nm'))}"
        maker = result.title
    if result.spacer:
        maker += f" · {say('order.spacer', length=Quantity(result.spacer, 'mm'))}"
    if uses_added_figures(result):
        maker += f" · {say('source.distributor')}"
    marks = " data-recommended" * bool(reason) + " data-low-speed" * bool(
        result.duty.behind_gearbox
    )
    return (
        f'<details class="result" data-series="{result.series.id}" data-size="{size}" '
        f'data-verdict="{result.verdict}"{marks}><summary>'
        f'<span class="thumb thumb--{result.series.construction}" aria-hidden="true"></span>'
        f'<span class="pick"><b>{escape(title)}</b> '
        f"<small>{escape(maker)} · {escape(phrases.nature(result, say))}</small></span>"
        f"{badge(result.verdict, verdict or say(f'verdict.{result.verdict}'))}"
        f"{_facts(result, say)}{lines}"
        '</summary><div class="working"></div></details>'
    )


def _facts(result: Result, say: Language) -> str:
    if result.size is None:
        return ""
    governing, factor = result.governing, result.service_factor
    gap, length = result.space
    facts = [
        result.reserve and say("fact.carries", times=say.multiple(result.reserve)),
        factor and say("fact.service-factor", factor=say.rounded_down(factor)),
        governing and say("fact.governing", check=say(f"check.{governing.name}")),
        result.diameter and f"Ø {say.quantity(Quantity(result.diameter, 'mm'))}",
        length and say("fact.long", length=mm(length)),
        gap and say("fact.gap", gap=mm(gap)),
        phrases.mass(result, say),
    ]
    return f'<span class="facts">{escape(" · ".join(str(fact) for fact in facts if fact))}</span>'


def answers(selection: Selection, say: Language) -> str:
    """With a gearbox: the train, then each of its two couplings' cards."""
    if selection.low_speed is None:
        return _cards(selection, say)
    html = train_html(selection.duty, say)
    for coupling in selection.couplings:
        place = coupling.duty.place
        html += f'<section data-place="{place}"><h3 class="place">{say.html(f"place.{place}")}</h3>'
        html += f"{_cards(coupling, say)}</section>"
    return html


def _cards(selection: Selection, say: Language) -> str:
    """The recommended answer, then the others. Overload protection's many are grouped."""
    best, reason = selection.recommended, say.text(selection.reason)
    html = card(best, say, reason=reason) if best else f'<p class="prompt">{escape(reason)}</p>'
    # What is open about the drive is open whichever coupling is taken, so it is said once.
    said = drive_steps(best, say) if best else []
    others = [result for result in selection.ranked if result is not best]
    if selection.duty.need != "limiter":
        return html + "".join(card(result, say, said=said) for result in others)
    groups: dict[Construction, str] = {}
    for result in others:
        if result.size is not None:
            kind = result.series.construction
            groups[kind] = groups.get(kind, "") + card(result, say, said=said)
    for kind, group in groups.items():
        html += f'<h3 class="group">{say.html(f"group.{kind}")}</h3>{group}'
    if unsized := [card(result, say) for result in others if result.size is None]:
        # With no size anywhere, the reasons are all there is to read.
        html += f'<details class="fold unsized"{" open" * (not best)}><summary>'
        html += (
            f"{say.html('group.unsized', count=len(unsized))}</summary>{''.join(unsized)}</details>"
        )
    return html
