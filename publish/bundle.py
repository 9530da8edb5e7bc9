"""The offline bundle: the site, with its runtime in a form that `file://` pages may load."""

import base64
import json
from pathlib import Path

from publish.archives import reproducible_zip

NAME = "couplings-offline"


def bundle(site: Path) -> bytes:
    files = {}
    for path in filter(Path.is_file, site.rglob("*")):
        name, content = path.relative_to(site).as_posix(), path.read_bytes()
        if name.startswith("runtime/"):
            name, content = f"{name}.js", _as_script(name, content)
        elif name.endswith(".html"):
            content = content.replace(b'{"carrier":"fetch"', b'{"carrier":"script"')
        if name != "service-worker.js":
            files[f"{NAME}/{name}"] = content
    return reproducible_zip(files)


def _as_script(name: str, content: bytes) -> bytes:
    """From `file://`, browsers refuse `fetch` and modules, but run classic scripts."""
    encoded = base64.b64encode(content).decode()
    return f'couplingsFile({json.dumps(name)},"{encoded}")\n'.encode()
