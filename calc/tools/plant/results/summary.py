"""A sized job as a whole: its rows as worded, its open questions, and what is set aside."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from calc.sheets.cells import Line
from calc.sizing.checks.verdict import VERDICTS
from calc.text.translator import Language
from calc.tools.plant.jobs.saved import Record
from calc.tools.plant.jobs.sizing import SizedJob
from calc.tools.plant.lists.inquiry import Inquiry
from calc.tools.plant.lists.tables.skipped import Skipped
from calc.tools.plant.results.row_summary import RowSummary


class Summary:
    def __init__(self, sized: SizedJob[RowSummary], say: Language) -> None:
        self.sized, self.job, self.sizer = sized, sized.job, sized.sizer
        self.say = say
        self.all_rows = [row.kept for row in sized.rows.values()]
        # Those that are not left out.
        self.rows = [row for row in self.all_rows if not row.edit.left_out]

    @cached_property
    def skipped(self) -> list[Skipped]:
        """The lines that are no drives, then the drives that the user has left out."""
        left_out = (row for row in self.all_rows if row.edit.left_out)
        lines = (row.line._replace(cells=row.line.cells or [row.tag]) for row in left_out)
        return [*self.sizer.skipped, *(Skipped(line, "left-out") for line in lines)]

    @cached_property
    def inquiry(self) -> Inquiry:
        inquiry = Inquiry(self.sizer.left_open)
        for row in self.rows:
            for question in row.questions:
                inquiry.add(question, str(row.values.get("machine", "")))
        return inquiry

    @cached_property
    def series_names(self) -> list[str]:
        return [*{name: None for row in self.rows for name in row.series}]

    @cached_property
    def audits(self) -> bool:
        return any(row.installed for row in self.rows)

    @cached_property
    def has_markings(self) -> bool:
        """Whether any row names its installed coupling, be it one that we cannot check."""
        return any(row.marking for row in self.all_rows)

    @cached_property
    def geared(self) -> bool:
        return any(row.low_speed for row in self.rows)

    @cached_property
    def copies_shafts(self) -> bool:
        """Whether any coupling has a bore that is only taken to equal its other one."""
        return any(row.assumed_shafts == {"shaft2"} for row in self.rows)

    @cached_property
    def several_sheets(self) -> bool:
        return len({row.line.sheet for row in self.all_rows}) > 1

    @property
    def on_usual_frames(self) -> int:
        return sum(row.on_usual_frame for row in self.rows)

    @property
    def under_rated(self) -> int:
        return sum(row.is_under_rated for row in self.rows)

    def place(self, line: Line) -> str:
        """A row's number, after its sheet where the drives are on several."""
        return f"{line.sheet}!{line.number}" if self.several_sheets else str(line.number)

    def name(self, row: RowSummary) -> str:
        return row.tag or self.say("list.row-number", row=self.place(row.line))

    def tally(self) -> str:
        say, verdicts = self.say, Counter([row.verdict for row in self.rows])
        counts = {verdict: verdicts[verdict] for verdict in VERDICTS}
        errors = sum(bool(row.error) for row in self.rows)
        parts = [say("list.tally", rows=len(self.rows), errors=errors, **counts)]
        if self.audits:
            parts.append(say("list.under-rated", count=self.under_rated))
        if self.skipped:
            parts.append(say("list.skipped-count", count=len(self.skipped)))
        return " ".join(parts)


CHANGE_HEADINGS = ("list.tag", "job.when-saved", "job.now")


class Change(NamedTuple):
    name: str
    was: str
    now: str


def changes_of(changed: Mapping[int, Record], summary: Summary) -> list[Change]:
    say, rows = summary.say, summary.sized.rows
    lines = [line for table in summary.job.drives.tables for line in table.lines] if changed else []
    changes = []
    for key, was in changed.items():
        if key in rows:
            now = tuple((one.designation, one.verdict) for one in rows[key].couplings)
            changes.append(Change(summary.name(rows[key].kept), _text(was, say), _text(now, say)))
        elif key < len(lines):
            name = say("list.row-number", row=summary.place(lines[key]))
            changes.append(Change(name, _text(was, say), say("list.skipped")))
    return changes


def _text(record: Record, say: Language) -> str:
    texts = (f"{name or '–'} ({say(f'verdict.{verdict}')})" for name, verdict in record)
    return " + ".join(texts) or say("job.not-sized")
