"""The answers of the page "Replace a coupling"."""

from collections.abc import Mapping
from html import escape

from calc.present.advice import next_steps
from calc.present.markup import badge, bullets, pairs, paragraph, table_link
from calc.present.phrases import audit_verdict
from calc.sizing.checks.verdict import NONE
from calc.sizing.duty.link import write_link
from calc.sizing.names.designations import Designation
from calc.sizing.selection.result import Result
from calc.text.translator import Language
from calc.tools.replace import match_phrases, phrases
from calc.tools.replace.candidates import Candidate
from calc.tools.replace.enquiry import Finding
from calc.tools.replace.matching import Match
from calc.tools.replace.others import Other
from calc.tools.replace.replacement import Replacement
from calc.tools.replace.spares import spares_of

_CANDIDATES_IN_VIEW = 4


def found_html(finding: Finding, say: Language) -> str:
    """What the coupling is and, for one of ours, what to order."""
    html: str = paragraph(match_phrases.conflicts(finding, say), "problem")
    html += paragraph(match_phrases.without_figures(finding, say), "prompt")
    if finding.matches:
        html += _matches(finding, say)
    elif finding.unmatched:
        advice = " ".join(match_phrases.no_match_advice(finding, say))
        lead = escape(match_phrases.lead(finding, say))
        html += f'<p class="prompt" data-unmatched><b>{lead}</b> {escape(advice)}</p>'
    if replacement := finding.replacement:
        old = replacement.old
        body = _other(old, say) if isinstance(old, Other) else _ours(old, finding, say)
        html += (
            f'<section class="old" data-designation="{escape(replacement.name)}">'
            f"<h2>{escape(replacement.name)} <small>{escape(phrases.nature(old, say))}</small></h2>"
            f"{body}</section>"
        )
    return html


def _matches(finding: Finding, say: Language) -> str:
    items = "".join(_match(match, match is finding.match, say) for match in finding.matches)
    step = finding.next_step and match_phrases.next_step(finding.next_step, say)
    indicative = any(match.indicative for match in finding.matches)
    return (
        f"<h2>{escape(match_phrases.lead(finding, say))}</h2>"
        f'{paragraph(step or "", "prompt next-step")}<div class="matches">{items}</div>'
        f"{paragraph('* ' + say('identify.rests-on'), 'legend') * indicative}"
    )


def _match(match: Match, chosen: bool, say: Language) -> str:
    name = escape(match.shape.name)
    flag = f" <i>{say.html('identify.indicative-match')}*</i>" * match.indicative
    return (
        f'<button type="button" data-sets="match" value="{name}" '
        f'aria-pressed="{str(chosen).lower()}"><span><b>{name}</b> '
        f"{escape(phrases.nature(match.shape.old, say))}{flag}</span>"
        f"<small>{escape(match_phrases.how_far_off(match, say))}</small></button>"
    )


def _other(old: Other, say: Language) -> str:
    rating = f"<b>{escape(phrases.rating(old, say))}</b> " * bool(old.torque)
    cautions = escape(" ".join(map(say.text, old.cautions)))
    return (
        f"<p>{rating}{cautions}</p>{pairs(phrases.bulk_figures(old.bulk, say, marked=False))}"
        f"{paragraph(say('other.origin', origin=old.origin), 'legend')}"
    )


def _ours(old: Designation, finding: Finding, say: Language) -> str:
    replacement, enquiry = finding.replacement, finding.enquiry
    assert replacement is not None
    ways = phrases.orders(old, enquiry.bores, enquiry.measured.gap, enquiry.wear_part_only)
    html = "".join(
        f'<div class="way"><div><b>{escape(say.text(heading))}</b>'
        f'<p class="to-order">{escape(chr(10).join(map(say.text, lines)))}</p></div>'
        f'<button type="button" data-action="copy" data-done="{say.html("spare.copied")}">'
        f"{say.html('spare.copy')}</button></div>"
        for heading, lines in ways
    )
    html += "".join(paragraph(say.text(note)) for note in spares_of(old).notes)
    job = {**finding.drive, "installed": old.text, "pick": old.text}
    html += f'<p class="actions">{_add_to_job(job, say)}</p>' * (replacement.duty is None)
    html = f"<h3>{say.html('spare.heading-order')}</h3>{html}"
    if figures := phrases.fitting(replacement, say):
        html += f"<h3>{say.html('spare.heading-fitting')}</h3>{pairs(figures)}"
        html += "".join(map(paragraph, phrases.fitting_notes(old, replacement, say)))
    links = [
        f'<a href="guides/{name}.html">{say.html(phrases.GUIDES[name])}</a>'
        for name in phrases.guides(old)
    ]
    links.append(table_link(old.series.table, old.size.key, say("heading.size-data"), ""))
    return f'{html}<p class="onward">{" ".join(links)}</p>'


def candidates_html(finding: Finding, units: Mapping[str, str], say: Language) -> str:
    """The old size against the duty, then each candidate. `units` goes into every link."""
    replacement, drive = finding.replacement, {**finding.drive, **units}
    if replacement is None:
        return _from_the_drive(finding, drive, say)
    shared = phrases.shared_points(replacement, say)
    html: str = paragraph(" ".join(shared), "prompt")
    html += _same_again(finding, replacement, drive, shared, say)
    cards = [_card(c, replacement, drive, shared, say) for c in replacement.candidates]
    more = cards[_CANDIDATES_IN_VIEW:]
    if more:
        summary = say.html("candidate.more", count=len(more))
        cards[_CANDIDATES_IN_VIEW:] = [
            f'<details class="fold"><summary>{summary}</summary>{"".join(more)}</details>'
        ]
    return (
        f"{html}<h2>{say.html('candidate.heading')}</h2>"
        f"{paragraph(' '.join(phrases.candidates_lead(replacement, say)))}{''.join(cards)}"
        f"{paragraph(phrases.candidates_foot(replacement, say), 'legend')}"
    )


def _from_the_drive(finding: Finding, drive: Mapping[str, object], say: Language) -> str:
    """With no size to go by, the way on is to size a new coupling."""
    if not (finding.unmatched or finding.enquiry.foreign):
        return ""
    link = escape(write_link(drive))
    return f'<p><a class="button" href="calculator.html#{link}">{say.html("identify.size")}</a></p>'


def _same_again(
    finding: Finding,
    replacement: Replacement,
    drive: Mapping[str, object],
    shared: list[str],
    say: Language,
) -> str:
    """For a size of ours, whether it suits the duty: one that broke may have been too small."""
    result, name = finding.audit and finding.audit.result, replacement.name
    if not result:
        return ""
    fields = {**drive, "installed": name}
    points = [point for point in next_steps(result, say) if point not in shared]
    return (
        f'<section class="candidate same" data-verdict="{result.verdict}">'
        f"<h3>{escape(say('candidate.same', name=name))} "
        f"{badge(result.verdict, audit_verdict(result, say))}</h3>"
        f"{bullets(points)}{_onward(result, fields, fields | {'pick': name}, say)}"
        "</section>"
    )


def _card(
    candidate: Candidate,
    replacement: Replacement,
    drive: Mapping[str, object],
    shared: list[str],
    say: Language,
) -> str:
    result, series, word = candidate.result, candidate.series, phrases.standing(candidate, say)
    verdict = result.verdict if result else "candidate"
    mark = badge(verdict, word) if result else f'<span class="verdict">{escape(word)}</span>'
    figures = "".join(
        f"<div><dt>{escape(label)}</dt><dd>{escape(figure)}"
        f"{f' <b>{escape(change)}</b>' * bool(change)}</dd></div>"
        for label, figure, change in phrases.changes(candidate, replacement.bulk, say)
    )
    about = phrases.nature(Designation(series, candidate.size), say)
    points = [*map(say.text, candidate.lost), *phrases.own_points(candidate, shared, say)]
    fields = {**drive, "pick": candidate.name}
    return (
        f'<section class="candidate" data-series="{series.id}" '
        f'data-size="{escape(candidate.size.key)}" data-verdict="{verdict}">'
        f"<h3>{table_link(series.table, candidate.size.key, candidate.name, '')} {mark}</h3>"
        f"<p>{escape(about)}<br>{escape(phrases.capacity(candidate, say))}</p>"
        f'<dl class="pairs">{figures}</dl>{bullets(points)}'
        f"{_onward(result, fields, fields | {'installed': replacement.name}, say)}</section>"
    )


def _onward(
    result: Result | None, working: Mapping[str, object], job: Mapping[str, object], say: Language
) -> str:
    """The ways on from a size: to its working, or first to the motor; and into a job."""
    first = f'<button type="button" data-action="motor">{say.html("candidate.check")}</button>'
    if result:
        link = escape(write_link(working))
        first = (
            f'<a class="button" href="calculator.html#{link}">{say.html("candidate.working")}</a>'
        )
    add = "" if result and result.verdict == NONE else _add_to_job(job, say)
    return f'<p class="actions">{first}{add}</p>'


def _add_to_job(fields: Mapping[str, object], say: Language) -> str:
    return (
        f'<button type="button" data-action="add-to-job" data-link="{escape(write_link(fields))}">'
        f"{say.html('candidate.add-to-job')}</button>"
    )
