"""What is kept of a sized list for tables and exports: a long list's full working is too large."""

import re
from collections import Counter
from typing import NamedTuple

from calc.duty.link import write_link
from calc.language.message import Quantity
from calc.language.translator import Language
from calc.lists.drive_list import DriveList, Line
from calc.lists.sizing import SizedRow
from calc.report import phrases
from calc.selection.remarks import assumptions_of
from calc.selection.result import Result
from calc.selection.verdict import NONE


class Pick(NamedTuple):
    # Empty where the series has no size for the row.
    designation: str
    verdict: str
    verdict_text: str
    next_steps: str = ""
    spacer: float | None = None
    margin: float | None = None


class RowSummary(NamedTuple):
    line: Line
    tag: str
    link: str
    error: str
    power: float | None
    torque: float | None
    speed: float | None
    pick: Pick | None
    # Each series' designation and verdict, by series name.
    series: dict[str, tuple[str, str]]
    installed: Pick | None
    assumptions: str


class BillLine(NamedTuple):
    designation: str
    quantity: int
    to_confirm: int
    tags: list[str]

    def first_tags(self, most: int) -> str:
        return ", ".join(self.tags[:most]) + (", …" if len(self.tags) > most else "")


def _pick(result: Result, verdict_text: str, say: Language) -> Pick:
    steps = " ".join(phrases.next_steps(result, say))
    if result.size is None:
        steps = f"{phrases.rating_to_order(result, say)} {steps}".strip()
    detail = result.detail
    return Pick(
        detail.designation, result.verdict, verdict_text, steps, detail.spacer, result.margin
    )


class Summary:
    """A row's pick is its best-ranked series, or `series_id` wherever that serves the row."""

    def __init__(self, drives: DriveList, say: Language, series_id: str = "") -> None:
        self.drives = drives
        self.say = say
        self.series_id = series_id
        self.rows: list[RowSummary] = []
        self.series_names: dict[str, None] = {}
        self.unknown_machines: Counter[str] = Counter()
        self.under_rated = 0
        self.audits = any(column.field == "installed" for column in drives.columns)

    def add(self, row: SizedRow) -> None:
        say, selection = self.say, row.selection
        duty = selection.duty if selection else None
        ranked = selection.ranked if selection else []
        best = next(
            (r for r in ranked if r.series.id == self.series_id), ranked[0] if ranked else None
        )
        series = {
            result.series.name: (phrases.short_answer(result, say), result.verdict)
            for result in (selection.results if selection else ())
        }
        self.series_names.update(dict.fromkeys(series))
        if row.unknown_machine:
            self.unknown_machines[row.unknown_machine] += 1
        checked = row.audit.result if row.audit else None
        self.under_rated += bool(checked and checked.under_rated)
        self.rows.append(
            RowSummary(
                row.line,
                row.tag,
                write_link({**row.values, **({"tag": row.tag[:200]} if row.tag else {})}),
                " ".join(map(say.text, row.errors)),
                duty.power if duty else None,
                duty.driver_torque if duty else None,
                duty.speed if duty else None,
                _pick(best, say(f"verdict.{best.verdict}"), say) if best else None,
                series,
                _pick(checked, phrases.audit_verdict(checked, say), say) if checked else None,
                "; ".join(map(say.text, assumptions_of(best) if best else ())),
            )
        )

    def tally(self) -> str:
        verdicts = Counter(row.pick.verdict for row in self.rows if row.pick)
        text = self.say(
            "list.tally",
            rows=len(self.rows),
            fits=verdicts["fits"],
            confirm=verdicts["confirm"],
            none=verdicts["none"],
            errors=sum(bool(row.error) for row in self.rows),
        )
        return (
            f"{text} {self.say('list.under-rated', count=self.under_rated)}"
            if self.audits
            else text
        )

    def bill(self) -> list[BillLine]:
        """The bill of materials. A spacer of another length is another part."""
        groups: dict[tuple[str, float], list[RowSummary]] = {}
        for row in self.rows:
            if row.pick and row.pick.designation and row.pick.verdict != NONE:
                groups.setdefault((row.pick.designation, row.pick.spacer or 0), []).append(row)
        lines = []
        for (name, spacer), rows in groups.items():
            if spacer:
                name += f", {self.say('order.spacer', length=Quantity(spacer, 'mm'))}"
            to_confirm = sum(bool(row.pick and row.pick.verdict == "confirm") for row in rows)
            tags = [
                row.tag or self.say("list.row-number", row=str(row.line.number)) for row in rows
            ]
            lines.append(BillLine(name, len(rows), to_confirm, tags))
        return sorted(lines, key=lambda line: natural_order(line.designation))


def natural_order(text: str) -> str:
    """A sort key under which AV 8 comes before AV 24."""
    return re.sub("[0-9]+", lambda number: number[0].zfill(12), text.lower())
