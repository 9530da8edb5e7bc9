"""The offline bundle: the site, with its runtime in a form that `file://` pages may load."""

import base64
import json
import re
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
_PRICES = "prices.js"
# The list page's script, which names the way to the bundle's top folder.
_LIST_SCRIPT = re.compile(rb'/plant\.\w+\.js" data-top="([^"]*)"></script>')
_WITH_PRICES = rf'\g<0><script defer src="\1{_PRICES}"></script>'.encode()


def bundle(site: Path, prices: Path | None = None) -> bytes:
    """Zip the site. A price list goes in here alone, since the site itself is public."""
    files = {f"{NAME}/{_PRICES}": _prices_script(prices)} if prices else {}
    for path in filter(Path.is_file, site.rglob("*")):
        name, content = path.relative_to(site).as_posix(), path.read_bytes()
        if name.startswith("runtime/"):
            name, content = f"{name}.js", _as_script(name, content)
        elif name.endswith(".html"):
            for online, offline in _PAGE_CHANGES.items():
                content = content.replace(online, offline)
            if prices:
                content = _LIST_SCRIPT.sub(_WITH_PRICES, content)
        if name not in _FOR_HOSTS:
            files[f"{NAME}/{name}"] = content
    return reproducible_zip(files)


def _prices_script(prices: Path) -> bytes:
    file = {"name": prices.name, "encoded": base64.b64encode(prices.read_bytes()).decode()}
    return f"window.couplingsPrices = {json.dumps(file)}\n".encode()


def _as_script(name: str, content: bytes) -> bytes:
    """From `file://`, browsers refuse `fetch` and modules, but run classic scripts."""
    encoded = base64.b64encode(content).decode()
    return f'couplingsFile({json.dumps(name)},"{encoded}")\n'.encode()
