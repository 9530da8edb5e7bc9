"""A result's whole working as text for a terminal."""

from collections.abc import Iterable

from calc.present import phrases
from calc.present.advice import next_steps, objection, statement
from calc.present.columns import aligned
from calc.present.sources import check_citation, citation
from calc.sizing.checks.check import Check
from calc.sizing.order.wording import order_of
from calc.sizing.remarks import assumptions_of, notes_of
from calc.sizing.selection.result import Result
from calc.text.translator import Language


def working_lines(result: Result, say: Language) -> list[str]:
    verdict = phrases.audit_verdict(result, say)
    factors = [
        [*phrases.factor_cells(factor, say), citation(factor.source, result, say)]
        for factor in result.factors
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
        "heading.reserve": [phrases.service_factor(result, say)],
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
