"""Shaft-coupling selection by each maker's published method.

The names in `__all__`, with the `parse` and `to_dict` methods, are the public interface.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from calc.sizing.duty.model import Duty
from calc.text.errors import InputError
from calc.version import __version__ as __version__

if TYPE_CHECKING:
    from calc.api import check, select

__all__ = ["Duty", "InputError", "check", "select"]


def __getattr__(name: str) -> Any:
    """Import `check` and `select` at first use: the pages need neither, nor all that they load."""
    if name not in ("check", "select"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("calc.api"), name)
