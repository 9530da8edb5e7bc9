"""Runs as `sitecustomize`, before anything else is imported, to shorten the start."""

import _sre
import gc
import marshal
import os
import re
from typing import Any

# A start makes no garbage. The bridge turns collection on after it.
gc.disable()

_TABLE = "/python/patterns.marshal"
_compiler: Any = vars(re)["_compiler"]
_compile = _compiler.compile


def _compile_or_look_up(pattern: str, flags: int = 0) -> object:
    ready = _compiled.get((pattern, flags))
    return _sre.compile(pattern, *ready) if ready else _compile(pattern, flags)


# The regular expressions that the build compiled. There are none yet while it runs.
if os.path.exists(_TABLE):
    with open(_TABLE, "rb") as file:
        _compiled = marshal.load(file)
    _compiler.compile = _compile_or_look_up
