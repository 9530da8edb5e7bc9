"""Runs inside Pyodide: saves regular expressions in compiled form, for stand_ins/quick_start.py."""

import marshal
import re
from types import SimpleNamespace
from typing import Any

_compiler: Any = vars(re)["_compiler"]


def compiled_so_far() -> bytes:
    """Map each pattern in `re`'s cache, with its flags, to its matching engine's arguments."""
    engine, table = _compiler._sre, {}
    _compiler._sre = SimpleNamespace(**vars(engine) | {"compile": lambda *parts: parts})
    for _, pattern, flags in list(vars(re)["_cache"]):
        _, all_flags, code, *groups = _compiler.compile(pattern, flags)
        table[pattern, flags] = (int(all_flags), [int(word) for word in code], *groups)
    _compiler._sre = engine
    return marshal.dumps(table)
