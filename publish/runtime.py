"""The browser's Python: Pyodide, PyScript, and the core and standard library as bytecode."""

import hashlib
import json
import shutil
from pathlib import Path
from typing import NamedTuple

import calc
from calc.catalogue.model import Catalogue
from calc.language.po import TOPICS, read_messages
from publish.archives import members_of, reproducible_zip
from publish.toolchain import TOOLS, cached, run_node, toolchain

_CORE = Path(calc.__file__).parent
# Messages that only the build writes into pages.
_BUILD_TOPICS = ("form", "pages", "site")
_ARCHIVES = ("python_stdlib.zip", "core.zip", "xlsx.zip")
# The pages run no coroutine, install no package, unescape no HTML and parse no host name.
# With what they import in turn, these are half of the standard library that a start would load.
_NEVER_USED = (
    "asyncio/__init__.py",
    "pyodide/webloop.py",
    "pyodide/_package_loader.py",
    "html/entities.py",
    "ipaddress.py",
)


class RuntimeFile(NamedTuple):
    # Under a folder named by its hash, so that it can be cached for ever.
    path: str
    sha256: str
    content: bytes


def compiled() -> Path:
    inputs = [*sorted(_CORE.rglob("*.py")), *sorted(filter(Path.is_file, TOOLS.iterdir()))]
    return cached("runtime", [*inputs, Path(__file__)], _compile)


def _compile(folder: Path) -> None:
    run_node("bundle.mjs", "runtime", folder)
    unused = shutil.ignore_patterns("__pycache__", "_catalogues")
    shutil.copytree(_CORE, folder / "python" / "calc", ignore=unused)
    mounts = f"/work={folder}", f"/wheels={toolchain() / 'wheels'}", f"/tools={TOOLS}"
    stdlib = folder / "python" / "stdlib.zip"
    stdlib.write_bytes(_stdlib_with_stand_ins())
    run_node("in_pyodide.mjs", stdlib, TOOLS / "precompile.py", *mounts)
    shutil.rmtree(folder / "python")
    for name in _ARCHIVES:
        (folder / name).write_bytes(reproducible_zip(members_of(folder / name)))


def _stdlib_with_stand_ins() -> bytes:
    members = members_of(toolchain() / "node_modules/pyodide/python_stdlib.zip")
    return reproducible_zip(
        members | dict.fromkeys(_NEVER_USED, (TOOLS / "stand_in.py").read_bytes())
    )


def runtime_files(catalogue: Catalogue, languages: list[str]) -> dict[str, RuntimeFile]:
    pyodide = toolchain() / "node_modules" / "pyodide"
    contents = {
        name: (pyodide / name).read_bytes() for name in ("pyodide.asm.wasm", "pyodide.asm.mjs")
    }
    folder = compiled()
    contents |= {
        name: (folder / name).read_bytes() for name in ("pyodide.mjs", "pyscript.mjs", *_ARCHIVES)
    }
    # No package is ever installed, so Pyodide needs only the lock file's head.
    lock = {
        "info": json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"],
        "packages": {},
    }
    contents["pyodide-lock.json"] = _json(lock)
    for code in languages:
        messages = read_messages(code, [name for name in TOPICS if name not in _BUILD_TOPICS])
        data = {"language": code, "catalogue": catalogue.data, "messages": messages}
        contents[f"data-{code}.json"] = _json(data)
    files = {}
    for name, content in contents.items():
        sha256 = hashlib.sha256(content).hexdigest()
        files[name] = RuntimeFile(f"runtime/{sha256[:12]}/{name}", sha256, content)
    return files


def _json(data: object) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()
