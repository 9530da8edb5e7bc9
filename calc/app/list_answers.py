"""The list page's questions. One that is answered stays in its place, so that it can be changed."""

from calc.catalogue.model import Catalogue
from calc.language.translator import Language
from calc.lists.columns.corrections import correct_column
from calc.lists.drive_list import DriveList
from calc.lists.questions import Question
from calc.reading.machines import find_machine
from calc.report.lists.controls import question_html

_MOST_OPEN = 8


class Answers:
    def __init__(self, catalogue: Catalogue, say: Language) -> None:
        self.aliases: dict[str, str] = {}
        self.defaults: dict[str, str] = {}
        self._catalogue = catalogue
        self._say = say
        self._shown: dict[str, tuple[Question, int]] = {}
        self._chosen: dict[str, str] = {}

    def take(self, drives: DriveList, key: str, value: str, typed: bool) -> DriveList:
        """Take an answer's own `value`, or a machine's name if it was `typed`."""
        question, _ = self._shown[key]
        if typed and not value.strip():
            self.aliases.pop(question.subject, None)
            self._chosen.pop(key, None)
            return drives
        if question.kind == "machine":
            machine = find_machine(
                value.strip() if typed else value.rpartition("=")[2], self._catalogue
            )
            self.aliases[question.subject] = machine
            value = f"{question.subject}={machine}"
        elif question.kind == "column":
            drives = correct_column(drives, value)
        else:
            self.defaults[question.subject] = value
        self._chosen[key] = value
        return drives

    def forget_column(self, name: str) -> None:
        """Forget any answer about a column, which its own menu has overruled."""
        self._chosen = {
            k: v
            for k, v in self._chosen.items()
            if v.rpartition("=")[0] != name or not k.startswith("column")
        }

    def html(self, questions: list[tuple[Question, int]]) -> str:
        asked = {question.key: (question, count) for question, count in questions}
        kept = {
            key: asked.get(key, old)
            for key, old in self._shown.items()
            if key in asked or key in self._chosen
        }
        room = _MOST_OPEN - len(kept.keys() - self._chosen.keys())
        waiting = [key for key in asked if key not in kept]
        self._shown = kept | {key: asked[key] for key in waiting[: max(room, 0)]}
        html = "".join(self._question_html(*entry) for entry in self._shown.values())
        more = len(asked.keys() - self._shown.keys())
        note = f"<p>{self._say.html('list.more-questions', count=more)}</p>" * bool(more)
        return html and f"<ol>{html}</ol>{note}"

    def _question_html(self, question: Question, count: int) -> str:
        chosen, typed = self._chosen.get(question.key, ""), ""
        if chosen and all(answer.value != chosen for answer in question.answers):
            typed = self._say.name(self._catalogue.machines[self.aliases[question.subject]])
        return question_html(question, count, chosen, typed, self._say)
