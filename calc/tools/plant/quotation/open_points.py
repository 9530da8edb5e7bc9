"""What a quotation leaves open, in words for a customer: each thing once, with its drives."""

from collections.abc import Callable, Iterable, Iterator

from calc.sizing.checks.verdict import CONFIRM, NONE
from calc.sizing.duty.shafts import USUAL_FRAME_DOUBT
from calc.text.message import Message
from calc.text.translator import Language
from calc.tools.plant.results.row_summary import RowSummary
from calc.tools.plant.results.summary import Summary

# Each of these names its own machine or frame, and would else take a line for every one.
_IN_SHORT = {
    **dict.fromkeys(("warning.machine", "warning.family", "doubt.machine"), "quote.ask-machine"),
    **dict.fromkeys(
        (USUAL_FRAME_DOUBT, "doubt.frame-shaft", "doubt.large-frame"), "quote.ask-shaft"
    ),
}
# A sentence, and the drives that it is about.
Point = tuple[str, str]


def still_to_confirm(summary: Summary) -> list[Point]:
    return _gathered(summary, _what_is_open)


def not_included(summary: Summary) -> list[Point]:
    return _gathered(summary, _why_unquoted)


def is_quoted_whole(row: RowSummary) -> bool:
    return not row.quantity or (bool(row.picks) and all(pick.is_ordered for pick in row.picks))


def _what_is_open(row: RowSummary, say: Language) -> Iterator[str]:
    quoted = [pick for pick in row.picks if pick.is_ordered]
    yield from (_in_short(doubt, say) for doubt in (row.doubts if quoted else ()))
    for pick in quoted:
        yield from pick.asks if pick.verdict == CONFIRM else ()
    if quoted and _has_copied_shaft(row):
        yield say("quote.ask-other-shaft")


def _has_copied_shaft(row: RowSummary) -> bool:
    """Whether one bore is only taken to equal the other, and is not guessed from a frame."""
    is_guessed = any(doubt.key == USUAL_FRAME_DOUBT for doubt in row.doubts)
    return len(row.assumed_shafts) == 1 and not is_guessed


def _in_short(doubt: Message, say: Language) -> str:
    """A doubt without its cell, since its drives are named beside it."""
    if doubt.key in _IN_SHORT:
        return say(_IN_SHORT[doubt.key])
    text = doubt.values.get("text")
    if doubt.key == "warning.unread" and isinstance(text, Message) and "heading" in text.values:
        return say("quote.ask-value", heading=text.values["heading"])
    if doubt.key == "error.in-cell":
        return say("labelled", label=doubt.values["heading"], text=text)
    return say.text(text if doubt.key == "error.in-row" and isinstance(text, Message) else doubt)


def _why_unquoted(row: RowSummary, say: Language) -> Iterator[str]:
    if not row.picks:
        yield say("quote.unsized")
    for pick in row.picks:
        if not pick.is_ordered:
            text = say("quote.no-size") if pick.verdict == NONE else " ".join(pick.steps[:1])
            text = text or say("quote.no-size")
            yield text if pick is row.pick else f"({say('list.low-speed')}) {text}"


def _gathered(
    summary: Summary, sentences: Callable[[RowSummary, Language], Iterable[str]]
) -> list[tuple[str, str]]:
    """Each sentence once, with its drives, the commonest first."""
    names: dict[str, list[str]] = {}
    for row in summary.rows:
        for text in dict.fromkeys(sentences(row, summary.say)) if row.quantity else ():
            names.setdefault(text, []).append(summary.name(row))
    everyone = summary.say("quote.all-drives")
    return [
        (text, everyone if len(drives) == len(summary.rows) > 3 else ", ".join(drives))
        for text, drives in sorted(names.items(), key=lambda pair: -len(pair[1]))
    ]
