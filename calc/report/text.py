"""Results as text for a terminal."""

from collections.abc import Iterable

from calc.checks.check import Check
from calc.language.translator import Language
from calc.report import installed, phrases, train
from calc.report.advice import next_steps, objection, statement
from calc.report.columns import aligned as aligned
from calc.report.installed import look_up_blocks
from calc.report.sources import check_citation, citation
from calc.selection.audit import Audit
from calc.selection.order import order_of
from calc.selection.pick import Selection
from calc.selection.remarks import assumptions_of, notes_of, oversizing
from calc.selection.result import Result


def selection_text(selection: Selection, say: Language) -> str:
    blocks = [[say.text(said)] for said in oversizing(selection.duty)]
    blocks.append(aligned(phrases.duty_data(selection.duty, say)))
    headings = [[f"## {name}", *figures] for name, figures in train.places(selection.duty, say)]
    for at, coupling in enumerate(selection.couplings):
        blocks += [*headings[at : at + 1], *_overview(coupling, say)]
    for at, coupling in enumerate(selection.couplings):
        blocks += [heading[:1] for heading in headings[at : at + 1]]
        blocks += [_working(r, say(f"verdict.{r.verdict}"), say) for r in coupling.ranked]
    return _joined(blocks, say)


def _overview(selection: Selection, say: Language) -> list[list[str]]:
    names = ("heading.pick", "heading.verdict", "fact.reserve", "heading.governing", "heading.kind")
    rows = [
        [
            result.title,
            say(f"verdict.{result.verdict}"),
            say.multiple(result.reserve) if result.reserve else "",
            say(f"check.{result.governing.name}") if result.governing else "",
            phrases.nature(result, say),
        ]
        for result in selection.ranked
    ]
    best = selection.recommended
    lead = [say("result.recommended", answer=phrases.headline(best, say))] if best else []
    return [[*lead, say.text(selection.reason)], aligned([[*map(say, names)], *rows])]


def audit_text(audit: Audit, say: Language) -> str:
    if audit.duty and audit.result:
        working = _working(audit.result, phrases.audit_verdict(audit.result, say), say)
        working.insert(1, installed.most_power(audit, say))
        working[1:1] = [say("audit.high-speed")] * bool(audit.duty.ratio)
        lead = [[say.text(said)] for said in oversizing(audit.duty)]
        return _joined([*lead, aligned(phrases.duty_data(audit.duty, say)), working], say)
    return _joined(look_up_blocks(audit, say), say)


def _joined(blocks: list[list[str]], say: Language) -> str:
    return "\n\n".join("\n".join(block) for block in [*blocks, [say("disclaimer")]])


def _working(result: Result, verdict: str, say: Language) -> list[str]:
    factors = [
        [
            f"{f.symbol} = {say.number(f.value)}",
            say.text(f.basis),
            citation(f.source, result, say),
        ]
        for f in result.factors
    ]
    passed_over = [[trial.size.key, objection(trial, say)] for trial in result.passed_over]
    sections: dict[str, Iterable[str]] = {
        "heading.next": [phrases.rating_to_order(result, say), *next_steps(result, say)],
        "heading.order": map(say.text, order_of(result)),
        "heading.room": aligned(phrases.room(result, say)),
        "heading.factors": [phrases.machine_class(result, say), *aligned(factors)],
        "heading.calculation": [" = ".join(phrases.equation(step, say)) for step in result.steps],
        "heading.checks": aligned([_check(check, result, say) for check in result.maker_checks]),
        "heading.drive-checks": _drive_checks(result, say),
        "heading.reserve": [phrases.reserve(result, say)],
        "heading.misalignment": aligned(
            [
                [name, text, citation(source, result, say)]
                for name, text, source in phrases.permitted_misalignment(result, say)
            ]
        ),
        "heading.passed-over": aligned(passed_over),
        "heading.assumptions": map(say.text, assumptions_of(result)),
        "heading.notes": map(say.text, notes_of(result)),
    }
    lines = [f"== {result.title} ({result.series.maker_name}): {verdict} =="]
    for key, content in sections.items():
        if filled := [f"  {line}" for line in content if line]:
            lines += [say(key), *filled]
    return lines


def _check(check: Check, result: Result, say: Language) -> list[str]:
    return [
        say(f"status.{check.status}"),
        statement(check, say),
        say.multiple(check.reserve) if check.reserve else "",
        check_citation(check, result, say),
    ]


def _drive_checks(result: Result, say: Language) -> list[str]:
    checks = result.drive_checks
    lines = []
    for check, line in zip(checks, aligned([_check(c, result, say) for c in checks]), strict=True):
        lines += [line, *(f"  {text}" for text in phrases.drive_working(check, result, say))]
    return lines
