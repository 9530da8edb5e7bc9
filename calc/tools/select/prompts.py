"""What the user can still settle about the drive, asked once above the results."""

from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from calc.present.advice import is_for_user
from calc.present.markup import setter
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.checks.kinds import UNKNOWN
from calc.sizing.checks.working import mm
from calc.sizing.duty import motors
from calc.sizing.duty.model import Duty
from calc.sizing.duty.read import Read
from calc.sizing.duty.shafts import USUAL_FRAME_DOUBT
from calc.sizing.duty.speeds import likely_base_speeds
from calc.sizing.names.frames import USUAL
from calc.sizing.remarks import oversizing
from calc.sizing.selection.result import Result
from calc.text.message import Length, Message, Quantity
from calc.text.translator import Language

# Offered where no machine is named.
_COMMON_MACHINES = ("centrifugal-pump", "centrifugal-fan", "belt-conveyor", "screw-compressor")


class Choice(NamedTuple):
    """A ready answer: its label, and the value that it puts in a field."""

    label: str
    field: str
    value: str


class Ask(NamedTuple):
    text: str
    choices: Sequence[Choice] = ()


def asks_html(results: list[Result], read: Read, say: Language) -> str:
    """`results` are those on view, the motor's coupling first."""
    items = "".join(
        f"<li><span>{escape(text)}</span> {''.join(setter(*choice) for choice in choices)}</li>"
        for text, choices in _asks(results, read, say)
    )
    return items and f'<ul class="asks">{items}</ul>'


def _asks(results: list[Result], read: Read, say: Language) -> Iterator[Ask]:
    duty, catalogue = results[0].duty, results[0].series.catalogue
    still_open = [
        (check.name, result.duty)
        for result in results
        for check in result.checks
        if check.status == UNKNOWN and is_for_user(check, result)
    ]
    if any(name in ("machine", "torsion") for name, _ in still_open):
        yield _which_machine(duty, catalogue, say)
    if any(name == "bore" and not own.behind_gearbox for name, own in still_open):
        yield _which_shaft(duty, read, catalogue, say)
    if any(name == "bore" and own.behind_gearbox for name, own in still_open):
        yield Ask(say("ask.output-shaft"))
    for doubt in dict.fromkeys(doubt for result in results for doubt in result.duty.doubts):
        yield Ask(say.text(doubt), _confirmation(doubt, duty, say))


def base_speed_html(duty: Duty, read: Read, catalogue: Catalogue, say: Language) -> str:
    """The warning that comes before any answer, where a speed range has no base speed."""
    for warning in oversizing(duty):
        buttons = "".join(
            setter(say.quantity(Quantity(speed, "rpm")), "base_speed", f"{speed:g}")
            for speed in likely_base_speeds(duty.speed, duty.top_speed, read, catalogue)
        )
        return f'<ul class="asks"><li><span>{escape(say.text(warning))}</span> {buttons}</li></ul>'
    return ""


def _which_machine(duty: Duty, catalogue: Catalogue, say: Language) -> Ask:
    types = duty.machine_entry and duty.machine_entry["types"]
    names = (
        say.name(catalogue.machines[name])
        for name in (types.split("|") if types else _COMMON_MACHINES)
    )
    choices = [Choice(name, "machine", name) for name in names]
    return Ask(say("ask.machine-type" if types else "ask.machine"), choices)


def _which_shaft(duty: Duty, read: Read, catalogue: Catalogue, say: Language) -> Ask:
    motor = None if "frame" in read.values else motors.usual_motor(duty._asdict(), read, catalogue)
    if motor is None or duty.need == "clamp":
        return Ask(say("ask.shafts"))
    frame, shaft = motor
    shown = Length(shaft, True) if frame.startswith("NEMA") else mm(shaft)
    label = say("ask.usual", frame=frame.split()[-1], shaft=shown)
    return Ask(say("ask.shafts"), [Choice(label, "frame", USUAL)])


def _confirmation(doubt: Message, duty: Duty, say: Language) -> list[Choice]:
    """A way to say that what was assumed is right."""
    if doubt.key in (USUAL_FRAME_DOUBT, "doubt.large-frame") and duty.shaft1:
        shaft = say.length(Length(duty.shaft1, "shaft1" in duty.inch_shafts))
        return [Choice(say("ask.measured", shaft=shaft), "shaft1", shaft)]
    if doubt.key == "doubt.machine" and duty.machine_entry:
        name = say.name(duty.machine_entry)
        return [Choice(name, "machine", name)]
    return []
