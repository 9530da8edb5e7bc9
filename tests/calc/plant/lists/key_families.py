"""The families of message keys that the lists build from a value."""

from typing import get_args

from calc.tools.plant.lists.tables.skipped import Why
from calc.tools.replace.spares import WearPart

FAMILIES = {
    "skipped.{}": get_args(Why),
    "wear.{}": get_args(WearPart),
    "spare.{}": get_args(WearPart),
}
