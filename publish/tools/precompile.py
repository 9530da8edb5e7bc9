"""Runs inside Pyodide: finds the modules that each part of the runtime reaches, and compiles them.

Bytecode must come from the runtime's own Python version. /work/python holds the core and
PyScript's Python, /wheels the tools, and the archives are written to /work. Whatever this file
imports at its top counts as reached, which is why it does without pathlib.
"""

import ast
import os
import sys
from collections.abc import Iterator
from importlib import import_module

SOURCES = "/work/python"
WHEELS = "/wheels"
STDLIB = next(path for path in sys.path if path.endswith(".zip"))
# Reached only at run time: by an error, or inside a library function.
LATE_IMPORTS = "warnings heapq encodings.ascii encodings.unicode_escape _records".split()
PYC_HEAD = 16
NOT_DATA = (".py", ".po", ".pot", ".typed")


def read(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read()


def files_of(modules: set[str], home: str) -> set[str]:
    """Modules frozen into the wasm have no file of their own to ship."""
    origins = (
        getattr(getattr(sys.modules[name], "__spec__", None), "origin", None) for name in modules
    )
    return {
        path.removeprefix(f"{home}/") for path in origins if path and path.startswith(f"{home}/")
    }


def data_files(package: str) -> Iterator[str]:
    """What lies beside a package's modules, or in its folders that are no packages."""
    for name in os.listdir(f"{SOURCES}/{package}"):
        path = f"{package}/{name}"
        if not os.path.isdir(f"{SOURCES}/{path}"):
            yield from () if name.endswith(NOT_DATA) else [path]
        elif not os.path.exists(f"{SOURCES}/{path}/__init__.py"):
            yield from data_files(path)


def reach_bridge(path: str, found: set[str]) -> set[str]:
    """The bridge and PyScript need a page, so their imports are read from their source."""
    found.add(path)
    for node in ast.walk(ast.parse(read(f"{SOURCES}/{path}"))):
        names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        names += [node.module] if isinstance(node, ast.ImportFrom) and node.module else []
        for name in names:
            source = (
                "pyscript/__init__.py" if name == "pyscript" else f"{name.replace('.', '/')}.py"
            )
            if name in sys.stdlib_module_names:
                import_module(name)
            elif source.startswith("pyscript/") and source not in found:
                reach_bridge(source, found)
    return found


def reach_start() -> None:
    for name in [*LATE_IMPORTS, "calc.tools.select.page"]:
        import_module(name)


def compile_archive(name: str, files: dict[str, bytes]) -> None:
    import marshal
    import zipfile
    from pathlib import Path

    from lean import without_lines  # type: ignore[import-not-found]
    from pyodide_build._py_compile import _py_compile_archive

    path = Path("/work") / name
    with zipfile.ZipFile(path, "w") as archive:
        for member in sorted(files):
            archive.writestr(member, files[member])
    _py_compile_archive(path, keep=False, verbose=False, compression_level=0)
    with zipfile.ZipFile(path) as archive:
        compiled = {member: archive.read(member) for member in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for member, content in compiled.items():
            if member.endswith(".pyc"):
                code = without_lines(marshal.loads(content[PYC_HEAD:]))
                content = content[:PYC_HEAD] + marshal.dumps(code)
            archive.writestr(member, content)


def main() -> None:
    sys.path += [SOURCES, WHEELS, "/tools"]
    from list_imports import reach_lists, reach_workbooks  # type: ignore[import-not-found]
    from patterns import compiled_so_far  # type: ignore[import-not-found]

    bridge = reach_bridge("calc/browser.py", set())
    # In the order of `PARTS` in runtime.py. Each part holds what those before it did not reach.
    entry_points = {
        "start": reach_start,
        "working": lambda: import_module("calc.tools.select.open_card"),
        "replace": lambda: import_module("calc.tools.replace.page"),
        "lists": reach_lists,
        "xlsx": reach_workbooks,
    }
    modules: dict[str, set[str]] = {}
    for part, reach in entry_points.items():
        reach()
        modules[part] = set(sys.modules).difference(*modules.values())
        if part == "start":
            patterns = compiled_so_far()

    # Imported only now, or it would count as reached.
    import zipfile

    from lean import lean, lean_core

    # The compiler's own imports need what these stand in for.
    sys.path.insert(0, f"{SOURCES}/whole_stdlib.zip")
    stood_in = {name: sys.modules.pop(name) for name in ("inspect", "traceback")}
    import_module("pyodide_build._py_compile")
    sys.modules |= stood_in

    for part, names in modules.items():
        core = files_of(names, SOURCES) | (bridge if part == "start" else set())
        files = {name: lean_core(read(f"{SOURCES}/{name}")) for name in core}
        for package in (os.path.dirname(name) for name in core if name.endswith("/__init__.py")):
            files |= {name: read(f"{SOURCES}/{name}") for name in data_files(package)}
        # openpyxl builds on its own docstrings, so they stay.
        files |= {name: read(f"{WHEELS}/{name}") for name in files_of(names, WHEELS)}
        with zipfile.ZipFile(STDLIB) as stdlib:
            library = {name: lean(stdlib.read(name)) for name in files_of(names, STDLIB)}
        if part == "start":
            # Apart, so that a visitor keeps it when only the core changes.
            compile_archive("python_stdlib.zip", library)
            compile_archive("core.zip", files | {"patterns.marshal": patterns})
        else:
            compile_archive(f"{part}.zip", library | files)


main()
