"""Shaft-coupling selection by each maker's published method.

The names in `__all__`, with the `parse` and `to_dict` methods, are the public interface.
"""

from calc.api import check, select
from calc.duty.model import Duty
from calc.language.errors import InputError
from calc.version import __version__ as __version__

__all__ = ["Duty", "InputError", "check", "select"]
