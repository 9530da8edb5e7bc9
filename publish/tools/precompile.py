"""Runs inside Pyodide: finds the modules that the pages reach, and compiles just those.

Bytecode must come from the runtime's own Python version. /work/python holds the core and
PyScript's Python, /wheels the tools, and the archives are written to /work.
"""

import ast
import importlib
import io
import sys
import zipfile
from collections.abc import Iterable
from pathlib import Path

SOURCES = Path("/work/python")
WHEELS = Path("/wheels")
STDLIB = next(Path("/lib").glob("python*.zip"))
# Reached only at run time: by an error, by a file's encoding, or from JavaScript.
LATE_IMPORTS = """
    traceback linecache warnings _colorize pyodide.ffi pyodide.code pyodide.webloop
    encodings.cp437 encodings.cp1252 encodings.ascii encodings.latin_1 encodings.utf_8_sig
    encodings.utf_16 encodings.utf_16_le encodings.utf_16_be encodings.utf_32
    encodings.unicode_escape
""".split()


def files_of(modules: Iterable[str], home: Path) -> set[str]:
    paths = (Path(getattr(sys.modules[name], "__file__", None) or "") for name in modules)
    return {str(path.relative_to(home)) for path in paths if path.is_relative_to(home)}


def import_what_pyscript_imports() -> None:
    """PyScript itself needs a page, so its imports are read from its source."""
    for path in sorted(SOURCES.glob("pyscript/*.py")):
        for node in ast.walk(ast.parse(path.read_text())):
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            names += [node.module] if isinstance(node, ast.ImportFrom) and node.module else []
            for name in sys.stdlib_module_names.intersection(names):
                importlib.import_module(name)


def newly_loaded(known: set[str]) -> set[str]:
    loaded = set(sys.modules) - known
    known |= loaded
    return loaded


def round_trip_a_workbook() -> None:
    from datetime import datetime

    from calc.lists import drive_list, xlsx

    content = drive_list.finish(xlsx.write({"sheet": [["a"], [1.5, datetime(2000, 1, 1)]]}))
    list(xlsx.Book(content).rows("sheet"))


def compile_archive(name: str, files: dict[str, bytes]) -> None:
    from pyodide_build._py_compile import _py_compile_archive

    path = Path("/work") / name
    with zipfile.ZipFile(path, "w") as archive:
        for member in sorted(files):
            archive.writestr(member, files[member])
    _py_compile_archive(path, keep=False, verbose=False, compression_level=0)


def without_docstrings(source: bytes) -> bytes:
    """Docstrings are a fifth of the standard library's bytecode, and no page reads them."""
    tree = ast.parse(source)
    for node in ast.walk(tree):
        documented = isinstance(
            node, ast.Module | ast.ClassDef | ast.FunctionDef | ast.AsyncFunctionDef
        )
        if documented and ast.get_docstring(node):  # type: ignore[arg-type]
            node.body[0].value.value = ""  # type: ignore[attr-defined]
    return ast.unparse(tree).encode()


def main() -> None:
    sys.path += [str(SOURCES), str(WHEELS)]
    known: set[str] = set()
    import_what_pyscript_imports()
    for name in [*LATE_IMPORTS, "calc.report.calculator"]:
        importlib.import_module(name)
    calculator = newly_loaded(known)
    importlib.import_module("calc.lists.session")
    calculator |= newly_loaded(known)
    round_trip_a_workbook()
    workbooks = newly_loaded(known)

    with zipfile.ZipFile(io.BytesIO(STDLIB.read_bytes())) as stdlib:

        def from_stdlib(modules: set[str]) -> dict[str, bytes]:
            return {
                name: without_docstrings(stdlib.read(name)) for name in files_of(modules, STDLIB)
            }

        compile_archive("python_stdlib.zip", from_stdlib(calculator))
        # A package lives in one archive, so a late submodule of an early package goes with it.
        early = {name.partition(".")[0] for name in calculator}
        late = {name for name in workbooks if name.partition(".")[0] not in early}
        if stray := files_of(workbooks - late, STDLIB):
            raise SystemExit(f"add to LATE_IMPORTS: {sorted(stray)}")
        libraries = {name: (WHEELS / name).read_bytes() for name in files_of(late, WHEELS)}
        compile_archive("xlsx.zip", from_stdlib(late) | libraries)
    core = files_of(known, SOURCES)
    core |= {str(path.relative_to(SOURCES)) for path in SOURCES.glob("pyscript/*.py")}
    core.add("calc/browser/__init__.py")
    compile_archive(
        "core.zip", {name: without_docstrings((SOURCES / name).read_bytes()) for name in core}
    )


main()
