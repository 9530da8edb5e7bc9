"""One result's working as HTML, for the calculator, the data sheet and the example pages."""

from html import escape

from calc.catalogue.model import Source
from calc.checks.check import Check
from calc.checks.verdict import NONE
from calc.checks.working import Step
from calc.drive import working_of
from calc.language.message import Message, Quantity
from calc.language.translator import Language
from calc.report import phrases
from calc.report.advice import objection
from calc.report.drawings.bore_geometry import bore_drawings
from calc.report.drawings.bore_svg import bore_svg
from calc.report.drawings.charts import capacity_bar, torque_speed_chart
from calc.report.drawings.schematic import schematic
from calc.report.html.markup import (
    STATUS_VERDICTS,
    badge,
    bullets,
    grid,
    pairs,
    paragraph,
    section,
    table_link,
)
from calc.report.sources import check_citation, citation, size_data
from calc.selection.hubs import bores_of
from calc.selection.remarks import assumptions_of, notes_of
from calc.selection.result import Result, Trial

_CHECK_HEADINGS = (
    "heading.check heading.status heading.demand heading.capacity heading.reserve heading.source"
).split()


class Working:
    """`root` leads from the page to its language's top folder."""

    def __init__(self, result: Result, say: Language, root: str = "") -> None:
        self.result = result
        self.say = say
        self.root = root

    def html(self, on_paper: bool = False) -> str:
        result, say = self.result, self.say
        workshop = {
            "heading.order": self._order(on_paper),
            "heading.bores": self._bores(),
            "heading.room": pairs(room) if (room := phrases.room(result, say)) else "",
            "heading.misalignment": self._misalignment(),
        }
        parts = {
            "heading.factors": self._factors(),
            "heading.calculation": "".join(self._equation(step) for step in result.steps),
            "heading.checks": self._checks(result.maker_checks)
            + paragraph(phrases.reserve(result, say)),
            "heading.drive-checks": self._drive_checks(),
            "heading.pictures": torque_speed_chart(result, say) + schematic(result, say),
            "heading.passed-over": self._passed_over(on_paper),
            "heading.size-data": self._size_data(),
            "heading.assumptions": bullets(map(say.text, assumptions_of(result))),
            "heading.notes": bullets(map(say.text, notes_of(result))),
        }
        return f'<div class="workshop">{self._sections(workshop)}</div>{self._sections(parts)}'

    def _sections(self, parts: dict[str, str]) -> str:
        return "".join(
            section(self.say(key), html, key.removeprefix("heading."))
            for key, html in parts.items()
        )

    def _order(self, on_paper: bool) -> str:
        if self.result.verdict == NONE:
            return ""
        # The sheet has the open points in a section of their own.
        text = phrases.order_text(self.result, self.say, open_points=not on_paper)
        return f'<p class="order-text">{escape(text)}</p>'

    def _bores(self) -> str:
        result = self.result
        drawings = [] if result.verdict == NONE else bore_drawings(result, self.say)
        sources = {
            source.table: source
            for bore in bores_of(result)
            for source in (bore.source, bore.keyway and bore.keyway.key.source)
            if source
        }
        cited = " · ".join(map(self._cite, sources.values()))
        remark = f"{self.say.html('bore.ruling')} {cited}" if cited else ""
        html = "".join(map(bore_svg, drawings))
        return html and f'<div class="bore-views">{html}</div><p class="remark">{remark}</p>'

    def _misalignment(self) -> str:
        rows = phrases.permitted_misalignment(self.result, self.say)
        sources = {source.table: source for _, _, source in rows if source}
        if not sources:
            maker = self.result.series.maker_name
            return paragraph(self.say("advice.silent", maker=maker)) if rows else ""
        cited = " · ".join(map(self._cite, sources.values()))
        remark = f'<p class="remark">{self.say.html("misalignment.remark")} {cited}</p>'
        return pairs((name, text) for name, text, _ in rows) + remark

    def _cite(self, source: Source | None, text: str = "") -> str:
        if source is None:
            return ""
        text = text or citation(source, self.result, self.say)
        return table_link(self.result.series.tables[source.table], source.row, text, self.root)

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

    def _passed_over(self, on_paper: bool) -> str:
        """The sizes nearest to the pick. The others are folded, or only counted on paper."""
        say, nearest = self.say, self.result.closest_passed_over
        others = [trial for trial in self.result.passed_over if trial not in nearest]

        def table(trials: list[Trial]) -> str:
            rows = [[escape(t.size.key), escape(objection(t, say))] for t in trials]
            return grid([say("column.size"), say("heading.why")], rows, "reasons narrow")

        if not others:
            return table(nearest)
        count = say.html("sheet.more-sizes", count=len(others))
        if on_paper:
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

        name = say.html(f"check.{check.name}")
        if check is self.result.governing:
            name += f' <small class="governs">{say.html("result.governs")}</small>'
        capacity = figure(check.capacity)
        if check.minimum is not None and check.minimum != check.capacity:
            least = figure(check.minimum)
            capacity = f"≥ {least}" if check.capacity is None else f"{least} … {capacity}"
        reserve = say.multiple(check.reserve) if check.reserve else ""
        status = badge(STATUS_VERDICTS[check.status], say(f"status.{check.status}"))
        bar = capacity_bar(check, say)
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
