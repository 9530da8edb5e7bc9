"""Shaft-coupling selection by each maker's published method.

The names in `__all__`, with the `parse` and `to_dict` methods, are the public interface.
"""

from calc.duty.model import Duty
from calc.language.message import InputError
from calc.selection.audit import check
from calc.selection.pick import select

__all__ = ["Duty", "InputError", "check", "select"]
__version__ = "1.0.0"
