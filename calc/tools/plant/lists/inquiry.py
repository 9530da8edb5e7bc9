"""A list's open questions in the order of their worth, and the user's replies to earlier ones."""

from collections import Counter
from collections.abc import Collection, Mapping
from typing import NamedTuple

from calc.text.folding import fold
from calc.tools.plant.lists.questions import ABOUT_SPEED, Question

MOST_QUESTIONS = 10
# On a list with too many questions, a name on no more rows than this is rare.
_RARE = 2


class Replies(NamedTuple):
    """What the user has said, besides the defaults and how to read a column."""

    # The machine that a name of the list means, or a whole family such as `pump`.
    aliases: Mapping[str, str] = {}
    # The poles of the motors with no speed, by kind of machine.
    poles: Mapping[str, str] = {}
    # Each is a question's subject; the first may be any name of the list.
    not_drives: Collection[str] = ()
    left_open: Collection[str] = ()


class OpenQuestion(NamedTuple):
    question: Question
    row_count: int
    # For the speed: how many of the rows drive each machine, the most first.
    machines: list[tuple[str, int]]


class Inquiry:
    """Counts the rows that rest on each question."""

    def __init__(self, left_open: Collection[str]) -> None:
        self._left_open = {fold(subject) for subject in left_open}
        self._questions: dict[str, Question] = {}
        self._rows: Counter[str] = Counter()
        self._machines: Counter[str] = Counter()

    def is_open(self, question: Question) -> bool:
        """Whether a question is still to be put, since the user has not chosen to leave it."""
        return not self._left_open or fold(question.subject) not in self._left_open

    def add(self, question: Question, machine: str) -> None:
        """Count one more row, which drives `machine`, as resting on a question."""
        # If any row lacks its frequency, the question about the poles asks for that too.
        if question.key not in self._questions or question is ABOUT_SPEED:
            self._questions[question.key] = question
        self._rows[question.key] += 1
        if question.kind == "speed" and machine:
            self._machines[machine] += 1

    def ranked(self) -> tuple[list[OpenQuestion], list[OpenQuestion]]:
        """Give the questions to put one by one, and those on rare names, which share a table."""
        machines = self._machines.most_common()
        asked = [
            OpenQuestion(question, self._rows[key], machines if question.kind == "speed" else [])
            for key, question in self._questions.items()
            if self.is_open(question)
        ]
        asked.sort(key=_worth)
        if len(asked) <= MOST_QUESTIONS:
            return asked, []
        names = [one for one in asked if one.question.kind == "machine"]
        # The table counts as one.
        room = MOST_QUESTIONS - 1 - (len(asked) - len(names))
        rare = names[min(max(room, 0), sum(one.row_count > _RARE for one in names)) :]
        tabled = {one.question.key for one in rare}
        return [one for one in asked if one.question.key not in tabled], rare


def _worth(asked: OpenQuestion) -> tuple[bool, int, bool]:
    """The sort key of a question: columns, then the most rows, and the speed before a machine."""
    return asked.question.kind != "column", -asked.row_count, asked.question.kind == "machine"
