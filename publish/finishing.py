"""The files that follow MkDocs: downloads, shared assets, the runtime and the service worker."""

from pathlib import Path

from calc import __version__
from calc.sheets.tasks import finish
from calc.text.translator import Language
from calc.tools.plant.export.writing import local_separator, template_rows, write_csv
from publish import service_worker, standalone
from publish.discovery import sitemap
from publish.licences import licences
from publish.links import check_links
from publish.pages.tables import table_csv
from publish.search import index_sizes
from publish.site import Site, language_folder
from publish.theme_styles import trim_theme_styles


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def finish_language(site: Site, say: Language) -> None:
    folder = site.root / language_folder(say.code)
    trim_theme_styles(folder)
    index_sizes(folder / "search" / "search_index.json", site.catalogue, say)
    template = finish(write_csv(template_rows(say, site.catalogue), local_separator(say)))
    _write(folder / "downloads" / "drive-list.csv", template)
    for table in site.catalogue.tables.values():
        if table.page:
            _write(folder / "downloads" / f"{table.id}.csv", table_csv(table, say))


def finish_site(site: Site) -> None:
    for path, content in site.assets.values():
        _write(site.root / path, content)
    for page, html in standalone.redirects(site).items():
        _write(site.root / page, html.encode())
    _write(site.root / "licences.txt", licences().encode())
    _write(site.root / "version.txt", f"{__version__} ({site.version})\n".encode())
    for file in site.runtime:
        _write(site.root / file.path, file.packed)
    if site.edition.url:
        _write(site.root / "sitemap.xml", sitemap(site.edition, site.pages).encode())
    _write(site.root / "404.html", standalone.not_found(site).encode())
    _write(site.root / service_worker.FILE, service_worker.service_worker(site))
    check_links(site.root)
