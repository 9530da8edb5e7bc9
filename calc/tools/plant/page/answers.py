"""The list page's questions. One that is answered stays in its place, so that it can be changed."""

from collections.abc import Mapping

from calc.sizing.catalogue.model import Catalogue
from calc.sizing.names.machines import find_machine
from calc.text.translator import Language
from calc.tools.plant.jobs.answers import COLUMN_AT, Answers, answered
from calc.tools.plant.lists.inquiry import Asked, Inquiry
from calc.tools.plant.lists.questions import Answer, Question, machine_answer
from calc.tools.plant.page.controls import Choice, earlier_html, question_html, rare_names_html

_MOST_RARE = 200
_NOTHING = Choice()


class Questions:
    """Remembers which questions were shown, and where. The answers themselves are the job's."""

    def __init__(self, catalogue: Catalogue, say: Language) -> None:
        self._catalogue = catalogue
        self._say = say
        self._shown: dict[str, Asked] = {}
        # The keys of those that stand in the table of rare names.
        self._rare: set[str] = set()

    def take(self, answers: Answers, key: str, value: str, typed: bool) -> Answers:
        """Add the `value` of a button or a menu, or a machine's name if it was `typed`."""
        if key not in self._shown:
            # A change that came just before has settled it.
            return answers
        question = self._shown[key].question
        if typed:
            machine = find_machine(value.strip(), self._catalogue) if value.strip() else ""
            said = machine_answer(question.subject, machine, self._catalogue) if machine else None
            return answered(answers, key, _flags(said))
        if "=" in value:
            machine, _, place = value.partition("=")
            chosen = question.answers[int(place)] if place else None
            return answered(answers, f"{key}:{machine}", _flags_for_kind(chosen, machine))
        flags = _flags([*question.answers, *question.ways_out][int(value)])
        # Pressed again, a button lets go.
        return answered(answers, key, {} if flags == answers.get(key) else flags)

    def _choice(self, asked: Asked, answers: Answers) -> Choice:
        question, flags = asked.question, answers.get(asked.question.key)
        by_machine = {
            machine: answer
            for machine, _ in asked.machines
            for answer in question.answers
            if _flags_for_kind(answer, machine) == answers.get(f"{question.key}:{machine}")
        }
        return Choice(self._answer(question, flags) if flags else None, by_machine)

    def _answer(self, question: Question, flags: Mapping[str, str]) -> Answer | None:
        offered = (a for a in (*question.answers, *question.ways_out) if a.flags == flags)
        machine = flags.get("alias", "").rpartition("=")[2]
        is_typed = machine in self._catalogue.machines
        typed = machine_answer(question.subject, machine, self._catalogue) if is_typed else None
        return next(offered, typed)

    def html(self, inquiry: Inquiry, answers: Answers) -> tuple[str, int]:
        """Show the questions, each where it was, and count those that are open."""
        asked, rare = inquiry.ranked()
        now = {one.question.key: one for one in (*asked, *rare[:_MOST_RARE])}
        choices = {key: self._choice(one, answers) for key, one in (now | self._shown).items()}
        self._rare |= {one.question.key for one in rare} - self._shown.keys()
        kept = {
            key: now[key] if choices[key] == _NOTHING else old
            for key, old in self._shown.items()
            if choices[key] != _NOTHING or key in now
        }
        self._shown = kept | {key: one for key, one in now.items() if key not in kept}
        say, html, table, in_view = self._say, "", [], set()
        for key, one in self._shown.items():
            in_view |= {key, *(f"{key}:{machine}" for machine in choices[key].by_machine)}
            if key in self._rare:
                table.append((one, choices[key]))
            else:
                html += question_html(one, choices[key], self._catalogue, say)
        html += rare_names_html(table, say)
        earlier = {k: a for k, a in answers.items() if k not in in_view and COLUMN_AT not in a}
        html += earlier_html(earlier, self._catalogue, say)
        more = len(rare) - _MOST_RARE
        rest = f"<p>{say.html('list.more-questions', count=more)}</p>" * (more > 0)
        return html and f"<ol>{html}</ol>{rest}", len(asked) + bool(rare)


def _flags(answer: Answer | None) -> dict[str, str]:
    return {str(flag): value for flag, value in answer.flags.items()} if answer else {}


def _flags_for_kind(answer: Answer | None, machine: str) -> dict[str, str]:
    """An answer on the poles, for one kind of machine only."""
    flags = _flags(answer)
    if poles := flags.pop("poles", ""):
        flags["poles-of"] = f"{machine}={poles}"
    return flags
