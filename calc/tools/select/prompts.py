"""What the user can still settle about the drive, said once above the results."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from calc.present.advice import is_prompted
from calc.present.markup import each, setter
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.checks.kinds import CheckName
from calc.sizing.checks.working import mm
from calc.sizing.duty import motors
from calc.sizing.duty.model import Duty
from calc.sizing.duty.read import Read
from calc.sizing.duty.shafts import USUAL_FRAME_DOUBT
from calc.sizing.duty.speeds import likely_base_speeds
from calc.sizing.names.frames import USUAL
from calc.sizing.remarks import may_have_brake, oversizing
from calc.sizing.selection.result import Result
from calc.text.html import NO_HTML, Html, joined
from calc.text.message import Length, Message, Quantity
from calc.text.translator import Language

# Offered where no machine is named.
_COMMON_MACHINES = ("centrifugal-pump", "centrifugal-fan", "belt-conveyor", "screw-compressor")
_COMMON_CYLINDERS = ("1", "2", "3", "4", "6")


class ReadyAnswer(NamedTuple):
    """A button under a prompt: its label, and the value that it puts in a field."""

    label: str
    field: str
    value: str


class Prompt(NamedTuple):
    text: str
    answers: Sequence[ReadyAnswer] = ()


def prompts_html(results: list[Result], read: Read, say: Language) -> Html:
    """The questions that the results leave open. The motor's coupling comes first in `results`."""
    return _listed(_prompts(results, read, say))


def _listed(prompts: Iterable[Prompt]) -> Html:
    rows = ((text, joined(*(setter(*answer) for answer in answers))) for text, answers in prompts)
    items = each(Html("<li><span>{}</span> {}</li>"), rows)
    return items and Html('<ul class="asks">{}</ul>').format(items)


def _prompts(results: list[Result], read: Read, say: Language) -> Iterator[Prompt]:
    duty, catalogue = results[0].duty, results[0].series.catalogue
    still_open = [
        (check.name, result.duty)
        for result in results
        for check in result.checks
        if is_prompted(check, result)
    ]
    if any(name in ("machine", "torsion") for name, _ in still_open):
        yield _which_machine(duty, catalogue, say)
    if any(name == "bore" and not own.behind_gearbox for name, own in still_open):
        yield _which_shaft(duty, read, catalogue, say)
    if any(name == "bore" and own.behind_gearbox for name, own in still_open):
        yield Prompt(say("ask.output-shaft"))
    yield from _how_it_is_built({name for name, _ in still_open}, duty, catalogue, say)
    for doubt in dict.fromkeys(doubt for result in results for doubt in result.duty.doubts):
        yield Prompt(say.text(doubt), _confirmation(doubt, duty, say))


def _how_it_is_built(
    still_open: set[CheckName], duty: Duty, catalogue: Catalogue, say: Language
) -> Iterator[Prompt]:
    def answers(field: str, *choices: str) -> list[ReadyAnswer]:
        return [ReadyAnswer(say(f"term.{choice}"), field, choice) for choice in choices]

    if "brake" in still_open:
        yield Prompt(say("ask.brake"), answers("brake", "drum", "disc", "elsewhere"))
    elif may_have_brake(duty, catalogue):
        yield Prompt(say("note.brake"), answers("brake", "drum", "disc", "elsewhere"))
    if "belt" in still_open:
        yield Prompt(say("ask.belt"), answers("connection", "shafts", "belt"))
    if "thrust" in still_open:
        yield Prompt(say("ask.thrust"), [ReadyAnswer(say("ask.own-bearing"), "axial_force", "0")])


def base_speed_html(duty: Duty, read: Read, catalogue: Catalogue, say: Language) -> Html:
    """The warning that comes before any answer, where a speed range has no base speed."""
    for warning in oversizing(duty):
        speeds = likely_base_speeds(duty.speed, duty.top_speed, read, catalogue)
        answers = [
            ReadyAnswer(say.show(Quantity(n, "rpm")), "base_speed", f"{n:g}") for n in speeds
        ]
        return _listed([Prompt(say.text(warning), answers)])
    return NO_HTML


def _which_machine(duty: Duty, catalogue: Catalogue, say: Language) -> Prompt:
    types = duty.machine_entry and duty.machine_entry["types"]
    offered = types.split("|") if types else _COMMON_MACHINES
    names = (say.name(catalogue.machines[name]) for name in offered)
    answers = [ReadyAnswer(name, "machine", name) for name in names]
    return Prompt(say("ask.machine-type" if types else "ask.machine"), answers)


def _which_shaft(duty: Duty, read: Read, catalogue: Catalogue, say: Language) -> Prompt:
    motor = None if "frame" in read.values else motors.usual_motor(duty._asdict(), read, catalogue)
    if motor is None or duty.need == "clamp":
        return Prompt(say("ask.shafts"))
    frame, shaft = motor
    shown = Length(shaft, True) if frame.startswith("NEMA") else mm(shaft)
    label = say("ask.usual", frame=frame.split()[-1], shaft=shown)
    return Prompt(say("ask.shafts"), [ReadyAnswer(label, "frame", USUAL)])


def _confirmation(doubt: Message, duty: Duty, say: Language) -> list[ReadyAnswer]:
    """A way to say that what was assumed is right."""
    if doubt.key in (USUAL_FRAME_DOUBT, "doubt.large-frame") and duty.shaft1:
        shaft = say.length(Length(duty.shaft1, "shaft1" in duty.inch_shafts))
        return [ReadyAnswer(say("ask.measured", shaft=shaft), "shaft1", shaft)]
    if doubt.key == "doubt.cylinders":
        return [ReadyAnswer(count, "cylinders", count) for count in _COMMON_CYLINDERS]
    if doubt.key == "doubt.gap-in-metres" and duty.gap:
        return [ReadyAnswer(say.show(doubt.values["meant"]), "gap", f"{duty.gap * 1000:g}")]
    if doubt.key == "doubt.machine" and duty.machine_entry:
        name = say.name(duty.machine_entry)
        return [ReadyAnswer(name, "machine", name)]
    return []
