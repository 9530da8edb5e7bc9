"""The pages that have a form: each tool's own, from its template, and the home page's start."""

import re
from functools import partial
from importlib import import_module
from pathlib import PurePosixPath
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from calc.sizing.catalogue.machines import spellings
from calc.sizing.catalogue.model import NEEDS
from calc.sizing.duty.fields import FIELDS, Fold
from calc.sizing.duty.link import write_link
from calc.text.folding import fold
from calc.text.translator import Language
from calc.tools import TOOLS
from calc.tools.bridge import Bridge
from calc.tools.declaration import Tool
from publish import PACKAGE, TOOL_FOLDERS
from publish.pages.context import PageContext
from publish.pages.examples import all_examples
from publish.sketches import drawn

_TEMPLATES = Environment(
    loader=FileSystemLoader([PACKAGE / "pages" / "templates", TOOL_FOLDERS]),
    autoescape=True,
    undefined=StrictUndefined,
)
# A number or a capital letter, such as a maker's class, reads the same in every language.
_CODE = re.compile("[A-Z]|[0-9.]+")


class Control(NamedTuple):
    hint: str
    needs: tuple[str, ...] = NEEDS
    unit: str = ""
    flag: bool = False
    options: dict[str, str] | None = None


def choice_label(field: str, choice: str, say: Language) -> str:
    """A choice's name in the form. Raises `KeyError` where it has no translation."""
    own = say.messages.get(f"choice.{field}-{choice}")
    return own or (choice if _CODE.fullmatch(choice) else say(f"term.{choice}"))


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
        options |= {choice: choice_label(name, choice, say) for choice in choices}
        return Control(hint, field.needs, options=options)
    hint = say.number(field.default) if isinstance(field.default, float) else hint
    # These two labels already say their unit.
    unit = "" if name in ("hours", "starts") else say.unit(field.unit)
    return Control(hint, field.needs, unit, field.kind == "flag")


def _fields_in(group: Fold) -> str:
    fields = sorted(FIELDS.values(), key=lambda field: field.rank)
    return " ".join(field.name for field in fields if field.fold == group)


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


def tool_of(path: str) -> Tool | None:
    """The tool whose page this is, if any."""
    name = PurePosixPath(path).with_suffix("").as_posix()
    return next((tool for tool in TOOLS.values() if tool.page == name), None)


def tool_page(page: PageContext) -> str:
    tool, say = tool_of(page.path), page.say
    assert tool is not None, f"no tool declares {page.path} as its page"

    def vignette(name: str) -> Markup:
        return Markup(drawn(name, annotated=False).vignette(say(f"sketch.{name}")))

    examples = all_examples(page.catalogue)
    return render(
        f"{tool.name}/web/page.html",
        page,
        entry=Bridge(say.code, page.catalogue).entry(tool.name),
        module=import_module,
        fields=FIELDS,
        fields_in=_fields_in,
        examples={name: write_link(example["duty"]) for name, example in examples.items()},
        vignette=vignette,
    )
