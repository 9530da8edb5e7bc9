"""What a quotation leaves open, in words for a customer: each thing once, with its drives."""

from collections.abc import Callable, Iterator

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
# Up to so many drives are named, even where a sentence is about them all.
_MOST_NAMED = 3
# A sentence, and the drives that it is about.
QuotationNote = tuple[str, str]
_Sentences = Callable[[RowSummary, Language], Iterator[str]]


def open_points_of(summary: Summary) -> dict[str, list[QuotationNote]]:
    """What is to confirm, what the order settles and what is not included, by heading."""
    return {
        summary.say("quote.to-confirm"): _gathered(summary, _what_is_open),
        summary.say("quote.with-the-order"): _gathered(summary, _what_the_order_settles),
        summary.say("quote.unquoted"): _gathered(summary, _why_unquoted),
    }


def _what_is_open(row: RowSummary, say: Language) -> Iterator[str]:
    if not (quoted := [one for one in row.couplings if one.pick.is_billed]):
        return
    yield from (_in_short(warning, say) for warning in row.remarks.warnings)
    for one in quoted:
        if one.pick.verdict == CONFIRM:
            yield from one.requests
    if _has_copied_shaft(row):
        yield say("quote.ask-other-shaft")


def _what_the_order_settles(row: RowSummary, _: Language) -> Iterator[str]:
    for one in row.couplings:
        yield from one.order_points if one.pick.is_billed else ()


def _has_copied_shaft(row: RowSummary) -> bool:
    """Whether one bore is only taken to equal the other, and is not guessed from a frame."""
    is_guessed = any(doubt.key == USUAL_FRAME_DOUBT for doubt in row.remarks.warnings)
    return len(row.figures.assumed_shafts) == 1 and not is_guessed


def _in_short(doubt: Message, say: Language) -> str:
    """Word a doubt without its cell, since its drives are named beside it."""
    if doubt.key in _IN_SHORT:
        return say(_IN_SHORT[doubt.key])
    text = doubt.values.get("text")
    if doubt.key == "warning.unread" and isinstance(text, Message) and "heading" in text.values:
        return say("quote.ask-value", heading=text.values["heading"])
    if doubt.key == "error.in-cell":
        return say("labelled", label=doubt.values["heading"], text=text)
    return say.text(text if doubt.key == "error.in-row" and isinstance(text, Message) else doubt)


def _why_unquoted(row: RowSummary, say: Language) -> Iterator[str]:
    if not row.couplings:
        yield say("quote.unsized")
    for one in row.couplings:
        if not one.pick.is_billed:
            has_failed = one.pick.verdict == NONE and not one.why_no_coupling
            text = say("quote.no-size") if has_failed or not one.steps else one.steps[0]
            yield f"({say('list.low-speed')}) {text}" if one is row.low_speed else text


def _gathered(summary: Summary, sentences: _Sentences) -> list[QuotationNote]:
    """Each sentence once, with its drives, the commonest first."""
    names: dict[str, list[str]] = {}
    for row in summary.rows:
        for text in dict.fromkeys(sentences(row, summary.say)) if row.drive.quantity else ():
            names.setdefault(text, []).append(summary.name(row))
    everyone = summary.say("quote.all-drives")
    return [
        (text, everyone if len(drives) == len(summary.rows) > _MOST_NAMED else ", ".join(drives))
        for text, drives in sorted(names.items(), key=lambda pair: -len(pair[1]))
    ]
