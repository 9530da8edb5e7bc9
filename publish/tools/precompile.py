"""Runs inside Pyodide: finds the modules that the pages reach, and compiles just those.

Bytecode must come from the runtime's own Python version. /work/python holds the core and
PyScript's Python, /wheels the tools, and the archives are written to /work. Whatever this file
imports at its top counts as reached, which is why it does without pathlib.
"""

import ast
import importlib
import os
import sys

SOURCES = "/work/python"
WHEELS = "/wheels"
STDLIB = next(path for path in sys.path if path.endswith(".zip"))
# Reached only at run time: by an error, or inside a library function.
LATE_IMPORTS = "traceback linecache warnings heapq encodings.unicode_escape".split()
PYSCRIPT = [f"pyscript/{name}" for name in sorted(os.listdir(f"{SOURCES}/pyscript"))]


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


def import_what_pyscript_imports() -> None:
    """PyScript itself needs a page, so its imports are read from its source."""
    for path in PYSCRIPT:
        for node in ast.walk(ast.parse(read(f"{SOURCES}/{path}"))):
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            names += [node.module] if isinstance(node, ast.ImportFrom) and node.module else []
            for name in sys.stdlib_module_names.intersection(names):
                importlib.import_module(name)


def without_docstrings(source: bytes) -> bytes:
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(
            node
        ):
            node.body[0] = ast.Expr(ast.Constant(""))
    return ast.unparse(tree).encode()


def compile_archive(name: str, files: dict[str, bytes]) -> None:
    import zipfile
    from pathlib import Path

    from pyodide_build._py_compile import _py_compile_archive

    path = Path("/work") / name
    with zipfile.ZipFile(path, "w") as archive:
        for member in sorted(files):
            archive.writestr(member, files[member])
    _py_compile_archive(path, keep=False, verbose=False, compression_level=0)


def main() -> None:
    sys.path += [SOURCES, WHEELS, "/tools"]
    from list_imports import reach_lists, reach_workbooks  # type: ignore[import-not-found]

    import_what_pyscript_imports()
    for name in [*LATE_IMPORTS, "calc.app.calculator", "calc.app.open_card"]:
        importlib.import_module(name)
    reach_lists()
    early = set(sys.modules)
    reach_workbooks()
    late = set(sys.modules) - early
    core = {*files_of(early | late, SOURCES), *PYSCRIPT, "calc/browser/__init__.py"}
    # A package lives in one archive, so it cannot be part early and part late.
    if stray := files_of({name for name in late if name.partition(".")[0] in early}, STDLIB):
        raise RuntimeError(f"add to LATE_IMPORTS: {sorted(stray)}")

    # Imported only now, or it would count as reached.
    import zipfile

    with zipfile.ZipFile(STDLIB) as stdlib:
        early_files, late_files = (
            {name: without_docstrings(stdlib.read(name)) for name in files_of(modules, STDLIB)}
            for modules in (early, late)
        )
    compile_archive("python_stdlib.zip", early_files)
    # openpyxl builds on its own docstrings, so they stay.
    libraries = {name: read(f"{WHEELS}/{name}") for name in files_of(late, WHEELS)}
    compile_archive("xlsx.zip", late_files | libraries)
    compile_archive(
        "core.zip", {name: without_docstrings(read(f"{SOURCES}/{name}")) for name in core}
    )


main()
