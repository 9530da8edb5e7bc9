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
_NO_TEXT = "The package names its licence and carries no text of it."
_WHEELS = {
    # Pyodide's npm package has no licence file, so two texts come from wheels with the same terms.
    "pyodide_build": "Pyodide (MPL-2.0)",
    "defusedxml": "CPython, copyright Python Software Foundation; defusedxml (PSF-2.0)",
    "charset_normalizer": "charset-normalizer",
    "xlrd": "xlrd",
    "openpyxl": "openpyxl",
    "et_xmlfile": "et-xmlfile",
}


def _licence_text(folder: Path) -> str:
    files = filter(Path.is_file, sorted(folder.rglob("[Ll][Ii][Cc][Ee][Nn][CcSs][Ee]*")))
    nearest = min(files, key=lambda path: len(path.parts), default=None)
    return nearest.read_text(encoding="utf-8").strip() if nearest else ""


def licences() -> str:
    theme = distribution("mkdocs-material")
    icons = Path(str(theme.locate_file("material/templates/.icons/material")))
    texts = {}
    for name, title in _WHEELS.items():
        texts[title] = _licence_text(next((toolchain() / "wheels").glob(f"{name}-*.dist-info")))
    texts[f"Material for MkDocs {theme.version}"] = theme.read_text("licenses/LICENSE") or ""
    texts["Material Design Icons"] = _licence_text(icons)
    bundled = json.loads((compiled() / "packages.json").read_bytes())
    for name in [*bundled, "node_modules/iframe-worker"]:
        folder = toolchain() / name
        package = json.loads((folder / "package.json").read_bytes())
        title = f"{package['name']} {package['version']} ({package['license']})"
        texts[title] = _licence_text(folder) or _NO_TEXT
    rule = "=" * 78
    sections = (f"\n{rule}\n{title}\n{rule}\n\n{text}\n" for title, text in texts.items())
    return _INTRODUCTION + "".join(sections)
