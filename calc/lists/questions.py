"""What the reader needs to be told, each thing once, with the likely answers ready."""

from typing import Literal, NamedTuple

from calc.catalogue.model import Catalogue
from calc.language.errors import excerpt
from calc.language.message import Message
from calc.lists.roles import Column, Role
from calc.lists.tables.table import ListTable


class Answer(NamedTuple):
    # On the command line, `--flag value`.
    flag: str
    value: str
    label: Message


class Question(NamedTuple):
    kind: Literal["column", "machine", "speed"]
    # The column or the machine, as its flag names it.
    subject: str
    text: Message
    # What a row that rests on it is told.
    warning: Message | None
    answers: list[Answer]

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.subject}"


def _column_answer(table: ListTable, at: int, column: Column, label: Message) -> Answer:
    return Answer("column", f"{table.column_name(at)}={column}", label)


def _role(role: Role) -> Message:
    return Message(f"field.{role}")


def _unit_answers(table: ListTable, at: int, role: Role, units: list[str]) -> list[Answer]:
    return [
        _column_answer(
            table, at, Column(role, unit), Message("answer.in-unit", role=_role(role), unit=unit)
        )
        for unit in units
    ]


def about_column(table: ListTable, at: int, column: Column, read: bool, unitless: bool) -> Question:
    """Ask what a column holds. `read` tells whether it is read in that role meanwhile."""
    facts = {"column": table.label(at), "role": _role(column.role)}
    if unitless:
        answers = _unit_answers(table, at, column.role, ["kW", "hp", "CV"])
    else:
        answers = [_column_answer(table, at, column, _role(column.role))]
    if column.role in ("shaft1", "machine_shaft"):
        other: Role = "machine_shaft" if column.role == "shaft1" else "shaft1"
        answers.append(_column_answer(table, at, column._replace(role=other), _role(other)))
    answers.append(_column_answer(table, at, Column(), Message("answer.unused")))
    warning = Message("warning.column-read" if read else "warning.column-unread", **facts)
    return Question(
        "column", table.column_name(at), Message("question.column", **facts), warning, answers
    )


def about_rivals(table: ListTable, rivals: list[tuple[int, Column]]) -> Question:
    """Ask which of two columns has a role. The first is read meanwhile."""
    (first, column), (second, _) = rivals
    facts = {"first": table.label(first), "second": table.label(second), "role": _role(column.role)}
    answers = [
        _column_answer(table, at, rival, Message("answer.this-column", column=table.label(at)))
        for at, rival in rivals
    ]
    text, warning = Message("question.rivals", **facts), Message("warning.rivals", **facts)
    return Question("column", table.column_name(second), text, warning, answers)


def about_unit(table: ListTable, at: int, role: Role, units: list[str]) -> Question:
    """Ask for a column's unit. The first of `units` is taken meanwhile."""
    text = Message("question.unit", column=table.label(at))
    warning = Message("warning.unit", column=table.label(at), unit=units[0])
    return Question(
        "column", table.column_name(at), text, warning, _unit_answers(table, at, role, units)
    )


def _machine_answers(name: str, machines: list[str], catalogue: Catalogue) -> list[Answer]:
    return [
        Answer(
            "alias",
            f"{name}={machine}",
            Message("answer.machine", name=catalogue.machines[machine]),
        )
        for machine in machines
    ]


def about_family(family: str, types: list[str], catalogue: Catalogue) -> Question:
    name = catalogue.machines[family]
    text, warning = Message("question.family", name=name), Message("warning.family", name=name)
    return Question("machine", family, text, warning, _machine_answers(family, types, catalogue))


def about_machine(name: str, likely: list[str], is_gearbox: bool, catalogue: Catalogue) -> Question:
    text = Message("question.gearbox" if is_gearbox else "question.machine", text=excerpt(name, 60))
    warning = Message("warning.machine", text=excerpt(name, 60))
    return Question("machine", name, text, warning, _machine_answers(name, likely, catalogue))


ABOUT_SPEED = Question(
    "speed",
    "poles",
    Message("question.speed"),
    None,
    [Answer("poles", poles, Message("answer.poles", poles=poles)) for poles in "2468"],
)
