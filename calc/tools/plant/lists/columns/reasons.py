"""Why each column took its role, or none, in words for the user."""

from calc.text.message import Message
from calc.tools.plant.lists.columns.judge import Judge
from calc.tools.plant.lists.roles import Role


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
