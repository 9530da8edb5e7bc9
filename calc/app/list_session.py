"""The state of the drive-list page. Long tasks run in slices, so that the page stays responsive."""

from time import monotonic
from typing import Any, cast

from calc.app.list_answers import Answers
from calc.catalogue.model import Catalogue
from calc.duty.link import read_link
from calc.language.errors import InputError
from calc.language.translator import language
from calc.lists.drive_list import DriveList, Task, read_list
from calc.lists.roles import Column, Role
from calc.lists.sizing import Sizer
from calc.report.lists import controls
from calc.report.lists import html as report
from calc.report.lists.export import export
from calc.report.lists.summary import Summary

_SLICE_SECONDS = 0.04
Reply = dict[str, Any]


class ListSession:
    def __init__(self, code: str, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.say = language(code)
        self.download = b""
        self._drives: DriveList | None = None
        self._sheet = ""
        self._answers = Answers(catalogue, self.say)
        self._sizer: Sizer | None = None
        self._summary: Summary | None = None
        self._task: Task[Reply] | None = None

    def advance(self) -> Reply:
        """Work for one slice. The reply has `progress`, `error`, or the task's outcome."""
        assert self._task is not None
        deadline = monotonic() + _SLICE_SECONDS
        try:
            count = next(self._task)
            while monotonic() < deadline:
                count = next(self._task)
        except StopIteration as stop:
            return {"done": stop.value}
        except InputError as error:
            return {"error": error.labelled(self.say)}
        return {"progress": count, "total": self._drives.line_count if self._drives else 0}

    def start_reading(self, content: bytes, sheet: str) -> None:
        def task() -> Task[Reply]:
            self._drives = yield from read_list(content, sheet)
            return {}

        self._drives = self._sizer = self._summary = None
        self._sheet, self._answers = sheet, Answers(self.catalogue, self.say)
        self._task = task()

    def start_understanding(self, defaults: str) -> None:
        """Start choosing the columns. `defaults` is written like a calculator link."""

        def task(drives: DriveList) -> Task[Reply]:
            yield 0
            given = self._answers.defaults | read_link(defaults)
            drives, replies = self._answers.corrected(drives), self._answers.replies
            self._sizer = sizer = Sizer(drives, given, replies, self.catalogue)
            return {
                "html": controls.columns_html(drives, sizer.layouts, self._sheet, self.say),
                "line": controls.columns_line(sizer.sized, self.say),
                "complete": sizer.has_load,
            }

        assert self._drives is not None
        self._summary = None
        self._task = task(self._drives)

    def start_sizing(self, series_id: str) -> None:
        def task(sizer: Sizer) -> Task[Reply]:
            summary = Summary(sizer, self.say, series_id, exported=True)
            for count, row in enumerate(sizer.rows()):
                summary.add(row)
                yield count
            self._summary, assumed = summary, summary.on_usual_frames
            return {
                "tally": summary.tally(),
                "questions": self._answers.html(sizer.inquiry),
                "skipped": report.skipped_html(summary),
                "bill": report.bill_html(summary),
                "usual": self.say("list.usual-frames", count=assumed) if assumed else "",
            }

        assert self._sizer is not None
        self._task = task(self._sizer)

    def start_export(self, kind: str) -> None:
        def task(summary: Summary) -> Task[Reply]:
            self.download = yield from export(summary, kind)
            return {}

        assert self._summary is not None
        self._task = task(self._summary)

    def set_column(self, table: int, at: int, part: str, value: str) -> None:
        if self._sizer is None:
            # The menus on show are still those of the sheet before.
            return
        layout = self._sizer.layouts[table]
        old = (
            self._answers.corrected(self._sizer.drives)
            .tables[table]
            .settled.get(at, layout.columns[at])
        )
        column = Column(cast("Role", value)) if part == "role" else Column(old.role, value)
        self._answers.set_column(table, at, layout.table.column_name(at), column)

    def answer(self, key: str, value: str, typed: bool) -> str:
        """Take an answer. Give the error to show, if a typed machine is not known either."""
        try:
            self._answers.take(key, value, typed)
        except InputError as error:
            return error.labelled(self.say)
        return ""

    def rows(self, sort: str, descending: bool, page: int) -> str:
        assert self._summary is not None
        return report.rows_html(self._summary, sort, descending, page)
