"""What the form shows under each field: how it was read, how to mend it, or what to try."""

from typing import Any, NamedTuple

from calc.catalogue.model import Catalogue
from calc.checks.working import mm
from calc.duty import motors
from calc.duty.fields import FIELDS
from calc.duty.model import Duty
from calc.duty.read import Read
from calc.duty.speeds import likely_base_speeds
from calc.language.errors import InputError
from calc.language.message import Length, Quantity
from calc.language.translator import Language
from calc.reading.frames import NO_FRAME, USUAL
from calc.reading.numbers import Reading

# A button under a field: the text to put in that field, or a label with another field's value.
Option = str | dict[str, str]


class Echoes(NamedTuple):
    typed: dict[str, str]
    read: Read
    duty: Duty | None
    catalogue: Catalogue
    say: Language

    def by_field(self) -> dict[str, str]:
        echoes = {name: self._echo(name) for name in self.read.values}
        # The frame's own field may be folded away.
        return {"shaft1": echoes["frame"]} | echoes if "frame" in echoes else echoes

    def offers(self) -> dict[str, list[Option]]:
        """One click to settle what is open: a machine's type, a shaft's unit, the usual motor."""
        offers: dict[str, list[Option]] = {}
        machines, say = self.catalogue.machines, self.say
        if types := machines.get(self.read.values.get("machine", ""), {}).get("types"):
            offers["machine"] = [say.name(machines[name]) for name in types.split("|")]
        elif "machine" in self.read.written:
            offers["machine"] = [self._echo("machine")]
        for name in filter(self._taken_for_inches, self.read.unitless):
            offers[name] = [f"{self.typed[name]} in"] if name in self.typed else []
        if usual := self._usual_motor():
            offers["shaft1"] = [{"label": usual, "field": "frame", "value": USUAL}]
        if (duty := self.duty) and duty.may_be_oversized:
            speeds = likely_base_speeds(duty.speed, duty.top_speed, self.read, self.catalogue)
            offers["speed"] = [self._base_speed(speed) for speed in speeds]
        return offers

    def _base_speed(self, speed: float) -> Option:
        label = self.say("echo.base-speed", speed=Quantity(speed, "rpm"))
        return {"label": label, "field": "base_speed", "value": f"{speed:g}"}

    def _usual_motor(self) -> str:
        duty = self.duty
        if duty is None or duty.need != "coupling" or {"shaft1", "frame"} & self.read.values.keys():
            return ""
        motor = motors.usual_motor(duty._asdict(), self.read, self.catalogue)
        if motor is None:
            return ""
        frame, shaft = motor
        shown = Length(shaft, True) if frame.startswith("NEMA") else mm(shaft)
        return self.say("echo.usual", frame=frame.split()[-1], shaft=shown)

    def _taken_for_inches(self, name: str) -> bool:
        return name.startswith("shaft") and self.read.values[name] != getattr(
            self.duty, name, self.read.values[name]
        )

    def _echo(self, name: str) -> str:
        say, duty, value = self.say, self.duty, self.read.values[name]
        if name == "machine":
            machine = say.name(self.catalogue.machines[value])
            return "" if self.typed[name] in (machine, value) else machine
        if name == "frame":
            return self._frame(value)
        if name not in self.read.readings:
            return say.number(value) if name == "cylinders" else ""
        if name == "poles" and duty and "speed" not in self.typed:
            return f"→ {say.quantity(Quantity(duty.speed, 'rpm'))}"
        reading = self.read.readings[name]
        if name in self.read.unitless and self._taken_for_inches(name):
            reading, value = reading._replace(typed=Quantity(value, "in")), getattr(duty, name)
        if name == "speed" and duty and reading.figures:
            value = duty.speed
        return self._number(reading, Quantity(value, FIELDS[name].unit))

    def _frame(self, frame: str) -> str:
        duty = self.duty
        if frame in (USUAL, NO_FRAME):
            frame = (duty and duty.frame) or ""
        if not (frame and duty and duty.shaft1) or "shaft1" in self.read.values:
            return frame
        if motors.frame_shaft(frame, False, self.catalogue) is None:
            return frame
        return f"{frame} → Ø {self.say.quantity(Quantity(duty.shaft1, 'mm'), 5)}"

    def _number(self, reading: Reading, read: Quantity) -> str:
        say, typed = self.say, reading.typed
        if reading.figures:
            joint = " – " if reading.joint == "-" else " / "
            figures = joint.join(say.as_given(figure.typed, 7) for figure in reading.figures)
            return f"{figures} → {say.as_given(read)}"
        count = f"{reading.drives} × " if reading.drives > 1 else ""
        if typed.unit != read.unit:
            return f"{count}{say.as_given(typed, 7)} = {count}{say.as_given(read)}"
        shown = [say.as_given(read, 7), say.quantity(read, 4 if say.us_units else 7)]
        return " = ".join(count + text for text in dict.fromkeys(shown))


def corrections(error: InputError, say: Language) -> list[str]:
    """Corrections that one click can put in the field."""
    values: Any = error.message.values
    if error.message.key == "error.machine-close":
        return [say.name(machine) for machine in values["close"]]
    if error.message.key == "error.which-coupling":
        return list(values["names"])
    if error.message.key == "error.ambiguous":
        return [f"{values[name]} {values['unit']}".strip() for name in ("decimal", "thousands")]
    if error.message.key == "error.frame-56":
        return ["IEC 56", "NEMA 56"]
    return []
