"""The `couplings` command."""

import json
import os
import sys
from argparse import Namespace

from calc.api import select
from calc.cli.arguments import parse_arguments
from calc.cli.streams import spell_out_missing_signs
from calc.present.columns import aligned
from calc.present.data import selection_data
from calc.sizing.catalogue import default_catalogue
from calc.sizing.catalogue.cells import CatalogueError
from calc.sizing.catalogue.edition import edition_catalogue, read_edition
from calc.sizing.catalogue.machines import spellings
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.model import Duty
from calc.text.errors import InputError
from calc.text.folding import fold
from calc.text.translator import Language, language
from calc.tools.flags import duty_flags
from calc.tools.plant.command.batch import run_batch
from calc.tools.replace.check import Audit, check
from calc.tools.replace.command import check_json, look_up_text, run_identify
from calc.tools.select.dxf import write_dxf, write_outline
from calc.tools.select.text import audit_text, selection_text

_BAD_INPUT = 2


def main(argv: list[str] | None = None) -> int:
    spell_out_missing_signs()
    arguments = parse_arguments(sys.argv[1:] if argv is None else argv)
    say = language(arguments.lang, getattr(arguments, "units", "") == "us")
    commands = {"select": _select, "check": _check, "batch": run_batch, "machines": _machines}
    commands["identify"] = run_identify
    try:
        commands[arguments.command](arguments, say, _catalogue(arguments))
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


def _catalogue(arguments: Namespace) -> Catalogue:
    config = getattr(arguments, "config", None)
    return edition_catalogue(read_edition(config)) if config else default_catalogue()


def _select(arguments: Namespace, say: Language, catalogue: Catalogue) -> None:
    selection = select(Duty.parse(duty_flags(arguments), catalogue), catalogue)
    if arguments.outline:
        write_outline(arguments.outline, selection, arguments.tag, say)
    if arguments.dxf:
        write_dxf(arguments.dxf, selection, arguments.tag, say)
    print(
        json.dumps(selection_data(selection, language(say.code)), indent=2)
        if arguments.json
        else selection_text(selection, say, arguments.working)
    )


def _check(arguments: Namespace, say: Language, catalogue: Catalogue) -> None:
    marking = " ".join(arguments.designation)
    audit = check(marking, duty_flags(arguments), catalogue)
    if arguments.json:
        print(check_json(audit, language(say.code)))
    elif isinstance(audit, Audit) and audit.duty:
        print(audit_text(audit, say, arguments.working))
    else:
        print(look_up_text(audit, marking, arguments.working, say))


def _machines(arguments: Namespace, say: Language, catalogue: Catalogue) -> None:
    words = fold(" ".join(arguments.words)).split()
    rows = []
    for name, machine in catalogue.machines.items():
        text = fold(" ".join(word for _, word in spellings(machine)))
        if all(word in text for word in words):
            rows.append([name, say.name(machine)])
    print("\n".join(aligned(rows)) or say("form.no-machine"))
