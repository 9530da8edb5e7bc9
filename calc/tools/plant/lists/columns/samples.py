"""What a column's values say that it may hold."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cached_property
from math import cbrt, isclose
from typing import Any

from calc.sheets.cells import EMPTY, Line, cell_text, is_code, is_numeric
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.motors import frame_shaft
from calc.sizing.duty.parsing import read_field
from calc.sizing.names.designations import ForeignCoupling, read_designation
from calc.sizing.names.machines import recognise_machine
from calc.text.errors import InputError
from calc.text.values.numbers import Context, decimal_mark_of
from calc.text.values.units import find_unit
from calc.tools.plant.lists.counts import read_count
from calc.tools.plant.lists.free_text import is_hazardous
from calc.tools.plant.lists.roles import LOADS, Role, field_of
from calc.tools.plant.lists.vocabulary import vocabulary

_SAMPLE = 40
_SYNCHRONOUS = sorted({120 * hertz / poles for hertz in (50, 60) for poles in (2, 4, 6, 8)})
# Ratings and shafts as motors are sold. They only tell columns apart, and size nothing.
_BOTH = {0.25, 0.75, 1.5, 3, 4, 5.5, 7.5, 15, 30, 75, 200, 250, 400, 450, 500}
KILOWATTS = _BOTH | {0.12, 0.18, 0.37, 0.55, 1.1, 2.2, 3.7, 4.5, 9.2, 11, 18.5, 22, 37, 45, 55, 90}
KILOWATTS |= {110, 132, 160, 185, 220, 280, 315, 355, 560, 630, 710, 800}
HORSEPOWERS = _BOTH | {0.33, 0.5, 1, 2, 5, 6, 10, 12.5, 20, 25, 40, 50, 60, 100, 125, 150, 175}
HORSEPOWERS |= {300, 350, 600, 700}
SHAFTS = {9, 11, 14, 19, 24, 28, 32, 38, 42, 48, *range(20, 200, 5)}
# As relative diameters. At the first, good steel yields; none is made under the second.
YIELDING, THINNEST = 2.6, 4
MOTOR_DIAMETERS = (6, 16)
_AMBIGUOUS = re.compile(r"[0-9]{1,3}[.,][0-9]{3}(?![0-9])")
_GLANCE = 6
_AFTER_NUMBER = re.compile(r"[0-9] ?([^0-9]+)$")
# Narrower than what a field accepts: a column outside these holds something else.
_USUAL = {
    "power": (0.005, 100_000),
    "poles": (2, 24),
    "frequency": (16, 400),
    "starts": (0, 1200),
    "ratio": (0.05, 5000),
}


class ColumnSample:
    """Some of a column's cells, from all along it."""

    def __init__(self, at: int, lines: list[Line], catalogue: Catalogue) -> None:
        self.at = at
        self.catalogue = catalogue
        self._all_lines = lines
        filled = _filled(lines[:: max(len(lines) // (10 * _SAMPLE), 1)], at)
        # A column may be filled in only a few rows of a long list.
        filled = filled if len(filled) >= _SAMPLE else _filled(lines, at)
        self.lines = filled[:: len(filled) // _SAMPLE + 1]
        self.cells = [line.cells[at] for line in self.lines]
        self._read: dict[tuple[object, str, str], Any] = {}

    def share(self, test: Callable[[Any], object]) -> float:
        return share_of(bool(test(cell)) for cell in self.cells)

    @cached_property
    def decimal_mark(self) -> str:
        return decimal_mark_of({line.cell(self.at) for line in self._all_lines})

    def read(self, cell: object, role: Role, unit: str) -> Any:
        """A cell's value, or None where it is empty, unreadable or implausible in that role."""
        key = cell, role, unit
        if key not in self._read:
            self._read[key] = None
            with suppress(InputError):
                self._read[key] = None if cell is None else self._value(cell, role, unit)
        return self._read[key]

    def _value(self, cell: object, role: Role, unit: str) -> Any:
        if role in ("quantity", "standby"):
            return read_count(cell)
        if role == "installed":
            try:
                return read_designation(cell_text(cell), self.catalogue)
            except ForeignCoupling:
                return cell
        if role == "hazardous_area":
            return is_hazardous(cell)
        if role in ("machine", "description"):
            return recognise_machine(cell_text(cell), self.catalogue)
        field = field_of(role)
        if field is None:
            return None
        if role == "absorbed_power" and "%" in f"{cell}{unit}":
            # A share of the row's power.
            return True
        # Only a number such as 1.750 needs the whole column to be looked through.
        mark = self.decimal_mark if isinstance(cell, str) and _AMBIGUOUS.match(cell) else ""
        value = read_field(field, cell, self.catalogue, Context(unit, mark))
        low, high = _USUAL.get(role, (field.low, field.high))
        return value if not isinstance(value, float) or low <= value <= high else None

    def readings(self, role: Role, unit: str = "") -> list[Any]:
        return [self.read(cell, role, unit) for cell in self.cells]

    def fit(self, role: Role, unit: str = "") -> float:
        """The share of the cells that can be read in that role."""
        return share_of(value is not None for value in self.readings(role, unit))

    def may_fit(self, role: Role) -> bool:
        """Whether any of a few cells fits a role: a wide list has many columns to rule out."""
        glanced = self.cells[:: len(self.cells) // _GLANCE + 1]
        return any(self.read(cell, role, "") is not None for cell in glanced)

    def among(self, numbers: set[float] | set[int]) -> float:
        return share_of(value in numbers for value in self.readings("power"))

    def with_units(self, kind: str) -> float:
        """The share of the cells that carry a unit of a kind."""
        units = (_AFTER_NUMBER.search(cell_text(cell)[:80]) for cell in self.cells)
        return share_of(bool(unit and find_unit(kind, unit[1])) for unit in units)

    @cached_property
    def is_numbers(self) -> bool:
        return self.share(is_numeric) >= 0.5

    @cached_property
    def is_tags(self) -> bool:
        return self.share(is_code) >= 0.6 and len(set(self.cells)) >= 0.7 * len(self.cells)

    @property
    def is_names(self) -> bool:
        """Whether each cell differs, and is more than a kind of starter."""
        return len(set(self.cells)) == len(self.cells) > 0 and not self.share(
            vocabulary().is_harmless
        )

    @cached_property
    def is_serial(self) -> bool:
        """Whether the cells only count the rows."""
        texts = [cell_text(line.cell(self.at)) for line in self._all_lines[:_SAMPLE]]
        numbers = [int(text) for text in texts if text.isdecimal() and len(text) < 9]
        steps = [after - before == 1 for before, after in zip(numbers, numbers[1:], strict=False)]
        return len(steps) > 1 and share_of(steps) >= 0.8

    def shaft_at(self, line: Line, role: Role, unit: str, two_poles: bool = False) -> float | None:
        value = self.read(line.cell(self.at), role, unit)
        if role == "frame" and value and value.startswith(("IEC", "NEMA")):
            return frame_shaft(value, two_poles, self.catalogue)
        return value if isinstance(value, float) else None


def _filled(lines: list[Line], at: int) -> list[Line]:
    pending = vocabulary().pending
    return [
        line
        for line in lines
        if at < len(line.cells) and line.cells[at] not in EMPTY and line.cells[at] not in pending
    ]


def share_of(tests: Iterable[bool]) -> float:
    outcomes = list(tests)
    return sum(outcomes) / len(outcomes) if outcomes else 0.0


def is_motor_speed(speed: float) -> bool:
    return any(0.88 * synchronous <= speed <= synchronous for synchronous in _SYNCHRONOUS)


def poles_agree(poles: float, speed: float) -> bool:
    """Whether a motor of so many poles runs at a speed, at 50 Hz or at 60 Hz."""
    return 0.8 * 6000 / poles <= speed <= 7200 / poles


def relative_diameter(shaft: float, torque: float) -> float:
    """A shaft in mm over the cube root of its torque in Nm. Standard motors have 7 to 12."""
    return shaft / cbrt(torque)


def is_a_motors(stout: float) -> bool:
    """Whether a relative_diameter is that of a standard motor's shaft."""
    return MOTOR_DIAMETERS[0] <= stout <= MOTOR_DIAMETERS[1]


def is_near(shaft: float, frames: float) -> bool:
    """Whether a frame with the second shaft could be built with the first."""
    return 0.65 <= shaft / frames <= 1.5


def is_inch_size(size: float) -> bool:
    """Whether a bare number has a fraction as only inch sizes do: 1.625 or 1.63, but not 4.2."""
    return size % 1 > 0 and abs(size - round(size * 16) / 16) < 0.0051


def alike(one: float, other: float) -> bool:
    """Whether two figures could be one in two units, each rounded to its standard ratings."""
    return abs(one - other) <= 0.12 * max(one, other)


def same(role: Role, one: object, other: object) -> bool:
    """Whether two columns of a role say one thing. Only ratings and speeds are rounded so far."""
    if not (isinstance(one, float) and isinstance(other, float)):
        return one == other
    return alike(one, other) if role in (*LOADS, "speed") else isclose(one, other, rel_tol=0.02)
