"""A table's columns side by side: how one agrees with those that already have a role."""

from collections.abc import Callable
from typing import Any, NamedTuple

from calc.sheets.cells import Line, cell_text
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.model import TORQUE_CONSTANT
from calc.sizing.duty.motors import synchronous_speed
from calc.text.message import Message
from calc.text.values.units import find_unit
from calc.tools.plant.lists.columns import samples
from calc.tools.plant.lists.columns.samples import ColumnSample, share_of
from calc.tools.plant.lists.questions import Question
from calc.tools.plant.lists.roles import TEXTS, Column, Role, kind_of_unit
from calc.tools.plant.lists.tables.headings import DOUBTFUL, LIKELY, Heading
from calc.tools.plant.lists.tables.table import ListTable
from calc.tools.plant.lists.tables.titles import Titles, read_titles

# The speeds of a motor of which nothing is known.
_FASTEST, _SLOWEST = 3600, 700


class ScoredColumn(NamedTuple):
    """A column as weighed for one role."""

    score: float
    at: int
    unit: str
    reasons: tuple[Message, ...] = ()
    # While in doubt, it is offered in a question and not read.
    offered: bool = False
    # What in its rows rules it out, whatever its heading.
    objection: Message | None = None


class Evidence(NamedTuple):
    """One part of a candidate's score."""

    points: float = 0
    reason: Message | None = None
    offered: bool = False
    refutes: bool = False


def refuted(candidate: ScoredColumn, reason: Message, ask: bool) -> Evidence:
    """The finding that a column's values are impossible for their rows."""
    return Evidence(DOUBTFUL * ask - candidate.score, reason, offered=True, refutes=True)


class Judge(NamedTuple):
    """A table's evidence, and what has been decided so far. Each decision gives a new one."""

    table: ListTable
    catalogue: Catalogue
    titles: Titles
    values: list[ColumnSample]
    headings: list[Heading]
    # The fields that are given for the whole list.
    given: set[str]
    default_speed: float | None
    # The columns with no role and no question yet.
    free: set[int]
    taken: dict[Role, list[ScoredColumn]] = {}
    # For a column that was weighed and not taken, the role that it came nearest to.
    passed_over: dict[int, tuple[Role, ScoredColumn]] = {}
    # These are as in `Layout`.
    questions: dict[int, Question] = {}
    unit_columns: dict[int, int] = {}
    in_two_units: set[int] = set()
    plate: int | None = None

    def column(self, at: int) -> Column:
        found = (Column(r, c.unit) for r, taken in self.taken.items() for c in taken if c.at == at)
        return Column("unit") if at in self.unit_columns.values() else next(found, Column())

    def value(self, line: Line, role: Role) -> Any:
        readings = (self.read(line, role, taken) for taken in self.taken.get(role, ()))
        return next((value for value in readings if value is not None), None)

    def read(self, line: Line, role: Role, candidate: ScoredColumn) -> Any:
        at, unit = candidate.at, candidate.unit
        if (units := self.units_beside(at, role)) is not None:
            unit = cell_text(line.cell(units)) or unit
        return self.values[at].read(line.cell(at), role, unit)

    def units_beside(self, at: int, role: Role) -> int | None:
        """The column that gives this one's unit row by row."""
        kind = kind_of_unit(role)
        if kind in ("power", "torque", "speed", "length") and at + 1 < len(self.values):
            units = self.values[at + 1]
            if not units.is_numbers and units.share(lambda c: find_unit(kind, str(c))) >= 0.5:
                return at + 1
        return None

    def speed(self, line: Line) -> float | None:
        """A row's motor speed, by whichever of the columns taken so far gives it."""
        speed: float | None = self.value(line, "speed") or self.value(line, "base_speed")
        if not speed and (poles := self.value(line, "poles")):
            return synchronous_speed(poles, 50)
        if not speed and (slow := self.value(line, "output_speed")):
            speed = slow * (self.value(line, "ratio") or 0)
        return speed or self.default_speed

    def torque(self, line: Line) -> float | None:
        power, speed = self.value(line, "power"), self.speed(line)
        torque: float | None = self.value(line, "torque")
        return TORQUE_CONSTANT * power / speed if power and speed else torque

    def torques(self, line: Line) -> tuple[float, float] | None:
        """The least and the most that a row's torque can be, even with no speed."""
        if torque := self.torque(line):
            return torque, torque
        load = TORQUE_CONSTANT * (self.value(line, "power") or 0)
        return (load / _FASTEST, load / _SLOWEST) if load else None

    def frame_shaft(self, line: Line) -> float | None:
        two_poles = (self.speed(line) or 0) > synchronous_speed(4, 60)
        frames = (self.values[taken.at] for taken in self.taken.get("frame", ()))
        shafts = (values.shaft_at(line, "frame", "", two_poles) for values in frames)
        return next(filter(None, shafts), None)

    def names(self, *roles: Role) -> bool:
        """Whether any column that holds something has a clear heading for one of the roles."""
        filled = (self.headings[values.at] for values in self.values if values.cells)
        return any(heading.scores.get(role, 0) >= LIKELY for heading in filled for role in roles)

    @property
    def is_american(self) -> bool:
        """Whether most of the frames are NEMA's."""
        frames = (
            f for c in self.taken.get("frame", ()) for f in self.values[c.at].readings("frame")
        )
        return share_of(frame.startswith("NEMA") for frame in frames if frame) > 0.5

    @property
    def is_geared(self) -> bool:
        return "ratio" in self.taken or "ratio" in self.given or "output_speed" in self.taken

    @property
    def has_process(self) -> bool:
        """Whether a column is about what the machines handle."""
        return any("process" in heading.words.meanings for heading in self.headings)

    def has_unit(self, candidate: ScoredColumn, role: Role) -> bool:
        in_cells = self.values[candidate.at].with_units(kind_of_unit(role)) >= 0.5
        return bool(candidate.unit) or in_cells or self.units_beside(candidate.at, role) is not None

    def relative_diameter(self, candidate: ScoredColumn, role: Role) -> float | None:
        """How thick a column's shafts or frames usually are for their rows' torque."""
        values = self.values[candidate.at]
        pairs = (
            (values.shaft_at(line, role, candidate.unit), self.torque(line))
            for line in values.lines
        )
        found = [
            samples.relative_diameter(shaft, torque) for shaft, torque in pairs if shaft and torque
        ]
        return sorted(found)[len(found) // 2] if found else None

    def agreement(
        self, candidate: ScoredColumn, role: Role, other: Role, test: Callable[[Any, Any], bool]
    ) -> float | None:
        """The share of rows where a column agrees with another role; None where no row has both."""
        lines = self.values[candidate.at].lines
        pairs = (
            (
                self.read(line, role, candidate),
                self.torque(line) if other == "torque" else self.value(line, other),
            )
            for line in lines
        )
        outcomes = [test(own, theirs) for own, theirs in pairs if own and theirs]
        return share_of(outcomes) if outcomes else None

    @property
    def names_machines(self) -> bool:
        """Whether a column names machines under a heading that says so."""
        return any(
            max(heading.scores.get(role, 0) for role in TEXTS) >= LIKELY and values.fit("machine")
            for heading, values in zip(self.headings, self.values, strict=True)
        )


def judge_of(table: ListTable, given: set[str], speed: float | None, catalogue: Catalogue) -> Judge:
    # Titles among the rows, merged across them or not, are no evidence.
    lines = [line for line in table.lines if not line.aside and _is_varied(line)] or table.lines
    values = [ColumnSample(at, lines, catalogue) for at in range(table.width)]
    headings = [table.heading(at) for at in range(len(values))]
    free = set(range(len(values))) - {*table.settled, *table.result_columns()}
    return Judge(table, catalogue, read_titles(table.titles), values, headings, given, speed, free)


def _is_varied(line: Line) -> bool:
    return len(line.cells) > 1 and (line.cells[-1] != line.cells[0] or len(line.texts) > 1)
