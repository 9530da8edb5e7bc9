"""The list page's questions. One that is answered stays in its place, so that it can be changed."""

from calc.catalogue.model import Catalogue
from calc.language.translator import Language
from calc.lists.columns.corrections import correct_column, settle
from calc.lists.drive_list import DriveList
from calc.lists.inquiry import Asked, Inquiry, Replies
from calc.lists.questions import Flag, machine_answer
from calc.lists.roles import Column
from calc.reading.machines import find_machine
from calc.report.lists.controls import Choice, question_html, rare_names_html

_MOST_RARE = 200
_NOTHING = Choice()


class Answers:
    def __init__(self, catalogue: Catalogue, say: Language) -> None:
        self._catalogue = catalogue
        self._say = say
        self._shown: dict[str, Asked] = {}
        # The keys of those that stand in the table of rare names.
        self._rare: set[str] = set()
        self._choices: dict[str, Choice] = {}
        # From an answer by its key, or from a menu by its table and column. The last one counts.
        self._corrections: dict[object, str | tuple[int, int, Column]] = {}

    def take(self, key: str, value: str, typed: bool) -> None:
        """Take the `value` of a button or a menu, or a machine's name if it was `typed`."""
        question, choice = self._shown[key].question, self._choices.get(key, _NOTHING)
        if typed:
            machine = find_machine(value.strip(), self._catalogue) if value.strip() else ""
            choice = Choice(
                machine_answer(question.subject, machine, self._catalogue) if machine else None
            )
        elif "=" in value:
            machine, _, place = value.partition("=")
            others = {name: one for name, one in choice.by_machine.items() if name != machine}
            own = {machine: question.answers[int(place)]} if place else {}
            choice = choice._replace(by_machine=others | own)
        else:
            answer = [*question.answers, *question.ways_out][int(value)]
            # Pressed again, a button lets go.
            choice = choice._replace(answer=None if answer == choice.answer else answer)
        self._choices[key] = choice
        self._corrections.pop(key, None)
        if choice.answer and "column" in choice.answer.flags:
            self._corrections[key] = choice.answer.flags["column"]

    def set_column(self, table: int, at: int, name: str, column: Column) -> None:
        """Take a column's own menus, which overrule any answer about it."""
        for key in (f"column:{name}", (table, at)):
            self._corrections.pop(key, None)
        self._choices.pop(f"column:{name}", None)
        self._corrections[table, at] = table, at, column

    def corrected(self, drives: DriveList) -> DriveList:
        for how in self._corrections.values():
            drives = correct_column(drives, how) if isinstance(how, str) else settle(drives, *how)
        return drives

    @property
    def defaults(self) -> dict[str, str]:
        by_machine = (a for choice in self._choices.values() for a in choice.by_machine.values())
        hertz = [a.flags["frequency"] for a in by_machine if "frequency" in a.flags]
        said = {"poles": self._said("poles"), "frequency": self._said("frequency") + hertz}
        return {name: values[-1] for name, values in said.items() if values}

    @property
    def replies(self) -> Replies:
        aliases = (text.rpartition("=")[::2] for text in self._said("alias"))
        kinds = (pair for choice in self._choices.values() for pair in choice.by_machine.items())
        poles = {machine: answer.flags["poles"] for machine, answer in kinds}
        return Replies(dict(aliases), poles, self._said("not-a-drive"), self._said("leave-open"))

    def _said(self, flag: Flag) -> list[str]:
        answers = (choice.answer for choice in self._choices.values())
        return [answer.flags[flag] for answer in answers if answer and flag in answer.flags]

    def html(self, inquiry: Inquiry) -> str:
        """Show the open questions, and keep each that is shown already where it is."""
        asked, rare = inquiry.ranked()
        now = {one.question.key: one for one in (*asked, *rare[:_MOST_RARE])}
        answered = {key for key, choice in self._choices.items() if choice != _NOTHING}
        self._rare |= {one.question.key for one in rare} - self._shown.keys()
        kept = {
            key: old if key in answered else now[key]
            for key, old in self._shown.items()
            if key in answered or key in now
        }
        self._shown = kept | {key: one for key, one in now.items() if key not in kept}
        say, html, table = self._say, "", []
        for key, one in self._shown.items():
            choice = self._choices.get(key, _NOTHING)
            if key in self._rare:
                table.append((one, choice))
            else:
                html += question_html(one, choice, self._catalogue, say)
        html += rare_names_html(table, say)
        more = len(rare) - _MOST_RARE
        return (
            html
            and f"<ol>{html}</ol>"
            + f"<p>{say.html('list.more-questions', count=more)}</p>" * (more > 0)
        )
