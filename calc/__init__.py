"""Shaft-coupling selection by each maker's published method.

The names in `__all__`, with the `parse` and `to_dict` methods, are the public interface.
"""

from calc.duty import Duty
from calc.installed import check
from calc.messages import InputError
from calc.selection import select

__all__ = ["Duty", "InputError", "check", "select"]
__version__ = "1.0.0"
