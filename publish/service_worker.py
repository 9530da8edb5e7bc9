"""The service worker's first line, which lists every file of the site.

It tells the worker what to store, and a later build what it may replace.
"""

import json
from pathlib import Path

from calc.text.translator import LANGUAGES
from calc.tools import PARTS
from publish.site import Site, language_folder
from publish.toolchain import digest

FILE = "service-worker.js"
_START = "self.RELEASE = "
# For hosts, some of which refuse to serve a 404 page by its name.
_NOT_STORED = ("404.html", "sitemap.xml")
# For `file://` pages. The theme writes them last of all, so they are known by name instead.
_SEARCH_SCRIPTS = [f"{language_folder(code)}search/search_index.js" for code in LANGUAGES]


def service_worker(site: Site) -> bytes:
    paths = {path.relative_to(site.root).as_posix(): path for path in site.root.rglob("*")}
    # `mkdocs build` writes in place, beside any hidden files.
    names = [name for name in sorted(paths) if name[0] != "." and name not in _SEARCH_SCRIPTS]
    files = {name: paths[name] for name in names if paths[name].is_file()}
    others = [name for name in files if name in _NOT_STORED]
    release = {
        "version": site.version,
        "id": digest(path.read_bytes() for path in files.values()),
        "pages": [name for name in files if name not in others and not name.startswith("runtime/")],
        "runtime": [
            {
                "path": file.path,
                "sha256": file.sha256,
                "size": len(file.content),
                "onDemand": PARTS[file.part].on_demand,
            }
            for file in site.runtime
        ],
        "others": others,
    }
    return f"{_START}{json.dumps(release)};\n".encode() + site.service_worker


def files_listed_in(folder: Path) -> set[str]:
    """What the build that wrote `folder` wrote; nothing, if it was no build of ours."""
    try:
        line = (folder / FILE).read_text(encoding="utf-8").splitlines()[0]
        release = json.loads(line.removeprefix(_START).removesuffix(";"))
        runtime = (file["path"] for file in release["runtime"])
        return {FILE, *release["pages"], *runtime, *release.get("others", ()), *_SEARCH_SCRIPTS}
    except (OSError, ValueError, LookupError, TypeError):
        return set()
