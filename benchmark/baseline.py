"""The baseline: stock PyScript and Pyodide, loading the same core from source."""

import shutil
from pathlib import Path

from publish import PROJECT
from publish.archives import reproducible_zip
from publish.toolchain import toolchain

_PAGE = """<!doctype html>
<meta charset="utf-8">
<script type="module" src="pyscript/core.js"></script>
<div id="calculator" data-state="loading"></div>
<script type="py" config='{"interpreter": "./pyodide/pyodide.mjs", "files": {"core.zip": "./*"}}'>
from pyscript import document, window
from calc.app.calculator import Calculator
from calc.catalogue import default_catalogue
page = document.getElementById("calculator")
page.innerHTML = Calculator(window.location.hash, "en", default_catalogue()).view()["html"]
page.dataset.state = "ready"
</script>
"""


def write_baseline(folder: Path) -> None:
    modules = toolchain() / "node_modules"
    shutil.copytree(modules / "pyodide", folder / "pyodide")
    shutil.copytree(modules / "@pyscript/core/dist", folder / "pyscript")
    sources = {
        path.relative_to(PROJECT).as_posix(): path.read_bytes()
        for name in ("calc", "catalogues")
        for path in (PROJECT / name).rglob("*")
        if path.suffix in (".py", ".csv", ".toml", ".pot")
    }
    (folder / "core.zip").write_bytes(reproducible_zip(sources))
    (folder / "calculator.html").write_text(_PAGE)
