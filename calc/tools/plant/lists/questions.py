"""What the reader needs to be told, each thing once, with the likely answers ready."""

from typing import Literal, NamedTuple

from calc.sizing.catalogue.model import Catalogue
from calc.text.errors import excerpt
from calc.text.message import Message
from calc.tools.plant.lists.roles import SHAFTS, Column, Role
from calc.tools.plant.lists.tables.table import ListTable

Flag = Literal["column", "alias", "poles", "frequency", "poles-of", "not-a-drive", "leave-open"]


class Answer(NamedTuple):
    # On the command line, each is `--flag value`.
    flags: dict[Flag, str]
    label: Message


class Question(NamedTuple):
    kind: Literal["column", "machine", "speed"]
    # The column or the machine, as its flag names it.
    subject: str
    text: Message
    # What a row that rests on it is told.
    warning: Message | None
    answers: list[Answer]
    # Whether its rows cannot be sized at all until it is answered.
    blocks: bool = False

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.subject}"

    @property
    def ways_out(self) -> list[Answer]:
        """The two answers that every question has besides its own."""
        return [
            Answer({"not-a-drive": self.subject}, Message("answer.not-a-drive")),
            Answer({"leave-open": self.subject}, Message("answer.leave-open")),
        ]


def _column_answer(table: ListTable, at: int, column: Column, label: Message) -> Answer:
    return Answer({"column": f"{table.column_name(at)}={column}"}, label)


def _role(role: Role) -> Message:
    return Message(f"field.{role}")


def _reading(table: ListTable, at: int, column: Column) -> Answer:
    role = _role(column.role)
    label = Message("answer.in-unit", role=role, unit=column.unit) if column.unit else role
    return _column_answer(table, at, column, label)


def _likely_readings(column: Column, unitless: bool) -> list[Column]:
    role, unit = column
    if role == "power" and unitless:
        return [Column(role, unit) for unit in ("kW", "hp", "CV")]
    if role == "peak_torque" and unitless:
        return [Column("peak_ratio", "%"), Column("peak_ratio"), Column(role, "Nm")]
    if role in SHAFTS:
        other = Column("machine_shaft" if role == "shaft1" else "shaft1", unit)
        return [column, other, *[Column(role, "in")] * unitless]
    return [column]


def about_column(
    table: ListTable, at: int, column: Column, read: bool, unitless: bool, objection: Message | None
) -> Question:
    """Ask what a column holds. It is `read` so meanwhile, offered, or has an `objection`."""
    facts = {"column": table.label(at), "role": _role(column.role)}
    answers = [_reading(table, at, reading) for reading in _likely_readings(column, unitless)]
    answers.append(_column_answer(table, at, Column(), Message("answer.unused")))
    text = Message(
        "question.refuted" if objection else "question.column", why=objection or "", **facts
    )
    warning = Message("warning.column-read" if read else "warning.column-unread", **facts)
    blocks = not (read or objection) and column.role in ("power", "torque")
    return Question("column", table.column_name(at), text, warning, answers, blocks)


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
    answers = [_reading(table, at, Column(role, unit)) for unit in units]
    return Question("column", table.column_name(at), text, warning, answers)


def machine_answer(name: str, machine: str, catalogue: Catalogue) -> Answer:
    label = Message("answer.machine", name=catalogue.machines[machine])
    return Answer({"alias": f"{name}={machine}"}, label)


def about_family(family: str, types: list[str], catalogue: Catalogue) -> Question:
    name = catalogue.machines[family]
    text, warning = Message("question.family", name=name), Message("warning.family", name=name)
    answers = [machine_answer(family, machine, catalogue) for machine in types]
    return Question("machine", family, text, warning, answers)


def about_machine(name: str, likely: list[str], is_gearbox: bool, catalogue: Catalogue) -> Question:
    text = Message("question.gearbox" if is_gearbox else "question.machine", text=excerpt(name, 60))
    warning = Message("warning.machine", text=excerpt(name, 60))
    answers = [machine_answer(name, machine, catalogue) for machine in likely]
    return Question("machine", name, text, warning, answers)


# The first is for rows whose frequency is known.
ABOUT_POLES = Question(
    "speed",
    "poles",
    Message("question.poles"),
    None,
    [Answer({"poles": poles}, Message("answer.poles", poles=poles)) for poles in "2468"],
    blocks=True,
)
ABOUT_SPEED = ABOUT_POLES._replace(
    text=Message("question.speed"),
    answers=[
        Answer(
            {"poles": poles, "frequency": hertz}, Message("answer.motor", poles=poles, hertz=hertz)
        )
        for hertz in ("50", "60")
        for poles in "2468"
    ],
)
