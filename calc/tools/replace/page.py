"""What the page "Replace a coupling" shows for a link."""

from typing import TypedDict
from urllib.parse import parse_qsl

from calc.present.form import FieldNote, error_note
from calc.present.markup import bullets, paragraph
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.checks.working import nm
from calc.sizing.duty.link import LONGEST
from calc.text.html import NO_HTML, Html
from calc.text.translator import Language, language
from calc.tools.replace import match_phrases, phrases
from calc.tools.replace.enquiry import Enquiry, Identification, investigate
from calc.tools.replace.html import candidates_html, found_html
from calc.tools.replace.measurements import FIELDS
from calc.tools.replace.others import UnknownSize

FieldNotes = dict[str, FieldNote]
# The page's box for each field of a duty that has none of its own.
_BOX_OF = {"shaft1": "bore", "shaft2": "bore", "torque": "power"}
# The most sizes of a family that are offered under the marking's box.
_MOST_OFFERED = 24


class ReplaceView(TypedDict):
    """The reply to the page's script."""

    # The old coupling, and what could take its place.
    found: Html
    candidates: Html
    # The answer in a line, to announce.
    summary: str
    fields: FieldNotes
    identified: bool
    # Whether a marking named it, so that nothing need be measured.
    marked: bool
    need: str


class ReplacePage:
    """What the page's script calls."""

    def __init__(self, code: str, catalogue: Catalogue) -> None:
        self.code, self.catalogue = code, catalogue

    def view(self, link: str) -> ReplaceView:
        typed = dict(parse_qsl(link[:LONGEST].removeprefix("#")))
        us_units = typed.get("units") == "us"
        say = language(self.code, us_units)
        found = investigate(typed, self.catalogue, us_units)
        enquiry, replacement = found.enquiry, found.replacement
        old, candidates, summary = NO_HTML, NO_HTML, ""
        if enquiry.errors:
            texts = [error.labelled(say) for error in enquiry.errors]
            old, summary = Html('<div class="problem">{}</div>').format(bullets(texts)), texts[0]
        else:
            old = found_html(found, say) or paragraph(say("identify.start"), "prompt")
            candidates = candidates_html(found, say)
            if found.matches or found.unmatched:
                summary = match_phrases.lead(found, say)
            elif replacement:
                summary = replacement.name
        return {
            "found": old,
            "candidates": candidates,
            "summary": summary,
            "fields": _echoes(found, typed, say) | _faults(found, typed, say),
            "identified": replacement is not None,
            "marked": enquiry.marked is not None,
            "need": replacement.wanted.need if replacement else "coupling",
        }


def _echoes(found: Identification, typed: dict[str, str], say: Language) -> FieldNotes:
    """How each box was understood, where that is not plain from what it holds."""
    enquiry, marks = found.enquiry, FieldNotes()
    in_marking = []
    for name, values in _lengths(enquiry).items():
        inch = name in enquiry.measured.inches
        source = "circumference" if name == "diameter" and name not in typed else name
        if source not in typed or not typed[source].strip():
            label = say(f"measure.{name}")
            in_marking.append(match_phrases.echo(label, values, inch, say))
        elif inch or say.us_units or source != name or not typed[name].strip().isdecimal():
            label = "" if source == name else "Ø"
            marks[source] = {"echo": match_phrases.echo(label, values, inch, say)}
    if enquiry.marked and found.replacement:
        in_marking.insert(0, f"{found.replacement.name} · {phrases.nature(enquiry.marked, say)}")
    marks["installed"] = {"echo": " · ".join(in_marking)}
    if isinstance(enquiry.foreign, UnknownSize) and not found.matches:
        marks["installed"]["options"] = enquiry.foreign.names[:_MOST_OFFERED]
    if found.replacement and (duty := found.replacement.duty):
        marks["power"] = {"echo": say("identify.torque", torque=nm(duty.driver_torque))}
        if duty.machine_entry and typed.get("machine") != duty.machine:
            marks["machine"] = {"echo": say.name(duty.machine_entry)}
    return marks


def _lengths(enquiry: Enquiry) -> dict[str, tuple[float, ...]]:
    measured = enquiry.measured
    found = {str(name): (value,) for name, value in measured.sizes.items() if name != "bolts"}
    lengths = {**found, "bore": measured.bores, "gap": (measured.gap,) if measured.gap else ()}
    return {name: lengths[name] for name in FIELDS if lengths.get(name)}


def _faults(found: Identification, typed: dict[str, str], say: Language) -> FieldNotes:
    """Each error under its box. Once the motor is begun, what it still lacks is one too."""
    begun = any(typed.get(name, "").strip() for name in ("power", "speed"))
    marks = FieldNotes()
    for error in [*found.enquiry.errors, *found.drive_errors]:
        box = _BOX_OF.get(error.field, error.field)
        if error in found.errors:
            marks[box] = error_note(error, say)
        elif begun:
            marks[box] = {"echo": say("identify.also-needed")}
    return marks
