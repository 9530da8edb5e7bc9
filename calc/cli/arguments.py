"""The flags of the `couplings` command."""

import re
from argparse import ArgumentParser, Namespace
from pathlib import Path

from calc.sizing.duty.fields import FIELDS
from calc.text.translator import LANGUAGES, language
from calc.tools.plant.command.arguments import add_batch_arguments
from calc.tools.replace.command import add_identify_arguments
from calc.version import __version__


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def parse_arguments(argv: list[str]) -> Namespace:
    parser = ArgumentParser(prog="couplings", description="Size and check shaft couplings.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)

    def command(name: str, summary: str) -> ArgumentParser:
        # Abbreviated flags would break whenever a field is added.
        sub = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        sub.add_argument("--lang", choices=LANGUAGES, default="en", help="language of the text")
        return sub

    select = command("select", "Size a drive in every series.")
    select.add_argument(
        "--dxf", type=Path, metavar="FILE", help="draw the recommended coupling's finished bores"
    )
    select.add_argument("--tag", default="", help="the drive's tag, for a drawing's title block")
    check = command("check", "Check an installed coupling, or look one up.")
    check.add_argument("designation", nargs="+", help='such as "AFX 11/200"')
    select.add_argument(
        "--outline",
        type=Path,
        metavar="FILE",
        help="draw the recommended coupling's outline as DXF",
    )
    for sub in (select, check):
        sub.add_argument("--working", action="store_true", help="print the whole working too")
    batch = command("batch", "Size a drive list. The duty flags fill its empty cells.")
    add_batch_arguments(batch)
    identify = command("identify", "Find a coupling from its marking or its measurements.")
    add_identify_arguments(identify)
    command("machines", "List the driven machines.").add_argument("words", nargs="*")
    for sub in (select, check, batch, identify):
        sub.add_argument("--json", action="store_true", help="print JSON, format 1")
        sub.add_argument(
            "--units", choices=("metric", "us"), default="metric", help="units of the text"
        )
        sub.add_argument(
            "--config", type=Path, metavar="FILE", help="use a distributor's series and tables"
        )
    for sub in (select, check, batch):
        _add_duty_flags(sub)
    return parser.parse_args(_with_negative_values_joined(argv))


def _add_duty_flags(parser: ArgumentParser) -> None:
    say = language("en")
    group = parser.add_argument_group("duty", "Numbers may carry a unit, such as '20 CV'.")
    for name, field in FIELDS.items():
        hint = field.unit or ", ".join(field.choices)
        text = say(f"field.{name}") + (f" ({hint})" if hint else "")
        if field.kind == "flag":
            group.add_argument(_flag(name), nargs="?", const="true", metavar="BOOL", help=text)
        else:
            group.add_argument(_flag(name), metavar="VALUE", help=text)


def _with_negative_values_joined(argv: list[str]) -> list[str]:
    """argparse would take the value in `--temperature -10C` for a flag."""
    flags = {_flag(name) for name in FIELDS}
    joined: list[str] = []
    for word in argv:
        if joined and joined[-1] in flags and re.match(r"-([0-9.,]|inf|nan)", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
