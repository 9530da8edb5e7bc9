"""The kinds of check, their outcomes, and the advice that goes with an open one.

A name here is the end of a message key: `status.`, `check.`, `subject.` or `advice.`.
"""

from typing import Final, Literal, get_args

Status = Literal["pass", "fail", "unknown"]
PASS: Final = "pass"
FAIL: Final = "fail"
UNKNOWN: Final = "unknown"
# How much an unknown counts in the ranking: placing the order settles a "routine" one, and a
# "far" one is well beyond the evidence.
Weight = Literal["routine", "ordinary", "far"]

# fmt: off
# Their demand grows with the power.
LoadCheck = Literal["torque", "peak", "release"]
BoreCheck = Literal[
    "bore", "bore-d1", "bore-d2", "hub-bore", "least-bore", "sid-bore", "indicative-bore",
    "proved-bore",
]
# These three kinds are named as the duty's field that they check. A `Requirement` is something
# that a duty may call for and that a maker's source may be silent on.
Misalignment = Literal["angular", "radial", "axial"]
Requirement = Literal["gap", Misalignment, "radial_force", "axial_force", "sid", "fit"]
Band = Literal["hours", "starts", "temperature"]
# Ours, not a maker's.
DriveCheck = Literal[
    "torsion", "key", "shaft", "whirl", "ambient", "gear-speed", "start", "hazardous-area", "input",
]
CheckName = Literal[
    LoadCheck, BoreCheck, Requirement, Band, DriveCheck, "speed", "machine", "driver", "diameter",
    "combined", "kv", "model", "fan", "range", "bearing", "sleeve", "early",
]
Advice = Literal[
    "align", "ambient", "balance", "balanced", "balanced-far", "bore-unproved", "combined",
    "data-sheet", "driver-unlisted", "early", "element-gap", "exact-shaft", "flender-spacer",
    "gear-speed", "give-gap", "give-shafts", "guessed-shaft", "half-coupling", "hazardous-area",
    "heavy-series", "key", "key-hub", "key-untabled", "kt", "kv", "large-fan", "lufkin-offset",
    "lufkin-peak", "lufkin-row", "machine-assumed", "machine-missing", "machine-suggested",
    "machine-untyped", "model-11", "needs-key", "no-figure", "no-peak", "no-room", "no-spacer",
    "no-spacer-type", "outside-table", "refused", "rolling", "room", "shaft", "short-gap", "silent",
    "sleeve", "speed-unprinted", "start", "start-stated", "stock", "torsion-engine",
    "torsion-maybe", "torsion-reciprocating", "use-afx", "use-agd", "whirl",
]
# fmt: on

LOAD_CHECKS: tuple[LoadCheck, ...] = get_args(LoadCheck)
BORE_CHECKS: tuple[BoreCheck, ...] = get_args(BoreCheck)
DRIVE_CHECKS: tuple[DriveCheck, ...] = get_args(DriveCheck)
MISALIGNMENTS: tuple[Misalignment, ...] = get_args(Misalignment)
