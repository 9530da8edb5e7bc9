"""The files that follow MkDocs: downloads, shared assets, the runtime and the service worker."""

import json
from pathlib import Path

from calc import __version__
from calc.language.translator import Language
from calc.lists.drive_list import finish
from calc.report.lists.export import local_separator, template_rows, write_csv
from publish.licences import licences
from publish.links import check_links
from publish.pages.tables import table_csv
from publish.search import index_sizes
from publish.site import Site, language_folder
from publish.toolchain import digest


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def finish_language(site: Site, say: Language) -> None:
    folder = site.root / language_folder(say.code)
    index_sizes(folder / "search" / "search_index.json", site.catalogue, say)
    (worker,) = folder.glob("assets/javascripts/workers/search.*.js")
    if not worker.read_bytes().startswith(site.search_accents):
        worker.write_bytes(site.search_accents + worker.read_bytes())
    template = finish(write_csv(template_rows(say, site.catalogue), local_separator(say)))
    _write(folder / "downloads" / "drive-list.csv", template)
    for table in site.catalogue.tables.values():
        if table.page:
            _write(folder / "downloads" / f"{table.id}.csv", table_csv(table, say))


def finish_site(site: Site) -> None:
    for path, content in site.assets.values():
        _write(site.root / path, content)
    if "en" not in site.edition.languages:
        _write_redirects(site)
    _write(site.root / "licences.txt", licences().encode())
    _write(site.root / "version.txt", f"{__version__} ({site.version})\n".encode())
    _write_service_worker(site)
    for file in site.runtime:
        _write(site.root / file.path, file.packed)
    check_links(site.root)


def _write_redirects(site: Site) -> None:
    """Without English, the top folder's addresses lead to the edition's first language."""
    for page in ("index.html", "calculator.html", "lists.html"):
        target = language_folder(site.edition.languages[0]) + page
        html = (
            '<!doctype html><meta charset="utf-8">'
            f'<script>location.replace("{target}" + location.hash)</script>'
            f'<noscript><meta http-equiv="refresh" content="0; url={target}"></noscript>'
            f'<a href="{target}">{target}</a>'
        )
        _write(site.root / page, html.encode())


def _write_service_worker(site: Site) -> None:
    files = [path for path in sorted(site.root.rglob("*")) if path.is_file()]
    # search_index.js serves file:// alone.
    files = [path for path in files if path.name not in ("search_index.js", "service-worker.js")]
    pages = [path.relative_to(site.root).as_posix() for path in files]
    release = {
        "version": site.version,
        "id": digest(path.read_bytes() for path in files),
        "pages": [page for page in pages if not page.startswith("runtime/")],
        "runtime": [
            {
                "path": file.path,
                "sha256": file.sha256,
                "size": len(file.content),
                "onDemand": file.part == "xlsx",
            }
            for file in site.runtime
        ],
    }
    header = f"self.RELEASE = {json.dumps(release)};\n".encode()
    _write(site.root / "service-worker.js", header + site.service_worker)
