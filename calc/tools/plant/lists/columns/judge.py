"""A table's columns side by side: how one agrees with those that already have a role."""

from collections.abc import Callable
from typing import Any, NamedTuple

from calc.sheets.cells import Line, cell_text
from calc.sizing.duty.motors import synchronous_speed
from calc.text.message import Message
from calc.text.values.units import find_unit
from calc.tools.plant.lists.columns.points import HALF
from calc.tools.plant.lists.columns.samples import ColumnSample, share_of
from calc.tools.plant.lists.physics import USUAL_HERTZ, relative_diameter, standard_shaft, torque_at
from calc.tools.plant.lists.questions import Question
from calc.tools.plant.lists.roles import Column, Role, kind_of_unit
from calc.tools.plant.lists.tables.headings import LIKELY
from calc.tools.plant.lists.tables.table import ListTable

# In rpm: the speeds of a motor of which nothing is known, and the most that four poles reach.
_FASTEST, _SLOWEST, _FASTEST_OF_FOUR_POLES = 3600, 700, 1800


class ScoredColumn(NamedTuple):
    """A column with its score for one role."""

    sample: ColumnSample
    role: Role
    unit: str
    score: float = LIKELY
    reasons: tuple[Message, ...] = ()
    # While in doubt, it is offered in a question and not read.
    offered: bool = False
    # What in its rows rules it out, whatever its heading.
    objection: Message | None = None

    @property
    def at(self) -> int:
        return self.sample.at

    def shaft(self, line: Line, two_poles: bool = False) -> Any:
        """The shaft in mm that a column of shafts or of frames gives for a row, or None."""
        value = self.sample.read(line.cell(self.at), self.role, self.unit)
        is_frame = self.role == "frame"
        return standard_shaft(value, self.sample.catalogue, two_poles) if is_frame else value


def by_heading(sample: ColumnSample, role: Role) -> ScoredColumn:
    """A column with the unit and the score that its heading alone gives it for a role."""
    return ScoredColumn(sample, role, sample.heading.unit_for(role), sample.named(role))


class Judge(NamedTuple):
    """A table's columns, and what has been decided so far. Each decision gives a new one."""

    table: ListTable
    samples: list[ColumnSample]
    # What is given for the whole list: the names of the fields, the speed, and the powers' unit.
    given: set[str]
    default_speed: float | None
    power_unit: str
    # The columns with no role and no question yet.
    free: set[int]
    taken: dict[Role, list[ScoredColumn]] = {}
    # For a column that was scored and not taken, the role that it came nearest to.
    passed_over: dict[int, ScoredColumn] = {}
    # These are as in `Layout`.
    questions: dict[int, Question] = {}
    unit_columns: dict[int, int] = {}
    in_two_units: set[int] = set()
    plate: int | None = None

    @property
    def free_samples(self) -> list[ColumnSample]:
        return [self.samples[at] for at in sorted(self.free)]

    def taken_as(self, *roles: Role) -> list[ScoredColumn]:
        return [column for role in roles for column in self.taken.get(role, ())]

    def column(self, at: int) -> Column:
        """How a column is read so far."""
        found = (Column(c.role, c.unit) for c in self.taken_as(*self.taken) if c.at == at)
        return Column("unit") if at in self.unit_columns.values() else next(found, Column())

    def value(self, line: Line, role: Role) -> Any:
        """A row's value for a role, from the first of that role's columns that gives one."""
        readings = (self.read(line, column) for column in self.taken.get(role, ()))
        return next((value for value in readings if value is not None), None)

    def read(self, line: Line, column: ScoredColumn) -> Any:
        """A row's value in a column, in the unit that stands beside it if one does."""
        unit = "" if (units := self.units_beside(column)) is None else cell_text(line.cell(units))
        return column.sample.read(line.cell(column.at), column.role, unit or column.unit)

    def units_beside(self, column: ScoredColumn) -> int | None:
        """Find the column that gives this one's unit row by row."""
        kind, at = kind_of_unit(column.role), column.at + 1
        if kind in ("power", "torque", "speed", "length") and at < len(self.samples):
            units = self.samples[at]
            if not units.is_numbers and units.share(lambda c: find_unit(kind, str(c))) >= HALF:
                return at
        return None

    def has_unit(self, column: ScoredColumn) -> bool:
        """Whether a column's unit stands in its heading, in its cells, or beside them."""
        in_cells = column.sample.with_units(column.role) >= HALF
        return bool(column.unit) or in_cells or self.units_beside(column) is not None

    def speed(self, line: Line) -> float | None:
        """A row's motor speed in rpm, by whichever of the columns taken so far gives it."""
        speed: float | None = self.value(line, "speed") or self.value(line, "base_speed")
        if not speed and (poles := self.value(line, "poles")):
            return synchronous_speed(poles, USUAL_HERTZ)
        if not speed and (slow := self.value(line, "output_speed")):
            speed = slow * (self.value(line, "ratio") or 0)
        return speed or self.default_speed

    def torque(self, line: Line) -> float | None:
        """A row's running torque in Nm."""
        return torque_at(self.value(line, "power"), self.speed(line)) or self.value(line, "torque")

    def torque_range(self, line: Line) -> tuple[float, float] | None:
        """The least and the most that a row's torque can be, even with no speed."""
        torque, power = self.torque(line), self.value(line, "power")
        least, most = torque or torque_at(power, _FASTEST), torque or torque_at(power, _SLOWEST)
        return (least, most) if least and most else None

    def frame_shaft(self, line: Line) -> float | None:
        """The standard shaft of a row's frame, in mm."""
        two_poles = (self.speed(line) or 0) > _FASTEST_OF_FOUR_POLES
        return next(filter(None, (c.shaft(line, two_poles) for c in self.taken_as("frame"))), None)

    def names(self, *roles: Role) -> bool:
        """Whether any column that holds something has a clear heading for one of the roles."""
        return any(sample.cells and sample.named(*roles) >= LIKELY for sample in self.samples)

    @property
    def is_american(self) -> bool:
        """Whether most of the frames are NEMA's."""
        frames = (frame for c in self.taken_as("frame") for frame in c.sample.readings("frame"))
        return share_of(frame.startswith("NEMA") for frame in frames) > HALF

    @property
    def is_geared(self) -> bool:
        return "ratio" in self.taken or "ratio" in self.given or "output_speed" in self.taken

    @property
    def has_process(self) -> bool:
        """Whether a column is about what the machines handle."""
        return any("process" in sample.meanings for sample in self.samples)

    def relative_diameters(self, column: ScoredColumn) -> list[float]:
        """How thick a column's shafts or frames are for their rows' torques."""
        pairs = ((column.shaft(line), self.torque(line)) for line in column.sample.lines)
        return [relative_diameter(shaft, torque) for shaft, torque in pairs if shaft and torque]

    def median_diameter(self, column: ScoredColumn) -> float | None:
        """The median of a column's relative diameters."""
        found = sorted(self.relative_diameters(column))
        return found[len(found) // 2] if found else None

    def agreement(
        self, column: ScoredColumn, other: Role, test: Callable[[Any, Any], bool]
    ) -> float | None:
        """The share of rows where a column agrees with another role; None where no row has both."""
        known = self.torque if other == "torque" else lambda line: self.value(line, other)
        pairs = ((self.read(line, column), known(line)) for line in column.sample.lines)
        outcomes = [test(own, theirs) for own, theirs in pairs if own and theirs]
        return share_of(outcomes) if outcomes else None
