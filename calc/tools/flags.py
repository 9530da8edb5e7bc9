"""What the tools' commands share: how one is declared, and the flags of a duty and a report."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.fields import FIELDS
from calc.text.translator import Language, language


class Command(NamedTuple):
    name: str
    summary: str
    add_flags: Callable[[ArgumentParser], None]
    run: Callable[[Namespace, Language, Catalogue], None]


def flag_of(name: str) -> str:
    return "--" + name.replace("_", "-")


def add_report_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, format 1")
    parser.add_argument(
        "--units", choices=("metric", "us"), default="metric", help="units of the text"
    )
    parser.add_argument(
        "--config", type=Path, metavar="FILE", help="use a distributor's series and tables"
    )


def add_duty_flags(parser: ArgumentParser) -> None:
    say = language("en")
    group = parser.add_argument_group("duty", "Numbers may carry a unit, such as '20 CV'.")
    for name, field in FIELDS.items():
        hint = field.unit or ", ".join(field.choices)
        text = say(f"field.{name}") + (f" ({hint})" if hint else "")
        if field.kind == "flag":
            group.add_argument(flag_of(name), nargs="?", const="true", metavar="BOOL", help=text)
        else:
            group.add_argument(flag_of(name), metavar="VALUE", help=text)


def duty_flags(arguments: Namespace) -> dict[str, str]:
    return {name: value for name in FIELDS if (value := getattr(arguments, name)) is not None}
