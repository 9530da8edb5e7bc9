"""The families of message keys that the lists build from a value."""

from typing import get_args

from calc.lists.tables.skipped import Why
from calc.report.lists.html import SORT_KEYS

FAMILIES = {"skipped.{}": get_args(Why), "list.{}": tuple(SORT_KEYS)}
