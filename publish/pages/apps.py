"""The two pages that run Python: the calculator and the drive list."""

import re
from functools import partial
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from calc.sheets import limits
from calc.sizing.catalogue.machines import spellings
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.link import write_link
from calc.text.folding import fold
from calc.text.values.field import NEEDS
from calc.tools.plant.jobs import saved
from calc.tools.plant.jobs.terms import TYPED_TERMS
from calc.tools.plant.lists.rows.edits import EDITABLE
from calc.tools.select.page import Calculator
from publish.pages.context import PageContext
from publish.pages.examples import all_examples

_TEMPLATES = Environment(
    loader=PackageLoader("publish.pages"), autoescape=True, undefined=StrictUndefined
)
_DEFAULTS = (
    "machine hours starts temperature speed poles frequency frame shaft1 shaft2 construction",
    "max_diameter driver cylinders fit gap peak_ratio need",
    "ratio efficiency shaft3 shaft4 start_ratio motor_inertia load_inertia",
)


class Control(NamedTuple):
    hint: str
    needs: tuple[str, ...] = NEEDS
    unit: str = ""
    flag: bool = False
    options: dict[str, str] | None = None


def _describe(page: PageContext, name: str) -> Control:
    say, field = page.say, FIELDS.get(name)
    hint = say.messages.get(f"hint.{name}", "")
    if field is None:
        return Control(hint)
    # A box could not tell "no" from "not said".
    if field.kind == "choice" or (field.kind == "flag" and field.default is None):
        offered = {series.need for series in page.catalogue.series.values()} | {"coupling"}
        choices = [choice for choice in field.choices if name != "need" or choice in offered]
        options = {} if field.default else {"": hint or say("form.from-machine")}
        options |= {
            choice: say.messages.get(f"choice.{name}-{choice}")
            or say.messages.get(f"term.{choice}", choice)
            for choice in choices
        }
        return Control(hint, field.needs, options=options)
    hint = say.number(field.default) if isinstance(field.default, float) else hint
    # These two labels already say their unit.
    unit = "" if name in ("hours", "starts") else say.unit(field.unit)
    return Control(hint, field.needs, unit, field.kind == "flag")


def render(template: str, page: PageContext, **values: object) -> str:
    # For the picker: by industry, every name of each machine in every language.
    machines: dict[str, dict[str, str]] = {}
    for name, machine in page.catalogue.machines.items():
        words = "|".join(dict.fromkeys(fold(word) for _, word in spellings(machine)))
        machines.setdefault(machine["industry"], {})[name] = words
    html = _TEMPLATES.get_template(template).render(
        say=page.say,
        catalogue=page.catalogue,
        describe=partial(_describe, page),
        machines=machines,
        **values,
    )
    # Markdown would take indented lines for code.
    return re.sub(r"\s*\n\s*", "\n", html).strip()


def calculator(page: PageContext) -> str:
    code = page.say.code
    links = {name: write_link(spec["duty"]) for name, spec in all_examples(page.catalogue).items()}
    examples = [
        (name, link, Calculator(link, code, page.catalogue).view()["html"])
        for name, link in links.items()
    ]
    return render(
        "calculator.html",
        page,
        examples=examples,
        empty=Calculator("", code, page.catalogue).view(),
    )


def drive_list(page: PageContext) -> str:
    series = {name: entry.name for name, entry in page.catalogue.series.items()}
    series = {"": page.say("list.best"), **series}
    # Every field, since a job from `batch` may have a default for any.
    others = " ".join(name for name in FIELDS if name not in " ".join(_DEFAULTS).split())
    return render(
        "drive-list.html",
        page,
        series=series,
        limits=limits,
        most_job_bytes=saved.MOST_BYTES,
        default_fields=_DEFAULTS,
        other_fields=others,
        editable=EDITABLE,
        choices={name: field.choices for name, field in FIELDS.items() if field.choices},
        terms=TYPED_TERMS,
    )
