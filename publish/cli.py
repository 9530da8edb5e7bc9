"""The `couplings-site` command."""

import logging
import shutil
import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path

from mkdocs.commands.serve import serve
from mkdocs.exceptions import MkDocsException

from calc.catalogue.cells import CatalogueError
from calc.catalogue.edition import Edition, read_edition
from publish import PACKAGE, PROJECT, BuildError
from publish.bundle import NAME, bundle
from publish.hook import build_language
from publish.site import Site


def build_all(out: Path, edition: Edition) -> None:
    """Write `out/site` and `out/dist`. A build that fails leaves the last one as it was."""
    target = out / "site"
    if target.is_dir() and any(target.iterdir()) and not (target / "index.html").exists():
        raise BuildError(f"{target} holds files that are not a built site; move them first")
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out, prefix=".building-") as scratch:
        site = Site(Path(scratch).resolve() / "site", edition)
        build_language(site, site.build_order[0])
        (out / "dist").mkdir(exist_ok=True)
        (out / "dist" / f"{NAME}.zip").write_bytes(bundle(site.root))
        shutil.rmtree(target, ignore_errors=True)
        site.root.rename(target)


def main(argv: list[str] | None = None) -> int:
    parser = ArgumentParser(prog="couplings-site", description="Build the coupling catalogue.")
    commands = parser.add_subparsers(dest="command", required=True)
    build = commands.add_parser("build", help="write DIR/site and DIR/dist")
    build.add_argument("--out", type=Path, default=Path(), metavar="DIR", help="default: here")
    build.add_argument("--config", type=Path, metavar="FILE", help="a distributor's TOML file")
    commands.add_parser("serve", help="serve the site on this machine, rebuilding on changes")
    arguments = parser.parse_args(argv)
    serving = arguments.command == "serve"
    logging.basicConfig(format="%(message)s", level=logging.INFO if serving else logging.WARNING)
    try:
        if serving:
            serve(str(PROJECT / "mkdocs.yml"), hooks=[str(PACKAGE / "hook.py")], watch=[])
        else:
            build_all(
                arguments.out, read_edition(arguments.config) if arguments.config else Edition()
            )
            print(f"Built {arguments.out / 'site'} and {arguments.out / 'dist' / NAME}.zip")
    except (BuildError, CatalogueError, MkDocsException, OSError) as error:
        print(f"couplings-site: {error}", file=sys.stderr)
        return 2
    return 0
