"""An old coupling, ours or not, with the candidates to replace it."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.sizing.catalogue.model import Catalogue
from calc.sizing.checks.check import within
from calc.sizing.duty.model import Duty
from calc.sizing.methods import rating_of
from calc.sizing.names.designations import Designation, ForeignCoupling, read_designation
from calc.text.errors import InputError
from calc.text.message import Message
from calc.tools.replace.bulk import Bulk, has_spacer, installed_bulk
from calc.tools.replace.candidates import Candidate, Wanted, find_candidates
from calc.tools.replace.kinds import kind_of
from calc.tools.replace.others import Other, read_other

Old = Designation | Other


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
    found = find_candidates(wanted, duty and _with_doubt_of_gap(duty, wanted), catalogue)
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
