"""The small modules that take the place of large ones in the browser's Python."""

import hashlib
from collections.abc import Collection, Mapping
from typing import NamedTuple

from publish import BuildError
from publish.toolchain import TOOLS


class StandIn(NamedTuple):
    # In tools/stand_ins.
    file: str
    # How the SHA-256 starts of the original that it was written for. Empty if there is none.
    written_for: str = ""


IN_PYODIDE = {
    # The pages run no coroutine, install no package and parse no host name.
    # With what they import in turn, these are half of the standard library that a start would load.
    "asyncio/__init__.py": StandIn("unused.py", "8148552daea8"),
    "pyodide/webloop.py": StandIn("unused.py", "d087ed156d57"),
    "pyodide/_package_loader.py": StandIn("unused.py", "66bc0d856252"),
    "ipaddress.py": StandIn("unused.py", "4cba28ab40dc"),
    "inspect.py": StandIn("function_kinds.py", "dfa331ea130e"),
    "traceback.py": StandIn("plain_traceback.py", "c7057fe0778b"),
    "_pyodide/_base.py": StandIn("plain_code.py", "15e663381565"),
    "_pyodide/docstring.py": StandIn("no_signatures.py", "c50fd26c0dac"),
    "_pyodide/jsbind.py": StandIn("default_calls.py", "1f6cdda94963"),
    "sitecustomize.py": StandIn("quick_start.py"),
    # Without `unescape`, whose table of entities then ships only with the workbook readers.
    "html/__init__.py": StandIn("html_escape.py", "923d82d821e7"),
}
IN_PYSCRIPT = {"pyscript/__init__.py": StandIn("pyscript_window.py", "71013ce2c71e")}


def replacing(originals: Mapping[str, bytes], stand_ins: Mapping[str, StandIn]) -> dict[str, bytes]:
    """Each stand-in's source, by the module that it replaces. Refuses an original that changed."""
    for name, (file, written_for) in stand_ins.items():
        found = hashlib.sha256(originals[name]).hexdigest()[:12] if name in originals else ""
        if found != written_for:
            raise BuildError(
                f"{name} is not the module that the stand-in {file} was written for. Compare the"
                f" two, then put {found!r} for {written_for!r} in publish/stand_ins.py."
            )
    return {name: (TOOLS / "stand_ins" / own.file).read_bytes() for name, own in stand_ins.items()}


def check_all_used(shipped: Collection[str]) -> None:
    """Refuse a stand-in for a module that nothing imports any more."""
    for name in IN_PYODIDE | IN_PYSCRIPT:
        if f"{name}c" not in shipped:
            raise BuildError(f"Nothing imports {name}: take it out of publish/stand_ins.py.")
