"""The offline bundle: the site, with its runtime in a form that `file://` pages may load."""

import base64
import json
from pathlib import Path

from publish.archives import reproducible_zip

NAME = "couplings-offline"
_FOR_HOSTS = ("service-worker.js", "sitemap.xml", "404.html")
# How the runtime travels, and which advice a page gives when it has lost its neighbours.
_PAGE_CHANGES = {
    b'{"carrier":"fetch"': b'{"carrier":"script"',
    b'data-for="site"': b'data-for="site" hidden',
    b'data-for="bundle" hidden': b'data-for="bundle"',
}


def bundle(site: Path) -> bytes:
    files = {}
    for path in filter(Path.is_file, site.rglob("*")):
        name, content = path.relative_to(site).as_posix(), path.read_bytes()
        if name.startswith("runtime/"):
            name, content = f"{name}.js", _as_script(name, content)
        elif name.endswith(".html"):
            for online, offline in _PAGE_CHANGES.items():
                content = content.replace(online, offline)
        if name not in _FOR_HOSTS:
            files[f"{NAME}/{name}"] = content
    return reproducible_zip(files)


def _as_script(name: str, content: bytes) -> bytes:
    """From `file://`, browsers refuse `fetch` and modules, but run classic scripts."""
    encoded = base64.b64encode(content).decode()
    return f'couplingsFile({json.dumps(name)},"{encoded}")\n'.encode()
