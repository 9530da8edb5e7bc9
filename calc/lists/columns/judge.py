"""A table's columns side by side: how one agrees with those that already have a role."""

from collections.abc import Callable
from typing import Any, NamedTuple

from calc.catalogue.model import Catalogue
from calc.duty.model import TORQUE_CONSTANT
from calc.duty.motors import synchronous_speed
from calc.lists.cells import Line, cell_text
from calc.lists.columns import evidence
from calc.lists.columns.evidence import Values, share_of
from calc.lists.questions import Question
from calc.lists.roles import TEXTS, Column, Role, kind_of_unit
from calc.lists.tables.headings import LIKELY, Heading
from calc.lists.tables.table import ListTable
from calc.lists.tables.titles import Titles, read_titles
from calc.reading.units import find_unit


class Candidate(NamedTuple):
    score: float
    at: int
    unit: str


class Judge(NamedTuple):
    """A table's evidence, and what has been decided so far. Each decision gives a new one."""

    table: ListTable
    catalogue: Catalogue
    titles: Titles
    values: list[Values]
    headings: list[Heading]
    # The fields that are given for the whole list.
    given: set[str]
    # The columns with no role and no question yet.
    free: set[int]
    taken: dict[Role, list[Candidate]] = {}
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

    def read(self, line: Line, role: Role, candidate: Candidate) -> Any:
        _, at, unit = candidate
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

    def torque(self, line: Line) -> float | None:
        power, poles = self.value(line, "power"), self.value(line, "poles")
        torque: float | None = self.value(line, "torque")
        speed = self.value(line, "speed") or (poles and synchronous_speed(poles, 50))
        return TORQUE_CONSTANT * power / speed if power and speed else torque

    def has_unit(self, candidate: Candidate, role: Role) -> bool:
        in_cells = self.values[candidate.at].with_units(kind_of_unit(role)) >= 0.5
        return bool(candidate.unit) or in_cells or self.units_beside(candidate.at, role) is not None

    def stoutness(self, candidate: Candidate, role: Role) -> float | None:
        """How thick a column's shafts or frames usually are for their rows' torque."""
        values = self.values[candidate.at]
        pairs = (
            (values.shaft_at(line, role, candidate.unit), self.torque(line))
            for line in values.lines
        )
        found = [evidence.stoutness(shaft, torque) for shaft, torque in pairs if shaft and torque]
        return sorted(found)[len(found) // 2] if found else None

    def agreement(
        self, candidate: Candidate, role: Role, other: Role, test: Callable[[Any, Any], bool]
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


def judge_of(table: ListTable, given: set[str], catalogue: Catalogue) -> Judge:
    # Titles among the rows, merged across them or not, are no evidence.
    lines = [line for line in table.lines if not line.aside and _is_varied(line)] or table.lines
    values = [Values(at, lines, catalogue) for at in range(table.width)]
    headings = [table.heading(at) for at in range(len(values))]
    free = set(range(len(values))) - {*table.settled, *table.result_columns()}
    return Judge(table, catalogue, read_titles(table.titles), values, headings, given, free)


def _is_varied(line: Line) -> bool:
    return len(line.cells) > 1 and (line.cells[-1] != line.cells[0] or len(line.texts) > 1)
