"""What is kept of a sized list for tables and exports: a long list's full working is too large."""

from collections import Counter
from typing import NamedTuple

from calc.checks.verdict import VERDICTS, Verdict
from calc.duty.fields import FIELDS
from calc.duty.model import Duty
from calc.language.message import Length, Message, Quantity
from calc.language.translator import Language
from calc.lists.cells import Line
from calc.lists.sizing import SizedRow, Sizer
from calc.lists.tables.table import ListTable
from calc.report import phrases
from calc.report.advice import OpenPoint, open_points
from calc.selection.hubs import hubs_of
from calc.selection.pick import Selection
from calc.selection.remarks import assumptions_of
from calc.selection.result import Result

# The fields that have a column of their own among the values read.
_MAIN_FIELDS = frozenset("power torque speed machine shaft1 shaft2 shaft3 shaft4".split())
_ABOUT_MACHINE = ("machine-missing", "machine-untyped", "torsion-maybe")
_FIELD_ORDER = {name: at for at, name in enumerate(FIELDS)}


class Pick(NamedTuple):
    # Empty where the series has no size for the row.
    designation: str
    verdict: str
    verdict_text: str
    next_steps: str
    spacer: float | None
    reserve: float | None
    service_factor: float | None
    bores: str


class Figures(NamedTuple):
    """The values that a row was read as."""

    power: float | None = None
    torque: float | None = None
    speed: float | None = None
    machine: str = ""
    shafts: str = ""
    # Each other field that the row or a default gives, with its label.
    others: str = ""


class RowSummary(NamedTuple):
    line: Line
    table: ListTable
    tag: str
    description: str
    quantity: int
    # For a calculator link.
    values: dict[str, object]
    error: str
    warnings: list[str]
    notes: list[str]
    figures: Figures
    pick: Pick | None
    # Behind a gearbox.
    low_speed: Pick | None
    # Each series' designation and verdict, by series name.
    series: dict[str, tuple[str, Verdict]]
    installed: Pick | None
    assumptions: list[Message]
    # The defaults and answers that the row rests on.
    kept: str
    on_usual_frame: bool
    # Those of its warnings that only repeat the totals or a question about its machine.
    repeats: list[str]
    # Whether its error only waits for the answer to a question.
    is_waiting: bool

    @property
    def picks(self) -> list[Pick]:
        return [pick for pick in (self.pick, self.low_speed) if pick]

    @property
    def verdict(self) -> str:
        """The worse of its couplings'; empty for a row that is not sized."""
        return max((pick.verdict for pick in self.picks), key=VERDICTS.index, default="")


class Summary:
    """Gathers a list's sized rows. Each takes the recommended series, or `series_id` if it can."""

    def __init__(self, sizer: Sizer, say: Language, series_id: str, exported: bool) -> None:
        # `exported` keeps each row's assumptions too, which only an export shows.
        self.sizer = sizer
        self.say = say
        self._series_id = series_id
        self._exported = exported
        self.rows: list[RowSummary] = []
        self.series_names: dict[str, None] = {}
        # Whether any row has these, and so whether tables need a column for them.
        self.audits = self.geared = self.counted = False
        # Whether any coupling has a bore that is only taken to equal its other one.
        self.copies_shafts = False
        self._under_rated = 0
        self._sheets: set[str] = set()
        self._worded: dict[object, str] = {}

    @property
    def several_sheets(self) -> bool:
        return len(self._sheets) > 1

    def add(self, row: SizedRow) -> None:
        say, (drive, selection, audit) = self.say, row
        duty, warnings = drive.duty, drive.warnings
        best = self._best(selection)
        slow = self._best(selection and selection.low_speed)
        checked = audit.result if audit else None
        series = {
            result.series.name: (phrases.short_answer(result, say), result.verdict)
            for result in (selection.results if selection else ())
        }
        asked = any(
            question.kind == "machine" and question.warning for question in drive.row.questions
        )
        texts = [say.text(warning) for warning in warnings]
        still_open = [*filter(self.sizer.inquiry.is_open, drive.row.questions)]
        repeats = [question.warning for question in still_open if question.kind == "machine"]
        self.series_names.update(dict.fromkeys(series))
        self._under_rated += bool(checked and checked.under_rated)
        self._sheets.add(drive.row.line.sheet)
        self.audits |= bool(checked)
        self.copies_shafts |= bool(duty and duty.assumed_shafts == {"shaft2"})
        self.geared |= bool(slow)
        self.counted |= drive.quantity != 1
        self.rows.append(
            RowSummary(
                drive.row.line,
                drive.row.layout.table,
                drive.tag,
                drive.description,
                drive.quantity,
                drive.values,
                " ".join(map(say.text, drive.errors)),
                texts,
                [say.text(note) for note in drive.row.notes],
                self._figures(duty, drive.on_usual_frame) if duty else Figures(),
                self._pick(best, asked) if best else None,
                self._pick(slow, asked) if slow else None,
                series,
                self._pick(checked, asked, phrases.audit_verdict(checked, say))
                if checked
                else None,
                assumptions_of(best) if best and self._exported else [],
                drive.kept,
                drive.on_usual_frame,
                [
                    text
                    for text, warning in zip(texts, warnings, strict=True)
                    if warning in repeats or warning.key == "doubt.usual-frame"
                ],
                any(question.blocks for question in still_open),
            )
        )

    def place(self, line: Line) -> str:
        """A row's number, after its sheet where the drives are on several."""
        return f"{line.sheet}!{line.number}" if self.several_sheets else str(line.number)

    def tally(self) -> str:
        say, verdicts = self.say, Counter(row.verdict for row in self.rows)
        counts = {verdict: verdicts[verdict] for verdict in VERDICTS}
        errors = sum(bool(row.error) for row in self.rows)
        parts = [say("list.tally", rows=len(self.rows), errors=errors, **counts)]
        if self.audits:
            parts.append(say("list.under-rated", count=self._under_rated))
        if self.sizer.skipped:
            parts.append(say("list.skipped-count", count=len(self.sizer.skipped)))
        return " ".join(parts)

    @property
    def on_usual_frames(self) -> int:
        return sum(row.on_usual_frame for row in self.rows)

    def _best(self, selection: Selection | None) -> Result | None:
        if selection is None or not selection.results:
            return None
        asked = (result for result in selection.results if result.series.id == self._series_id)
        return next(asked, None) or selection.recommended or selection.ranked[0]

    def _pick(self, result: Result, asked: bool, verdict_text: str = "") -> Pick:
        """Sum up a result. `asked` is whether a warning already asks the row for its machine."""
        say = self.say
        points = open_points(result, say)
        own = [point for point in points if not _is_a_warning(point, result, asked)]
        # With no check left to speak of, neither is the sentence that would sum them up.
        summed_up = result.size is not None and not any(point.checks for point in own)
        steps = [] if summed_up and len(own) < len(points) else [point.text for point in own]
        if result.size is None:
            steps.insert(0, phrases.rating_to_order(result, say))
        return Pick(
            result.designation,
            result.verdict,
            verdict_text or say(f"verdict.{result.verdict}"),
            " ".join(filter(None, steps)),
            result.spacer,
            result.reserve,
            result.service_factor,
            self._bores(result),
        )

    def _bores(self, result: Result) -> str:
        """Word the bores, and what else makes one coupling differ from another of its size."""
        say, duty = self.say, result.duty
        # A shaft that was only guessed from a frame, and the other if it copies that one.
        guessed = duty.assumed_shafts if duty.frame and "shaft1" in duty.assumed_shafts else ()
        hubs = sorted((hub.diameter, hub.inch, hub.shaft in guessed) for hub in hubs_of(result))
        bores = [self._length((diameter, inch)) for diameter, inch, _ in hubs]
        if not hubs:
            parts = [say("bill.no-bores")]
        elif all(unsure for _, _, unsure in hubs):
            parts = [" / ".join(bores), say("bill.to-measure")]
        else:
            marks = (f" ({say('bill.to-measure')})" if unsure else "" for _, _, unsure in hubs)
            parts = [" / ".join(bore + mark for bore, mark in zip(bores, marks, strict=True))]
        if duty.fit != "keyed":
            parts.append(say(f"term.{duty.fit}"))
        elif duty.key_count == "2":
            parts.append(say("bill.two-keys"))
        if result.release:
            parts.append(say("order.release", torque=Quantity(result.release, "Nm")))
        return ", ".join(parts)

    def _figures(self, duty: Duty, on_usual_frame: bool) -> Figures:
        slow = duty.low_speed.shaft_ends.values() if duty.low_speed else ()
        shafts = " / ".join(map(self._length, [*duty.shaft_ends.values(), *slow]))
        if on_usual_frame:
            shafts = self.say("list.usual-shafts", shafts=shafts, frame=duty.frame)
        unsaid = {"frame"} if on_usual_frame or not duty.frame else set()
        names = sorted(duty.given - _MAIN_FIELDS - unsaid, key=_FIELD_ORDER.__getitem__)
        said = (
            name
            for name in names
            if getattr(duty, name) != "coupling" and getattr(duty, name) is not False
        )
        others = "; ".join(self._other(name, duty) for name in said)
        machine = self.say.name(duty.machine_entry) if duty.machine_entry else ""
        return Figures(duty.power, duty.driver_torque, duty.speed, machine, shafts, others)

    # The same few shafts and values come back in row after row, so each is worded once.

    def _length(self, end: tuple[float, bool]) -> str:
        if end not in self._worded:
            self._worded[end] = self.say.show(Length(*end))
        return self._worded[end]

    def _other(self, name: str, duty: Duty) -> str:
        key = name, getattr(duty, name)
        if key not in self._worded:
            label = self.say(f"field.{name}")
            text = dict(phrases.duty_data(duty, self.say)).get(label, "")
            self._worded[key] = self.say("labelled", label=label, text=text)
        return self._worded[key]


def _is_a_warning(point: OpenPoint, result: Result, asked: bool) -> bool:
    """Whether one of the row's warnings has said an open point already."""
    said = (*result.duty.doubts, *(_ABOUT_MACHINE if asked else ()))
    return any(check.advice in said for check in point.checks)
