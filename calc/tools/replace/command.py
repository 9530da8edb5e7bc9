"""`couplings identify`, and the part of `couplings check` that is about replacing."""

import json
from argparse import ArgumentParser, Namespace

from calc.sizing.catalogue.model import Catalogue
from calc.text.errors import InputError
from calc.text.message import Message
from calc.text.translator import Language, language
from calc.tools.replace.audit_data import audit_data
from calc.tools.replace.check import Audit, ForeignAudit
from calc.tools.replace.data import finding_data, foreign_check_data
from calc.tools.replace.enquiry import finding_of, investigate
from calc.tools.replace.kinds import KINDS
from calc.tools.replace.text import finding_text

_FLAGS = {
    "diameter": "outer diameter, in mm or with a unit such as '5 1/8 in'",
    "length": "overall length, from hub end to hub end",
    "bore": "the bore, or both as 55/60",
    "bolts": "how many bolts there are in the flange",
    "construction": f"the kind: {', '.join(KINDS)} or elastomer",
    "circumference": "around the outside, in place of the diameter",
    "hub_diameter": "outer diameter of a hub",
    "bolt_circle": "diameter through the bolts' centres",
    "gap": "distance between the shaft ends, where there is a spacer",
    "match": "the match to give the order and candidates for, if not the first",
    "power": "the motor's power: with --speed, it checks the size and its candidates",
    "speed": "the motor's speed",
    "machine": "the driven machine",
    "peak_ratio": "peak ÷ normal torque, which a limiter or a clamp needs",
}


def add_identify_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("marking", nargs="*", help='such as "Rotex 42 98ShA" or "130 x 152"')
    for name, text in _FLAGS.items():
        parser.add_argument(f"--{name.replace('_', '-')}", metavar="VALUE", help=text)


def run_identify(arguments: Namespace, say: Language, catalogue: Catalogue) -> None:
    typed = {name: getattr(arguments, name) for name in _FLAGS}
    finding = investigate(
        typed | {"installed": " ".join(arguments.marking)}, catalogue, say.us_units
    )
    # Half a motor is a mistake here, though on the page it is only unfinished.
    begun = arguments.power or arguments.speed
    if errors := [*finding.errors, *(finding.drive_errors if begun else ())]:
        raise errors[0]
    if not (finding.replacement or finding.unmatched or finding.enquiry.foreign):
        raise InputError("diameter", Message("identify.missing"))
    print(
        json.dumps(finding_data(finding, language(say.code)), indent=2)
        if arguments.json
        else finding_text(finding, say)
    )


def check_json(checked: Audit | ForeignAudit, say: Language) -> str:
    if isinstance(checked, ForeignAudit):
        return json.dumps(foreign_check_data(checked.replacement, say), indent=2)
    return json.dumps(audit_data(checked, say, replacement=checked.replacement), indent=2)


def look_up_text(checked: Audit | ForeignAudit, marking: str, whole: bool, say: Language) -> str:
    """The text of `check` for a size with no duty, or for a coupling that we do not list."""
    return finding_text(finding_of(checked.replacement, marking), say, with_data=True, whole=whole)
