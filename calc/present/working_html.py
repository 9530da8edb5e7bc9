"""One result's working as HTML, for the calculator, the data sheet and the example pages."""

from collections.abc import Callable, Collection, Iterator
from html import escape
from typing import NamedTuple

from calc.present import phrases
from calc.present.advice import objection
from calc.present.drawings.charts import reserve_bar, torque_speed_chart
from calc.present.fitting import cited
from calc.present.markup import STATUS_VERDICTS, badge, bullets, grid, pairs, paragraph, section
from calc.present.sources import check_citation, size_data
from calc.sizing.catalogue.model import Source
from calc.sizing.checks.check import Check
from calc.sizing.checks.kinds import FAIL, UNKNOWN
from calc.sizing.checks.working import Step, nm
from calc.sizing.drive import working_of
from calc.sizing.remarks import assumptions_of, notes_of
from calc.sizing.selection.result import Result, Trial
from calc.text.message import Message, Quantity
from calc.text.translator import Language

_CHECK_HEADINGS = (
    "heading.check heading.status heading.demand heading.capacity heading.reserve heading.source"
).split()


class Fold(NamedTuple):
    """A part of the working: its heading, which gives its outcome, and what makes its body."""

    name: str
    heading: str
    body: Callable[[], str]


class Working:
    """`root` leads from the page to its language's top folder."""

    def __init__(
        self, result: Result, say: Language, root: str = "", on_paper: bool = False
    ) -> None:
        self.result, self.say, self.root, self.on_paper = result, say, root, on_paper

    def folds(self, opened: Collection[str]) -> str:
        """Each part under its heading. One that is not `opened` is left empty until it is."""
        return "".join(
            f'<details class="fold part {name}" data-fold="{name}"{" open" * (name in opened)}>'
            f"<summary>{escape(heading)}</summary>{body() if name in opened else ''}</details>"
            for name, heading, body in self._parts()
        )

    def html(self) -> str:
        """Every part, unfolded."""
        return "".join(section(heading, body(), name) for name, heading, body in self._parts())

    def _parts(self) -> Iterator[Fold]:
        result, say = self.result, self.say
        required, rated = result.demand.required, result.rated
        key = "fold.torque" if rated else "fold.torque-alone" if required else "heading.factors"
        yield Fold(
            "calculation",
            say(key, required=nm(required or 0), rated=nm(rated or 0)),
            self._calculation,
        )
        if checks := result.maker_checks:
            heading = say(
                "fold.checks", maker=result.series.maker_name, outcome=self._outcome(checks)
            )
            yield Fold("checks", heading, lambda: self._checks(result.maker_checks))
        if checks := result.drive_checks:
            heading = say("fold.drive-checks", outcome=self._outcome(checks))
            yield Fold("drive-checks", heading, self._drive_checks)
        if result.passed_over:
            heading = say("fold.passed-over", count=len(result.passed_over))
            yield Fold("passed-over", heading, self._passed_over)
        assumptions, notes = assumptions_of(result), notes_of(result)
        heading = say("fold.remarks", assumptions=len(assumptions), notes=len(notes))
        yield Fold("remarks", heading, lambda: self._remarks(assumptions, notes))
        if result.size is not None:
            yield Fold("size-data", say("heading.size-data"), self._size_data)

    def _outcome(self, checks: list[Check]) -> str:
        statuses = [check.status for check in checks]
        if FAIL in statuses:
            return self.say("fold.failed", count=statuses.count(FAIL))
        if UNKNOWN in statuses:
            return self.say("fold.open", count=statuses.count(UNKNOWN))
        return self.say("fold.passed")

    def _calculation(self) -> str:
        result, say = self.result, self.say
        steps = "".join(map(self._equation, result.steps))
        steps += paragraph(phrases.service_factor(result, say))
        chart = torque_speed_chart(result, say)
        return f'{self._factors()}<div class="beside"><div>{steps}</div>{chart}</div>'

    def _remarks(self, assumptions: list[Message], notes: list[Message]) -> str:
        lists = {"heading.assumptions": assumptions, "heading.notes": notes}
        return "".join(
            f"<p><b>{self.say.html(key)}</b></p>{bullets(map(self.say.text, remarks))}"
            for key, remarks in lists.items()
            if remarks
        )

    def _cite(self, source: Source | None, text: str = "") -> str:
        return cited(source, self.result, self.say, self.root, text)

    def _factors(self) -> str:
        result, say = self.result, self.say
        found = result.demand.machine_class
        lead = ""
        if found:
            lead = f"<p>{escape(phrases.machine_class(result, say))} {self._cite(found.source)}</p>"
        rows = [
            [
                escape(f"{f.symbol} = {say.number(f.value)}"),
                escape(say.text(f.basis)),
                self._cite(f.source),
            ]
            for f in result.factors
        ]
        return lead + grid(map(say, ("heading.factor", "heading.why", "heading.source")), rows)

    def _equation(self, step: Step) -> str:
        symbol, *sides = (escape(side) for side in phrases.equation(step, self.say))
        sides[-1] = f"<b>{sides[-1]}</b>"
        line = " ".join([f"<b>{symbol}</b>", *(f"<span>= {side}</span>" for side in sides)])
        return (
            f'<p class="equation"><small>{self.say.html(f"step.{step.symbol}")}</small>{line}</p>'
        )

    def _passed_over(self) -> str:
        """The sizes nearest to the pick. The others are folded, or only counted on paper."""
        say, nearest = self.say, self.result.closest_passed_over
        others = [trial for trial in self.result.passed_over if trial not in nearest]

        def table(trials: list[Trial]) -> str:
            rows = [[escape(t.size.key), escape(objection(t, say))] for t in trials]
            return grid([say("column.size"), say("heading.why")], rows, "reasons narrow")

        if not others:
            return table(nearest)
        count = say.html("sheet.more-sizes", count=len(others))
        if self.on_paper:
            return f"{table(nearest)}<p>{count}</p>"
        folded = f'<details class="more"><summary>{count}</summary>{table(others)}</details>'
        return table(nearest) + folded

    def _checks(self, checks: list[Check]) -> str:
        return grid(map(self.say, _CHECK_HEADINGS), map(self._check, checks), "checks")

    def _drive_checks(self) -> str:
        checks, say = self.result.drive_checks, self.say
        html = self._checks(checks)
        # Several checks rest on the same torque, which is said once.
        said: set[Message] = set()
        for check in checks:
            lines = working_of(check, self.result.drive)
            html += "".join(self._equation(line) for line in lines if isinstance(line, Step))
            remarks = [line for line in lines if isinstance(line, Message) and line not in said]
            said.update(remarks)
            html += paragraph(" ".join(map(say.text, remarks)), "remark")
        return html

    def _check(self, check: Check) -> list[str]:
        say = self.say

        def figure(value: float | None) -> str:
            return "–" if value is None else escape(say.quantity(Quantity(value, check.unit)))

        name: str = say.html(f"check.{check.name}")
        if check.name == "input" and isinstance(check.advice, Message):
            name = escape(say.text(check.advice))
        if check is self.result.governing:
            name += f' <small class="governs">{say.html("result.governs")}</small>'
        capacity = figure(check.capacity)
        if check.minimum is not None and check.minimum != check.capacity:
            least = figure(check.minimum)
            capacity = f"≥ {least}" if check.capacity is None else f"{least} … {capacity}"
        reserve = say.multiple(check.reserve) if check.reserve else ""
        status = badge(STATUS_VERDICTS[check.status], say(f"status.{check.status}"))
        bar = reserve_bar(check, say)
        return [
            name,
            status,
            figure(check.demand),
            capacity,
            bar + reserve,
            self._cite(check.source, check_citation(check, self.result, say)),
        ]

    def _size_data(self) -> str:
        size = self.result.size
        if size is None:
            return ""
        data = pairs(size_data(self.result.series.table, size, self.say))
        return f"{data}<p>{self._cite(size.source())}</p>"
