"""What each drive was given when its job was saved, to tell what a later release changes."""

from collections.abc import Mapping
from typing import Any

from calc.sizing.checks.verdict import Verdict
from calc.tools.plant.jobs.sizing import SizedJob

# Each coupling's designation and verdict, the motor's first. Empty for a drive that is not sized.
Record = tuple[tuple[str, Verdict], ...]


def records_of(sized: SizedJob[Any]) -> dict[int, Record]:
    return {
        key: tuple([(coupling.designation, coupling.verdict) for coupling in row.couplings])
        for key, row in sized.rows.items()
    }


def changed_since(saved: Mapping[int, Record], sized: SizedJob[Any]) -> dict[int, Record]:
    """The saved record of each drive that now gets another, or that is no longer or newly read."""
    now = records_of(sized) if saved else {}
    keys = sorted({*saved, *now})
    return {key: saved.get(key, ()) for key in keys if saved.get(key, ()) != now.get(key, ())}
