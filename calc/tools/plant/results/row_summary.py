"""What is kept of a sized drive for tables and exports: a long list's working is too large."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from calc.present import phrases
from calc.present.advice import OpenPoint, open_points
from calc.sheets.cells import Line
from calc.sizing.checks.verdict import CONFIRM, NONE, VERDICTS, Verdict
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.model import Duty
from calc.sizing.duty.shafts import USUAL_FRAME_DOUBT
from calc.sizing.names.designations import Designation
from calc.sizing.order.hubs import Hub, hubs_of
from calc.sizing.remarks import assumptions_of
from calc.sizing.selection.result import Result
from calc.text.message import Length, Message, Quantity
from calc.text.translator import Language
from calc.tools.plant.jobs.job import Edit
from calc.tools.plant.jobs.sizing import JobRow
from calc.tools.plant.lists.questions import Question
from calc.tools.plant.lists.rows.drive import Drive
from calc.tools.plant.lists.rows.row import ListRow
from calc.tools.plant.lists.tables.table import ListTable
from calc.tools.replace.phrases import candidate_line, candidates_lead, old_line
from calc.tools.replace.replacement import replacement_for

# How much is worded: only what the bill needs, the text report too, or everything.
Depth = Literal["bill", "text", "export"]
# The fields that have a column of their own among the values read.
_MAIN_FIELDS = frozenset("power torque speed machine shaft1 shaft2 shaft3 shaft4".split())
_ABOUT_MACHINE = ("machine-missing", "machine-untyped", "torsion-maybe")
_MOST_CANDIDATES = 2
_FIELD_ORDER = {name: at for at, name in enumerate(FIELDS)}


class Pick(NamedTuple):
    # Empty where the series has no size for the row.
    designation: str
    maker: str
    verdict: str
    verdict_text: str
    steps: Sequence[str]
    # Those of them that ask for something, and do not just sum the others up.
    asks: Sequence[str]
    spacer: float | None
    reserve: float | None
    service_factor: float | None
    bores: str
    # How many of its hubs are to be bored.
    bored: int
    # The size that "Fewest sizes" moved it up from.
    moved_from: str = ""

    @property
    def next_steps(self) -> str:
        return " ".join(self.steps)

    @property
    def is_ordered(self) -> bool:
        return bool(self.designation) and self.verdict != NONE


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
    key: int
    # As the list has it.
    line: Line
    # As it was read, with its doubts.
    read: ListRow
    edit: Edit
    tag: str
    description: str
    quantity: int
    marking: str
    # For a calculator link; and for an edited row, the same as the list gives them.
    values: dict[str, object]
    listed: Mapping[str, object]
    error: str
    warnings: list[str]
    # The same before they were worded.
    doubts: list[Message]
    notes: list[str]
    questions: list[Question]
    figures: Figures
    ends: Mapping[str, tuple[float, bool]]
    assumed_shafts: frozenset[str]
    pick: Pick | None
    # Behind a gearbox.
    low_speed: Pick | None
    # The worse of its couplings'; empty for a row that is not sized.
    verdict: str
    # The names of what is open, to filter by.
    points: Sequence[str]
    # Each series' designation and verdict, by series name.
    series: dict[str, tuple[str, Verdict]]
    installed: Pick | None
    is_under_rated: bool
    assumptions: list[Message]
    # The defaults and answers that the row rests on.
    kept: str
    on_usual_frame: bool
    # For the text report: what an installed coupling that must be replaced is, and its candidates.
    replacing: Sequence[str] = ()

    @property
    def table(self) -> ListTable:
        return self.read.layout.table

    @property
    def is_added(self) -> bool:
        return not self.line.cells

    @property
    def picks(self) -> list[Pick]:
        return [pick for pick in (self.pick, self.low_speed) if pick]


def _replacing(drive: Drive, checked: Result | None, say: Language) -> list[str]:
    """The first candidates for an installed coupling that fails, or that could not be checked."""
    if not drive.marking or (checked and checked.verdict != NONE):
        return []
    found = replacement_for(drive.marking, drive.duty, drive.row.catalogue)
    if found is None:
        return []
    lines = [candidate_line(one, found, say) for one in found.candidates[:_MOST_CANDIDATES]]
    return [old_line(found, say), *(lines or candidates_lead(found, say))]


class RowWriter:
    """Sums up a job's rows in one language."""

    def __init__(self, say: Language, depth: Depth) -> None:
        self.say = say
        self._depth = depth
        self._is_worded, self._is_whole = depth != "bill", depth == "export"
        self._worded: dict[object, str] = {}
        self._borings: dict[object, tuple[str, int]] = {}

    def __call__(self, row: JobRow) -> RowSummary:
        say, (origin, drive, listed, selection, audit) = self.say, row.sized
        duty, is_worded = drive.duty, self._is_worded
        warnings = [*drive.warnings, *(c.remark for c in row.choices if c.remark)]
        checked = audit.result if audit and is_worded else None
        asked = any(q.kind == "machine" and q.warning for q in drive.row.questions)
        picks = [
            self._pick(result, asked, "" if result is choice.result else choice.result.designation)
            for choice, result in zip(row.choices, row.results, strict=True)
        ]
        if unchecked := row.unchecked:
            picks = [self._unchecked(unchecked, drive)]
        texts = [say.text(warning) for warning in warnings] if is_worded else []
        verdict = phrases.audit_verdict(checked, say) if checked else ""
        return RowSummary(
            origin.key,
            origin.line,
            drive.row,
            row.edit,
            drive.tag,
            drive.description,
            drive.quantity,
            drive.marking,
            drive.values,
            listed.values if listed is drive else _all_values(listed),
            "" if unchecked else " ".join(map(say.text, drive.errors)),
            texts,
            warnings,
            [say.text(note) for note in drive.row.notes],
            row.sized.questions if drive.row.questions and not unchecked else [],
            self._figures(duty, drive.on_usual_frame) if duty and is_worded else Figures(),
            duty.shaft_ends if duty and self._is_whole else {},
            duty.assumed_shafts if duty else frozenset(),
            picks[0] if picks else None,
            picks[1] if picks[1:] else None,
            max([pick.verdict for pick in picks], key=VERDICTS.index, default=""),
            [say("job.point-duty")] if unchecked else self._points(row.results),
            {
                result.series.name: (phrases.short_answer(result, say), result.verdict)
                for result in (selection.results if selection and is_worded else ())
            },
            self._pick(checked, asked)._replace(verdict_text=verdict) if checked else None,
            bool(checked and checked.under_rated),
            assumptions_of(row.results[0]) if row.results and self._is_whole else [],
            drive.kept,
            drive.on_usual_frame,
            _replacing(drive, checked, say) if self._depth == "text" else (),
        )

    def _pick(self, result: Result, asked: bool, moved_from: str = "") -> Pick:
        """Sum up a result. `asked` is whether a warning already asks the row for its machine."""
        say = self.say
        points = open_points(result, say) if self._is_worded else []
        own = [point for point in points if not _is_a_warning(point, result, asked)]
        # With no check left to speak of, neither is the sentence that would sum them up.
        summed_up = result.size is not None and not any(point.checks for point in own)
        steps = [] if summed_up and len(own) < len(points) else [point.text for point in own]
        if result.size is None and (rating := phrases.rating_to_order(result, say)):
            steps.insert(0, rating)
        return Pick(
            result.designation,
            result.series.maker_name,
            result.verdict,
            say(f"verdict.{result.verdict}"),
            steps,
            [point.text for point in own if point.checks],
            result.spacer,
            result.reserve if self._is_worded else None,
            result.service_factor if self._is_whole else None,
            *self._boring(result),
            moved_from,
        )

    def _unchecked(self, size: Designation, drive: Drive) -> Pick:
        """A size that was chosen with no duty to check it against. Its bores are as typed."""
        say, shafts = self.say, (drive.values.get(name) for name in ("shaft1", "shaft2"))
        bores = [self._length((s, False)) if isinstance(s, float) else s for s in shafts if s]
        text = " / ".join(bores) or say("bill.no-bores")
        steps, verdict = [say("job.unchecked")], (CONFIRM, say("verdict.confirm"))
        maker = size.series.maker_name
        return Pick(size.text, maker, *verdict, steps, steps, None, None, None, text, len(bores))

    def _points(self, results: list[Result]) -> list[str]:
        say, names = self.say, []
        for result in results if self._is_whole else ():
            if result.size is None and result.verdict == CONFIRM:
                names.append(say("job.point-size"))
            for check in result.obstacles:
                if check.name != "input":
                    names.append(say(f"check.{check.name}"))
                elif isinstance(check.advice, Message) and check.advice.key == USUAL_FRAME_DOUBT:
                    names.append(say("job.point-frame"))
                else:
                    names.append(say("job.point-doubt"))
        return [*dict.fromkeys(names)]

    def _boring(self, result: Result) -> tuple[str, int]:
        """The bores in words, and how many are to be machined. Most drives share theirs."""
        duty = result.duty
        shafts = duty.shaft1, duty.shaft2, duty.inch_shafts, duty.assumed_shafts, bool(duty.frame)
        key = result.series, result.designation, shafts, duty.fit, duty.key_count, result.release
        if key not in self._borings:
            hubs = hubs_of(result)
            bored = sum(hub.fit in ("keyed", "shrink", "no-key") for hub in hubs)
            self._borings[key] = self._bores(result, hubs), bored
        return self._borings[key]

    def _bores(self, result: Result, own: list[Hub]) -> str:
        """Word the bores, and what else makes one coupling differ from another of its size."""
        say, duty = self.say, result.duty
        # A shaft that was only guessed from a frame, and the other if it copies that one.
        guessed = duty.assumed_shafts if duty.frame and "shaft1" in duty.assumed_shafts else ()
        hubs = sorted((hub.diameter, hub.inch, hub.shaft in guessed) for hub in own)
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


def _all_values(drive: Drive) -> dict[str, object]:
    own = {"tag": drive.tag, "description": drive.description, "quantity": drive.quantity}
    return {**drive.values, **own, "installed": drive.marking}


def _is_a_warning(point: OpenPoint, result: Result, asked: bool) -> bool:
    """Whether one of the row's warnings has said an open point already."""
    said = (*result.duty.doubts, *(_ABOUT_MACHINE if asked else ()))
    return any(check.advice in said for check in point.checks)
