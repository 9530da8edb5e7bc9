"""The calculator's answers side by side: a row for each series, which opens on the product."""

from html import escape
from typing import Literal, NamedTuple

from calc.present import phrases
from calc.present.glance import Glance, figure_headings, glance, legend, said_once
from calc.present.markup import badge, paragraph
from calc.sizing.catalogue.model import Construction
from calc.sizing.remarks import uses_added_figures
from calc.sizing.selection.pick import Selection
from calc.sizing.selection.result import Result
from calc.text.translator import Language

_GREASED: tuple[Construction, ...] = ("gear", "combination", "shear-pin")


class Entry(NamedTuple):
    """A result to show, and why it stands out, if it does."""

    result: Result
    role: Literal["recommended", "chosen", "installed", ""] = ""


def entries_of(selection: Selection, chosen: Result | None) -> list[Entry]:
    """The series in our order. A size that the user chose takes its series' place."""
    best = selection.recommended
    return [
        Entry(chosen, "chosen")
        if chosen and chosen.series is result.series and chosen is not best
        else Entry(result, "recommended" if result is best else "")
        for result in selection.ranked
    ]


def comparison(entries: list[Entry], say: Language, unfolded: bool = True) -> str:
    """The table. Of overload protection's many series, those with no size are folded.

    Why a series has none is slow to find, so its row is empty until the fold is `unfolded`.
    """
    labels: list[str] = [say.html("heading.reserve")]
    labels += [f"{escape(label)} ({unit})" for label, unit in figure_headings(say)]
    unsized = [e for e in entries if e.result.size is None and e.result.duty.need == "limiter"]
    sized = [entry for entry in entries if entry not in unsized]
    glances = said_once([glance(entry.result, say) for entry in sized], say)
    shown = "".join(_row(e, cells, labels, say) for e, cells in zip(sized, glances, strict=True))
    folded = [
        _row(entry, glance(entry.result, say), labels, say)
        if unfolded or not shown
        else _details(entry, "<summary></summary>")
        for entry in unsized
    ]
    head = "".join(f"<span>{label}</span>" for label in labels)
    html = shown and f'<div class="compare-head" aria-hidden="true">{head}</div>{shown}'
    html += paragraph(legend(glances, say), "legend")
    if folded:
        # With no size anywhere, the reasons are all there is to read.
        html += f'<details class="fold unsized"{" open" * (not shown)}><summary>'
        html += (
            f"{say.html('group.unsized', count=len(folded))}</summary>{''.join(folded)}</details>"
        )
    return f'<div class="compare">{html}</div>'


def _details(entry: Entry, summary: str) -> str:
    """The element of a row, with its public attributes and a place for its working."""
    result, role = entry
    size = escape(result.size.key) if result.size is not None else ""
    marks = f" data-{role}" * bool(role) + " data-low-speed" * result.duty.behind_gearbox
    return (
        f'<details class="result" data-series="{result.series.id}" data-size="{size}" '
        f'data-verdict="{result.verdict}"{marks}>{summary}<div class="working"></div></details>'
    )


def _row(entry: Entry, cells: Glance, labels: list[str], say: Language) -> str:
    result = entry.result
    figures = _figures(cells, labels) if result.size is not None else ""
    next_step = cells.point and f'<span class="next">{escape(cells.point)}</span>'
    return _details(
        entry,
        f'<summary><span class="thumb thumb--{result.series.construction}" aria-hidden="true">'
        f'</span><span class="pick"><b>{escape(cells.title)}</b> '
        f"<small>{_subtitle(entry, say)}</small></span>"
        f"{badge(result.verdict, phrases.audit_verdict(result, say))}"
        f"{figures}{next_step}</summary>",
    )


def _figures(cells: Glance, labels: list[str]) -> str:
    """A row's figures. A screen reader sees no columns, so each known one is named in full."""
    tightest = escape(cells.tightest)
    spoken = (cells.reserve and f"{cells.reserve} {tightest}", *cells.figures)
    shown = (cells.reserve and f"{cells.reserve} <small>{tightest}</small>", *cells.figures)
    html = ""
    for label, words, cell in zip(labels, spoken, shown, strict=True):
        # A plain span may carry no name, and a hidden heading would be one more box to lay out.
        name = f'role="img" aria-label="{label} {words}"' if cell else 'aria-hidden="true"'
        html += f'<span class="figure" data-label="{label}" {name}>{cell or "–"}</span>'
    return html


def _subtitle(entry: Entry, say: Language) -> str:
    result, series = entry.result, entry.result.series
    parts = [
        entry.role == "chosen" and say("result.chosen"),
        entry.role == "installed" and say("result.installed"),
        series.maker_name not in result.title and series.maker_name,
        series.construction in _GREASED and say("glance.greased"),
        series.construction == "element" and say("glance.bare"),
        uses_added_figures(result) and say("source.distributor"),
    ]
    return escape(" · ".join(part for part in parts if part))


def recommendation(selection: Selection, say: Language) -> str:
    """The answer in a sentence, with its reason."""
    best, reason = selection.recommended, escape(say.text(selection.reason))
    if best is None:
        return f'<p class="prompt">{reason}</p>'
    name = best.title if best.size is not None else glance(best, say).title
    return f'<p class="lead"><b>{say.html("result.recommended", answer=name)}</b> {reason}</p>'
