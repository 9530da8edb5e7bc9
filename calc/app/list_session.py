"""The state of the drive-list page. Long tasks run in slices, so that the page stays responsive."""

from time import monotonic
from typing import Any

from calc.catalogue.model import Catalogue
from calc.duty.link import read_link
from calc.language.errors import InputError
from calc.language.translator import language
from calc.lists.drive_list import DriveList, Task, read_list
from calc.lists.headers import Column
from calc.lists.sizing import Sizer
from calc.reading.machines import find_machine
from calc.report.lists import html as report
from calc.report.lists.export import export
from calc.report.lists.summary import Summary

_SLICE_SECONDS = 0.04
Reply = dict[str, Any]


class ListSession:
    def __init__(self, code: str, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.say = language(code)
        self.drives: DriveList | None = None
        self.summary: Summary | None = None
        self.aliases: dict[str, str] = {}
        self.download = b""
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
        return {"progress": count, "total": len(self.drives.lines) if self.drives else 0}

    def start_reading(self, content: bytes, sheet: str) -> None:
        def task() -> Task[Reply]:
            self.drives = yield from read_list(content, sheet)
            return {}

        self.drives = self.summary = None
        self.aliases = {}
        self._task = task()

    def start_sizing(self, defaults: str, series_id: str) -> None:
        """`defaults` is written like a calculator link."""

        def task(drives: DriveList) -> Task[Reply]:
            summary = Summary(drives, self.say, series_id)
            sizer = Sizer(drives, read_link(defaults), self.aliases, self.catalogue)
            for count, row in enumerate(sizer.rows()):
                summary.add(row)
                yield count
            self.summary = summary
            machines = report.machines_html(summary, self.aliases, self.catalogue)
            return {
                "tally": summary.tally(),
                "machines": machines,
                "bill": report.bill_html(summary),
            }

        assert self.drives is not None
        self.summary = None
        self._task = task(self.drives)

    def start_export(self, kind: str) -> None:
        def task(summary: Summary) -> Task[Reply]:
            self.download = yield from export(summary, kind)
            return {}

        assert self.summary is not None
        self._task = task(self.summary)

    def columns(self) -> Reply:
        drives, say = self.drives, self.say
        assert drives is not None
        return {
            "html": report.columns_html(drives, say),
            "line": report.columns_line(drives, say),
            "complete": any(column.field in ("power", "torque") for column in drives.columns),
        }

    def set_column(self, position: int, part: str, value: str) -> None:
        assert self.drives is not None
        if part == "field":
            self.drives.assign(position, Column(value))
        else:
            self.drives.assign(position, self.drives.columns[position]._replace(unit=value))

    def set_alias(self, name: str, machine: str) -> str:
        """Give the error to show, if the machine is not one of the list's either."""
        try:
            if machine.strip():
                self.aliases[name] = find_machine(machine.strip(), self.catalogue)
            else:
                self.aliases.pop(name, None)
        except InputError as error:
            return error.labelled(self.say)
        return ""

    def rows(self, sort: str, descending: bool, page: int) -> str:
        assert self.summary is not None
        return report.rows_html(self.summary, sort, descending, page)
