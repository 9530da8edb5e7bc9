"""How a table's columns are read, as one record that every row of it shares."""

from collections.abc import Collection
from typing import NamedTuple
from urllib.parse import parse_qsl

from calc.catalogue.model import Catalogue
from calc.lists.cells import cell_text
from calc.lists.columns.choosing import choose_columns
from calc.lists.columns.judge import Judge, judge_of
from calc.lists.free_text import gives_a_limit, mains_in
from calc.lists.questions import Question
from calc.lists.roles import LOADS, TEXTS, TURNING, Column, Role, kind_of_unit
from calc.lists.tables.headings import DOUBTFUL, LIKELY
from calc.lists.tables.table import ListTable
from calc.lists.tables.titles import Titles
from calc.lists.vocabulary import vocabulary
from calc.reading.machines import recognise_machine
from calc.reading.numbers import Context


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
    supply: int | None
    remarks: list[int]
    surroundings: set[int]
    # Any of these may mention a shaft or an ambient that no column gives.
    free_texts: list[int]
    # The columns that hold something, but for the results of an earlier export.
    own: list[int]
    # The machine that a heading such as "Pump No." names for every row.
    machine: str
    has_load: bool
    # False for a table of valves, say, whose "Size" might be a power.
    is_surely_drives: bool

    @property
    def unused(self) -> list[int]:
        used = (self.plate, self.supply, *self.positions["tag"])
        return [at for at in self.own if not self.columns[at].role and at not in used]


def read_layout(table: ListTable, defaults: Collection[str], catalogue: Catalogue) -> Layout:
    """Choose a table's columns. `defaults` names the fields given for the whole list."""
    kept = _kept_names(table)
    judge = choose_columns(judge_of(table, {*defaults, *kept}, catalogue))
    free, values, plate = sorted(judge.free), judge.values, judge.plate
    columns = [judge.column(at) for at in range(len(values))]
    positions = {role: [column.at for column in taken] for role, taken in judge.taken.items()}
    positions.setdefault("tag", _names_as_tags(judge, positions.get("description", [])))
    remarks = [at for at in free if "remark" in judge.headings[at].words.meanings]
    places = {at for at in free if vocabulary().mentions("surroundings", table.heading_text(at))}
    texts = {plate, *remarks, *places, *positions.get("description", ())}
    texts |= {at for at in free if values[at].share(gives_a_limit)}
    supplies = (at for at in free if values[at].share(mains_in) >= 0.5)
    filled = (at for at, column in enumerate(values) if column.cells or table.heading_text(at))
    results = table.result_columns()
    has_load = plate is not None or not {*positions, *kept}.isdisjoint(LOADS)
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
        supply=next(supplies, None) if "poles" in positions else None,
        remarks=remarks,
        surroundings=places,
        free_texts=sorted(at for at in texts if at is not None),
        own=[at for at in filled if at not in results],
        machine=_machine_in_headings(judge, positions),
        has_load=has_load,
        is_surely_drives=has_load and (not guessed or not positions.keys().isdisjoint(TURNING)),
    )


def _kept_names(table: ListTable) -> set[str]:
    """The fields for which an export kept a default."""
    columns = [at for at, column in table.settled.items() if column.role == "defaults"]
    texts = {cell_text(line.cell(at)) for at in columns for line in table.lines}
    return {name for text in texts for name, _ in parse_qsl(text[:2000])}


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
