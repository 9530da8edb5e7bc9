"""What the calculator page shows for a link. The browser and the build both call this."""

from functools import cached_property
from html import escape
from typing import Any

from calc.app.echoes import Echoes, corrections
from calc.catalogue.model import Catalogue
from calc.duty.fields import FIELDS
from calc.duty.link import SETTINGS, read_link
from calc.duty.model import Duty, complete
from calc.duty.parsing import is_blank, read_fields
from calc.duty.read import Read
from calc.language.errors import InputError, not_a_choice
from calc.language.translator import language
from calc.reading.designations import Designation, ForeignCoupling, read_designation
from calc.report import installed, phrases
from calc.report.html.cards import answers, card
from calc.report.html.markup import bullets, paragraph
from calc.report.html.size_card import size_card
from calc.selection.audit import Audit
from calc.selection.pick import Selection, pick
from calc.selection.remarks import assumed_defaults, oversizing

# Not yet typed, rather than wrong.
_PROMPTS = ("error.missing-load", "error.missing-speed")
_SHOWN_DEFAULTS = ("driver", "hours", "starts", "temperature", "fit", "gap", "angular")


class Calculator:
    def __init__(self, fragment: str, code: str, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.errors: list[InputError] = []
        try:
            typed = read_link(fragment)
        except InputError as error:
            typed = {}
            self.errors.append(error)
        self.typed = {name: text for name, text in typed.items() if not is_blank(text)}
        self.settings = {name: self.typed.pop(name) for name in SETTINGS if name in self.typed}
        units = self.settings.get("units", "metric")
        self.say = language(code, units == "us")
        if units not in ("metric", "us"):
            self.errors.append(not_a_choice("units", units, ("metric", "us")))
        self.read = read_fields(self.typed, self.catalogue)
        self.installed: Designation | None = None
        # What an installed coupling that we have no table for is. The duty is sized all the same.
        self.foreign = ""
        self.duty: Duty | None = None
        self.audit: Audit | None = None
        self._read()

    def _read(self) -> None:
        if "installed" in self.settings:
            try:
                self.installed = read_designation(
                    self.settings["installed"], self.catalogue, self.read.values.get("need")
                )
                self.read = Read({"need": self.installed.series.need}).plus(self.read)
            except ForeignCoupling as error:
                self.foreign = self.say.text(error.message)
            except InputError as error:
                self.errors.append(error)
        self.errors += self.read.errors
        if self.errors:
            return
        try:
            duty = complete(self.read, self.catalogue)
            self.audit = self.installed and Audit(self.installed, duty)
            self.duty = duty
        except InputError as error:
            self.errors.append(error)

    @cached_property
    def selection(self) -> Selection:
        assert self.duty is not None
        return Selection(self.duty, self.catalogue)

    def view(self) -> dict[str, Any]:
        """The results' HTML, a line to announce, and what to show under each field."""
        say = self.say
        faults = [error for error in self.errors if error.message.key not in _PROMPTS]
        form = Echoes(self.typed, self.read, self.duty, self.catalogue, say)
        echoes = form.by_field()
        if self.installed:
            series = self.installed.series
            echoes["installed"] = f"{series.maker_name} · {self.installed.text}"
            if series.need != "coupling":
                echoes["need"] = f"{self.installed.text} → {say(f'term.{series.need}')}"
        marks: dict[str, dict[str, Any]] = {name: {"echo": text} for name, text in echoes.items()}
        for name, options in form.offers().items():
            marks.setdefault(name, {})["options"] = options
        for error in faults:
            marks[error.field] = {
                "error": say.text(error.message),
                "options": corrections(error, say),
            }
        html, summary = self._problems(faults) if self.errors else self._answers()
        need = self.read.values.get("need", "coupling")
        leads = [self.foreign, *map(say.text, oversizing(self.duty) if self.duty else ())]
        return {
            "html": "".join(paragraph(lead, "prompt") for lead in leads) + html,
            "summary": summary,
            "fields": marks,
            "need": need,
            "assumed": self._assumed(need),
            "open": bool(self.audit),
        }

    def _problems(self, faults: list[InputError]) -> tuple[str, str]:
        say = self.say
        if faults:
            texts = [error.labelled(say) for error in faults]
            return (
                f'<div class="problem"><p>{say.html("result.fix")}</p>{bullets(texts)}</div>',
                texts[0],
            )
        if self.installed:
            prompt = f'<p class="prompt">{say.html("audit.add-duty")}</p>'
            return prompt + size_card(Audit(self.installed, None), say), self.installed.text
        if self.typed.keys() <= {"need"}:
            return f'<p class="prompt">{say.html("result.start")}</p>', ""
        return f'<p class="prompt">{escape(self.errors[0].labelled(say))}</p>', ""

    def _answers(self) -> tuple[str, str]:
        say, audit = self.say, self.audit
        assert self.duty is not None
        if audit and audit.result:
            verdict = phrases.audit_verdict(audit.result, say)
            html = card(audit.result, say, verdict, installed.most_power(audit, say))
            picked = pick(self.duty, audit.result.series)
            if picked.size is not None and not audit.result.successor:
                text = say.html(
                    "audit.method-picks",
                    name=picked.title,
                    verdict=say(f"verdict.{picked.verdict}"),
                )
                html = f'<p class="prompt">{text}</p>{html}'
            if self.duty.ratio:
                html = paragraph(say("audit.high-speed"), "prompt") + html
            return html, say("labelled", label=audit.result.title, text=verdict)
        selection = self.selection
        if not selection.results:
            return paragraph(say("result.no-series"), "prompt"), say("result.no-series")
        summaries = [
            say("labelled", label=best.title, text=say(f"verdict.{best.verdict}"))
            if (best := coupling.recommended)
            else say.text(coupling.reason)
            for coupling in selection.couplings
        ]
        return answers(selection, say), " · ".join(summaries)

    def _assumed(self, need: str) -> str:
        names = [name for name in _SHOWN_DEFAULTS if need in FIELDS[name].needs]
        texts = [self.say.text(default) for default in assumed_defaults(names, self.typed)]
        return self.say("form.assumed", list=" · ".join(texts)) if texts else ""
