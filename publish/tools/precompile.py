"""Runs inside Pyodide: finds the modules that each part of the runtime reaches, and compiles them.

Bytecode must come from the runtime's own Python version. /work/python holds the core and
PyScript's Python, /wheels the libraries, and the archives are written to /work. Whatever this file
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
LATE_IMPORTS = "warnings heapq encodings.ascii encodings.unicode_escape".split()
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


def reach(name: str) -> set[str]:
    """Import all that a part needs and holds, and give the modules that are then loaded."""
    from calc.tools import PARTS

    part = PARTS[name]
    for needed in part.needs:
        reach(needed)
    for module in filter(None, (part.entry.partition(":")[0], *part.modules)):
        import_module(module)
    return set(sys.modules)


def forget(modules: set[str]) -> None:
    """Make as if these had never been imported."""
    for name in modules:
        parent, _, child = name.rpartition(".")
        del sys.modules[name]
        if parent not in modules and parent in sys.modules:
            vars(sys.modules[parent]).pop(child, None)


def files_by_part() -> dict[str, dict[str, set[str]]]:
    """For each part, the files that it reaches and those that it needs do not, by their home."""
    from calc.tools import PARTS

    at_start, found = reach("start"), {}
    for name, part in PARTS.items():
        before = set[str]().union(*map(reach, part.needs))
        own = reach(name) - before
        found[name] = {home: files_of(own, home) for home in (SOURCES, WHEELS, STDLIB)}
        forget(set(sys.modules) - at_start)
    return found


def write_archive(name: str, files: dict[str, bytes]) -> None:
    import zipfile

    with zipfile.ZipFile(f"/work/{name}.zip", "w") as archive:
        for member in sorted(files):
            archive.writestr(member, files[member])


def main() -> None:
    sys.path += [SOURCES, WHEELS, "/tools"]
    bridge = reach_bridge("calc/browser.py", set())
    for name in LATE_IMPORTS:
        import_module(name)
    parts = files_by_part()
    parts["start"][SOURCES] |= bridge

    # Imported only now, or they would count as reached.
    import zipfile

    from lean import bytecode  # type: ignore[import-not-found]

    for part, found in parts.items():
        files = {f"{name}c": bytecode(read(f"{SOURCES}/{name}"), name) for name in found[SOURCES]}
        for name in found[SOURCES]:
            if name.endswith("/__init__.py"):
                files |= {d: read(f"{SOURCES}/{d}") for d in data_files(os.path.dirname(name))}
        for name in found[WHEELS]:
            # openpyxl builds on its own docstrings, so they stay.
            files[f"{name}c"] = bytecode(read(f"{WHEELS}/{name}"), name, lean=False)
        with zipfile.ZipFile(STDLIB) as stdlib:
            library = {f"{name}c": bytecode(stdlib.read(name), name) for name in found[STDLIB]}
        if part == "start":
            # Apart, so that a visitor keeps it when only the core changes.
            write_archive("python_stdlib", library)
            write_archive("core", files)
        else:
            write_archive(part, library | files)


main()
