"""The `couplings` command, which gathers every tool's commands."""

import os
import re
import sys
from argparse import ArgumentParser, Namespace
from importlib import import_module

from calc.cli.streams import spell_out_missing_signs
from calc.sizing.catalogue import default_catalogue
from calc.sizing.catalogue.cells import CatalogueError
from calc.sizing.catalogue.edition import edition_catalogue, read_edition
from calc.sizing.duty.fields import FIELDS
from calc.text.errors import InputError
from calc.text.translator import LANGUAGES, language
from calc.tools import TOOLS
from calc.tools.flags import flag_of
from calc.version import __version__

_BAD_INPUT = 2


def main(argv: list[str] | None = None) -> int:
    spell_out_missing_signs()
    arguments = parse_arguments(sys.argv[1:] if argv is None else argv)
    say = language(arguments.lang, arguments.units == "us")
    try:
        config = arguments.config
        catalogue = edition_catalogue(read_edition(config)) if config else default_catalogue()
        arguments.run(arguments, say, catalogue)
        sys.stdout.flush()
    except InputError as error:
        field = f"{error.field}: " if error.field else ""
        print(f"couplings: {field}{say.text(error.message)}", file=sys.stderr)
        return _BAD_INPUT
    except BrokenPipeError:
        # The reader, such as `head`, has all that it wants.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (CatalogueError, OSError) as error:
        print(f"couplings: {error}", file=sys.stderr)
        return _BAD_INPUT
    return 0


def parse_arguments(argv: list[str]) -> Namespace:
    parser = ArgumentParser(prog="couplings", description="Size and check shaft couplings.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)
    for tool in TOOLS.values():
        for name, summary, add_flags, run in import_module(tool.commands).COMMANDS:
            # Abbreviated flags would break whenever a field is added.
            sub = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
            sub.add_argument("--lang", choices=LANGUAGES, default="en", help="language of the text")
            sub.set_defaults(run=run, units="metric", config=None)
            add_flags(sub)
    return parser.parse_args(_with_negative_values_joined(argv))


def _with_negative_values_joined(argv: list[str]) -> list[str]:
    """Join each negative value to its flag: argparse would take `-10C` for a flag itself."""
    flags = set(map(flag_of, FIELDS))
    joined: list[str] = []
    for word in argv:
        if joined and joined[-1] in flags and re.match(r"-([0-9.,]|inf|nan)", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
