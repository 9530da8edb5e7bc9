"""The `couplings-site` command."""

import logging
import re
import sys
import tempfile
from argparse import ArgumentParser, ArgumentTypeError
from dataclasses import replace
from pathlib import Path

from mkdocs.commands.serve import serve
from mkdocs.exceptions import MkDocsException

from calc.cli.streams import spell_out_missing_signs
from calc.sheets.tasks import finish
from calc.sizing.catalogue.cells import CatalogueError
from calc.sizing.catalogue.edition import Edition, read_edition
from calc.sizing.catalogue.model import Catalogue
from calc.text.errors import InputError
from calc.tools.plant.prices.reading import read_prices
from publish import PACKAGE, PROJECT, BuildError
from publish.bundle import NAME, bundle
from publish.hook import build_language
from publish.output import check_bundle_place, earlier_site, replace_site, write_whole
from publish.site import Site


def build_all(out: Path, edition: Edition) -> None:
    """Write `out/site` and `out/dist`. A build that fails leaves the last one as it was."""
    folder, archive = out / "site", out / "dist" / f"{NAME}.zip"
    # Refused now rather than after the wait.
    earlier_site(folder)
    check_bundle_place(archive)
    with tempfile.TemporaryDirectory() as scratch:
        site = Site(Path(scratch).resolve() / "site", edition)
        _check_prices(edition, site.catalogue)
        build_language(site, site.build_order[0])
        content = bundle(site.root, edition.prices)
        replace_site(folder, site.root)
        write_whole(archive, content)


def _check_prices(edition: Edition, catalogue: Catalogue) -> None:
    """Refuse a price list now that the bundle's users would find unreadable."""
    try:
        if edition.prices:
            finish(read_prices(edition.prices.read_bytes(), catalogue))
    except InputError as error:
        raise CatalogueError(f"{edition.prices}: {error}") from error


def _address(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s\"'<>#?/][^\s\"'<>#?]*", text):
        raise ArgumentTypeError("give the site's address, such as https://example.com/couplings/")
    return text.removesuffix("/index.html").rstrip("/") + "/"


def main(argv: list[str] | None = None) -> int:
    spell_out_missing_signs()
    parser = ArgumentParser(prog="couplings-site", description="Build the coupling catalogue.")
    commands = parser.add_subparsers(dest="command", required=True)
    build = commands.add_parser("build", help="write DIR/site and DIR/dist")
    build.add_argument("--out", type=Path, default=Path(), metavar="DIR", help="default: here")
    build.add_argument("--config", type=Path, metavar="FILE", help="a distributor's TOML file")
    build.add_argument("--url", type=_address, help="the site's public address, for its sitemap")
    commands.add_parser("serve", help="serve the site on this machine, rebuilding on changes")
    arguments = parser.parse_args(argv)
    serving = arguments.command == "serve"
    logging.basicConfig(format="%(message)s", level=logging.INFO if serving else logging.WARNING)
    try:
        if serving:
            serve(str(PROJECT / "mkdocs.yml"), hooks=[str(PACKAGE / "hook.py")], watch=[])
        else:
            edition = read_edition(arguments.config) if arguments.config else Edition()
            build_all(arguments.out, replace(edition, url=arguments.url or edition.url))
            print(f"Built {arguments.out / 'site'} and {arguments.out / 'dist' / NAME}.zip")
    except (BuildError, CatalogueError, MkDocsException, OSError) as error:
        print(f"couplings-site: {error}", file=sys.stderr)
        return 2
    return 0
