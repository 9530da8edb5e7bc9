"""Results as text for a terminal."""

from collections.abc import Iterable, Sequence

from calc.language.translator import Language
from calc.report import phrases
from calc.selection.audit import Audit
from calc.selection.order import order_of
from calc.selection.pick import Selection
from calc.selection.remarks import assumptions_of, notes_of
from calc.selection.result import Result


def aligned(rows: Sequence[Sequence[str]], indent: str = "") -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        (indent + "  ".join(c.ljust(width) for c, width in zip(row, widths, strict=True))).rstrip()
        for row in rows
    ]


def selection_text(selection: Selection, say: Language) -> str:
    ranked = selection.ranked
    header = [say(f"heading.{name}") for name in ("pick", "verdict", "margin", "governing")]
    summary = [
        [
            result.title,
            say(f"verdict.{result.verdict}"),
            "" if result.margin is None else say.margin(result.margin),
            say(f"check.{result.governing.name}") if result.governing else "",
        ]
        for result in ranked
    ]
    blocks = [aligned(phrases.duty_data(selection.duty, say)), aligned([header, *summary])]
    blocks += [_working(result, say(f"verdict.{result.verdict}"), say) for result in ranked]
    return _joined(blocks, say)


def audit_text(audit: Audit, say: Language) -> str:
    series, size = audit.designation[:2]
    if audit.duty and audit.result:
        working = _working(audit.result, phrases.audit_verdict(audit.result, say), say)
        working.insert(1, phrases.most_power(audit, say))
        return _joined([aligned(phrases.duty_data(audit.duty, say)), working], say)
    rows = [
        [f"{other.name} {row.key}", *phrases.rating_cells(rating, say)]
        for other, row, rating in audit.candidates
    ]
    own = [audit.designation.text, *phrases.rating_cells(audit.rating, say)]
    header = ["", say("column.torque"), say("column.bore_max"), say("column.speed_max")]
    blocks = [
        [f"{audit.designation.text} ({series.maker_name})"]
        + aligned(phrases.size_data(series.table, size, say), "  "),
        [
            say("audit.candidates"),
            say("audit.candidates-caution" if rows else "audit.no-candidates"),
        ]
        + aligned([header, own, *rows], "  "),
    ]
    return _joined(blocks, say)


def _joined(blocks: list[list[str]], say: Language) -> str:
    return "\n\n".join("\n".join(block) for block in [*blocks, [say("disclaimer")]])


def _working(result: Result, verdict: str, say: Language) -> list[str]:
    factors = [
        [
            f"{f.symbol} = {say.number(f.value)}",
            say.text(f.basis),
            phrases.citation(f.source, result, say),
        ]
        for f in result.factors
    ]
    checks = [
        [
            say(f"status.{check.status}"),
            phrases.statement(check, say),
            "" if check.margin is None else say.margin(check.margin),
            phrases.citation(check.source, result, say),
        ]
        for check in result.checks
    ]
    passed_over = [[trial.size.key, phrases.objection(trial, say)] for trial in result.passed_over]
    sections: dict[str, Iterable[str]] = {
        "next": [phrases.rating_to_order(result, say), *phrases.next_steps(result, say)],
        "order": map(say.text, order_of(result)),
        "factors": [phrases.machine_class(result, say), *aligned(factors)],
        "calculation": [" = ".join(phrases.equation(step, say)) for step in result.steps],
        "checks": aligned(checks),
        "passed-over": aligned(passed_over),
        "assumptions": map(say.text, assumptions_of(result)),
        "notes": map(say.text, notes_of(result)),
    }
    lines = [f"== {result.title} ({result.series.maker_name}): {verdict} =="]
    for name, content in sections.items():
        if filled := [f"  {line}" for line in content if line]:
            lines += [say(f"heading.{name}"), *filled]
    return lines
