"""An old coupling, ours or not, and the sizes of ours that could take its place."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from calc.sizing.catalogue.model import Catalogue, Need, Row, Series
from calc.sizing.checks.check import names_with, within
from calc.sizing.checks.kinds import FAIL
from calc.sizing.checks.verdict import FITS, NONE
from calc.sizing.duty.model import Duty
from calc.sizing.methods import rating_of
from calc.sizing.methods.base import Method
from calc.sizing.methods.sizes import Rating
from calc.sizing.names.designations import Designation, ForeignCoupling, read_designation
from calc.sizing.selection.audit import inspect
from calc.sizing.selection.pick import pick
from calc.sizing.selection.result import Result
from calc.text.errors import InputError
from calc.text.message import Message, Quantity
from calc.tools.replace.bulk import Bulk, bulk_of, has_spacer, installed_bulk, unloaded
from calc.tools.replace.kinds import ELASTOMER_KINDS, Kind, kind_of, unlikeness
from calc.tools.replace.others import Other, read_other

Old = Designation | Other
# In mm. Stands in for a spacer of unknown length, to leave out the series that have none.
_SOME_SPACER = 140.0
# In rpm. A lower speed limit is worth a word only where a motor on the mains could exceed it.
_FASTEST_MOTOR = 3600


class Wanted(NamedTuple):
    """What the old coupling was, and so what its successor must do. In Nm, rpm and mm."""

    kind: Kind
    # None where the old rating is unknown or no guide: only a duty can then give candidates.
    torque: float | None
    speed_max: float | None
    # The shafts, or else the largest that the old coupling may hold.
    bores: Sequence[float]
    gap: float | None
    spacer: bool = False
    need: Need = "coupling"
    # The old coupling's own series, if it is one of ours.
    series: Series | None = None


class Candidate(NamedTuple):
    """A size of ours that could take the old one's place. Only a duty can make it fit."""

    name: str
    series: Series
    size: Row
    rating: Rating
    kind: Kind
    bulk: Bulk
    # What the old coupling did and this one does not.
    lost: tuple[Message, ...]
    # Its check against the duty, if there is one.
    result: Result | None


class Replacement(NamedTuple):
    """An old coupling, with its candidates."""

    old: Old
    bulk: Bulk
    wanted: Wanted
    # False where `wanted.bores` is only the largest that the old coupling may hold.
    bores_known: bool
    duty: Duty | None
    candidates: list[Candidate]

    @property
    def name(self) -> str:
        return self.old.text


def read_old(text: str, catalogue: Catalogue, need: object = None) -> Old:
    """The size that a marking names, in our series or in a family that has a table."""
    try:
        return read_designation(text, catalogue, need)
    except ForeignCoupling as foreign:
        return read_other(text, foreign, catalogue)


def replacement_for(text: str, duty: Duty | None, catalogue: Catalogue) -> Replacement | None:
    """The replacement for a cell of a list, if the cell names a size that suits the duty's need."""
    try:
        return replacement_of(read_old(text, catalogue, duty and duty.need), duty, catalogue)
    except InputError:
        return None


def replacement_of(
    old: Old,
    duty: Duty | None,
    catalogue: Catalogue,
    bores: Sequence[float] = (),
    gap: float | None = None,
) -> Replacement:
    """Find the candidates. A duty's own shafts and gap count before `bores` and `gap`."""
    if duty:
        shafts = {"shaft1": duty.shaft1, "shaft2": duty.shaft2}
        known = [end for name, end in shafts.items() if end and name not in duty.assumed_shafts]
        bores, gap = known or bores, duty.gap or gap
    bulk, wanted = old_bulk(old, gap), _wanted_for(old, bores, gap)
    if duty and duty.need != wanted.need:
        raise InputError("need", Message("error.other-need", name=old.text, need=wanted.need))
    if duty and wanted.need == "limiter":
        # A limiter must suit the release torque: one that is as large may not be set low enough.
        wanted = wanted._replace(torque=None)
    found = _find_candidates(wanted, duty and _with_doubt_of_gap(duty, wanted), catalogue)
    return Replacement(old, bulk, wanted, bores_known=bool(bores), duty=duty, candidates=found)


def _with_doubt_of_gap(duty: Duty, wanted: Wanted) -> Duty:
    """Add a doubt where a spacer's gap is unknown, since nothing fits until it is known."""
    if not wanted.spacer or wanted.gap:
        return duty
    return duty._replace(doubts=(*duty.doubts, Message("candidate.give-gap")))


def exceeded_bore(replacement: Replacement) -> float | None:
    """The printed largest bore of a coupling of ours, if a bore that was given is over it."""
    old = replacement.old
    if isinstance(old, Other) or old.series.need != "coupling" or not replacement.bores_known:
        return None
    largest = rating_of(old.series, old.size).bore_max
    return largest if largest and not within(max(replacement.wanted.bores), largest) else None


def old_bulk(old: Old, gap: float | None) -> Bulk:
    return old.bulk if isinstance(old, Other) else installed_bulk(old, gap)


def _wanted_for(old: Old, bores: Sequence[float], gap: float | None) -> Wanted:
    """What a successor must do. With no `bores`, it must take the old coupling's largest."""
    if isinstance(old, Other):
        wanted = Wanted(old.kind, old.torque, old.speed_max, bores or [old.bore_max], gap)
        return wanted._replace(spacer=old.spacer)
    series, size = old[:2]
    rating = rating_of(series, size)
    largest = rating.bore_max or max(rating.bore_proved or 0, rating.bore_indicative or 0)
    held = bores or ([largest] if largest else [])
    wanted = Wanted(kind_of(series, size), rating.torque, rating.speed_max, held, gap)
    return wanted._replace(spacer=has_spacer(old), need=series.need, series=series)


def _find_candidates(wanted: Wanted, duty: Duty | None, catalogue: Catalogue) -> list[Candidate]:
    """The smallest size of each other series that carries as much and takes the shafts.

    The most alike come first, and last any that fails the duty.
    """
    found = [
        candidate
        for series in catalogue.series.values()
        if series.need == wanted.need and series is not wanted.series
        for candidate in _candidate_in(series, wanted, duty)
    ]

    def rank(candidate: Candidate) -> tuple[bool, int, bool, float]:
        result, own = candidate.result, wanted.series
        return (
            result is not None and result.verdict == NONE,
            unlikeness(wanted.kind, candidate.kind),
            own is not None and own.construction != candidate.series.construction,
            candidate.bulk.diameter or float("inf"),
        )

    return sorted(found, key=rank)


def _candidate_in(series: Series, wanted: Wanted, duty: Duty | None) -> Iterator[Candidate]:
    unknown_spacer = wanted.spacer and not wanted.gap
    method = unloaded(series, _SOME_SPACER if unknown_spacer else wanted.gap)
    size = _smallest(method, wanted.torque, tuple(wanted.bores)) if wanted.torque else None
    result = None
    if duty and (size is not None or not wanted.torque):
        result = _checked(series, size, duty)
        size = result.size
    if size is None:
        return
    rating, kind = rating_of(series, size), kind_of(series, size)
    name = method.designation(size) if method.has_spacer(size) else f"{series.name} {size.key}"
    if result and not unknown_spacer:
        name = result.designation
    bulk = Bulk(method.diameter(size)) if unknown_spacer else bulk_of(method, size)
    lost = tuple(_losses(wanted, series, kind, rating, duty))
    yield Candidate(name, series, size, rating, kind, bulk, lost=lost, result=result)


@lru_cache(maxsize=1024)
def _smallest(method: Method, torque: float, bores: tuple[float, ...]) -> Row | None:
    """The smallest size that carries the torque, takes the bores and bridges the gap.

    One that is proved to take the bores comes before one that only probably does.
    """
    series = method.series
    rated = [(size, rating_of(series, size)) for size in series.table.rows.values()]
    strong = [(size, rating) for size, rating in rated if within(torque, rating.torque)]
    for figure in ("bore_proved", "bore_indicative"):
        for size, rating in strong:
            most = rating.bore_max or getattr(rating, figure) or 0
            takes = all(within(bore, most) and within(rating.bore_min or 0, bore) for bore in bores)
            if takes and _bridges_the_gap(method, size):
                return size
    return None


def _bridges_the_gap(method: Method, size: Row) -> bool:
    if not method.duty.gap:
        return True
    objection = method.ruled_out(size)
    return "gap" not in names_with(FAIL, [*method.checks(size), *filter(None, [objection])])


def _checked(series: Series, size: Row | None, duty: Duty) -> Result:
    """Check the size against the duty; or pick a larger one, where the duty needs it."""
    if size is None:
        return pick(duty, series)
    result = inspect(duty, series, size)
    if result.verdict == FITS:
        return result
    picked, keys = pick(duty, series), list(series.table.rows)
    larger = picked.size is not None and keys.index(picked.size.key) > keys.index(size.key)
    return picked if larger else result


def _losses(
    wanted: Wanted, series: Series, kind: Kind, rating: Rating, duty: Duty | None
) -> Iterator[Message]:
    """What the old coupling did that a candidate of this series and kind does not."""
    if kind == "gear" and wanted.kind in ELASTOMER_KINDS:
        yield Message("lost.tyre-and-grease" if wanted.kind == "tyre" else "lost.elastomer")
    elif wanted.kind == "tyre" and kind != "tyre":
        yield Message("lost.tyre")
    elif wanted.kind == "grid" and kind == "gear":
        yield Message("lost.grid")
    elif wanted.kind in ("grid", "gear") and kind in ELASTOMER_KINDS:
        yield Message("lost.steel")
    elif wanted.series and wanted.series.construction != series.construction == "element":
        yield Message("lost.bare-element")
    elif wanted.series and wanted.series.construction != series.construction == "shear-pin":
        yield Message("lost.resetting")
    # With a duty, the speed has been checked.
    old, new = wanted.speed_max, rating.speed_max
    if old and new and new < min(old, _FASTEST_MOTOR) and not duty:
        yield Message("lost.speed", new=Quantity(new, "rpm"), old=Quantity(old, "rpm"))
