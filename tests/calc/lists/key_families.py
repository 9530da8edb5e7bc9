"""The families of message keys that the lists build from a value."""

from typing import get_args

from calc.lists.tables.skipped import Why
from calc.replace.spares import WearPart

FAMILIES = {
    "skipped.{}": get_args(Why),
    "wear.{}": get_args(WearPart),
    "spare.{}": get_args(WearPart),
}
