"""Sizing a job, and after a change sizing again only the drives that it touches."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from typing import Generic, NamedTuple, TypeVar

from calc.sheets.tasks import Task
from calc.sizing.catalogue.model import Catalogue, Series
from calc.sizing.checks.verdict import CONFIRM, Verdict
from calc.sizing.names.designations import Designation, read_designation
from calc.sizing.selection.result import Result
from calc.text.errors import InputError
from calc.tools.plant.jobs.answers import corrected, defaults_in, replies_in
from calc.tools.plant.jobs.fewest import Reach, fewest_sizes
from calc.tools.plant.jobs.job import Edit, Job
from calc.tools.plant.jobs.picks import Choice, choose, is_ordered, larger, position_of, steps_open
from calc.tools.plant.jobs.spares import Installed
from calc.tools.plant.lists.roles import LOADS
from calc.tools.plant.lists.sizing import Origin, SizedRow, Sizer

Kept = TypeVar("Kept")
# The steps up of a drive's couplings; empty where none moves.
Moves = tuple[int, ...]


class JobRow(NamedTuple):
    """A drive with its whole working. The motor's coupling comes first in each list."""

    sized: SizedRow
    edit: Edit
    choices: list[Choice]
    # The choices, as "Fewest sizes" has moved them.
    results: list[Result]

    @property
    def unchecked(self) -> Designation | None:
        """The size that the user chose for a drive with no duty, as when one only replaces."""
        drive = self.sized.drive
        is_given = all(drive.values.keys() & names for names in (LOADS, ("speed", "poles")))
        if drive.duty or is_given or not self.edit.pick:
            return None
        try:
            return read_designation(self.edit.pick, drive.row.catalogue)
        except InputError:
            return None


class Coupling(NamedTuple):
    """What is remembered of a result. `size` is empty where there is nothing to order."""

    series: Series
    size: str
    designation: str
    verdict: Verdict


class RowState(NamedTuple, Generic[Kept]):
    """What is remembered of a drive: a long job's whole working is too large."""

    origin: Origin
    edit: Edit
    quantity: int
    couplings: list[Coupling]
    # Before "Fewest sizes".
    unmoved: list[Coupling]
    # Where each coupling may move. None until "Fewest sizes" asks.
    reaches: list[Reach | None] | None
    moves: Moves
    kept: Kept


class SizedJob(NamedTuple, Generic[Kept]):
    job: Job
    sizer: Sizer
    # By key, in the list's order.
    rows: Mapping[int, RowState[Kept]]

    def row(self, key: int) -> JobRow:
        """Work a drive out again in full."""
        state = self.rows[key]
        return _row(self.job, self.sizer, state.origin, state.moves)

    def installed(self, unmoved: bool = False) -> Iterator[Installed]:
        """The couplings that the bill counts, or that it would without "Fewest sizes"."""
        for row in filter(_counts, self.rows.values()):
            for series, size, designation, _ in row.unmoved if unmoved else row.couplings:
                if size:
                    yield Installed(series, size, designation, row.quantity)


def sizer_of(job: Job, catalogue: Catalogue) -> Sizer:
    """Choose the job's columns. Raises `InputError` for a bad default or answer."""
    defaults = defaults_in(job.answers) | {**job.defaults}
    return Sizer(corrected(job.drives, job.answers), defaults, replies_in(job.answers), catalogue)


def reads_alike(one: Job, other: Job) -> bool:
    """Whether two jobs differ only in what `size_again` can follow."""
    said = [(job.defaults, [*job.answers.items()], job.series) for job in (one, other)]
    return one.drives is other.drives and said[0] == said[1]


def size_job(job: Job, sizer: Sizer, keep: Callable[[JobRow], Kept]) -> Task[SizedJob[Kept]]:
    """Size every drive. `keep` makes of each what its caller wants to remember."""
    rows: dict[int, RowState[Kept]] = {}
    for sized in sizer.rows({key: edit.values for key, edit in job.edits.items()}):
        rows[sized.origin.key] = _state(job, _picked(job, sizer, sized, ()), (), keep)
        yield len(rows)
    return (yield from size_again(SizedJob(job._replace(added=0), sizer, rows), job, keep))


def size_again(
    sized: SizedJob[Kept], job: Job, keep: Callable[[JobRow], Kept]
) -> Task[SizedJob[Kept]]:
    """Follow a job's edits, added drives and "Fewest sizes", from one that `reads_alike`."""
    sizer, rows = sized.sizer, {**sized.rows}
    for key in sized.job.added_keys[job.added :]:
        del rows[key]
    stale = [
        row.origin
        for key, row in rows.items()
        if row.edit != job.edit_of(key) or (job.fewest_sizes and row.reaches is None)
    ]
    stale += map(sizer.origin_of_added, job.added_keys[sized.job.added :])
    for count, origin in enumerate(stale):
        rows[origin.key] = _state(job, _row(job, sizer, origin, ()), (), keep)
        yield count
    moves = _moves(rows) if job.fewest_sizes else {}
    for count, (key, row) in enumerate([*rows.items()]):
        if row.moves != (due := moves.get(key, ())):
            rows[key] = _state(job, _row(job, sizer, row.origin, due), due, keep)
            yield count
    return SizedJob(job, sizer, rows)


def _row(job: Job, sizer: Sizer, origin: Origin, moves: Moves) -> JobRow:
    return _picked(job, sizer, sizer.size(origin, job.edit_of(origin.key).values), moves)


def _picked(job: Job, sizer: Sizer, sized: SizedRow, moves: Moves) -> JobRow:
    edit = job.edit_of(sized.origin.key)
    couplings = sized.selection.couplings if sized.selection and sized.selection.results else ()
    choices = [
        choose(selection, pick, job.series, sizer.catalogue)
        for selection, pick in zip(couplings, (edit.pick, edit.low_speed_pick), strict=False)
    ]
    results = [choice.result for choice in choices]
    for at, steps in enumerate(moves):
        results[at] = (larger(results[at], steps) if steps else None) or results[at]
    return JobRow(sized, edit, choices, results)


def _state(job: Job, row: JobRow, moves: Moves, keep: Callable[[JobRow], Kept]) -> RowState[Kept]:
    couplings = [*map(_coupling, row.results)]
    reaches = [*map(_reach, row.choices)] if job.fewest_sizes else None
    if own := row.unchecked:
        couplings = [Coupling(own.series, own.size.key, own.text, CONFIRM)]
        reaches = [([*own.series.table.rows].index(own.size.key), (0,))]
    unmoved = [_coupling(choice.result) for choice in row.choices] if moves else couplings
    origin, quantity = row.sized.origin, row.sized.drive.quantity
    return RowState(origin, row.edit, quantity, couplings, unmoved, reaches, moves, keep(row))


def _coupling(result: Result) -> Coupling:
    size = result.size.key if result.size is not None and is_ordered(result) else ""
    return Coupling(result.series, size, result.designation, result.verdict)


def _reach(choice: Choice) -> Reach | None:
    return (position_of(choice.result), steps_open(choice)) if is_ordered(choice.result) else None


def _counts(row: RowState[Kept]) -> bool:
    return bool(row.quantity) and not row.edit.left_out


def _moves(rows: Mapping[int, RowState[Kept]]) -> dict[int, Moves]:
    """How far each drive's couplings move up, for the fewest sizes in every series."""
    placed = {
        key: [*zip((coupling.series for coupling in row.unmoved), row.reaches or (), strict=True)]
        for key, row in rows.items()
        if _counts(row)
    }
    counts: dict[Series, Counter[Reach]] = {}
    for key, couplings in placed.items():
        for series, reach in couplings:
            if reach:
                if series not in counts:
                    counts[series] = Counter()
                counts[series][reach] += rows[key].quantity
    steps = {series: fewest_sizes(reaches) for series, reaches in counts.items()}
    moves = (
        (key, tuple(steps[series][reach] if reach else 0 for series, reach in couplings))
        for key, couplings in placed.items()
    )
    return {key: steps_up for key, steps_up in moves if any(steps_up)}
