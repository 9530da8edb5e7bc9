"""How a table's columns are read, as one record that every row of it shares."""

from collections.abc import Collection
from typing import NamedTuple
from urllib.parse import parse_qsl

from calc.sheets.cells import cell_text
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.names.machines import recognise_machine
from calc.text.message import Message
from calc.text.values.numbers import Context
from calc.tools.plant.lists.columns.choosing import choose_columns
from calc.tools.plant.lists.columns.judge import Judge, judge_of
from calc.tools.plant.lists.free_text import (
    gives_a_limit,
    has_marking,
    is_sixty_hertz_voltage,
    mains_in,
)
from calc.tools.plant.lists.questions import Question
from calc.tools.plant.lists.roles import LOADS, TEXTS, TURNING, Column, Role, kind_of_unit
from calc.tools.plant.lists.tables.headings import DOUBTFUL, LIKELY
from calc.tools.plant.lists.tables.table import ListTable
from calc.tools.plant.lists.tables.titles import Titles
from calc.tools.plant.lists.vocabulary import vocabulary


class Layout(NamedTuple):
    """Each number here is the position of a column."""

    table: ListTable
    titles: Titles
    columns: list[Column]
    positions: dict[Role, list[int]]
    contexts: dict[int, Context]
    # A row rests on a question if it has a cell in that column.
    questions: dict[int, Question]
    # For a column, the one beside it that gives its unit row by row.
    unit_columns: dict[int, int]
    # Columns such as "kW / hp", whose cells give one figure in both.
    in_two_units: set[int]
    # A text with the power in it, where no heading names one.
    plate: int | None
    # A column such as "440 V 60 Hz" or "460/3/60", and one of voltages alone.
    supply: int | None
    voltage: int | None
    # Whether most of the frames are NEMA's.
    is_american: bool
    # The columns with an Ex marking in any row, whatever else they hold.
    markings: list[int]
    remarks: list[int]
    surroundings: set[int]
    # Any of these may mention a shaft or an ambient that no column gives.
    free_texts: list[int]
    # The columns that hold something, but for the results of an earlier export.
    own: list[int]
    # The machine that a heading such as "Pump No." names for every row.
    machine: str
    # Why each column is read as it is.
    reasons: dict[int, list[Message]]
    has_load: bool
    # Whether a question offers a column as the load.
    may_have_load: bool
    # False for a table of valves, say, whose "Size" might be a power.
    is_surely_drives: bool

    @property
    def consulted(self) -> tuple[int | None, ...]:
        """The columns that give a row something without having a role."""
        return self.plate, self.supply, self.voltage, *self.markings

    @property
    def unused(self) -> list[int]:
        used = (*self.consulted, *self.positions["tag"])
        return [at for at in self.own if not self.columns[at].role and at not in used]


def read_layout(
    table: ListTable, defaults: Collection[str], speed: float | None, catalogue: Catalogue
) -> Layout:
    """Choose a table's columns, knowing which fields have `defaults`, and any default speed."""
    kept = _kept_names(table)
    judge = choose_columns(judge_of(table, {*defaults, *kept}, speed, catalogue))
    free, values, plate = sorted(judge.free), judge.values, judge.plate
    columns = [judge.column(at) for at in range(len(values))]
    positions = {role: [column.at for column in taken] for role, taken in judge.taken.items()}
    positions.setdefault("tag", _names_as_tags(judge, positions.get("description", [])))
    remarks = [at for at in free if "remark" in judge.headings[at].words.meanings]
    places = {at for at in free if vocabulary().mentions("surroundings", table.heading_text(at))}
    texts = {plate, *remarks, *places, *positions.get("description", ())}
    texts |= {at for at in free if values[at].share(gives_a_limit)}
    supplies = (at for at in free if values[at].share(mains_in) >= 0.5)
    supply = next(supplies, None)
    volts = (at for at in free if values[at].share(is_sixty_hertz_voltage) >= 0.5)
    voltage = next((at for at in volts if _holds_voltages(judge, at)), None)
    marked = sorted({*free, *(at for role in TEXTS for at in positions.get(role, ()))})
    markings = [at for at in marked if _has_markings(judge, at)]
    uses = dict.fromkeys(markings, Message("why.markings"))
    uses |= dict.fromkeys(positions["tag"], Message("why.names"))
    for at, key in ((voltage, "why.voltage"), (supply, "why.supply"), (plate, "why.plate")):
        uses |= {} if at is None else {at: Message(key)}
    filled = (at for at, column in enumerate(values) if column.cells or table.heading_text(at))
    results = table.result_columns()
    has_load = plate is not None or not {*positions, *kept}.isdisjoint((*LOADS, "output_torque"))
    offered = any(judge.passed_over.get(at, ("",))[0] in LOADS for at in judge.questions)
    turns = not positions.keys().isdisjoint(TURNING)
    guessed = any(taken.score < LIKELY for taken in judge.taken.get("power", ()))
    return Layout(
        table,
        judge.titles,
        columns,
        positions,
        {
            at: Context(unit, values[at].decimal_mark)
            for at, (role, unit) in enumerate(columns)
            if kind_of_unit(role)
        },
        judge.questions,
        judge.unit_columns,
        judge.in_two_units,
        plate,
        supply=supply,
        voltage=voltage,
        is_american=judge.is_american,
        markings=markings,
        reasons={at: reasons_for(judge, at, uses) for at in range(len(values))},
        may_have_load=offered,
        remarks=remarks,
        surroundings=places,
        free_texts=sorted(at for at in texts if at is not None),
        own=[at for at in filled if at not in results],
        machine=_machine_in_headings(judge, positions),
        has_load=has_load,
        is_surely_drives=(has_load and not guessed) or ((has_load or offered) and turns),
    )


def _kept_names(table: ListTable) -> set[str]:
    """The fields for which an export kept a default."""
    columns = [at for at, column in table.settled.items() if column.role == "defaults"]
    texts = {cell_text(line.cell(at)) for at in columns for line in table.lines}
    return {name for text in texts for name, _ in parse_qsl(text[:2000])}


def _holds_voltages(judge: Judge, at: int) -> bool:
    heading, values = judge.table.heading_text(at), judge.values[at]
    in_cells = values.share(lambda cell: "V" in str(cell).upper()) >= 0.5
    return in_cells or vocabulary().mentions("voltages", heading)


def _has_markings(judge: Judge, at: int) -> bool:
    """Whether any cell of a column has an Ex marking. One is enough, so all are searched."""
    if not judge.values[at].cells:
        return False
    cells = [line.cells[at] for line in judge.table.lines if at < len(line.cells)]
    return has_marking("\n".join([cell for cell in cells if isinstance(cell, str)]))


def _names_as_tags(judge: Judge, descriptions: list[int]) -> list[int]:
    """Find a column such as "Drive" whose names, such as "North pump", tell the rows apart."""
    others = sorted({*judge.free, *descriptions})
    headed = (at for at in others if judge.headings[at].scores.get("tag", 0) >= DOUBTFUL)
    return [at for at in headed if judge.values[at].is_names][:1]


def _machine_in_headings(judge: Judge, positions: dict[Role, list[int]]) -> str:
    names = (*positions["tag"], *(at for role in TEXTS for at in positions.get(role, ())))
    driven = (at for at in names if "driven" in judge.headings[at].words.meanings)
    found = (recognise_machine(judge.table.heading_text(at), judge.catalogue) for at in driven)
    return next(filter(None, found), "")


def reasons_for(judge: Judge, at: int, uses: dict[int, Message]) -> list[Message]:
    """Explain one column. `uses` has the reason of each that serves without a role."""
    if at in judge.table.settled:
        return [Message("why.settled")]
    if at in judge.unit_columns.values():
        return [Message("why.units")]
    if not judge.values[at].cells:
        return [Message("why.empty")]
    for candidate in (c for taken in judge.taken.values() for c in taken if c.at == at):
        return [*candidate.reasons]
    if at in uses:
        return [uses[at]]
    if at not in judge.passed_over:
        return [Message("why.nothing")]
    role, candidate = judge.passed_over[at]
    return [
        Message("why.weighed", role=_label(role)),
        *candidate.reasons,
        *_outcome(judge, at, role),
    ]


def _label(role: Role) -> Message:
    return Message(f"field.{role}")


def _outcome(judge: Judge, at: int, role: Role) -> list[Message]:
    if at in judge.questions:
        return [Message("why.asked")]
    rivals = judge.taken.get(role, ())
    return [Message("why.other-column", column=judge.table.label(c.at)) for c in rivals][:1]
