"""Writes each part of a result in the short notation that worked/README.md explains."""

from calc.sizing.catalogue.model import Row, Source
from calc.sizing.checks.check import Check
from calc.sizing.checks.working import Factor, MachineClass, Step
from calc.sizing.selection.result import Result, Trial
from calc.text.message import Length, Message
from calc.text.translator import language


def _words(*parts):
    return " ".join(part for part in parts if part != "")


def _number(value):
    return f"{float(f'{value:.4g}'):.10g}"


def _check(check):
    figures = f"{written(check.demand)}/{written(check.capacity)}"
    return _words(
        check.status,
        "" if figures == "-/-" else figures,
        check.unit,
        "" if check.minimum is None else f"from {written(check.minimum)}",
        "" if check.source is None else written(check.source),
        "" if check.advice is None else f"→ {written(check.advice)}",
        "" if check.weight == "ordinary" else f"!{check.weight}",
    )


def _step(step):
    terms = {
        name: f"[{_words(name, _number(term.value), term.unit)}]"
        for name, term in step.terms.items()
    }
    return _words(step.formula.format_map(terms), "=", written(step.result))


def _message(message):
    values = ", ".join(f"{name}={written(value)}" for name, value in message.values.items())
    return f"{message.key}({values})" if values else message.key


def written(value):
    match value:
        case None | []:
            return "-"
        case str():
            return value
        case bool():
            return "yes" if value else "no"
        case int() | float():
            return _number(value)
        case Check():
            return _check(value)
        case Step():
            return _step(value)
        case Message():
            return _message(value)
        case Source():
            return "@" + ":".join(value).rstrip(":")
        case Factor():
            return written(value[1:])
        case MachineClass():
            return _words(written(value[:3]), *map(written, value.milder))
        case Length():
            return language("en").length(value)
        case Row():
            return value.key
        case Trial():
            return value.size.key
        case Result():
            return value.title
        case dict():
            return "; ".join(f"{name} {written(part)}" for name, part in value.items()) or "-"
        case tuple():
            return _words(*map(written, value))
    return "; ".join(map(written, value))
