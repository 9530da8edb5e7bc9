"""The licences of the third-party software that the site ships, from the packages themselves."""

import json
from importlib.metadata import distribution
from pathlib import Path

from publish.runtime import compiled
from publish.toolchain import toolchain

_INTRODUCTION = """\
Third-party software in this site

The catalogue figures belong to their makers, and the product names are their trade marks.

Pyodide's source is at https://github.com/pyodide/pyodide. Its WebAssembly holds CPython and is
built with Emscripten and musl (MIT), and with the libraries that CPython's licence lists:
https://docs.python.org/3/license.html. The standard library is cut down, stripped of docstrings
and precompiled; PyScript is bundled without its plugins and its browser storage.

Material for MkDocs bundles RxJS (Apache-2.0), lunr, clipboard.js and escape-html (MIT).
"""


def _licence_text(folder: Path) -> str:
    files = [
        path for path in sorted(folder.rglob("[Ll][Ii][Cc][Ee][Nn][CcSs][Ee]*")) if path.is_file()
    ]
    nearest = min(files, key=lambda path: len(path.parts), default=None)
    return nearest.read_text(encoding="utf-8").strip() if nearest else ""


def _wheel_licence(name: str) -> str:
    return _licence_text(next((toolchain() / "wheels").glob(f"{name}-*.dist-info")))


def licences() -> str:
    theme = distribution("mkdocs-material")
    # Pyodide's npm package has no licence file, so two texts come from wheels with the same terms.
    texts = {
        "Pyodide (MPL-2.0)": _wheel_licence("pyodide_build"),
        "CPython, copyright Python Software Foundation; defusedxml (PSF-2.0)": _wheel_licence(
            "defusedxml"
        ),
        "charset-normalizer": _wheel_licence("charset_normalizer"),
        "xlrd": _wheel_licence("xlrd"),
        "openpyxl": _wheel_licence("openpyxl"),
        "et-xmlfile": _wheel_licence("et_xmlfile"),
        f"Material for MkDocs {theme.version}": theme.read_text("licenses/LICENSE") or "",
        "Material Design Icons": _licence_text(
            Path(str(theme.locate_file("material/templates/.icons/material")))
        ),
    }
    for name in [
        *json.loads((compiled() / "packages.json").read_bytes()),
        "node_modules/iframe-worker",
    ]:
        folder = toolchain() / name
        package = json.loads((folder / "package.json").read_bytes())
        title = f"{package['name']} {package['version']} ({package['license']})"
        texts[title] = (
            _licence_text(folder) or "The package names its licence and carries no text of it."
        )
    rule = "=" * 78
    return _INTRODUCTION + "".join(
        f"\n{rule}\n{title}\n{rule}\n\n{text}\n" for title, text in texts.items()
    )
