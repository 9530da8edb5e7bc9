"""Completing a duty's shafts from its frame and from each other, and questioning absurd ones."""

from math import pi
from typing import Any

from calc.catalogue.model import Catalogue
from calc.duty import motors
from calc.duty.read import Read
from calc.language.conversions import INCH_IN_MM
from calc.language.message import Message, Quantity
from calc.reading.frames import USUAL

# Shear stresses under the running torque, MPa. No steel bears the first.
_BREAKING_STRESS = 1000
_REAL_STRESSES = (0.5, 300)
# No motor has a shaft of as many inches, and hardly any one of fewer mm.
_LARGEST_INCH_SHAFT = 8
# A thick shaft that is this idle was given in another unit.
_IDLE_STRESS, _THICK_SHAFT = 0.02, 100


class Shafts:
    """Fills in one coupling's `pair` of shafts in `values`, which hold the defaults and speed."""

    def __init__(
        self,
        pair: tuple[str, str],
        values: dict[str, Any],
        read: Read,
        torque: float,
        catalogue: Catalogue,
    ) -> None:
        self.values, self.read, self.catalogue = values, read, catalogue
        self.inferences: list[Message] = []
        self.doubts: list[Message] = []
        self.inches: set[str] = set()
        self.assumed: set[str] = set()
        for name in pair:
            if values[name]:
                self._question(name, torque)
        frame = values["frame"] if "shaft1" in pair else None
        if frame == USUAL:
            self._take_usual_frame()
        elif frame:
            self._take_frame()
        self._copy_the_one_given(pair)
        ends = [values[name] for name in pair]
        self.in_order: tuple[float, float] | None = (min(ends), max(ends)) if all(ends) else None

    def _question(self, name: str, torque: float) -> None:
        shaft, reading = self.values[name], self.read.readings.get(name)
        if reading and reading.typed.unit == "in":
            self.inches.add(name)
        stress = 16_000 * torque / (pi * shaft**3)
        if stress <= _BREAKING_STRESS and (stress >= _IDLE_STRESS or shaft < _THICK_SHAFT):
            return
        facts = {"field": Message(f"field.{name}"), "torque": Quantity(torque, "Nm")}
        least, most = _REAL_STRESSES
        unsaid = name in self.read.unitless and shaft < _LARGEST_INCH_SHAFT
        if unsaid and least <= stress / INCH_IN_MM**3 <= most:
            self.values[name] = round(shaft * INCH_IN_MM, 6)
            self.inches.add(name)
            self.doubts.append(Message("doubt.inches", number=shaft, **facts))
        else:
            key = "doubt.thin-shaft" if stress > _BREAKING_STRESS else "doubt.thick-shaft"
            self.doubts.append(Message(key, shaft=Quantity(shaft, "mm"), **facts))

    def _take_usual_frame(self) -> None:
        values = self.values
        values["frame"] = None
        if values["shaft1"]:
            return
        motor = motors.usual_motor(values, self.read, self.catalogue)
        if motor is None:
            self.doubts.append(Message("doubt.no-usual-frame"))
            return
        values["frame"], values["shaft1"] = frame, shaft = motor
        self.assumed.add("shaft1")
        self.doubts.append(Message("doubt.usual-frame", frame=frame, shaft=Quantity(shaft, "mm")))

    def _take_frame(self) -> None:
        values, frame = self.values, self.values["frame"]
        poles = self.read.figures("poles") or [values["poles"]]
        slowest = min([values["speed"], *self.read.figures("speed")])
        fast = slowest > motors.synchronous_speed(4, max(values["frequency"], *motors.MAINS))
        shaft = motors.frame_shaft(frame, poles[-1] == 2 if poles[-1] else fast, self.catalogue)
        if shaft is None:
            if values["shaft1"] is None:
                self.doubts.append(Message("doubt.frame-shaft", frame=frame))
            return
        facts = {"frame": frame, "shaft": Quantity(shaft, "mm")}
        own = values["shaft1"] is not None and abs(values["shaft1"] - shaft) > 0.1
        if frame.startswith("NEMA") and not own:
            self.inches.add("shaft1")
        if own:
            self.inferences.append(Message("assumed.own-shaft", **facts))
        elif values["shaft1"] is None:
            values["shaft1"] = shaft
            if motors.makers_differ(frame, self.catalogue):
                self.assumed.add("shaft1")
                self.doubts.append(Message("doubt.large-frame", **facts))
            else:
                self.inferences.append(Message("assumed.frame", **facts))

    def _copy_the_one_given(self, pair: tuple[str, str]) -> None:
        values = self.values
        given = [name for name in pair if values[name]]
        if len(given) != 1:
            return
        if given[0] in self.inches:
            self.inches.update(pair)
        self.assumed |= set(pair) - set(given)
        values[pair[0]] = values[pair[1]] = shaft = values[given[0]]
        if values["need"] != "clamp":
            self.inferences.append(Message("assumed.shafts-alike", shaft=Quantity(shaft, "mm")))
        if given == ["shaft2"] and values["need"] == "coupling" and not values["frame"]:
            self._question_the_motors(shaft)

    def _question_the_motors(self, copied: float) -> None:
        """A pump's or a fan's shaft is often thinner than its motor's."""
        motor = motors.usual_motor(self.values, self.read, self.catalogue)
        if motor and motor[1] > copied:
            facts = {"copied": Quantity(copied, "mm"), "usual": Quantity(motor[1], "mm")}
            self.doubts.append(Message("doubt.copied-shaft", **facts))
