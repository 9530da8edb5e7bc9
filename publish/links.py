"""Checking that every link and asset of the built site leads somewhere inside it."""

import posixpath
from collections import Counter
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

from calc import InputError
from calc.sizing.duty.link import read_link
from publish import BuildError


class _Page(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.ids: Counter[str] = Counter()
        self.links: list[tuple[str, str]] = []
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        # Public addresses, which no browser requests.
        if ("rel", "canonical") in attrs or ("rel", "alternate") in attrs:
            return
        for name, value in attrs:
            if name == "id" and value:
                self.ids[value] += 1
            elif name in ("href", "src") and value:
                self.links.append((tag, value))


def check_links(root: Path) -> None:
    files = {path.relative_to(root).as_posix() for path in root.rglob("*") if path.is_file()}
    pages = {
        name: _Page((root / name).read_text(encoding="utf-8"))
        for name in sorted(files)
        # The 404 page's links start from the host's top.
        if name.endswith(".html") and name != "404.html"
    }
    faults = [
        f"{name}: {link}: {fault}"
        for name, page in pages.items()
        for tag, link in dict.fromkeys(page.links)
        if (fault := _fault(name, tag, link, files, pages))
    ]
    for name, page in pages.items():
        faults += [f"{name}: #{anchor}: stands twice" for anchor, n in page.ids.items() if n > 1]
    if faults:
        raise BuildError("broken links:\n" + "\n".join(faults[:50]))


def _fault(name: str, tag: str, link: str, files: set[str], pages: dict[str, _Page]) -> str:
    parts = urlsplit(link)
    if parts.scheme or parts.netloc:
        return "" if tag == "a" else "asks another host"
    target = posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(parts.path)))
    target = target if parts.path else name
    if target not in files:
        return "no such file"
    if "=" in parts.fragment and target.endswith("calculator.html"):
        try:
            read_link(parts.fragment)
        except InputError as error:
            return str(error)
    elif parts.fragment and (
        target not in pages or unquote(parts.fragment) not in pages[target].ids
    ):
        return "no such anchor"
    return ""
