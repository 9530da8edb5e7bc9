"""How a coupling sits on each shaft, and the finished bore that a workshop makes for it."""

from typing import Literal, NamedTuple

from calc.catalogue.model import Source
from calc.checks.check import within
from calc.duty.fields import ENGINES
from calc.duty.keys import Key, key_for
from calc.selection.result import Result

# "plain" is clamped, and a "seat" must be free to slide.
HubFit = Literal["keyed", "shrink", "no-key", "plain", "seat", "sleeve"]


class Hub(NamedTuple):
    """Where the coupling sits on one shaft."""

    shaft: str
    diameter: float
    inch: bool
    fit: HubFit
    # None without a key, and outside the tables.
    key: Key | None


def hubs_of(result: Result) -> list[Hub]:
    method, duty = result.method, result.duty
    hubs = []
    for name, (diameter, inch) in duty.shaft_ends.items():
        if name not in method.shafts_held:
            continue
        keyed = duty.fit == "keyed" and duty.need != "clamp"
        key = key_for(diameter, inch, result.series.catalogue) if keyed else None
        fit: HubFit = "plain" if duty.need == "clamp" else duty.fit
        if name == "shaft1" and result.trial and (seat := method.sliding_seat(result.trial.size)):
            fit = "sleeve" if keyed or not within(seat[0], diameter) else "seat"
        elif fit == "shrink" and not method.shrinks:
            fit = "no-key"
        hubs.append(Hub(name, diameter, inch, fit, key))
    return hubs


class Bore(NamedTuple):
    """A finished bore, in mm. What no table reaches is None, and is to be asked for."""

    hub: Hub
    # H7's lower limit is the nominal diameter.
    upper_deviation: float | None
    source: Source | None
    width_tolerance: str | None
    keyways: int

    @property
    def keyway(self) -> Key | None:
        """The key, where its keyway can be drawn."""
        key = self.hub.key
        return key if key and key.hub_depth else None

    @property
    def across(self) -> float | None:
        """From the keyway's floor to the far side of the bore."""
        return self.keyway and self.hub.diameter + (self.keyway.hub_depth or 0)


def bores_of(result: Result) -> list[Bore]:
    """The bores to machine. A seat that slides or clamps comes finished from its maker."""
    duty = result.duty
    limits = result.series.tables["h7-limits"].rows.values()
    machine = duty.machine_entry or {}
    shocks = duty.shocks or machine.get("shocks")
    pulsating = duty.driver in ENGINES or duty.reciprocating
    reversing = machine.get("industry") == "cranes"
    harsh = shocks in ("heavy", "very-heavy") or pulsating or reversing
    bores = []
    for hub in hubs_of(result) if result.size is not None else ():
        if hub.fit in ("shrink", "no-key"):
            bores.append(Bore(hub, None, None, None, 0))
        elif hub.fit == "keyed":
            row = next(
                (r for r in limits if r["bore_over"] < hub.diameter <= r["bore_up_to"]), None
            )
            width_tolerance = ("P9" if harsh else "JS9") if hub.key and not hub.inch else None
            upper, source = (row["upper_limit"] / 1000, row.source()) if row else (None, None)
            bores.append(Bore(hub, upper, source, width_tolerance, int(duty.key_count)))
    return bores
